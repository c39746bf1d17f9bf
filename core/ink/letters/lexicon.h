#pragma once

#include "molecule/atom_label.h"

#include <cstdint>

namespace locant::ink {

/// One way of writing a label.
struct Spelling {
    std::string text;
    AtomLabel label;
    /// How seldom it is written.
    double rarity = 0;
    /// Bit n is set if character n belongs to the atom that takes the bonds.
    std::uint32_t anchor = 0;
    /// The sign that must stand beside a group such as CO2; `label` includes it.
    int charge = 0;
};

/// How oddly the label fits bonds whose orders add up to `valence`, and a charge beside it.
double valenceCost(const Spelling& spelling, int valence, int charge);

/// The same for an atom without a label, which takes hydrogens as it needs them.
double valenceCost(const Atom& atom, int valence);

/// A node in the tree of all spellings, one level for each character.
struct Prefix {
    char character = 0;
    /// The spelling that ends here, if any.
    std::optional<Spelling> spelling;
    /// The least rarity at or below this node.
    double leastRarity = 0;
    std::vector<Prefix> next;
};

/// The labels that can be read from handwriting.
const Prefix& lexicon();

} // namespace locant::ink
