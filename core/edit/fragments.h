#pragma once

// Rings and templates. A fragment is a laid-out molecule that joins a drawing by its first atom.

#include "edit/target.h"

#include <optional>

namespace locant::edit {

/// A regular carbocycle.
Molecule ring(int size);
Molecule benzene();

/// Puts the fragment down by itself, turned by `angle`.
void placeFragment(Molecule& molecule, Molecule fragment, Point centre, double angle = 0);

enum class Joint {
    /// The atom becomes part of the fragment if it has the valence to spare, which on a ring atom
    /// gives a spiro compound. If not, a new bond joins the two.
    SharedAtom,
    NewBond,
};

/// Grows the fragment from an atom, at `angle` or else where there is most room.
void attachFragment(Molecule& molecule, Molecule fragment, AtomIndex atom,
                    Joint joint = Joint::SharedAtom, std::optional<double> angle = {});

/// Fuses the fragment on a bond, on the side of `towards` or else the roomier one. Its double bonds
/// move to where the shared atoms allow them.
void fuseFragment(Molecule& molecule, const Molecule& fragment, BondIndex bond,
                  std::optional<Point> towards = {});

} // namespace locant::edit
