#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace locant {

/// What a label typed or written at an atom stands for.
struct AtomLabel {
    /// Atom 0 takes the bonds from outside. A group is laid out from the origin along the x axis.
    Molecule fragment;
    /// A group as `Abbreviation::label` spells it; empty for a single atom.
    std::string abbreviation;
    /// Hydrogens written on a single atom (the 2 of NH2), if any were.
    std::optional<int> writtenHydrogens;
};

/// Reads an element with optional mass number, hydrogens and charge ("Cl", "H2N", "NH3+", "13C"),
/// an R-group ("R", "R1"), "*", or a group in either direction ("CO2H", "HOOC", "OMe", "Boc").
/// A group wins over an element of the same spelling: Ac is acetyl.
std::optional<AtomLabel> readAtomLabel(std::string_view text);

/// Makes `atom` what the label says, and drops any group that it stood for. Returns the new index
/// of `atom`, which differs only if that group had atoms before it.
AtomIndex applyAtomLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label);

/// The spelling of a group whose bond is on its right: "O2N" for "NO2".
std::string mirroredLabel(std::string_view abbreviation);

/// The common groups among those that `readAtomLabel` reads, as `Abbreviation::label` spells it.
std::vector<std::string> knownGroups();

} // namespace locant
