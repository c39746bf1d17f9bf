#pragma once

#include "molecule/molecule.h"

#include <array>
#include <bitset>
#include <cstdint>
#include <span>
#include <vector>

namespace locant::bridges {

/// What SMARTS can ask of an atom or a bond.
enum class Fact : std::uint8_t {
    Element,
    Aromatic,
    Charge,
    /// Hydrogens that are atoms of their own count here, and not in `ImpliedHydrogens`.
    Hydrogens,
    ImpliedHydrogens,
    Degree,
    Connections,
    Valence,
    Rings,
    SmallestRing,
    RingBonds,
    /// Of a bond: its order, or `aromaticBond`.
    BondKind,
    BondInRing,
};

constexpr int aromaticBond = 4;

struct SearchAtom {
    std::array<std::int8_t, static_cast<int>(Fact::BondKind)> facts{};
    std::uint8_t radicalElectrons = 0;
    std::uint16_t isotope = 0;
    /// Its number in the molecule, whose hydrogens were not yet folded.
    std::uint16_t source = 0;
    std::uint16_t firstLink = 0;

    int operator[](Fact fact) const { return facts[static_cast<int>(fact)]; }
};

/// A bond as one of its ends sees it.
struct SearchLink {
    std::uint16_t atom = 0;
    std::uint16_t sourceBond = 0;
    BondOrder order = BondOrder::Single;
    bool aromatic = false;
    bool inRing = false;
    bool leavesFromBegin = false;

    int operator[](Fact fact) const {
        return fact == Fact::BondInRing ? inRing
               : aromatic               ? aromaticBond
                                        : static_cast<int>(order);
    }
};

/// Bits for the counts of the elements and for the kinds of bond between them.
class Fingerprint {
public:
    /// `nth` counts the atoms of this element, from 1.
    void addAtom(int element, int nth);
    /// A bond of unknown kind tells less.
    void addBond(int firstElement, int secondElement, std::optional<int> kind);
    bool covers(const Fingerprint& other) const { return (other.bits_ & ~bits_).none(); }

private:
    std::bitset<256> bits_;
};

/// A structure as RDKit perceives it, in a fraction of the memory.
struct SearchGraph {
    Fingerprint fingerprint;
    std::vector<SearchAtom> atoms;
    std::vector<SearchLink> links;

    std::span<const SearchLink> linksOf(int atom) const {
        const auto degree = static_cast<std::size_t>(atoms[atom][Fact::Degree]);
        return {links.data() + atoms[atom].firstLink, degree};
    }
    /// Null if the two are not bonded.
    const SearchLink* linkBetween(int first, int second) const;
};

} // namespace locant::bridges
