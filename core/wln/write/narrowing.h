#pragma once

#include <compare>
#include <optional>
#include <string_view>
#include <vector>

namespace locant::wln {

/// Candidates for a choice, which rule after rule thins out.
class Narrowing {
public:
    /// The last rule that set a candidate aside, and the best of those that it did.
    struct Decision {
        std::string_view rule;
        int runnerUp = -1;
    };

    std::vector<int> left;
    Decision decision;

    /// Keeps the candidates with the least key.
    template <typename Key>
    void keepLeast(std::string_view rule, Key keyOf) {
        keepLeast(rule, keyOf, std::compare_three_way());
    }

    template <typename Key, typename Compare>
    void keepLeast(std::string_view rule, Key keyOf, Compare compare) {
        if (left.size() < 2) {
            return;
        }
        auto least = keyOf(left.front());
        std::optional<decltype(least)> second;
        std::size_t kept = 1;
        for (std::size_t at = 1; at < left.size(); ++at) {
            const int candidate = left[at];
            auto key = keyOf(candidate);
            const auto order = compare(key, least);
            if (order < 0) {
                decision = {rule, left.front()};
                second = std::move(least);
                least = std::move(key);
                left.front() = candidate;
                kept = 1;
            } else if (order == 0) {
                left[kept++] = candidate;
            } else if (!second || compare(key, *second) < 0) {
                decision = {rule, candidate};
                second = std::move(key);
            }
        }
        left.resize(kept);
    }
};

} // namespace locant::wln
