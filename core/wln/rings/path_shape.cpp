#include "wln/rings/path_shape.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace locant::wln {
namespace {

bool isBridge(const PathShape& shape, int position) {
    return shape.degrees[position] == 2 && shape.ringCounts[position] > 1;
}

std::pair<Locant, Locant> closingLocants(const PathShape& shape, const ShapeRing& ring) {
    return {shape.locants[ring.closure.first], shape.locants[ring.closure.second]};
}

/// A ring is taken to close at the first atom, from its fusion locant on, that has room for another
/// bond. One that closes elsewhere has its pair cited.
void citePseudoBridges(PathShape& shape) {
    std::vector<int> room(shape.size());
    for (int position = 0; position < shape.size(); ++position) {
        room[position] += isBridge(shape, position) ? 2 : std::max(3, shape.degrees[position]);
        if (position > 0) {
            --room[position];
            --room[shape.parents[position]];
        }
    }
    for (const ShapeRing& ring : shape.rings) {
        int near = ring.positions.front();
        while (near < ring.closure.first && room[near] == 0) {
            ++near;
        }
        const bool shared = shape.ringCounts[ring.positions.front()] > 1;
        if (near != ring.closure.first && shared) {
            shape.fields.pseudoBridges.push_back(closingLocants(shape, ring));
        }
        --room[ring.closure.first];
        --room[ring.closure.second];
    }
}

bool readsBack(const PathShape& shape) {
    const Result<Skeleton> skeleton = buildSkeleton(shape.fields);
    if (!skeleton || skeleton->locants != shape.locants) {
        return false;
    }
    const auto closures = skeleton->bonds.begin() + (shape.size() - 1);
    return std::ranges::all_of(shape.rings, [&](const ShapeRing& ring) {
        return std::any_of(closures, skeleton->bonds.end(), [&](const auto& bond) {
            return bond == ring.closure || std::pair(bond.second, bond.first) == ring.closure;
        });
    });
}

template <typename Member>
std::strong_ordering compareRings(const PathShape& first, const PathShape& second, Member member) {
    const std::vector<CitedRing>& a = first.fields.rings;
    const std::vector<CitedRing>& b = second.fields.rings;
    return std::lexicographical_compare_three_way(
        a.begin(), a.end(), b.begin(), b.end(),
        [&](const CitedRing& x, const CitedRing& y) { return x.*member <=> y.*member; });
}

struct ShapeRule {
    std::string_view name;
    std::strong_ordering (*compare)(const PathShape&, const PathShape&);
};

constexpr std::array<ShapeRule, 5> shapeRules{{
    {"lowest sum of fusion locants",
     [](const PathShape& a, const PathShape& b) { return a.fusionSum <=> b.fusionSum; }},
    {"earliest fusion locants",
     [](const PathShape& a, const PathShape& b) { return compareRings(a, b, &CitedRing::fusion); }},
    {"earliest bridges and pseudo-bridges",
     [](const PathShape& a, const PathShape& b) {
         return std::tie(a.fields.pseudoBridges, a.fields.bridges) <=>
                std::tie(b.fields.pseudoBridges, b.fields.bridges);
     }},
    {"earliest ring sizes",
     [](const PathShape& a, const PathShape& b) { return compareRings(a, b, &CitedRing::size); }},
    {"earliest multicyclic points",
     [](const PathShape& a, const PathShape& b) {
         return a.fields.multicyclicPoints <=> b.fields.multicyclicPoints;
     }},
}};

} // namespace

PathShape singleRingShape(int size) {
    PathShape shape;
    shape.locants.reserve(size);
    shape.parents.reserve(size);
    ShapeRing& ring = shape.rings.emplace_back();
    ring.positions.reserve(size);
    ring.closure = {0, size - 1};
    for (int position = 0; position < size; ++position) {
        shape.locants.push_back({position + 1});
        shape.parents.push_back(position - 1);
        ring.positions.push_back(position);
    }
    deriveFields(shape);
    return shape;
}

