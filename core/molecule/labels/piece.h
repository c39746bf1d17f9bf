#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <memory>
#include <string_view>
#include <vector>

namespace locant::labels {

/// Where a piece takes a bond from outside.
struct Port {
    AtomIndex atom = 0;
    int order = 1;
};

/// Atoms that a name stands for: with one port a substituent, with two a link from left to right,
/// and with none a whole compound.
struct Piece {
    Molecule atoms;
    std::vector<Port> ports;
    /// An amino acid, which is written from nitrogen to carbonyl wherever its bonds are.
    bool residue = false;
    /// It holds a generic group, so `atoms` is not the whole of it.
    bool generic = false;
};

using SharedPiece = std::shared_ptr<const Piece>;

/// Reads SMILES in which each `*` is a port. Double bonds are trans if it has a `/`, and otherwise
/// open. It is a small reader of its own, as the full one is built on this library.
Result<Piece> readPiece(std::string_view smiles);

/// Whether it is a double bond that could be cis or trans.
bool hasOpenGeometry(const Molecule& molecule, BondIndex index);

} // namespace locant::labels
