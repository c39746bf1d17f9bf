#pragma once

// The things on a page that are no atoms or bonds.

#include "diagram/marks.h"
#include "page/document.h"

namespace locant {

Marks marksOf(const PageObject& object, const Style& style, const PageStyle& page);

/// An arrow with its heads, straight or curved. `marks.lineWidth` sets the size of the heads.
void markArrow(Marks& marks, const Arrow& arrow, const Style& style);
void markCurve(Marks& marks, const CurvedArrow& curve, const Style& style);

/// A line through the points. A bold or dashed one becomes patches or dashes.
void markLine(Marks& marks, const std::vector<Point>& points, LinePattern pattern,
              const Style& style);

void markText(Marks& marks, const TextBlock& text, const PageStyle& page);

/// The brackets of the molecule's groups, with their labels.
void markBrackets(Marks& marks, const Molecule& molecule, const Typeface& typeface);

/// One bracket, with its tips as for a `BracketLine`.
void markBracket(Marks& marks, Point from, Point to, AtomGroup::Outline outline);

/// One dot, or a pair along the unit vector `along`.
void markElectrons(Marks& marks, Point centre, int count, Point along, double fontSize);

} // namespace locant
