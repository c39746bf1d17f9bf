#pragma once

#include "edit/selection.h"

#include <functional>

namespace locant::edit {

struct Box {
    Point least;
    Point most;

    Point centre() const { return (least + most) / 2; }
};

std::vector<AtomIndex> allAtoms(const Molecule& molecule);

/// Round the visible ones of these atoms.
Box boundsOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms);
/// Round the visible atoms and the ink of a selection.
Box boundsOf(const Document& document, const Selection& selection);

using Mapping = std::function<Point(Point)>;

void transform(Molecule& molecule, const std::vector<AtomIndex>& atoms, const Mapping& mapping);
void transform(Document& document, const Selection& selection, const Mapping& mapping);

enum class Axis { Horizontal, Vertical };

/// Turns structures over along the axis, swapping wedges and hashes so that they stay the same
/// stereoisomers. A substituent turns about its bond; any other part takes its structure along.
void flip(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis);

/// Moves the structures that hold these atoms along the axis until their starts (0), middles (0.5)
/// or ends (1) line up.
void align(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis, double edge);

/// Gives the structures that hold these atoms equal gaps along the axis.
void spaceEvenly(Molecule& molecule, const std::vector<AtomIndex>& atoms, Axis axis);

/// The centre that puts `addition` to the right of all that the document holds.
Point placeBeside(const Document& document, const Molecule& addition);

/// Adds a laid-out molecule with its bounds centred on `centre`, and returns its atoms.
std::vector<AtomIndex> insert(Molecule& molecule, const Molecule& addition, Point centre);

} // namespace locant::edit
