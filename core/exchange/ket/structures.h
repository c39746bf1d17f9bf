#pragma once

#include "exchange/completion.h"
#include "exchange/ket/json.h"

namespace locant::exchange::ket {

/// Adds a `molecule` node to the table, and its S-groups other than labels to `groups`.
std::optional<Problem> readMolecule(const QJsonObject& node, StatedTable& table,
                                    std::vector<AtomGroup>& groups);

/// Of a molecule whose multiple groups are collapsed. What is left out is named in `lost`.
QJsonObject writeMolecule(const Molecule& molecule, StatedTable& lost);

// Each in the order of its enumeration.
constexpr std::string_view atomClassNames[] = {"-", "A", "AH", "Q", "QH", "X", "XH", "M", "MH"};
constexpr std::string_view groupTypeNames[] = {"GEN", "SRU", "COP", "MON", "MER", "CRO", "GRA",
                                               "MOD", "ANY", "MUL", "MIX", "FOR", "COM", "DAT"};
constexpr std::string_view connectivityNames[] = {"HT", "HH", "EU"};
constexpr std::string_view subtypeNames[] = {"", "ALT", "RAN", "BLO"};
constexpr int bondClassTypes[] = {0, 8, 4, 5, 6, 7};
constexpr int wedgeCodes[] = {0, 1, 6, 4};

constexpr int aromaticType = 4;
constexpr int dativeType = 9;
constexpr int hydrogenBondType = 10;
constexpr int cisOrTransCode = 3;

} // namespace locant::exchange::ket
