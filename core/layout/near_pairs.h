#pragma once

#include "layout/geometry.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <tuple>

namespace locant::layout {

/// A set of the first 64 × `Words` points.
template <std::size_t Words>
using PointSet = std::array<std::uint64_t, Words>;

/// Finds the near pairs of a small drawing without sorting. Each column and each row of a grid has
/// a bit for each point in it; the grid wraps round, which costs only a few more candidates.
/// `visit` gets the squared distance. `partners`, unless empty, has each point's possible partners.
template <std::size_t Words, typename Visit>
void forEachNearPairOfFew(std::span<const Point> points, double reach,
                          std::span<const PointSet<Words>> partners, Visit visit) {
    constexpr unsigned lanes = 32;
    std::array<PointSet<Words>, lanes> columns{};
    std::array<PointSet<Words>, lanes> rows{};
    const auto laneOf = [perReach = 1 / reach](double at) {
        constexpr double far = 1e8;
        return std::abs(at * perReach) < far ? static_cast<unsigned>(at * perReach + far) : 0U;
    };
    for (int point = 0; point < std::ssize(points); ++point) {
        const unsigned column = laneOf(points[point].x);
        const unsigned row = laneOf(points[point].y);
        for (int word = 0; word <= point / 64; ++word) {
            std::uint64_t candidates = columns[column % lanes][word] & rows[row % lanes][word];
            candidates &= partners.empty() ? candidates : partners[point][word];
            for (; candidates != 0; candidates &= candidates - 1) {
                const int other = 64 * word + std::countr_zero(candidates);
                if (const Point gap = points[point] - points[other];
                    dot(gap, gap) < reach * reach) {
                    visit(other, point, dot(gap, gap));
                }
            }
        }
        for (const unsigned beside : {lanes - 1, 0U, 1U}) {
            columns[(column + beside) % lanes][point / 64] |= std::uint64_t{1} << (point % 64);
            rows[(row + beside) % lanes][point / 64] |= std::uint64_t{1} << (point % 64);
        }
    }
}

/// Calls `visit(first, second, distance)` for the pairs of points that lie within `reach`.
template <typename Visit>
void forEachNearPair(const Positions& points, double reach, Visit visit) {
    if (points.size() <= 256) {
        const auto visitPair = [&](int first, int second, double squared) {
            visit(first, second, std::sqrt(squared));
        };
        points.size() <= 64 ? forEachNearPairOfFew<1>(points, reach, {}, visitPair)
                            : forEachNearPairOfFew<4>(points, reach, {}, visitPair);
        return;
    }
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
