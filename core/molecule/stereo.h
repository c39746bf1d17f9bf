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

/// A configuration that is neither of the above, as SMILES states it: `permutation` is the number
/// after @AL, @SP, @TB or @OH for `neighbours` in this order. Those of an allene are the
/// substituents of its two ends, and those of an atropisomer the chain a-b-c-d about its axis, with
/// 1 for a clockwise twist and 2 for the other.
struct OtherStereo {
    enum class Kind : std::uint8_t { Allene, Atropisomer, SquarePlanar, Bipyramidal, Octahedral };

    Kind kind = Kind::Allene;
    AtomIndex centre = noAtom;
    std::vector<AtomIndex> neighbours;
    int permutation = 1;

    bool operator==(const OtherStereo&) const = default;
};

/// Configurations stated by a notation that has no drawing. Once a molecule has a layout, its
/// wedges and positions say the same, and this is empty.
struct Stereo {
    std::vector<TetrahedralCentre> centres;
    std::vector<DoubleBondGeometry> doubleBonds;
    std::vector<OtherStereo> others;

    bool operator==(const Stereo&) const = default;
    bool empty() const { return centres.empty() && doubleBonds.empty() && others.empty(); }
};

} // namespace locant
