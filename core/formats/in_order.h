#pragma once

// Work on all cores, results in the order of the input, and only a few batches in memory.

#include <algorithm>
#include <functional>
#include <utility>

namespace locant {

/// Hands a result over, and says whether to go on.
using Delivery = std::function<bool()>;
using Job = std::function<Delivery()>;

/// Takes jobs from `nextJob` until it gives an empty one, runs them side by side, and makes their
/// deliveries in order. Calls of `nextJob` never overlap, nor do deliveries, but either may come on
/// any thread. False if a delivery called a stop. An exception stops all work and is thrown here.
bool runInOrder(const std::function<Job()>& nextJob);

/// Calls `work(index, batch)` for each index below `count`, and `deliver(batch, shareDone)` for
/// each batch in order.
template <typename Batch, typename Work, typename Deliver>
bool forEachIndex(int count, int batchSize, const Work& work, const Deliver& deliver) {
    int next = 0;
    return runInOrder([&]() -> Job {
        const int begin = std::exchange(next, std::min(count, next + batchSize));
        if (begin == next) {
            return {};
        }
        return [&, begin, end = next]() -> Delivery {
            Batch batch{};
            for (int index = begin; index < end; ++index) {
                work(index, batch);
            }
            return [&, end, batch = std::move(batch)]() mutable {
                return deliver(batch, static_cast<double>(end) / count);
            };
        };
    });
}

} // namespace locant
