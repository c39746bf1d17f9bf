#pragma once

#include "canvas/icons.h"
#include "page/objects.h"

namespace locant::icons {

QIcon arrow(const Arrow& arrow);
QIcon curvedArrow(ArrowHead head);
QIcon plusSign();
QIcon electrons(Electrons::Kind kind);
QIcon figure(const Figure& figure);
QIcon brackets(const QString& subscript);
QIcon atomMap();
QIcon text();
QIcon textAlignment(TextAlignment alignment);
QIcon styledBond(BondStyle style);
/// A bond under these few letters.
QIcon queryBond(const QString& letters);
/// A disc for ink, and a square for a highlight; struck out for no colour.
QIcon swatch(std::optional<Colour> colour, bool highlight);

} // namespace locant::icons
