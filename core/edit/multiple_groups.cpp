#include "edit/multiple_groups.h"

#include "molecule/brackets.h"
#include "molecule/hidden_atoms.h"
#include "molecule/parts.h"

#include <algorithm>
#include <set>

namespace locant::edit {
namespace {

bool isOpened(const AtomGroup& group) {
    return group.kind == AtomGroup::Kind::Generic && group.multiplier > 1;
}

std::size_t copySize(const AtomGroup& group) {
    return group.atoms.size() / std::max(1, group.multiplier);
}

Selection openMultipleGroup(Molecule& molecule, int index, const Selection& selection) {
    const Molecule before = molecule;
    const std::vector<AtomIndex> shownAt = shownAtoms(before);
    AtomGroup opened = molecule.groups[index];
    opened.atoms.resize(copySize(opened));
    opened.kind = AtomGroup::Kind::Generic;
    std::vector<AtomIndex> newIndex = removeMultipleGroup(molecule, index);
    for (AtomIndex atom = 0; atom < before.atomCount(); ++atom) {
        newIndex[atom] = newIndex[atom] == noAtom ? newIndex[shownAt[atom]] : newIndex[atom];
    }
    for (AtomIndex& atom : opened.atoms) {
        atom = newIndex[atom];
    }
    // Groups within the hidden copies have gone with them, and those come later in the list.
    index = std::min(index, static_cast<int>(molecule.groups.size()));
    molecule.groups.insert(molecule.groups.begin() + index, opened);

    std::set<int> atoms;
    std::set<int> bonds;
    for (const AtomIndex atom : selection.atoms) {
        atoms.insert(newIndex[atom]);
    }
    for (const BondIndex bond : selection.bonds) {
        bonds.insert(molecule.bondBetween(newIndex[before.bond(bond).begin],
                                          newIndex[before.bond(bond).end]));
    }
    bonds.erase(noBond);
    Selection renumbered = selection;
    renumbered.atoms.assign(atoms.begin(), atoms.end());
    renumbered.bonds.assign(bonds.begin(), bonds.end());
    std::erase_if(renumbered.brackets, [&](int at) { return at >= std::ssize(molecule.groups); });
    return renumbered;
}

} // namespace

Selection openMultipleGroups(Molecule& molecule, Selection selection) {
    for (int index = 0; index < std::ssize(molecule.groups); ++index) {
        const AtomGroup& group = molecule.groups[index];
        if (group.kind != AtomGroup::Kind::Multiple || group.multiplier < 2) {
            continue;
        }
        const std::vector<bool> touched =
            marked(molecule, atomsOf(molecule, withBonds(molecule, selection)));
        if (std::ranges::any_of(group.atoms, [&](AtomIndex atom) { return touched[atom]; })) {
            selection = openMultipleGroup(molecule, index, selection);
        }
    }
    return selection;
}

void closeMultipleGroups(Molecule& molecule) {
    for (auto opened = std::ranges::find_if(molecule.groups, isOpened);
         opened != molecule.groups.end();
         opened = std::ranges::find_if(molecule.groups, isOpened)) {
        AtomGroup group = *opened;
        molecule.groups.erase(opened);
        if (addMultipleGroup(molecule, group.atoms, group.multiplier)) {
            group.kind = AtomGroup::Kind::Multiple;
            group.atoms = molecule.groups.back().atoms;
            molecule.groups.back() = group;
        }
    }
}

bool copiesAreAlike(const Molecule& molecule, const AtomGroup& group) {
    const std::size_t size = copySize(group);
    const auto copy = [&](std::size_t first) {
        const auto begin = group.atoms.begin() + static_cast<std::ptrdiff_t>(first);
        Molecule part = extracted(molecule, {begin, begin + static_cast<std::ptrdiff_t>(size)});
        std::vector<int> facts;
        for (AtomIndex at = 0; at < part.atomCount(); ++at) {
            const Atom& atom = part.atom(at);
            facts.insert(facts.end(), {static_cast<int>(atom.element), atom.charge, atom.isotope,
                                       atom.radicalElectrons, static_cast<int>(atom.placeholder),
                                       atom.rGroupNumber, molecule.degree(begin[at])});
            for (AtomIndex other = 0; other < at; ++other) {
                if (const BondIndex bond = part.bondBetween(at, other); bond != noBond) {
                    facts.insert(facts.end(), {other, part.bond(bond).valence(),
                                               static_cast<int>(part.bond(bond).wedge)});
                }
            }
        }
        return facts;
    };
    return group.multiplier < 2 || copy(0) == copy(size);
}

} // namespace locant::edit
