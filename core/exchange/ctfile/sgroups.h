#pragma once

// Between a molecule's groups and labels and a molfile's S-groups, both ways.

#include "exchange/ctfile/ctab.h"

namespace locant::exchange {

/// Turns the table's S-groups into abbreviations, brackets, data and what some data stand for.
void adoptSgroups(Ctab& ctab);

/// The abbreviations first. With `labelsToo`, also the labels of single atoms, for which V3000 has
/// no other place.
std::vector<Sgroup> sgroupsOf(const Molecule& molecule, bool labelsToo);

/// The labels of atoms that will be read back as they are meant.
std::vector<Abbreviation> aliasesOf(const Molecule& molecule);

/// The bonds that leave the group, by their indices; none for data.
std::vector<BondIndex> bondsOutOf(const Molecule& molecule, const Sgroup& group);

/// The two ends of each bracket, in Locant's coordinates.
std::vector<std::array<Point, 2>> bracketEndsOf(const Molecule& molecule, const Sgroup& group);

} // namespace locant::exchange
