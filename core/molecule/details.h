#pragma once

#include "molecule/atom_group.h"
#include "molecule/stereo.h"

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// Real atoms that are shown as one label.
struct Abbreviation {
    /// As read from left to right with the bond on the left: "NO2", "OCH3", "Boc".
    std::string label;
    /// The label stands at the first. That carries every bond to the rest of the molecule, unless
    /// the label lies within a chain ("CH2CH2"): a bond to a hidden atom is drawn to the label.
    std::vector<AtomIndex> atoms;

    bool operator==(const Abbreviation&) const = default;
};

/// All that a molecule holds beside its atoms and bonds. A new member goes here, and
/// `adoptDetails` does not compile until it says what becomes of that member.
struct MoleculeDetails {
    Stereo stereo;
    std::vector<Abbreviation> abbreviations;
    /// Whether positions and wedges mean something.
    bool hasLayout = false;
    std::vector<AtomGroup> groups;
    /// A molfile's chiral flag, if one was read. False: centres in no stereo group are relative.
    std::optional<bool> chiralFlag;

    bool operator==(const MoleculeDetails&) const = default;
};

/// Adds the details of `from` to `into`, with each atom at its `newIndex`. What needs an atom whose
/// new index is `noAtom` is left out, and a bracket shrinks to the atoms that remain. The flags
/// are taken only if `takesFlags`.
void adoptDetails(MoleculeDetails& into, const MoleculeDetails& from,
                  const std::vector<AtomIndex>& newIndex, bool takesFlags);

} // namespace locant
