#pragma once

#include "edit/target.h"
#include "molecule/document.h"

#include <vector>

namespace locant {

/// The chosen parts of a document, each list in rising order.
struct Selection {
    std::vector<AtomIndex> atoms;
    /// A bond can be chosen without its atoms, so that it can be deleted alone.
    std::vector<BondIndex> bonds;
    /// Places in `Document::ink`.
    std::vector<int> strokes;

    bool operator==(const Selection&) const = default;
    bool empty() const { return atoms.empty() && bonds.empty() && strokes.empty(); }
};

namespace edit {

/// These atoms, the rest of their abbreviations, and the bonds among them all.
Selection selectionOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms);
Selection selectionOf(const Molecule& molecule, Target target);

Selection everything(const Document& document);

/// The whole of each connected structure that holds one of these atoms.
Selection structuresWith(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// What lies inside a closed outline.
Selection enclosedBy(const Document& document, const std::vector<Point>& outline);

Selection united(const Selection& first, const Selection& second);
Selection without(const Selection& whole, const Selection& part);
bool includes(const Selection& whole, const Selection& part);

/// The selection with every bond that touches its atoms.
Selection withBonds(const Molecule& molecule, const Selection& selection);

/// The chosen atoms and the ends of the chosen bonds, with the rest of their abbreviations.
std::vector<AtomIndex> atomsOf(const Molecule& molecule, const Selection& selection);

/// Removes the selection, and the plain carbons that this leaves without a bond.
void erase(Document& document, const Selection& selection);

} // namespace edit

} // namespace locant
