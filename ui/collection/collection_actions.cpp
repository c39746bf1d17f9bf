#include "collection/collection_actions.h"

#include <QMenu>

namespace locant {

CollectionActions::CollectionActions(QWidget* owner) {
    const auto make = [owner](const QString& name, const QString& text, const char* keys = "") {
        auto* action = new QAction(text, owner);
        action->setObjectName("collection." + name);
        action->setShortcut(QKeySequence(keys));
        return action;
    };
    const auto separator = [owner] {
        auto* action = new QAction(owner);
        action->setSeparator(true);
        return action;
    };
    const auto makeExports = [&](const QString& name, const QString& title) {
        const Exports exports{
            new QMenu(title, owner),
            make(name + ".records", QObject::tr("As SD, SMILES, WLN, &CSV or Excel…")),
            make(name + ".pictures", QObject::tr("As &Pictures…")),
            make(name + ".sheet", QObject::tr("As &Sheet of Diagrams…"))};
        exports.menu->addActions({exports.records, exports.pictures, exports.sheet});
        return exports;
    };
    openRecord = make("openRecord", QObject::tr("&Open Record on Canvas"));
    mend = make("mend", QObject::tr("&Mend Record in Notation Bar"));
    putBack = make("putBack", QObject::tr("Put Drawing &Back"), "Ctrl+Alt+B");
    putBack->setWhatsThis(QObject::tr("Put the drawing back in place of its record"));
    add = make("add", QObject::tr("&Add Drawing"), "Ctrl+Alt+A");
    remove = make("remove", QObject::tr("&Remove Selected Records"));
    find = make("find", QObject::tr("&Find…"), "Ctrl+F");
    findDrawing = make("findDrawing", QObject::tr("Find Dra&wing as Substructure"), "Ctrl+Shift+F");
    findExact = make("findExact", QObject::tr("Find Drawing E&xactly"));
    nextMatch = make("nextMatch", QObject::tr("&Next Match in Record"), "F3");
    previousMatch = make("previousMatch", QObject::tr("&Previous Match in Record"), "Shift+F3");
    duplicates = make("duplicates", QObject::tr("Find &Duplicates"));
    index = make("index", QObject::tr("Permuted &Index"));
    save = make("save", QObject::tr("&Save Collection"));
    saveAs = make("saveAs", QObject::tr("Sa&ve Collection As…"));
    exportAll = makeExports("exportAll", QObject::tr("&Export All"));
    exportSelection = makeExports("exportSelection", QObject::tr("Export Se&lection"));
    exportHits = makeExports("exportHits", QObject::tr("Export &Hits"));
    findSimilar = make("findSimilar", QObject::tr("Find Similar to Drawin&g"));
    table = make("table", QObject::tr("&Table"));
    close = make("close", QObject::tr("&Close Collection"));

    menu << openRecord << mend << putBack << add << remove << separator();
    menu << find << findDrawing << findExact << findSimilar << nextMatch << previousMatch;
    menu << duplicates << table << index;
    menu << separator() << save << saveAs << exportAll.menu->menuAction()
         << exportHits.menu->menuAction() << exportSelection.menu->menuAction() << separator()
         << close;
    contextMenu << openRecord << mend << remove << exportSelection.menu->menuAction();
}

} // namespace locant
