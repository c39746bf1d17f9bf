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

/// Whether both say the same of one double bond, by whichever substituents.
inline bool sameGeometry(const DoubleBondGeometry& first, DoubleBondGeometry second) {
    if (first.chain[1] != second.chain[1]) {
        std::ranges::reverse(second.chain);
    }
    const bool turned = (first.chain[0] != second.chain[0]) != (first.chain[3] != second.chain[3]);
    return first.chain[1] == second.chain[1] && first.chain[2] == second.chain[2] &&
           (first.cis != second.cis) == turned;
}

} // namespace locant
