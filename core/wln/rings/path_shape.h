#pragma once

#include "wln/skeleton.h"

#include <compare>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace locant::wln {

struct ShapeRing {
    /// Rising, so the first is the fusion atom.
    std::vector<int> positions;
    /// The nonconsecutive pair that closes it, the lower first.
    std::pair<int, int> closure;

    bool operator==(const ShapeRing&) const = default;
};

/// A skeleton as one locant path sees it, with no regard to which atoms are meant. An atom is known
/// by its position in locant order.
struct PathShape {
    std::vector<Locant> locants;
    /// The position that each atom follows or hangs from; -1 for A.
    std::vector<int> parents;
    /// In the order in which the path completes them.
    std::vector<ShapeRing> rings;

    // The rest follows from those, through `deriveFields`.
    std::vector<int> degrees;
    std::vector<int> ringCounts;
    SkeletonFields fields;
    int fusionSum = 0;

    int size() const { return static_cast<int>(locants.size()); }
};

PathShape singleRingShape(int size);

/// Lists the rings, bridges and multicyclic points, and the pseudo-bridges that Bowman would cite.
void deriveFields(PathShape& shape);

/// Whether two bonded atoms are shared by the same two rings and by no others.
bool isFusedJunction(const PathShape& shape, int first, int second);

bool crossesFusedJunction(const PathShape& shape);

/// Whether it has neither bridges nor multicyclic points.
bool isPlainlyFused(const PathShape& shape);

/// Whether the fields give this skeleton back, if need be with more pseudo-bridges, which it adds.
bool makeCitable(PathShape& shape);

/// "AF", "G--J".
std::string pairText(Locant first, Locant second);

/// Fields 2 to 6 of a ring description: " B6566 B6/CO 4ABBC R".
std::string skeletonText(const SkeletonFields& fields);

struct ShapeVerdict {
    /// Less if the first shape is preferred.
    std::strong_ordering order = std::strong_ordering::equal;
    std::string_view rule;
};

/// Bowman's rules for two paths that cite the same ring sizes and have as many branch locants.
ShapeVerdict compareShapes(const PathShape& first, const PathShape& second);

} // namespace locant::wln
