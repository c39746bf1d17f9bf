#include "search/search_keys.h"

#include "molecule/valence.h"

#include <numeric>

namespace locant {

// Bond orders differ between Kekulé forms, and a hydrogen may or may not be an atom of its own,
// so only the other atoms, their hydrogens and their neighbours count.
std::uint64_t constitutionHash(const Molecule& molecule) {
    constexpr int rounds = 4;
    const auto isHydrogen = [&](AtomIndex atom) {
        return molecule.atom(atom).element == Element::H;
    };
    std::vector<std::uint64_t> hashes(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        int hydrogens = hydrogenCount(molecule, atom);
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            hydrogens += isHydrogen(neighbour.atom) ? 1 : 0;
        }
        const int kind = 1 + atomicNumber(molecule.atom(atom).element) + 256 * hydrogens;
        hashes[atom] = isHydrogen(atom) ? 0 : scrambled(kind);
    }
    for (int round = 0; round < rounds; ++round) {
        std::vector<std::uint64_t> sums(hashes.size());
        for (const Bond& bond : molecule.bonds()) {
            sums[bond.begin] += hashes[bond.end];
            sums[bond.end] += hashes[bond.begin];
        }
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            hashes[atom] = isHydrogen(atom) ? 0 : scrambled(scrambled(hashes[atom]) + sums[atom]);
        }
    }
    return std::accumulate(hashes.begin(), hashes.end(), std::uint64_t{0});
}

} // namespace locant
