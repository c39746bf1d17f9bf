#pragma once

// Lining things up.

#include "edit/transform.h"

#include <optional>
#include <utility>
#include <vector>

namespace locant::edit {

/// What is arranged as one: a structure with its caption, an arrow with its texts, a group, or any
/// other object.
struct Piece {
    Selection members;
    /// Without the followers, so that a structure lines up by its atoms and an arrow by its shaft.
    locant::Box box;
};

/// The pieces that the selection touches.
std::vector<Piece> piecesOf(const Document& document, const Selection& selection);

/// Moves the pieces along the axis until their starts (0), middles (0.5) or ends (1) line up.
void align(Document& document, const Selection& selection, Axis axis, double edge);

/// Gives the pieces equal gaps along the axis.
void spaceEvenly(Document& document, const Selection& selection, Axis axis);

/// Gives the page another drawing of its molecule, with the atoms numbered alike. Captions stay
/// beneath their structures, and electrons and curved arrows at their atoms.
void redraw(Document& document, Molecule molecule);

/// As `tidyScheme`, for the chosen arrows and all that stands about them.
void setOut(Document& document, const Selection& selection);

/// From here on the selection is chosen and moved as one.
void group(Document& document, const Selection& selection);
void ungroup(Document& document, const Selection& selection);

/// Puts the chosen objects before or behind all the others, and returns the selection as it is
/// then.
Selection restack(Document& document, Selection selection, bool toFront);

/// Draws a selection that is being moved onto the centre lines of what stays.
class Guides {
public:
    struct Snap {
        Point way;
        /// From the centre of what is moved to that of each neighbour that caught it.
        std::vector<std::pair<Point, Point>> lines;
    };

    /// There are none for part of a structure. `leavesCopy` makes its old place a neighbour.
    Guides(const Document& document, const Selection& moved, bool leavesCopy = false);

    Snap snapped(Point way, double reach) const;

private:
    Point centre_;
    std::vector<Point> neighbours_;
};

} // namespace locant::edit
