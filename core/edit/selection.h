#pragma once

#include "edit/target.h"
#include "page/document.h"

#include <vector>

namespace locant {

/// The chosen parts of a document, each list in rising order.
struct Selection {
    std::vector<AtomIndex> atoms;
    /// A bond can be chosen without its atoms, so that it can be deleted alone.
    std::vector<BondIndex> bonds;
    /// Places in `Document::ink`.
    std::vector<int> strokes;
    std::vector<ObjectIndex> objects;
    /// Places in `Molecule::groups`. A bracket can be chosen without its atoms, as a bond can.
    std::vector<int> brackets;

    bool operator==(const Selection&) const = default;
    bool empty() const { return *this == Selection{}; }
};

namespace edit {

/// These atoms, the rest of their abbreviations, and the bonds among them all.
Selection selectionOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms);
Selection selectionOf(const Molecule& molecule, Target target);

Selection everything(const Document& document);

/// The whole of each connected structure that holds one of these atoms.
Selection structuresWith(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

bool encloses(const std::vector<Point>& outline, Point point);

/// What lies inside a closed outline.
Selection enclosedBy(const Document& document, const std::vector<Point>& outline);

Selection united(const Selection& first, const Selection& second);
Selection without(const Selection& whole, const Selection& part);
bool includes(const Selection& whole, const Selection& part);

/// The selection with every bond that touches its atoms.
Selection withBonds(const Molecule& molecule, const Selection& selection);

/// The selection with all that the user has grouped with any of it.
Selection withGroupmates(const Document& document, const Selection& selection);

/// The selection with what moves when it does: captions, the texts of arrows, and the electrons and
/// curved arrows at its atoms.
Selection withFollowers(const Document& document, const Selection& selection);

/// The selection as a page of its own, where it stands.
Document excerpt(const Document& document, const Selection& selection);

/// The chosen atoms and those of the chosen bonds and brackets, with the atoms hidden behind them.
std::vector<AtomIndex> atomsOf(const Molecule& molecule, const Selection& selection);

/// Removes the selection, and the plain carbons that this leaves without a bond.
void erase(Document& document, const Selection& selection);

} // namespace edit

} // namespace locant
