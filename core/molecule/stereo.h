#pragma once

#include "molecule/atom.h"

#include <array>
#include <vector>

namespace locant {

/// Seen from the first neighbour, the other three run clockwise. `noAtom` stands for an implied
/// hydrogen or a lone pair.
struct TetrahedralCentre {
    AtomIndex centre = noAtom;
    std::array<AtomIndex, 4> neighbours{};

    bool operator==(const TetrahedralCentre&) const = default;
};

/// The geometry of the chain a-b=c-d.
struct DoubleBondGeometry {
    std::array<AtomIndex, 4> chain{};
    bool cis = false;

    bool operator==(const DoubleBondGeometry&) const = default;
};

/// Configurations stated by a notation that has no drawing. Once a molecule has a layout, its
/// wedges and positions say the same, and this is empty.
struct Stereo {
    std::vector<TetrahedralCentre> centres;
    std::vector<DoubleBondGeometry> doubleBonds;

    bool operator==(const Stereo&) const = default;
    bool empty() const { return centres.empty() && doubleBonds.empty(); }
};

} // namespace locant
