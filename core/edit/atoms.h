#pragma once

#include "molecule/atom_label.h"

#include <string>

namespace locant::edit {

/// A carbon that a diagram shows as a mere corner.
bool isPlainCarbon(const Atom& atom);

/// Lets the hydrogens follow the usual valence again, after a change to the atom or its bonds. A
/// metal keeps them, since no rule would bring them back.
void releaseHydrogens(Atom& atom);

/// The label that makes an atom into this one.
AtomLabel labelFor(const Atom& atom);

/// As `applyAtomLabel`, but a group is drawn out where its label would mislead.
void setLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label);

/// Makes the atom what the text says: an element, a group, a list of elements, or else that text.
void typeLabel(Molecule& molecule, AtomIndex atom, std::string_view text);

/// What one would type to get this atom or its abbreviation: "13C", "N+", "R1", "Boc".
std::string labelText(const Molecule& molecule, AtomIndex index);

/// Makes the atom the R-group with the lowest free number; an R-group moves on to the next number.
void makeRGroup(Molecule& molecule, AtomIndex atom);

/// Gives the atom a doubly bonded oxygen.
void addOxo(Molecule& molecule, AtomIndex atom);

/// Gives the atom an open bond, or takes away the one that it has or is.
void toggleAttachmentPoint(Molecule& molecule, AtomIndex atom);

// Each of these first expands the abbreviation that the atom bears, and leaves placeholders alone.

void changeCharge(Molecule& molecule, AtomIndex atom, int change);

/// From none to one unpaired electron, to two, and back to none.
void cycleRadical(Molecule& molecule, AtomIndex atom);

/// Steps through the isotopes used as labels and back to natural abundance. Returns false, having
/// changed nothing, if the element has none such.
bool cycleIsotope(Molecule& molecule, AtomIndex atom);

} // namespace locant::edit
