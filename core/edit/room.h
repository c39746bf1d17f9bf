#pragma once

// Where new bonds look best.

#include "molecule/molecule.h"

#include <numbers>

namespace locant::edit {

constexpr double degrees(double angle) {
    return angle * std::numbers::pi / 180;
}

/// The nearest multiple of 15°.
double snappedAngle(double angle);

/// The direction from an atom towards a point, drawn to the middle of a gap between its bonds or to
/// 120° from its only bond when near those, and else to a multiple of 15°.
double snappedAngle(const Molecule& molecule, AtomIndex atom, Point towards);

/// How closely the visible atoms press on a place; lower is roomier.
double crowding(const Molecule& molecule, Point place);

/// The direction for a new bond: on with the zigzag, straight at a linear centre, or else into the
/// roomiest gap.
double sproutAngle(const Molecule& molecule, AtomIndex atom, BondOrder order = BondOrder::Single);

} // namespace locant::edit
