#include "molecule/details.h"

#include <algorithm>

namespace locant {
namespace {

/// Gives atoms their new indices. Each call says whether the thing is still there.
struct DetailRenumbering {
    const std::vector<AtomIndex>& newIndex;

    bool one(AtomIndex& atom) const { return atom == noAtom || (atom = newIndex[atom]) != noAtom; }
    bool all(auto& atoms) const {
        return std::ranges::all_of(atoms, [this](AtomIndex& atom) { return one(atom); });
    }

    bool operator()(TetrahedralCentre& it) const { return one(it.centre) && all(it.neighbours); }
    bool operator()(DoubleBondGeometry& it) const { return all(it.chain); }
    bool operator()(OtherStereo& it) const { return one(it.centre) && all(it.neighbours); }
    bool operator()(Abbreviation& it) const { return all(it.atoms); }
    bool operator()(AtomGroup& it) const {
        if (it.kind == AtomGroup::Kind::Multiple || it.kind == AtomGroup::Kind::RingFill) {
            return all(it.atoms);
        }
        if (it.atoms.empty() || (it.isAttachment() && newIndex[it.atoms.front()] == noAtom)) {
            return false;
        }
        for (AtomIndex& atom : it.atoms) {
            atom = newIndex[atom];
        }
        std::erase(it.atoms, noAtom);
        return it.atoms.size() > (it.isAttachment() ? 1U : 0U);
    }
};

} // namespace

void adoptDetails(MoleculeDetails& into, const MoleculeDetails& from,
                  const std::vector<AtomIndex>& newIndex, bool takesFlags) {
    // These bindings must name every member, so none can be forgotten.
    const auto& [stereo, abbreviations, hasLayout, groups, chiralFlag] = from;
    const auto& [centres, doubleBonds, others] = stereo;

    const auto adopt = [renumber = DetailRenumbering{newIndex}](auto& list, const auto& additions) {
        for (auto item : additions) {
            if (renumber(item)) {
                list.push_back(std::move(item));
            }
        }
    };
    adopt(into.stereo.centres, centres);
    adopt(into.stereo.doubleBonds, doubleBonds);
    adopt(into.stereo.others, others);
    adopt(into.abbreviations, abbreviations);
    adopt(into.groups, groups);
    if (takesFlags) {
        into.hasLayout = hasLayout;
        into.chiralFlag = chiralFlag;
    }
}

} // namespace locant
