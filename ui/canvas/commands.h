#pragma once

#include "edit/selection.h"
#include "job/job.h"

#include <QList>
#include <QObject>

#include <functional>
#include <optional>

class QAction;
class QKeySequence;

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
    QAction* const duplicate;
    QAction* const numberStructures;
    QAction* const group;
    QAction* const ungroup;
    QAction* const bringToFront;
    QAction* const sendToBack;

    /// Adds a molecule that has a layout, as the undo step `text`, centred on `centre` or else
    /// beside what is there. Unless it is alone on the canvas, it is left selected and ready to be
    /// dragged.
    void insert(const QString& text, const Molecule& molecule, std::optional<Point> centre = {});
    /// The same for a page.
    void insert(const QString& text, const Document& page, std::optional<Point> centre = {});

private:
    QAction* command(const QString& text, const QKeySequence& shortcut,
                     const std::function<void()>& run);
    /// A command that changes the chosen atoms and leaves them selected.
    QAction* editCommand(const QString& text, const QKeySequence& shortcut,
                         const std::function<void(Molecule&, const std::vector<AtomIndex>&)>& edit);
    /// The same for all that is chosen.
    QAction* pageCommand(const QString& text, const QKeySequence& shortcut,
                         const std::function<void(Document&, const Selection&)>& edit);
    QAction* restackCommand(const QString& text, bool toFront);
    QList<QAction*> arrangeCommands();
    QAction* zoomCommand(const QString& text, const QKeySequence& shortcut,
                         const std::function<double()>& factor);
    Selection chosen() const;
    std::vector<AtomIndex> chosenAtoms() const;
    void startCleanUp();
    void enableActions();

    Canvas& canvas_;
    BackgroundJob cleaning_{this};
};

} // namespace locant
