#pragma once

#include "molecule/molecule.h"

#include <cstdint>
#include <vector>

namespace locant {

/// The atoms in a row of cells, split until the atoms of a cell have the same bonds into every
/// other cell. A cell is named by its place in the row, which never depends on atom numbers.
class Partition {
public:
    /// Atoms start in the order of their `colours`; `bondKinds` are from 0 to 7.
    Partition(const Molecule& molecule, const std::vector<int>& colours,
              const std::vector<int>& bondKinds);

    const std::vector<int>& cellOfEachAtom() const { return cellOf_; }
    int cellSize(int cell) const { return sizeOf_[cell]; }
    AtomIndex atomAt(int place) const { return row_[place]; }

    /// Gives the atom a cell of its own and splits what that tells apart. Returns a digest of the
    /// splits, which is equal for atoms that a symmetry exchanges.
    std::uint64_t singleOut(AtomIndex atom);

private:
    using Touched = std::vector<AtomIndex>::const_iterator;

    void refine();
    void split(Touched first, Touched last);
    void moveTo(AtomIndex atom, int place);
    void enqueue(int cell);

    const Molecule* molecule_;
    const std::vector<int>* bondKinds_;
    std::vector<AtomIndex> row_;
    std::vector<int> placeOf_;
    std::vector<int> cellOf_;
    std::vector<int> sizeOf_;
    /// For each atom, a tally by kind of its bonds into the cell that is splitting the others.
    std::vector<std::uint64_t> tally_;
    std::vector<int> queue_;
    std::vector<bool> queued_;
    std::uint64_t digest_ = 0;
};

} // namespace locant
