#pragma once

#include "molecule/molecule.h"

#include <string>
#include <vector>

namespace locant::polish {

/// Every row has as many cells as the header.
struct Table {
    std::vector<std::string> header;
    std::vector<std::vector<std::string>> rows;
};

/// Miller's connection table: row i is atom i, with its neighbours and the order of each bond.
Table connectionTable(const Molecule& molecule);

/// Hiz's short-form matrix: a column for each atom of his cipher, hydrogens too, headed by its
/// symbol. Below come its number and then its neighbours, each as often as the order of the bond.
Table shortFormMatrix(const Molecule& molecule, AtomIndex startAtom = noAtom);

/// In aligned columns, each line ended.
std::string textOf(const Table& table);

} // namespace locant::polish
