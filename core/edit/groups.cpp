#include "edit/groups.h"

#include "edit/atoms.h"
#include "edit/room.h"
#include "edit/transform.h"
#include "molecule/formula.h"
#include "molecule/hidden_atoms.h"
#include "molecule/parts.h"
#include "molecule/rings.h"
#include "molecule/synonymy.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::edit {
namespace {

/// Atoms that hang from `stem` by one single bond to the first of them.
struct Substituent {
    AtomIndex stem = noAtom;
    std::vector<AtomIndex> atoms;
};

/// With no atoms if it would have more than `most`.
Substituent substituentFrom(const Molecule& molecule, AtomIndex stem, AtomIndex head,
                            std::size_t most) {
    std::vector<AtomIndex> atoms{head};
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        for (const Neighbour& next : molecule.neighbours(atoms[i])) {
            if (next.atom != stem && std::ranges::find(atoms, next.atom) == atoms.end()) {
                atoms.push_back(next.atom);
            }
        }
        if (atoms.size() > most) {
            return {};
        }
    }
    return {stem, atoms};
}

/// Every substituent of up to `most` atoms that lies within `atoms`, the largest first.
std::vector<Substituent> substituentsIn(const Molecule& molecule,
                                        const std::vector<AtomIndex>& atoms, std::size_t most) {
    const std::vector<bool> inRing = ringBonds(molecule);
    const std::vector<bool> inside = marked(molecule, atoms);
    std::vector<Substituent> found;
    for (const AtomIndex head : atoms) {
        for (const Neighbour& stem : molecule.neighbours(head)) {
            if (inRing[stem.bond] || molecule.bond(stem.bond).valence() != 1) {
                continue;
            }
            Substituent candidate = substituentFrom(molecule, stem.atom, head, most);
            if (!candidate.atoms.empty() &&
                std::ranges::all_of(candidate.atoms, [&](AtomIndex a) { return inside[a]; })) {
                found.push_back(std::move(candidate));
            }
        }
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const Substituent& s) { return s.atoms.size(); });
    return found;
}

/// With an open bond on its first atom, so that isomeric groups differ.
Molecule withOpenBond(Molecule group) {
    group.addBond(
        0, group.addAtom({.element = Element::None, .placeholder = Placeholder::AttachmentPoint}));
    return group;
}

struct NamedGroup {
    std::string label;
    Molecule structure;
};

const std::vector<NamedGroup>& namedGroups() {
    static const std::vector<NamedGroup> groups = [] {
        std::vector<NamedGroup> all;
        for (const std::string& label : knownGroups()) {
            all.push_back({label, withOpenBond(readAtomLabel(label).value().fragment)});
        }
        return all;
    }();
    return groups;
}

/// Empty if it has none.
std::string usualName(const Molecule& molecule, const Substituent& substituent) {
    const Molecule structure = withOpenBond(extracted(molecule, substituent.atoms));
    for (const NamedGroup& group : namedGroups()) {
        if (group.structure.atomCount() == structure.atomCount() &&
            sameConstitution(group.structure, structure)) {
            return group.label;
        }
    }
    return {};
}

std::string formulaLabel(const Molecule& molecule, const Substituent& substituent) {
    Molecule group = extracted(molecule, substituent.atoms);
    group.atom(0).fixedHydrogens = hydrogenCount(molecule, substituent.atoms.front());
    return formulaOf(group);
}

/// The end of an alkyl chain reads better drawn out, and a label would hide a wedge.
bool isWorthContracting(const Molecule& molecule, const Substituent& substituent) {
    bool plainChain = true;
    for (const AtomIndex atom : substituent.atoms) {
        plainChain =
            plainChain && isPlainCarbon(molecule.atom(atom)) && hydrogenCount(molecule, atom) >= 2;
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            const Bond& bond = molecule.bond(neighbour.bond);
            if (bond.wedge != Wedge::None && bond.begin == atom) {
                return false;
            }
        }
    }
    const std::size_t size = substituent.atoms.size();
    const bool isLesserSide =
        substituentFrom(molecule, substituent.atoms.front(), substituent.stem, size - 1)
            .atoms.empty();
    return size > 1 && !plainChain && isLesserSide;
}

