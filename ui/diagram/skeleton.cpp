#include "diagram/skeleton.h"

#include "molecule/hydrogens.h"

#include <algorithm>
#include <numeric>

namespace locant {
namespace {

/// A group that is bonded to the rest at a second atom cannot hide behind a label.
bool canHide(const Molecule& molecule, const Abbreviation& group) {
    if (group.atoms.empty() || group.label.empty()) {
        return false;
    }
    return std::all_of(group.atoms.begin() + 1, group.atoms.end(), [&](AtomIndex atom) {
        return std::ranges::all_of(molecule.neighbours(atom), [&](Neighbour neighbour) {
            return std::ranges::find(group.atoms, neighbour.atom) != group.atoms.end();
        });
    });
}

} // namespace

Skeleton::Skeleton(Molecule whole, const ViewOptions& view) : molecule(std::move(whole)) {
    const int givenAtoms = molecule.atomCount();
    shownAt.resize(givenAtoms);
    std::iota(shownAt.begin(), shownAt.end(), 0);
    groupLabels.resize(givenAtoms);
    for (const Abbreviation& group : molecule.abbreviations) {
        if (canHide(molecule, group)) {
            groupLabels[group.atoms.front()] = group.label;
            for (const AtomIndex atom : group.atoms) {
                shownAt[atom] = group.atoms.front();
            }
        }
    }
    if (view.explicitHydrogens) {
        unfoldHydrogens(molecule);
        groupLabels.resize(molecule.atomCount());
        for (AtomIndex hydrogen = givenAtoms; hydrogen < molecule.atomCount(); ++hydrogen) {
            const AtomIndex bearer = shownAt[molecule.neighbours(hydrogen).front().atom];
            shownAt.push_back(groupLabels[bearer].empty() ? hydrogen : bearer);
        }
    }
    std::vector<BondIndex> hidden;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        if (!isShown(molecule.bond(bond).begin) || !isShown(molecule.bond(bond).end)) {
            hidden.push_back(bond);
        }
    }
    if (!hidden.empty()) {
        molecule.removeBonds(hidden);
    }
}

} // namespace locant
