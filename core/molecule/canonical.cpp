#include "molecule/canonical.h"

#include "molecule/kekule.h"
#include "molecule/partition.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace locant {
namespace {

/// What is known of each atom and bond before looking at its neighbours.
struct Colouring {
    std::vector<int> atoms;
    std::vector<int> bonds;
    std::vector<bool> polycyclic;
};

/// Tells R1 from R2, and Ar from X.
int placeholderKey(const Atom& atom) {
    auto key = static_cast<unsigned>(atom.rGroupNumber);
    for (std::size_t at = 0; atom.element == Element::None && at < atom.marks->label.size(); ++at) {
        key = key * 1009 + 1000 + static_cast<unsigned char>(atom.marks->label[at]);
    }
    return static_cast<int>(key);
}

Colouring colouringOf(const Molecule& molecule) {
    const int count = molecule.atomCount();
    Colouring colouring{std::vector<int>(count), std::vector<int>(molecule.bondCount()),
                        std::vector<bool>(count)};
    const std::vector<bool> resonant = resonantBonds(molecule);
    std::vector<int> donated(count);
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        colouring.bonds[index] = bond.valence();
        donated[bond.begin] += bond.order == BondOrder::Coordinate ? 1 : 0;
    }
    std::vector<int> systemSize(count);
    for (const RingSystem& system : ringSystems(molecule)) {
        for (const AtomIndex atom : system.atoms) {
            colouring.polycyclic[atom] =
                colouring.polycyclic[atom] || system.ringCount() > 1 || systemSize[atom] > 0;
            systemSize[atom] += static_cast<int>(system.bonds.size());
        }
        for (const BondIndex bond : system.bonds) {
            // Kinds 0 to 3 are chain bonds by order, and 4 to 7 ring bonds, the first resonant.
            colouring.bonds[bond] = resonant[bond]               ? 4
                                    : colouring.bonds[bond] == 0 ? 0
                                                                 : colouring.bonds[bond] + 4;
        }
    }

    std::vector<std::array<int, 10>> facts;
    facts.reserve(count);
    for (AtomIndex index = 0; index < count; ++index) {
        const Atom& atom = molecule.atom(index);
        facts.push_back({molecule.degree(index), atomicNumber(atom.element), atom.charge,
                         hydrogenCount(molecule, index), atom.isotope,
                         static_cast<int>(atom.placeholder), placeholderKey(atom), donated[index],
                         systemSize[index], colouring.polycyclic[index] ? 1 : 0});
    }
    std::vector<AtomIndex> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](AtomIndex a, AtomIndex b) { return facts[a] < facts[b]; });
    for (int place = 1; place < count; ++place) {
        const bool alike = facts[order[place]] == facts[order[place - 1]];
        colouring.atoms[order[place]] = alike ? colouring.atoms[order[place - 1]] : place;
    }
    return colouring;
}

/// In a cage, atoms can look alike without being equivalent, so each is tried before one is chosen.
AtomIndex leastAtomOf(const Partition& partition, int cell) {
    std::pair<std::uint64_t, AtomIndex> least{UINT64_MAX, partition.atomAt(cell)};
    Partition trial = partition;
    for (int place = cell; place < cell + partition.cellSize(cell); ++place) {
        trial = partition;
        const AtomIndex atom = partition.atomAt(place);
        least = std::min(least, {trial.singleOut(atom), atom});
    }
    return least.second;
}

} // namespace

std::vector<int> symmetryClasses(const Molecule& molecule) {
    const Colouring colouring = colouringOf(molecule);
    return Partition(molecule, colouring.atoms, colouring.bonds).cellOfEachAtom();
}

std::vector<int> canonicalRanks(const Molecule& molecule) {
    const Colouring colouring = colouringOf(molecule);
    Partition partition(molecule, colouring.atoms, colouring.bonds);
    // Only hundreds of equal ring systems in one molecule can use this up.
    long long trialBudget = 50'000'000;
    for (int cell = 0; cell < molecule.atomCount(); ++cell) {
        while (colouring.polycyclic[partition.atomAt(cell)] && partition.cellSize(cell) > 1) {
            trialBudget -= 1LL * partition.cellSize(cell) * molecule.atomCount();
            partition.singleOut(trialBudget > 0 ? leastAtomOf(partition, cell)
                                                : partition.atomAt(cell));
        }
    }
    // In chains and lone rings, atoms that look alike are equivalent, so any of them will do.
    for (int cell = 0; cell < molecule.atomCount(); ++cell) {
        while (partition.cellSize(cell) > 1) {
            partition.singleOut(partition.atomAt(cell));
        }
    }
    return partition.cellOfEachAtom();
}

} // namespace locant