void showAsLabel(Molecule& molecule, const Substituent& substituent, const std::string& label) {
    const std::vector<bool> inside = marked(molecule, substituent.atoms);
    std::erase_if(molecule.abbreviations,
                  [&](const Abbreviation& group) { return inside[group.atoms.front()]; });
    molecule.abbreviations.push_back({label, substituent.atoms});
}

/// Swings a group, still hidden, about its first atom if it would come out on top of something.
void makeRoom(Molecule& molecule, const Abbreviation& group) {
    const AtomIndex head = group.atoms.front();
    for (const Neighbour& neighbour : molecule.neighbours(head)) {
        // Its angles may spell out a configuration.
        const Bond& bond = molecule.bond(neighbour.bond);
        if ((bond.wedge != Wedge::None && bond.begin == head) ||
            (bond.order == BondOrder::Double && molecule.degree(neighbour.atom) > 1 &&
             !ringBonds(molecule)[neighbour.bond])) {
            return;
        }
    }
    const Point pivot = molecule.atom(head).position;
    const auto worstPress = [&](double angle) {
        double worst = 0;
        for (std::size_t i = 1; i < group.atoms.size(); ++i) {
            const Point arm = molecule.atom(group.atoms[i]).position - pivot;
            worst = std::max(worst, crowding(molecule, pivot + rotated(arm, angle)));
        }
        return worst;
    };
    constexpr double clash = 5;
    if (worstPress(0) < clash) {
        return;
    }
    double best = 0;
    for (int turn = 30; turn < 360; turn += 30) {
        best = worstPress(degrees(turn)) < worstPress(best) ? degrees(turn) : best;
    }
    transform(molecule, group.atoms,
              [&](Point point) { return pivot + rotated(point - pivot, best); });
}

} // namespace

const Abbreviation* groupAt(const Molecule& molecule, AtomIndex atom) {
    const auto found = std::ranges::find(molecule.abbreviations, atom,
                                         [](const Abbreviation& g) { return g.atoms.front(); });
    return found == molecule.abbreviations.end() ? nullptr : &*found;
}

void expandGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    for (const AtomIndex atom : atoms) {
        if (const Abbreviation* group = groupAt(molecule, atom)) {
            makeRoom(molecule, *group);
            molecule.abbreviations.erase(molecule.abbreviations.begin() +
                                         (group - molecule.abbreviations.data()));
        }
    }
}

void expandIfOverbonded(Molecule& molecule, AtomIndex atom) {
    const Abbreviation* group = groupAt(molecule, atom);
    if (!group) {
        return;
    }
    int outside = 0;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        if (std::ranges::find(group->atoms, neighbour.atom) == group->atoms.end()) {
            outside += molecule.bond(neighbour.bond).valence();
        }
    }
    if (outside > 1) {
        expandGroups(molecule, {atom});
    }
}

void contractGroups(Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    constexpr std::size_t largestGroup = 40;
    std::vector<bool> hidden = hiddenAtoms(molecule);
    for (const Substituent& substituent : substituentsIn(molecule, atoms, largestGroup)) {
        const AtomIndex head = substituent.atoms.front();
        const Abbreviation* shown = groupAt(molecule, head);
        if (hidden[head] || hidden[substituent.stem] || groupAt(molecule, substituent.stem) ||
            (shown && shown->atoms.size() == substituent.atoms.size())) {
            continue;
        }
        const bool isAllChosen = substituent.atoms.size() == atoms.size();
        if (!isAllChosen && !isWorthContracting(molecule, substituent)) {
            continue;
        }
        std::string label = usualName(molecule, substituent);
        if (label.empty() && isAllChosen && atoms.size() > 1) {
            label = formulaLabel(molecule, substituent);
        }
        if (!label.empty()) {
            showAsLabel(molecule, substituent, label);
            hidden = hiddenAtoms(molecule);
        }
    }
}

} // namespace locant::edit
