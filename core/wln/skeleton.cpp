#include "wln/skeleton.h"

#include "molecule/input_limits.h"
#include "wln/ring_closer.h"

#include <algorithm>
#include <string>

namespace locant::wln {
namespace {

/// Every branch atom that the fields mention, with those between it and the path.
std::vector<Locant> branchAtoms(const SkeletonFields& fields) {
    std::vector<Locant> atoms;
    const auto mention = [&atoms](Locant locant) {
        for (; !locant.onPath(); locant = locant.parent()) {
            atoms.push_back(locant);
        }
    };
    for (const CitedRing& ring : fields.rings) {
        mention(ring.fusion);
    }
    for (const auto& [from, to] : fields.pseudoBridges) {
        mention(from);
        mention(to);
    }
    std::ranges::for_each(fields.bridges, mention);
    std::ranges::for_each(fields.multicyclicPoints, mention);
    std::ranges::sort(atoms);
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
    return atoms;
}

/// Each ring after the first shares two atoms, and one more for each bridge or multicyclic point.
long long atomsInRings(const SkeletonFields& fields) {
    long long count = 2 - std::ssize(fields.bridges) - std::ssize(fields.multicyclicPoints);
    for (const CitedRing& ring : fields.rings) {
        count += ring.size - 2;
    }
    return count;
}

Skeleton openPath(int pathLength, const std::vector<Locant>& branches, int ringCount) {
    Skeleton skeleton;
    skeleton.locants.reserve(pathLength + branches.size());
    skeleton.bonds.reserve(pathLength + branches.size() + ringCount);
    auto branch = branches.begin();
    int previous = -1;
    for (int place = 1; place <= pathLength; ++place) {
        const int atom = static_cast<int>(skeleton.locants.size());
        skeleton.locants.push_back({place});
        if (previous >= 0) {
            skeleton.bonds.emplace_back(previous, atom);
        }
        previous = atom;
        for (; branch != branches.end() && branch->place == place; ++branch) {
            skeleton.bonds.emplace_back(skeleton.atomAt(branch->parent()), skeleton.locants.size());
            skeleton.locants.push_back(*branch);
        }
    }
    return skeleton;
}

std::optional<Locant> locantOutside(const Skeleton& skeleton, const SkeletonFields& fields) {
    std::optional<Locant> outside;
    const auto check = [&](Locant locant) {
        if (!outside && skeleton.atomAt(locant) < 0) {
            outside = locant;
        }
    };
    for (const CitedRing& ring : fields.rings) {
        check(ring.fusion);
    }
    for (const auto& [from, to] : fields.pseudoBridges) {
        check(from);
        check(to);
    }
    std::ranges::for_each(fields.bridges, check);
    std::ranges::for_each(fields.multicyclicPoints, check);
    return outside;
}

void closeLoneRing(Skeleton& skeleton) {
    const int size = static_cast<int>(skeleton.locants.size());
    skeleton.bonds.emplace_back(0, size - 1);
    skeleton.ringAtoms.resize(size);
    for (int atom = 0; atom < size; ++atom) {
        skeleton.ringAtoms[atom] = atom;
    }
}

} // namespace

int Skeleton::atomAt(Locant locant) const {
    if (locant.place >= 1 && locant.place <= std::ssize(locants) &&
        locants[locant.place - 1] == locant) {
        return locant.place - 1;
    }
    const auto found = std::ranges::lower_bound(locants, locant);
    return found != locants.end() && *found == locant ? static_cast<int>(found - locants.begin())
                                                      : -1;
}

Result<Skeleton> buildSkeleton(const SkeletonFields& fields) {
    const std::vector<Locant> branches = branchAtoms(fields);
    const long long pathLength =
        fields.last ? fields.last->place : atomsInRings(fields) - std::ssize(branches);
    if (pathLength + std::ssize(branches) > limits::heavyAtoms) {
        return Problem{"the ring system passes the limit of " + std::to_string(limits::heavyAtoms) +
                       " atoms"};
    }
    const auto tooSmall = [](const CitedRing& ring) { return ring.size < 3; };
    if (fields.rings.empty() || pathLength < 3 || std::ranges::any_of(fields.rings, tooSmall)) {
        return Problem{"a ring needs at least three atoms"};
    }
    Skeleton skeleton =
        openPath(static_cast<int>(pathLength), branches, static_cast<int>(fields.rings.size()));
    if (const std::optional<Locant> outside = locantOutside(skeleton, fields)) {
        return Problem{"locant " + spelling(*outside) +
                       " is outside this ring system, which ends at " +
                       spelling({static_cast<int>(pathLength)})};
    }
    const CitedRing& first = fields.rings.front();
    if (fields.rings.size() == 1 && first.size == pathLength && first.fusion == Locant{} &&
        branches.empty() && fields.pseudoBridges.empty()) {
        closeLoneRing(skeleton);
    } else if (!closeRings(skeleton, fields)) {
        return Problem{"these rings do not close with the bridges and multicyclic points cited"};
    }
    return skeleton;
}

} // namespace locant::wln
