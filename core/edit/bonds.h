#pragma once

#include "molecule/molecule.h"

namespace locant::edit {

struct BondKind {
    BondOrder order = BondOrder::Single;
    Wedge wedge = Wedge::None;
    BondStyle style = BondStyle::Plain;
    BondClass bondClass = BondClass::None;

    bool operator==(const BondKind&) const = default;
};

/// The atom at that place, or else a new carbon there.
AtomIndex atomAt(Molecule& molecule, Point place);

/// Makes the bond of that kind. A wedge or dative bond that it already is gets turned round.
void setBond(Molecule& molecule, BondIndex index, BondKind kind);

/// As `setBond`, except that a plain single bond drawn over another plain bond raises its order,
/// and takes a triple bond back to single. A bold or dashed one leaves the order alone.
void overdrawBond(Molecule& molecule, BondIndex bond, BondKind kind);

/// Joins two atoms, or overdraws the bond between them. A wedge is narrow at `from`.
void drawBond(Molecule& molecule, AtomIndex from, AtomIndex to, BondKind kind = {});

/// Draws a standard bond at the best angle and returns its far end, which is an atom that was there
/// if the bond closes a ring.
AtomIndex sprout(Molecule& molecule, AtomIndex atom, BondKind kind = {});

/// Draws a standard bond at `angle` to a new carbon, and returns that.
AtomIndex sproutNewAtom(Molecule& molecule, AtomIndex atom, double angle, BondKind kind = {});

/// Draws a zigzag from `start` as far as `towards`, and returns the number of its bonds.
int drawChain(Molecule& molecule, AtomIndex start, Point towards);

} // namespace locant::edit
