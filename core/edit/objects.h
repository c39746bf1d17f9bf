#pragma once

// Arrows, texts and figures.

#include "edit/selection.h"

#include <vector>

namespace locant::edit {

/// In front of the others. Returns it.
Selection addObject(Document& document, PageObject object);

/// `to`, turned about `from` to a multiple of 15°.
Point snappedEnd(Point from, Point to);

/// The places at which an object can be reshaped; none for what can only be moved.
std::vector<Point> handlePlaces(const PageObject& object);

/// Pulls one of the `handlePlaces`. Unless `freely`, a straight line keeps to multiples of 15°. The
/// texts of an arrow stay at its middle.
void dragHandle(Document& document, ObjectIndex index, int handle, Point place, bool freely);

/// A curved arrow between two places. An end on an atom or a bond stops just short of it, and the
/// arc bends to the roomier side.
CurvedArrow pushElectrons(const Molecule& molecule, Point from, Point to, double reach);

/// After atoms have moved: each curved arrow that stayed behind is stretched, so that its ends keep
/// to the atoms at which they were in `before`.
void stretchCurves(const Document& before, Document& document);

/// Mirrors the curve in the line through its ends.
void bendOtherWay(CurvedArrow& curve);

/// An empty text for a click at this place: centred if that is over or under an arrow or under a
/// structure, and otherwise starting there.
TextBlock textAt(const Document& document, Point place);

/// Replaces the object, or adds one if it is `noObject`, and returns it. Text over an arrow grows
/// upwards, and text that is blank is removed.
Selection setText(Document& document, ObjectIndex index, TextBlock text);

/// Sets the alignment and leaves the text where it is.
void alignText(TextBlock& text, TextAlignment alignment, const PageStyle& style);

} // namespace locant::edit
