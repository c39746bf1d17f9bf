#include "edit/merge.h"

#include "edit/atoms.h"
#include "edit/groups.h"
#include "edit/target.h"
#include "molecule/hidden_atoms.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace locant::edit {
namespace {

void passOnLabel(Molecule& molecule, Overlap pair) {
    Atom& kept = molecule.atom(pair.fixed);
    const bool bearsGroup = groupAt(molecule, pair.moved) != nullptr;
    if (bearsGroup || !isPlainCarbon(molecule.atom(pair.moved))) {
        const Point place = kept.position;
        kept = molecule.atom(pair.moved);
        kept.position = place;
        std::erase_if(molecule.abbreviations,
                      [&](const Abbreviation& group) { return group.atoms.front() == pair.fixed; });
        for (Abbreviation& group : molecule.abbreviations) {
            std::ranges::replace(group.atoms, pair.moved, pair.fixed);
        }
    }
    releaseHydrogens(kept);
}

} // namespace

std::vector<Overlap> overlaps(const Molecule& molecule, const std::vector<AtomIndex>& moved) {
    std::vector<bool> taken = hiddenAtoms(molecule);
    const std::vector<bool> isMoved = marked(molecule, moved);
    std::vector<std::tuple<double, AtomIndex, AtomIndex>> close;
    // Sorted from left to right, so that half a page can be dragged over the other half.
    std::vector<std::pair<double, AtomIndex>> byColumn;
    byColumn.reserve(moved.size());
    for (const AtomIndex atom : moved) {
        byColumn.emplace_back(molecule.atom(atom).position.x, atom);
    }
    if (std::ssize(moved) < molecule.atomCount()) {
        std::ranges::sort(byColumn);
    }
    for (AtomIndex fixed = 0; fixed < molecule.atomCount(); ++fixed) {
        if (isMoved[fixed]) {
            continue;
        }
        const Point place = molecule.atom(fixed).position;
        for (auto near =
                 std::ranges::lower_bound(byColumn, std::pair(place.x - mergingDistance, 0));
             near != byColumn.end() && near->first < place.x + mergingDistance; ++near) {
            const Point gap = molecule.atom(near->second).position - place;
            if (dot(gap, gap) < mergingDistance * mergingDistance) {
                close.emplace_back(dot(gap, gap), near->second, fixed);
            }
        }
    }
    std::ranges::sort(close);
    std::vector<Overlap> pairs;
    for (const auto& [gap, atom, fixed] : close) {
        if (!taken[atom] && !taken[fixed]) {
            taken[atom] = taken[fixed] = true;
            pairs.push_back({atom, fixed});
        }
    }
    return pairs;
}

std::vector<AtomIndex> merge(Molecule& molecule, const std::vector<Overlap>& pairs) {
    std::vector<AtomIndex> heir(molecule.atomCount());
    std::iota(heir.begin(), heir.end(), 0);
    std::vector<AtomIndex> doomed;
    for (const Overlap& pair : pairs) {
        heir[pair.moved] = pair.fixed;
        doomed.push_back(pair.moved);
        passOnLabel(molecule, pair);
    }
    for (Bond bond : std::vector<Bond>(molecule.bonds())) {
        bond.begin = heir[bond.begin];
        bond.end = heir[bond.end];
        if (bond.begin == bond.end) {
            continue;
        }
        const BondIndex twin = molecule.bondBetween(bond.begin, bond.end);
        if (twin == noBond) {
            molecule.addBond(bond);
        } else if (bond.order > molecule.bond(twin).order) {
            molecule.bond(twin) = bond;
        }
    }
    const std::vector<AtomIndex> newIndex = molecule.removeAtoms(doomed);
    for (AtomIndex& atom : heir) {
        atom = newIndex[atom];
    }
    for (const Overlap& pair : pairs) {
        expandIfOverbonded(molecule, heir[pair.fixed]);
    }
    return heir;
}

} // namespace locant::edit
