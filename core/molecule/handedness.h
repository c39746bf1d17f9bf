#pragma once

#include "molecule/stereo.h"

#include <algorithm>
#include <optional>

namespace locant {

/// Whether the centre's neighbours run clockwise when taken in this order; nothing if they are not
/// its neighbours. The last may be left out.
inline std::optional<bool> runsClockwise(const TetrahedralCentre& centre,
                                         const std::vector<AtomIndex>& order) {
    std::array<AtomIndex, 4> stated = centre.neighbours;
    bool clockwise = true;
    auto* place = stated.begin();
    for (const AtomIndex atom : order) {
        auto* found = std::find(place, stated.end(), atom);
        if (found == stated.end()) {
            return std::nullopt;
        }
        clockwise = clockwise == (found == place);
        std::iter_swap(found, place++);
    }
    return clockwise;
}

} // namespace locant
