#pragma once

// Where the things on a page lie, and how they move.

#include "page/document.h"

#include <array>
#include <functional>
#include <vector>

namespace locant {

/// Text is measured as Arial, with no need of fonts; `Diagram::objectBox` has the exact ink.
Box objectBounds(const PageObject& object, const PageStyle& style = {});

/// For each atom, its place or the room of its label; empty if it is hidden.
std::vector<Box> atomRooms(const Molecule& molecule, const PageStyle& style = {});

/// Round these atoms, with room for their labels. Hidden atoms take none.
Box atomBounds(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
               const PageStyle& style = {});

/// Round the structures, the objects and the ink; empty for an empty page.
Box pageBounds(const Document& document);

/// 0 on a line, and inside a text, a sign, a foreign box or a filled figure.
double distanceToObject(const PageObject& object, Point point, const PageStyle& style = {});

/// The points that define an object, and that a user may drag. A foreign object has none.
std::vector<Point*> handlesOf(PageObject& object);

/// Of a figure that fills a rectangle, in order round it, the top edge first.
std::array<Point, 4> cornersOf(const Figure& figure);

/// The curve as short straight pieces.
std::vector<Point> flattened(const CurvedArrow& curve);

/// An arc from `tail` to `tip` whose middle lies `bulge` times their distance to the left.
CurvedArrow curveBetween(Point tail, Point tip, double bulge = 0.4);

/// `map` may shift, turn, mirror and scale. Text and foreign boxes follow with their centres, and
/// keep their size and heading.
void transformObject(PageObject& object, const std::function<Point(Point)>& map,
                     const PageStyle& style = {});

void moveObject(PageObject& object, Point shift);

/// Moves atoms, objects and ink alike.
void movePage(Document& document, Point shift);

/// Adds the structures, objects and ink of `other` where they stand, with groups of their own.
/// Returns the index that its first atom gets.
AtomIndex appendPage(Document& document, const Document& other);

/// A number that no atom or object has as its `groupId`.
int unusedGroupId(const Document& document);

} // namespace locant
