#pragma once

// What the canvas and its tools draw beside the diagram, in the drawing's coordinates.

#include "diagram/diagram.h"
#include "edit/selection.h"

class QPalette;
class QPen;

namespace locant {

QColor translucent(QColor colour, double opacity);
/// The opaque colour of a thin coat of `tint` on the canvas.
QColor washOf(const QColor& tint, const QPalette& palette);

/// For hovering, the selection and its handles.
QColor pointerColour(const QPalette& palette);
/// For atoms that another view points at.
QColor highlightColour(Theme theme);
QColor faultColour(Theme theme);

/// A pen that is `width` logical pixels wide however the painter is scaled.
QPen screenPen(const QPainter& painter, const QColor& colour, double width = 1);

/// The area round an atom and its label.
QRectF haloOf(const Diagram& diagram, const Molecule& molecule, AtomIndex atom);
void paintHalo(QPainter& painter, const QRectF& halo, const QColor& colour);

/// What is wrong with the atom or bond, as a sentence; empty if nothing is.
QString faultOf(const Molecule& molecule, Target target);
/// Marks each atom and bond that has a fault. Paint it before the diagram.
void paintFaults(QPainter& painter, const Diagram& diagram, const Molecule& molecule, Theme theme);

/// The colour should be opaque, since the pieces overlap.
void paintSelection(QPainter& painter, const Diagram& diagram, const Document& document,
                    const Selection& selection, const QColor& colour);

/// A band through the atoms, from a dot at the first to an arrowhead at the last.
void paintLocantPath(QPainter& painter, const Molecule& molecule,
                     const std::vector<AtomIndex>& path, const QColor& colour);

/// A few words on a plate just below `anchor`, kept within the widget. They keep their size at any
/// zoom.
void paintCallout(QPainter& painter, Point anchor, const QString& text, const QColor& colour);

} // namespace locant
