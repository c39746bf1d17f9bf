#pragma once

// What a drawn atom or bond asks of those that it is to match.

#include "molecule/element.h"

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// The molfile's A, AH, Q, QH, X, XH, M and MH.
enum class AtomClass : std::uint8_t {
    None,
    Any,
    AnyOrHydrogen,
    Hetero,
    HeteroOrHydrogen,
    Halogen,
    HalogenOrHydrogen,
    Metal,
    MetalOrHydrogen,
};

enum class Topology : std::uint8_t { Either, Ring, Chain };

struct AtomQuery {
    /// With a class or a list, the atom has no element and is a `Placeholder::Query`.
    AtomClass atomClass = AtomClass::None;
    std::vector<Element> elements;
    /// Any element but those of the list.
    bool negated = false;
    /// At least so many hydrogens; 0 asks for none at all.
    std::optional<int> hydrogens;
    /// Exactly so many neighbours other than hydrogen; `asDrawn` for those that it has.
    std::optional<int> substituents;
    /// Exactly so many ring bonds; `asDrawn` for those that it has.
    std::optional<int> ringBonds;
    bool unsaturated = false;
    Topology topology = Topology::Either;
    /// What the members above cannot say.
    std::string smarts;

    static constexpr int asDrawn = -1;

    bool operator==(const AtomQuery&) const = default;
};

enum class BondClass : std::uint8_t {
    None,
    Any,
    Aromatic,
    SingleOrDouble,
    SingleOrAromatic,
    DoubleOrAromatic,
};

struct BondQuery {
    /// Other than `None`, it overrides the bond's order in a search.
    BondClass bondClass = BondClass::None;
    Topology topology = Topology::Either;

    bool operator==(const BondQuery&) const = default;
    explicit operator bool() const { return *this != BondQuery{}; }
};

} // namespace locant
