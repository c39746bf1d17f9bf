#pragma once

#include "molecule/molecule.h"

#include <QList>
#include <QObject>

#include <optional>

class QAction;

namespace locant {

class Canvas;

/// What can be done to the selection, or to everything when nothing is selected. The actions come
/// with their text, shortcuts and enabled state, ready for a menu; each is one undo step.
class Commands : public QObject {
    Q_OBJECT

public:
    /// A canvas makes its own; see `Canvas::commands`.
    explicit Commands(Canvas& canvas);

    QAction* const selectAll;
    QAction* const deleteSelection;
    QAction* const cleanUp;
    QAction* const flipHorizontally;
    QAction* const flipVertically;
    QAction* const expandAbbreviations;
    QAction* const contractAbbreviations;
    /// Six ways to align structures, then two to space them evenly.
    const QList<QAction*> arrange;
    QAction* const zoomIn;
    QAction* const zoomOut;
    QAction* const actualSize;
    QAction* const zoomToFit;

    /// Adds a molecule that has a layout, selected and in view, as the undo step `text`. It is
    /// centred on `centre`, or else put beside what is there.
    void insert(const QString& text, Molecule molecule, std::optional<Point> centre = {});

private:
    Canvas& canvas_;
};

} // namespace locant