void deriveFields(PathShape& shape) {
    SkeletonFields& fields = shape.fields;
    shape.degrees.assign(shape.size(), 0);
    shape.ringCounts.assign(shape.size(), 0);
    for (int position = 1; position < shape.size(); ++position) {
        ++shape.degrees[position];
        ++shape.degrees[shape.parents[position]];
    }
    for (const ShapeRing& ring : shape.rings) {
        ++shape.degrees[ring.closure.first];
        ++shape.degrees[ring.closure.second];
        for (const int position : ring.positions) {
            ++shape.ringCounts[position];
        }
        const Locant fusion = shape.locants[ring.positions.front()];
        fields.rings.push_back({fusion, static_cast<int>(ring.positions.size())});
        shape.fusionSum += fusion.place;
    }
    for (int position = 0; position < shape.size(); ++position) {
        const Locant locant = shape.locants[position];
        const int rings = shape.ringCounts[position];
        if (isBridge(shape, position)) {
            fields.bridges.insert(fields.bridges.end(), rings - 1, locant);
        } else if (rings > 2) {
            fields.multicyclicPoints.insert(fields.multicyclicPoints.end(), rings - 2, locant);
        }
        if (shape.degrees[position] > 3) {
            fields.fourBonded.push_back(locant);
        }
    }
    if (!fields.multicyclicPoints.empty()) {
        fields.last = Locant{shape.locants.back().place};
        citePseudoBridges(shape);
    }
}

bool isFusedJunction(const PathShape& shape, int first, int second) {
    const auto isFused = [&](int position) {
        return shape.degrees[position] > 2 && shape.ringCounts[position] == 2;
    };
    const auto holdsBoth = [&](const ShapeRing& ring) {
        return std::ranges::binary_search(ring.positions, first) &&
               std::ranges::binary_search(ring.positions, second);
    };
    return isFused(first) && isFused(second) && std::ranges::count_if(shape.rings, holdsBoth) == 2;
}

bool crossesFusedJunction(const PathShape& shape) {
    for (int position = 1; position < shape.size(); ++position) {
        if (shape.locants[position].onPath() &&
            isFusedJunction(shape, shape.parents[position], position)) {
            return true;
        }
    }
    return false;
}

bool isPlainlyFused(const PathShape& shape) {
    return shape.fields.bridges.empty() && shape.fields.multicyclicPoints.empty();
}

bool makeCitable(PathShape& shape) {
    SkeletonFields& fields = shape.fields;
    if (isPlainlyFused(shape)) {
        return true;
    }
    const int ringCount = static_cast<int>(shape.rings.size());
    std::vector<bool> cited(ringCount);
    for (int ring = 0; ring < ringCount; ++ring) {
        cited[ring] =
            std::ranges::count(fields.pseudoBridges, closingLocants(shape, shape.rings[ring])) > 0;
    }
    const auto cite = [&](int ring, bool wanted) {
        cited[ring] = wanted;
        fields.pseudoBridges.clear();
        for (int other = 0; other < ringCount; ++other) {
            if (cited[other]) {
                fields.pseudoBridges.push_back(closingLocants(shape, shape.rings[other]));
            }
        }
    };
    std::vector<int> added;
    while (!readsBack(shape)) {
        const auto uncited = std::find(cited.begin(), cited.end(), false);
        if (uncited == cited.end()) {
            return false;
        }
        cite(added.emplace_back(uncited - cited.begin()), true);
    }
    for (const int ring : added) {
        cite(ring, false);
        cite(ring, !readsBack(shape));
    }
    return true;
}

std::string pairText(Locant first, Locant second) {
    return spelling(first) + spelling(second);
}

std::string skeletonText(const SkeletonFields& fields) {
    std::string text;
    for (const CitedRing& ring : fields.rings) {
        if (ring.fusion != Locant{}) {
            text += ' ' + spelling(ring.fusion);
        }
        const std::string size = std::to_string(ring.size);
        text += ring.size < 10 ? size : '-' + size + '-';
    }
    for (const auto& [first, second] : fields.pseudoBridges) {
        text += '/' + pairText(first, second);
    }
    for (const Locant bridge : fields.bridges) {
        text += ' ' + spelling(bridge);
    }
    if (fields.last) {
        text += ' ' + std::to_string(fields.multicyclicPoints.size());
        for (const Locant point : fields.multicyclicPoints) {
            text += spelling(point);
        }
        text += ' ' + spelling(*fields.last);
    }
    return text;
}

ShapeVerdict compareShapes(const PathShape& first, const PathShape& second) {
    for (const ShapeRule& rule : shapeRules) {
        if (const auto order = rule.compare(first, second); order != 0) {
            return {order, rule.name};
        }
    }
    return {};
}

} // namespace locant::wln
