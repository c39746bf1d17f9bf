#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace locant {

enum class LabelKind : std::uint8_t {
    /// One atom, perhaps with hydrogens, a charge and a mass number.
    Element,
    /// An abbreviation or a condensed formula.
    Group,
    /// R1, Ar, X, *, or a condensed formula with one of these in it: OR, NR1R2.
    Generic,
    /// Anything else, kept as it was written.
    Text,
};

/// A bond that is drawn to a label.
struct LabelBond {
    BondOrder order = BondOrder::Single;
    /// From the label towards the bond's other end; zero if that is not known.
    Point towards;
};

/// What a label typed or written at an atom stands for.
struct AtomLabel {
    /// Atom 0 takes the bonds from outside. A group is laid out from the origin along the x axis.
    Molecule fragment;
    /// A group as `Abbreviation::label` spells it; empty for a single atom.
    std::string abbreviation;
    /// Hydrogens written on a single atom (the 2 of NH2), if any were.
    std::optional<int> writtenHydrogens;
    LabelKind kind = LabelKind::Element;
    /// The atom of `fragment` that takes each of the bonds that it was read for.
    std::vector<AtomIndex> attachments;
    /// Whether those bonds leave every atom with a usual valence.
    bool fits = true;
    /// The bonds that it was read for.
    std::vector<LabelBond> bonds;
};

/// What the text means on an atom with these bonds: with one, a substituent in either direction
/// ("EtO2C", "n-C4H9"); with more, a link ("NHCO", "(CH2)3", "NBoc") whose left end takes the bond
/// on the left; with none, a whole formula ("HCl", "BF4-"). With bonds, Ar, Y and W are generic
/// groups. None if it is mere text. Cheap, since the fragment has no layout, and safe on any
/// thread.
std::optional<AtomLabel> interpretLabel(std::string_view text, std::span<const LabelBond> bonds);

/// Any text as one placeholder that shows it.
AtomLabel textLabel(std::string_view text);

/// The bonds that are drawn to the atom, or to the abbreviation that stands at it.
std::vector<LabelBond> labelBondsOf(const Molecule& molecule, AtomIndex atom);

/// What text typed at the atom means: `interpretLabel` with its bonds, or else `textLabel`.
AtomLabel labelFor(const Molecule& molecule, AtomIndex atom, std::string_view text);

/// Reads an element with optional mass number, hydrogens and charge ("Cl", "H2N", "NH3+", "13C"),
/// an R-group ("R", "R1"), "*", or a group in either direction ("CO2H", "HOOC", "OMe", "Boc").
/// A group wins over an element of the same spelling: Ac is acetyl.
std::optional<AtomLabel> readAtomLabel(std::string_view text);

/// Makes `atom` what the label says, and drops any group that it stood for. Returns the new index
/// of `atom`, which differs only if that group had atoms before it.
AtomIndex applyAtomLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label);

/// The spelling of a group whose bond is on its right: "O2N" for "NO2".
std::string mirroredLabel(std::string_view abbreviation);

/// A label as it is drawn with bonds of these orders on one side: "(EtO)3Si" or "Si(OEt)3", "RO" or
/// "OR". Text that has no such ends stays as it is.
std::string orientedLabel(std::string_view label, bool bondOnRight,
                          std::span<const BondOrder> orders);

/// The label of an abbreviation within a chain, spelt from the bond that is now on its left: NHCO,
/// or OCHN once the drawing is turned over. Empty if it cannot be, and must be drawn out. None if
/// all its bonds are at its first atom.
std::optional<std::string> linkLabel(const Molecule& molecule, const Abbreviation& group);

/// The common groups among those that `readAtomLabel` reads, as `Abbreviation::label` spells it.
std::vector<std::string> knownGroups();

} // namespace locant
