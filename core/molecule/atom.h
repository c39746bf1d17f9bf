#pragma once

#include "molecule/element.h"
#include "molecule/point.h"

#include <optional>

namespace locant {

using AtomIndex = int;
using BondIndex = int;
constexpr AtomIndex noAtom = -1;
constexpr BondIndex noBond = -1;

/// What an atom without an element stands for.
enum class Placeholder : std::uint8_t {
    None,
    RGroup,
    /// An open bond: the end of a polymer unit or of a substituent. In a query it matches anything.
    AttachmentPoint,
};

struct Atom {
    Element element = Element::C;
    int charge = 0;
    /// Mass number; 0 for natural abundance.
    int isotope = 0;
    int radicalElectrons = 0;
    /// Hydrogens that are not atoms of their own, when the usual valence would give another number.
    /// Read it through `hydrogenCount`.
    std::optional<int> fixedHydrogens;
    Placeholder placeholder = Placeholder::None;
    /// The 1 of R1; 0 for a plain R.
    int rGroupNumber = 0;
    Point position;

    bool operator==(const Atom&) const = default;
};

/// Rings are always held in a Kekulé form, so no order is aromatic.
enum class BondOrder : std::uint8_t {
    /// From the donor (`begin`) to the metal; it uses no valence of either.
    Coordinate = 0,
    Single = 1,
    Double = 2,
    Triple = 3,
};

/// A wedge is narrow at the bond's `begin`.
enum class Wedge : std::uint8_t { None, Solid, Hashed, Wavy };

struct Bond {
    AtomIndex begin = noAtom;
    AtomIndex end = noAtom;
    BondOrder order = BondOrder::Single;
    Wedge wedge = Wedge::None;
    /// A double bond that a layout had to draw one way, though its source said neither cis nor
    /// trans.
    bool geometryUnknown = false;

    bool operator==(const Bond&) const = default;
    AtomIndex otherEnd(AtomIndex atom) const { return atom == begin ? end : begin; }
    int valence() const { return static_cast<int>(order); }
};

} // namespace locant
