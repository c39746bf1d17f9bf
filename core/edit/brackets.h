#pragma once

// Brackets round atoms, and the other groups of atoms.

#include "edit/selection.h"
#include "molecule/result.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant::edit {

constexpr int noBracket = -1;

/// Puts brackets like `pattern` round the atoms, in place of any that hold just these.
std::optional<Problem> addBracket(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                                  AtomGroup pattern);

/// Of the atoms that a dragged box holds. Where it cuts a chain twice, a ring that it also cuts is
/// a side group and is taken whole; a box that cuts only rings marks the unit of a ladder polymer.
std::vector<AtomIndex> withSideRings(const Molecule& molecule, std::vector<AtomIndex> atoms);

/// The place in `Molecule::groups` of the bracket whose line or text is within `reach`.
int bracketNear(const Molecule& molecule, Point point, double reach);

/// What one would type to get this bracket's text: "n", "3", or a charge such as "2+".
std::string bracketText(const AtomGroup& group);

/// Sets the count of a multiple group, the charge of plain brackets, or else the subscript.
std::optional<Problem> setBracketText(Molecule& molecule, int bracket, std::string_view text);

/// Adds a point in the middle of the atoms with a bond from it, and returns the bond's far end.
AtomIndex addBondToMiddle(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                          AtomGroup::Kind kind);

/// After any edit of `before`: what has grown from within a bracket joins it, hidden copies follow
/// the one that is shown, and the middle of a ring stays in the middle. Returns false if it had to
/// renumber the atoms.
bool keepGroupsInStep(const Molecule& before, Molecule& molecule);

} // namespace locant::edit
