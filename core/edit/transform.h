#pragma once

#include "edit/selection.h"

#include <functional>
#include <optional>

namespace locant::edit {

struct Box {
    Point least;
    Point most;

    Point centre() const { return (least + most) / 2; }
};

std::vector<AtomIndex> allAtoms(const Molecule& molecule);

/// Round the visible ones of these atoms.
Box boundsOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms);
/// Round the visible atoms, the ink and the objects of a selection.
Box boundsOf(const Document& document, const Selection& selection);

using Mapping = std::function<Point(Point)>;

void transform(Molecule& molecule, const std::vector<AtomIndex>& atoms, const Mapping& mapping);
void transform(Document& document, const Selection& selection, const Mapping& mapping);

void move(Document& document, const Selection& selection, Point way);

/// Draws the front of each chair and Haworth ring bold, so that it means the same once turned.
void markFronts(Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// Rotates and scales about `centre`. Captions stay where they are, and text stays level and keeps
/// its size unless nothing but text is chosen.
void turn(Document& document, const Selection& selection, Point centre, double angle,
          double scale = 1);

enum class Axis { Horizontal, Vertical };

inline Point vectorOf(Axis axis) {
    return axis == Axis::Horizontal ? Point{1, 0} : Point{0, 1};
}

/// Leaves room for the labels of both structures. In bond lengths.
constexpr double gapBetweenStructures = 2;

/// Turns structures over along the axis, swapping wedges and hashes so that they stay the same
/// stereoisomers. A substituent turns about its bond; any other part takes its structure along.
void flip(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis);

/// As above. With objects among it, the selection is mirrored as one, and its text stays legible.
void flip(Document& document, const Selection& selection, Axis axis);

/// Moves the structures that hold these atoms along the axis until their starts (0), middles (0.5)
/// or ends (1) line up.
void align(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis, double edge);

/// Gives the structures that hold these atoms equal gaps along the axis.
void spaceEvenly(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis);

/// The centre that puts `addition` to the right of all that the document holds.
Point placeBeside(const Document& document, const Molecule& addition);

/// Adds a laid-out molecule with its bounds centred on `centre`, and returns its atoms.
std::vector<AtomIndex> insert(Molecule& molecule, const Molecule& addition, Point centre);

/// Adds a page with its bounds centred on `centre`, or else where it stands, and returns all of it.
Selection insert(Document& document, Document addition, std::optional<Point> centre = {});

/// Puts a page in the place of these atoms, and returns all of it. Their caption stays beneath.
Selection replace(Document& document, const std::vector<AtomIndex>& atoms, Document addition);

/// The centre that puts a page to the right of the document, or below it if it is a scheme.
Point placeBeside(const Document& document, const Document& addition);

} // namespace locant::edit
