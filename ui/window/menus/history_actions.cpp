#include "window/menus/history_actions.h"

#include "canvas/canvas.h"
#include "collection/collection_panel.h"
#include "panels/parts/framing.h"
#include "window/workspace.h"

#include <QApplication>
#include <QMenu>
#include <QUndoStack>

namespace locant {

HistoryActions::HistoryActions(QMenu& menu, Workspace& workspace)
    : QObject(&workspace.collection()), workspace_(workspace),
      latest_(workspace.document().undoStack()), undo_(menu.addAction(QString())),
      redo_(menu.addAction(QString())) {
    undo_->setShortcuts(QKeySequence::Undo);
    redo_->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    // Their texts change with the history, so Help needs others.
    undo_->setWhatsThis(tr("Undo"));
    redo_->setWhatsThis(tr("Redo"));
    connect(undo_, &QAction::triggered, this, &HistoryActions::undo);
    connect(redo_, &QAction::triggered, this, [this] { stackWith(&QUndoStack::canRedo).redo(); });
    for (QUndoStack* stack : {latest_, workspace.collection().undoStack()}) {
        connect(stack, &QUndoStack::indexChanged, this, [this, stack] {
            prefer(stack->count() > 0 ? *stack : *workspace_.document().undoStack());
        });
    }
    connect(qApp, &QApplication::focusChanged, this,
            [this](const QWidget* old, const QWidget* now) {
                if (workspace_.isAncestorOf(old) && workspace_.isAncestorOf(now)) {
                    prefer(focused().count() > 0 ? focused() : *workspace_.document().undoStack());
                }
            });
    // The workspace takes its parts down one by one, and the focus moves meanwhile.
    connect(&workspace, &Workspace::closing, this, [this] { delete this; });
    prefer(*latest_);
}

QUndoStack& HistoryActions::focused() const {
    const CollectionPanel& collection = workspace_.collection();
    return collection.isAncestorOf(workspace_.focusWidget()) ? *collection.undoStack()
                                                             : *workspace_.document().undoStack();
}

QUndoStack& HistoryActions::stackWith(bool (QUndoStack::*step)() const) const {
    return (latest_->*step)() ? *latest_ : focused();
}

void HistoryActions::prefer(QUndoStack& stack) {
    latest_ = &stack;
    const QUndoStack& back = stackWith(&QUndoStack::canUndo);
    const QUndoStack& forth = stackWith(&QUndoStack::canRedo);
    undo_->setEnabled(back.canUndo());
    undo_->setText(tr("&Undo %1").arg(back.undoText()).trimmed());
    redo_->setEnabled(forth.canRedo());
    redo_->setText(tr("&Redo %1").arg(forth.redoText()).trimmed());
}

void HistoryActions::undo() {
    constexpr double legibleZoom = 0.2;
    // Ink that the pen has not read yet is the latest change, so it must become a step first.
    workspace_.settledDocument();
    stackWith(&QUndoStack::canUndo).undo();
    // A huge structure that is taken back would leave the view too far out to see the former.
    if (workspace_.canvas().viewport().zoom() < legibleZoom) {
        frameNewDrawing(workspace_.canvas());
    }
}

} // namespace locant
