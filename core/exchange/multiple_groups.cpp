#include "exchange/multiple_groups.h"

#include "molecule/brackets.h"
#include "molecule/input_limits.h"

#include <algorithm>
#include <set>

namespace locant::exchange {
namespace {

constexpr int mostAtomsWithCopies = 40 * limits::heavyAtoms;

/// Brackets round a multiple group hold its hidden copies too.
void includeCopies(const Molecule& molecule, std::vector<AtomIndex>& atoms) {
    std::set<AtomIndex> inside(atoms.begin(), atoms.end());
    for (const AtomGroup& inner : molecule.groups) {
        if (inner.kind == AtomGroup::Kind::Multiple &&
            std::all_of(inner.atoms.begin(),
                        inner.atoms.begin() + std::ssize(inner.atoms) / inner.multiplier,
                        [&](AtomIndex atom) { return inside.contains(atom); })) {
            std::ranges::copy_if(inner.atoms, std::back_inserter(atoms),
                                 [&](AtomIndex atom) { return inside.insert(atom).second; });
        }
    }
}

} // namespace

bool addDrawnGroup(Molecule& molecule, AtomGroup group) {
    if (group.hasBrackets()) {
        includeCopies(molecule, group.atoms);
    }
    if (group.atoms.empty()) {
        return false;
    }
    if (group.kind != AtomGroup::Kind::Multiple) {
        molecule.groups.push_back(std::move(group));
        return true;
    }
    if (molecule.atomCount() > mostAtomsWithCopies ||
        !addMultipleGroup(molecule, group.atoms, group.multiplier)) {
        return false;
    }
    group.atoms = molecule.groups.back().atoms;
    molecule.groups.back() = std::move(group);
    return true;
}

std::optional<Problem> collapseMultipleGroups(Molecule& molecule) {
    std::optional<Problem> loss;
    const auto copiedAtoms = [](const AtomGroup& group) {
        const bool copied = group.kind == AtomGroup::Kind::Multiple && group.multiplier > 1;
        return copied ? group.atoms.size() : 0;
    };
    // From the outside in.
    for (auto largest = std::ranges::max_element(molecule.groups, {}, copiedAtoms);
         largest != molecule.groups.end() && copiedAtoms(*largest) > 0;
         largest = std::ranges::max_element(molecule.groups, {}, copiedAtoms)) {
        if (const auto crossing = crossingBonds(molecule, *largest).size();
            crossing != 0 && crossing != 2) {
            loss = Problem{"not kept: the brackets of a multiple group that is no simple chain "
                           "(all copies are drawn)"};
            molecule.groups.erase(largest);
            continue;
        }
        AtomGroup group = *largest;
        const auto place = largest - molecule.groups.begin();
        const auto laterGroups = std::ssize(molecule.groups) - place - 1;
        const std::vector<AtomIndex> newIndex =
            removeMultipleGroup(molecule, static_cast<int>(place));
        group.kind = AtomGroup::Kind::Generic;
        group.atoms.resize(group.atoms.size() / group.multiplier);
        for (AtomIndex& atom : group.atoms) {
            atom = newIndex[atom];
        }
        molecule.groups.insert(molecule.groups.end() -
                                   std::min(laterGroups, std::ssize(molecule.groups)),
                               std::move(group));
    }
    return loss;
}

} // namespace locant::exchange
