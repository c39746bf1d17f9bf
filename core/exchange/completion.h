#pragma once

// The steps that every reader takes from what a file states to a whole molecule.

#include "bridges/rdkit.h"
#include "molecule/notation.h"

namespace locant::exchange {

using bridges::StatedTable;

/// Gives the aromatic bonds a Kekulé form. Returns the atoms that are left short of a double bond.
std::vector<AtomIndex> kekulise(Molecule& molecule, const std::vector<BondIndex>& aromaticBonds);

/// Makes a radical of an atom whose stated hydrogens leave it one or two bonds short, and unfixes
/// the counts that are usual anyway.
void settleHydrogens(Molecule& molecule);

/// Respells five-valent nitrogen with charges, as in nitro groups, N-oxides and azides.
void separateNitrogenCharges(Molecule& molecule);

/// As `foldHydrogens`, but a hydrogen stays if it alone tells cis from trans, as in an imine, or
/// is a ligand of a square-planar complex.
std::vector<AtomIndex> foldSpareHydrogens(Molecule& molecule, bool mappedStay = false);

/// Warns of each atom from `first` on that has too many bonds. A strict reading is refused instead.
std::optional<Problem> reportValenceFaults(Reading& reading, AtomIndex first,
                                           const ReadOptions& options);

/// One warning that names all that the table could not keep.
void reportLosses(const StatedTable& table, Reading& reading);

/// For files that are drawings: molfiles and CDXML. Scales the drawing to bonds of length 1, unless
/// it is a page. Atoms and bonds keep their numbers; those of expanded aliases come last.
Result<Reading> completeDrawing(StatedTable table, const ReadOptions& options);

} // namespace locant::exchange
