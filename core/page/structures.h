#pragma once

#include "page/scheme.h"

#include <algorithm>
#include <numeric>

namespace locant {

/// Numbers from 0, sorted into sets that can be joined.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    /// The lowest member of its set.
    int leaderOf(int member) {
        while (parents_[member] != member) {
            member = parents_[member] = parents_[parents_[member]];
        }
        return member;
    }
    void join(int one, int other) {
        one = leaderOf(one);
        other = leaderOf(other);
        parents_[std::max(one, other)] = std::min(one, other);
    }

private:
    std::vector<int> parents_;
};

/// The structures with their boxes, in the order of their first atoms.
std::vector<PageStructure> findStructures(const Document& document);

/// A `PlusSign`, or a text that says no more.
bool isPlusSign(const PageObject& object);

/// 0 if they meet.
double distanceBetween(const Box& one, const Box& other);

/// The places of the boxes, row by row and from left to right.
std::vector<int> readingOrder(const std::vector<Box>& boxes);

} // namespace locant
