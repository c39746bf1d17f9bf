#pragma once

// Chairs, boats and Haworth rings: rings seen from the side, whose shape says what wedges would.

#include "molecule/molecule.h"

#include <vector>

namespace locant {

struct Projection {
    enum class Kind : std::uint8_t { Haworth, Chair, Boat };

    Kind kind = Kind::Haworth;
    /// Clockwise on the face that is seen. The first and the fourth are the tips of a chair or
    /// boat.
    std::vector<AtomIndex> atoms;
    /// The ring's normal on the page. A chair's first atom has its axial bond that way, and a
    /// boat's tips rise that way.
    Point axis;
    /// 1 if `axis` leaves the face that is seen and -1 if it leaves the other. The edge that is
    /// marked as the front decides, or else the lower one; 0 for an unmarked ring on end.
    int facing = 0;
    /// Whether the front has bold bonds, or a wedge at each end.
    bool marked = false;
};

/// A ring that shares more than one bond with another small ring belongs to a cage, and is none.
std::vector<Projection> projectionsIn(const Molecule& drawing);

/// The centres that the shape of their ring shows, be their neighbours alike or not. A wedge or a
/// wavy bond at an atom has the last word, unless it only marks the front.
std::vector<TetrahedralCentre> projectedCentres(const Molecule& drawing);
std::vector<TetrahedralCentre> projectedCentres(const Molecule& drawing, const Projection& ring);

/// Adds those of them that are stereocentres to the centres that the wedges show.
void addProjectedCentres(const Molecule& drawing, Stereo& stereo);

/// The directions in which the ring's nth atom has its bonds outside the ring; equatorial first.
std::array<Point, 2> bondDirections(const Molecule& drawing, const Projection& ring, int nth);

/// The ring's bonds along the front, or else along the rear.
std::vector<BondIndex> edgeOf(const Molecule& drawing, const Projection& ring, bool front);

/// Draws these of the ring's bonds bold, and its others plain.
void markAsFront(Molecule& drawing, const Projection& ring, const std::vector<BondIndex>& edge);

/// For programs that read only wedges: the drawing with a wedge at each projected stereocentre.
Molecule withProjectionsWedged(Molecule drawing);

/// Takes back just what `withProjectionsWedged` added.
void dropWedgesOfProjections(Molecule& drawing);

} // namespace locant
