#pragma once

#include "page/objects.h"

#include <vector>

namespace locant {

/// The plain lines that lead to the tail of a bent or forked arrow.
class Feeders {
public:
    explicit Feeders(const std::vector<PageObject>& objects);

    /// The lines with a free end, each as an arrow with its tail at that end.
    std::vector<Arrow> of(const Arrow& arrow) const;

private:
    std::vector<Arrow> lines_;
    std::vector<Point> tails_;
};

} // namespace locant
