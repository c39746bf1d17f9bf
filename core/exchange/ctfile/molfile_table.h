#pragma once

#include "molecule/molecule.h"

#include <array>
#include <optional>
#include <string>

namespace locant::exchange {

/// A drawn molecule as a molfile has it, from the counts line to `M  END`: V2000 if that can hold
/// it. RDKit's writer would choose wedges of its own; this one writes the drawing as it is.
std::string molfileTable(const Molecule& molecule);

bool fitsV2000(const Molecule& molecule);
/// From the counts line up to `M  END`.
std::string v2000Table(const Molecule& molecule);
/// From `BEGIN CTAB` to `END CTAB`.
std::string v3000Ctab(const Molecule& molecule);
/// The same with the counts line before it.
std::string v3000Table(const Molecule& molecule);

// What the two versions write alike.

/// The flag that was read, or else whether a configuration is meant as it stands.
bool chiralFlagOf(const Molecule& molecule);
/// Coordinate bonds that end at the atom, which other programs count in its valence.
int pairsAccepted(const Molecule& molecule, AtomIndex atom);
/// Programs agree on the hydrogens of ordinary organic atoms only; the others state their valence.
std::optional<int> statedValence(const Molecule& molecule, AtomIndex index);
/// In ångströms, with a decimal point in every locale.
std::string molfileCoordinate(double drawn);
/// "L" for a list.
std::string molfileSymbol(const Atom& atom);
int radicalCode(const Atom& atom);
int substituentCode(const Atom& atom);
int ringBondCode(const Atom& atom);
int bondTypeCode(const Bond& bond);
/// `codes` has one for each wedge, and last that of a double bond of unknown geometry.
int stereoCode(const Bond& bond, const std::array<int, 5>& codes);
/// The `FIELDDISP` of data that stand beside this point.
std::string dataDisplay(Point at);

} // namespace locant::exchange
