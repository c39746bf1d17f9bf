#include "diagram/skeleton.h"

#include "molecule/atom_label.h"
#include "molecule/hidden_atoms.h"
#include "molecule/hydrogens.h"

#include <algorithm>

namespace locant {
namespace {

/// For each atom, the multiple group that it is in, or -1.
std::vector<int> multipleGroupsOf(const Molecule& molecule) {
    std::vector<int> groupOf(molecule.atomCount(), -1);
    for (int group = 0; group < std::ssize(molecule.groups); ++group) {
        if (molecule.groups[group].kind == AtomGroup::Kind::Multiple) {
            for (const AtomIndex atom : molecule.groups[group].atoms) {
                groupOf[atom] = group;
            }
        }
    }
    return groupOf;
}

} // namespace

Skeleton::Skeleton(Molecule whole, const ViewOptions& view) : molecule(std::move(whole)) {
    const int givenAtoms = molecule.atomCount();
    groupLabels.resize(givenAtoms);
    isLink.resize(givenAtoms);
    std::erase_if(molecule.abbreviations, [&](const Abbreviation& group) {
        if (group.atoms.empty()) {
            return true;
        }
        const std::optional<std::string> link = linkLabel(molecule, group);
        isLink[group.atoms.front()] = link.has_value();
        return (groupLabels[group.atoms.front()] = link.value_or(group.label)).empty();
    });
    shownAt = shownAtoms(molecule);
    if (view.explicitHydrogens) {
        unfoldHydrogens(molecule);
        groupLabels.resize(molecule.atomCount());
        isLink.resize(molecule.atomCount());
        for (AtomIndex hydrogen = givenAtoms; hydrogen < molecule.atomCount(); ++hydrogen) {
            const AtomIndex bearer = molecule.neighbours(hydrogen).front().atom;
            shownAt.push_back(isShown(bearer) && groupLabels[bearer].empty() ? hydrogen
                                                                             : shownAt[bearer]);
        }
    }
    std::vector<BondIndex> hidden;
    std::vector<Bond> redrawn;
    const std::vector<int> multiple = multipleGroupsOf(molecule);
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond bond = molecule.bond(index);
        if (isShown(bond.begin) && isShown(bond.end)) {
            continue;
        }
        hidden.push_back(index);
        // A bond from a hidden atom to the outside is drawn from the atom that stands for it.
        if (multiple[bond.begin] < 0 || multiple[bond.begin] != multiple[bond.end]) {
            bond.begin = shownAt[bond.begin];
            bond.end = shownAt[bond.end];
            redrawn.push_back(bond);
        }
    }
    if (!hidden.empty()) {
        molecule.removeBonds(hidden);
    }
    for (const Bond& bond : redrawn) {
        if (bond.begin != bond.end && molecule.bondBetween(bond.begin, bond.end) == noBond) {
            molecule.addBond(bond);
        }
    }
}

} // namespace locant
