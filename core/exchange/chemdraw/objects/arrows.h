#pragma once

#include "exchange/chemdraw/objects/sheet.h"

namespace locant::exchange::chemdraw {

/// From `LineType`, or the same words in another attribute.
LinePattern patternIn(const Node& node, std::string_view attribute = "LineType");
void setPattern(Node& node, LinePattern pattern);

/// Of an `arrow`, or of a `graphic` that is a line or an arc. None if it has no place.
std::optional<PageObject> readArrow(const Node& node, const Sheet& sheet);
std::optional<PageObject> readCurve(const Node& node, const Sheet& sheet);

Node writeArrow(const Arrow& arrow, const Sheet& sheet);
/// An `arrow` if it is an arc of a circle, or else a `curve`.
Node writeCurvedArrow(const CurvedArrow& curve, const Sheet& sheet);
/// A `curve` of straight pieces.
Node writePolyline(const std::vector<Point>& corners, const Sheet& sheet);
std::vector<Point> cornersOfPolyline(const Node& node, const Sheet& sheet);

} // namespace locant::exchange::chemdraw
