#include "molecule/stereo_groups.h"

#include <algorithm>

namespace locant {
namespace {

/// The atoms in [first, last) that have a configuration and no stereo group.
std::vector<AtomIndex> ungroupedCentres(const Molecule& molecule, AtomIndex first, AtomIndex last) {
    std::vector<AtomIndex> centres;
    centres.reserve(molecule.stereo.centres.size());
    for (const TetrahedralCentre& centre : molecule.stereo.centres) {
        centres.push_back(centre.centre);
    }
    for (const Bond& bond : molecule.bonds()) {
        if (bond.wedge == Wedge::Solid || bond.wedge == Wedge::Hashed) {
            centres.push_back(bond.begin);
        }
    }
    std::erase_if(centres, [&](AtomIndex atom) {
        return atom < first || atom >= last || molecule.atom(atom).marks->stereoGroup;
    });
    return centres;
}

void renumberAddedGroups(Molecule& molecule, AtomIndex first, StereoGroup::Kind kind) {
    int lowestAdded = 0;
    for (AtomIndex atom = first; atom < molecule.atomCount(); ++atom) {
        if (const StereoGroup group = molecule.atom(atom).marks->stereoGroup; group.kind == kind) {
            lowestAdded = lowestAdded == 0 ? group.number : std::min(lowestAdded, group.number);
        }
    }
    int shift = 0;
    for (AtomIndex atom = 0; lowestAdded > 0 && atom < molecule.atomCount(); ++atom) {
        StereoGroup& group = molecule.atom(atom).marks.edit().stereoGroup;
        if (group.kind == kind && atom < first) {
            shift = std::max(shift, group.number + 1 - lowestAdded);
        } else if (group.kind == kind) {
            group.number += shift;
        }
    }
}

} // namespace

std::string stereoGroupText(StereoGroup group) {
    if (group.kind == StereoGroup::Kind::And || group.kind == StereoGroup::Kind::Or) {
        return (group.kind == StereoGroup::Kind::And ? "&" : "or") + std::to_string(group.number);
    }
    return group ? "abs" : "";
}

StereoGroup unusedStereoGroup(const Molecule& molecule, StereoGroup::Kind kind) {
    if (kind != StereoGroup::Kind::And && kind != StereoGroup::Kind::Or) {
        return {kind};
    }
    int highest = 0;
    for (const Atom& atom : molecule.atoms()) {
        highest = std::max(
            highest, atom.marks->stereoGroup.kind == kind ? atom.marks->stereoGroup.number : 0);
    }
    return {kind, highest + 1};
}

void keepStereoGroupsApart(Molecule& molecule, AtomIndex first, std::optional<bool> addedFlag) {
    renumberAddedGroups(molecule, first, StereoGroup::Kind::And);
    renumberAddedGroups(molecule, first, StereoGroup::Kind::Or);
    if (molecule.chiralFlag.value_or(true) == addedFlag.value_or(true)) {
        return;
    }
    const std::vector<AtomIndex> earlier = ungroupedCentres(molecule, 0, first);
    const std::vector<AtomIndex> added = ungroupedCentres(molecule, first, molecule.atomCount());
    if (added.empty()) {
        return;
    }
    if (earlier.empty()) {
        molecule.chiralFlag = addedFlag;
        return;
    }
    const bool addedAreAbsolute = addedFlag.value_or(true);
    const StereoGroup racemic = unusedStereoGroup(molecule, StereoGroup::Kind::And);
    for (const AtomIndex atom : addedAreAbsolute ? earlier : added) {
        molecule.atom(atom).marks.edit().stereoGroup = racemic;
    }
    molecule.chiralFlag = addedAreAbsolute ? addedFlag : molecule.chiralFlag;
}

} // namespace locant
