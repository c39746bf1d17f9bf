#pragma once

#include <QList>

class QAction;
class QMenu;
class QWidget;

namespace locant {

/// The Collection menu. Each action's object name is that of its member, after "collection.".
struct CollectionActions {
    struct Exports {
        QMenu* menu;
        QAction* records;
        QAction* pictures;
        QAction* sheet;
    };

    explicit CollectionActions(QWidget* owner);

    /// In order, with separators.
    QList<QAction*> menu;
    QList<QAction*> contextMenu;

    QAction* openRecord;
    QAction* mend;
    QAction* putBack;
    QAction* add;
    QAction* remove;
    QAction* find;
    QAction* findDrawing;
    QAction* findExact;
    QAction* nextMatch;
    QAction* previousMatch;
    QAction* duplicates;
    QAction* index;
    QAction* save;
    QAction* saveAs;
    Exports exportAll;
    Exports exportSelection;
    QAction* close;
    QAction* findSimilar;
    QAction* table;
    Exports exportHits;
};

} // namespace locant
