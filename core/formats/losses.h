#pragma once

// What a format can hold beside atoms, bonds and their stereo, and what writing it leaves out.

#include "page/notation.h"

#include <cstdint>
#include <vector>

namespace locant {

/// Flags, to be joined with `|`.
enum class Holds : std::uint32_t {
    Nothing = 0,
    Name = 1U << 0,
    Notes = 1U << 1,
    Fields = 1U << 2,
    Ink = 1U << 3,
    /// Straight ones.
    Arrows = 1U << 4,
    PlusSigns = 1U << 5,
    Texts = 1U << 6,
    /// Lines, boxes, ovals, curved arrows and electrons.
    Shapes = 1U << 7,
    /// What another program drew and Locant cannot edit.
    Foreign = 1U << 8,
    /// And data attached to atoms.
    Brackets = 1U << 9,
    AtomMaps = 1U << 10,
    StereoGroups = 1U << 11,
    /// The text of generic groups: Ar, PG.
    Labels = 1U << 12,
    Queries = 1U << 13,
    /// Bonds to the middle of a ring, or to any one of several atoms.
    Attachments = 1U << 14,
    /// And highlights.
    Colours = 1U << 15,
    BondStyles = 1U << 16,
    Everything = ~0U,
};

constexpr Holds operator|(Holds first, Holds second) {
    return static_cast<Holds>(static_cast<std::uint32_t>(first) |
                              static_cast<std::uint32_t>(second));
}

constexpr bool includes(Holds held, Holds sought) {
    return (held | sought) == held;
}

/// What a connection table of the molfile family holds.
constexpr Holds heldByMolfile = Holds::Name | Holds::Notes | Holds::Brackets | Holds::AtomMaps |
                                Holds::StereoGroups | Holds::Labels | Holds::Queries |
                                Holds::Attachments;

/// The warnings that name all that the document has and `held` lacks; none if nothing is lost.
std::vector<Problem> notKept(const Document& document, Holds held);

/// Whether an SD record would give the document back as it is, even in the fine points of its look
/// that are not worth a warning.
bool fitsSdRecord(const Document& document);

} // namespace locant
