#pragma once

#include "molecule/result.h"
#include "wln/locant.h"

#include <optional>
#include <utility>
#include <vector>

namespace locant::wln {

struct CitedRing {
    Locant fusion;
    int size = 0;

    bool operator==(const CitedRing&) const = default;
};

/// The fields of a ring system that fix its skeleton.
struct SkeletonFields {
    std::vector<CitedRing> rings;
    /// Any closing bond may be cited here, which forces it.
    std::vector<std::pair<Locant, Locant>> pseudoBridges;
    /// With repeats, as cited.
    std::vector<Locant> bridges;
    std::vector<Locant> multicyclicPoints;
    std::optional<Locant> last;
    /// The atoms cited as X or K, which take a fourth ring bond as soon as one is on offer.
    std::vector<Locant> fourBonded;

    bool operator==(const SkeletonFields&) const = default;
};

/// Atoms are numbered from 0 in the order of their locants.
struct Skeleton {
    std::vector<Locant> locants;
    /// The bonds of the path and its branches, then one closing bond for each ring.
    std::vector<std::pair<int, int>> bonds;
    /// The atoms of each cited ring in order round it, ring after ring.
    std::vector<int> ringAtoms;

    /// The atom with this locant, or -1.
    int atomAt(Locant locant) const;
};

/// Closes the rings in order, each as near its fusion locant and as far along the path as the cited
/// bridges and multicyclic points allow. The problem has no place.
Result<Skeleton> buildSkeleton(const SkeletonFields& fields);

} // namespace locant::wln
