#pragma once

#include "molecule/atom.h"

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// What may stand between the two atoms of a doubt.
struct BondReading {
    /// None for no bond at all.
    std::optional<BondOrder> order;
    Wedge wedge = Wedge::None;
    /// Whether the narrow end is at `Doubt::other`.
    bool reversed = false;

    bool operator==(const BondReading&) const = default;
};

/// A place in a sketch or a picture that may have been misread.
struct Doubt {
    /// `Gap` is two ends that nearly meet, and may be one atom.
    enum class Kind : std::uint8_t { Label, Bond, Gap };

    Kind kind = Kind::Label;
    AtomIndex atom = noAtom;
    /// The second atom of a bond or a gap.
    AtomIndex other = noAtom;
    /// Best first, so the first is what the molecule has. An empty label is a bare corner.
    std::vector<std::string> labels;
    std::vector<BondReading> bonds;
    /// What is wrong with the best reading, if anything is.
    std::string fault;

    bool operator==(const Doubt&) const = default;
};

} // namespace locant
