#pragma once

#include <QObject>

class QAction;
class QMenu;
class QUndoStack;

namespace locant {

class Workspace;

/// Undo and Redo for the drawing and the collection, which have a history each. They act on the
/// one that was last changed or given the focus.
class HistoryActions : public QObject {
    Q_OBJECT

public:
    HistoryActions(QMenu& menu, Workspace& workspace);

private:
    QUndoStack& focused() const;
    /// The latest, unless it has no such step left.
    QUndoStack& stackWith(bool (QUndoStack::*step)() const) const;
    void prefer(QUndoStack& stack);
    void undo();

    Workspace& workspace_;
    QUndoStack* latest_;
    QAction* undo_;
    QAction* redo_;
};

} // namespace locant
