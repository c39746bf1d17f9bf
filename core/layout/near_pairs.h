#pragma once

#include "layout/geometry.h"

#include <algorithm>
#include <tuple>

namespace locant::layout {

/// Calls `visit(first, second, distance)` for the pairs of points that lie within `reach`.
template <typename Visit>
void forEachNearPair(const Positions& points, double reach, Visit visit) {
    // Where a tangle heaps hundreds of atoms on one spot, a few pairs tell as much as all.
    constexpr int mostEach = 40;
    struct Entry {
        double column;
        double y;
        int point;
    };
    std::vector<Entry> entries;
    entries.reserve(points.size());
    for (int point = 0; point < std::ssize(points); ++point) {
        entries.push_back({std::floor(points[point].x / reach), points[point].y, point});
    }
    const auto before = [](const Entry& a, const Entry& b) {
        return std::tie(a.column, a.y, a.point) < std::tie(b.column, b.y, b.point);
    };
    std::sort(entries.begin(), entries.end(), before);

    auto beside = entries.begin();
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        const auto visitColumn = [&](auto other, double column) {
            for (int count = 0; count < mostEach && other != entries.end() &&
                                other->column == column && other->y < entry->y + reach;
                 ++other, ++count) {
                const double gap = distance(points[entry->point], points[other->point]);
                if (gap < reach) {
                    visit(entry->point, other->point, gap);
                }
            }
        };
        while (beside != entries.end() && before(*beside, {entry->column + 1, entry->y - reach})) {
            ++beside;
        }
        visitColumn(entry + 1, entry->column);
        visitColumn(beside, entry->column + 1);
    }
}

} // namespace locant::layout
