#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <vector>

namespace locant::wln {

/// Ranks the ligands of an atom by the first rule of Cahn, Ingold and Prelog: atomic numbers,
/// sphere by sphere. That is all that a structure with one stereo element needs.
class Priorities {
public:
    explicit Priorities(const Molecule& molecule);

    /// The neighbours of `centre` but `except`, highest first; nothing if two of them tie.
    std::optional<std::vector<AtomIndex>> ranked(AtomIndex centre, AtomIndex except = noAtom);

    /// Whether the budget of steps ran out, so that some tie may not be one.
    bool exhausted() const;

private:
    struct Node;
    struct Branch;

    int compare(AtomIndex centre, AtomIndex first, AtomIndex second);
    void grow(Branch& branch);
    void addLigands(Branch& branch, int parent);
    int duplicateWeight(AtomIndex atom, Neighbour partner) const;

    const Molecule& molecule_;
    std::vector<bool> resonant_;
    long long steps_ = 0;
};

} // namespace locant::wln
