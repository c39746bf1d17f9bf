#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/pen/pen_tool.h"
#include "canvas/property_menus.h"
#include "panels/bar/notation_bar.h"
#include "panels/parts/wording.h"
#include "window/clipboard/transfer.h"
#include "window/menus/actions.h"
#include "window/menus/history_actions.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QMenu>

namespace locant {
namespace {

void fillCopyAsMenu(QMenu& menu, Transfer& transfer) {
    for (const Format& format : allFormats()) {
        if (format.write != nullptr) {
            menu.addAction(shown(format.title), [&] { transfer.copyAs(format); });
        }
    }
    menu.addSeparator();
    menu.addAction(QObject::tr("PNG Picture"), QKeySequence("Ctrl+Shift+C"),
                   [&] { transfer.copyAs(PictureFormat::Png); })
        ->setWhatsThis(QObject::tr("Copy as PNG"));
    menu.addAction(QObject::tr("SVG Picture"), [&] { transfer.copyAs(PictureFormat::Svg); });
}

} // namespace

void fillEditMenu(QMenu& menu, Workspace& workspace, Transfer& transfer) {
    EditorDocument& document = workspace.document();
    const Commands& commands = workspace.canvas().commands();
    new HistoryActions(menu, workspace);
    menu.addSeparator();

    QAction* cut =
        menu.addAction(QObject::tr("Cu&t"), QKeySequence::Cut, &transfer, &Transfer::cut);
    cut->setEnabled(false);
    QObject::connect(&document, &EditorDocument::selectionChanged, cut, [cut, &document] {
        cut->setEnabled(!document.selection().atoms.empty() ||
                        !document.selection().objects.empty());
    });
    enableWithDrawing(
        menu.addAction(QObject::tr("&Copy"), QKeySequence::Copy, &transfer, &Transfer::copy),
        document);
    QMenu* copyAs = menu.addMenu(QObject::tr("Copy &As"));
    fillCopyAsMenu(*copyAs, transfer);
    enableWithDrawing(copyAs->menuAction(), document);
    menu.addAction(QObject::tr("&Paste"), QKeySequence::Paste, &transfer, &Transfer::paste);
    menu.addActions({commands.duplicate, commands.deleteSelection});
    menu.addSeparator();
    menu.addAction(commands.selectAll);
    menu.addAction(QObject::tr("Type a &Notation"), QKeySequence("Ctrl+L"), &workspace.bar(),
                   &NotationBar::beginTyping);
}

void fillStructureMenu(QMenu& menu, Workspace& workspace, Transfer& transfer) {
    const Commands& commands = workspace.canvas().commands();
    menu.addActions({workspace.pen().recogniseAction(), workspace.pen().holdAction()});
    remember(*workspace.pen().holdAction(), "pen/hold");
    menu.addSeparator();
    menu.addActions({commands.cleanUp, commands.flipHorizontally, commands.flipVertically});
    menu.addMenu(QObject::tr("&Arrange"))->addActions(commands.arrange);
    menu.addSeparator();
    menu.addActions({commands.expandAbbreviations, commands.contractAbbreviations});
    menu.addSeparator();
    const Chosen chosen = [&workspace] { return workspace.document().selection(); };
    addStereoGroupMenu(menu, workspace.canvas(), chosen);
    addQueryMenu(menu, workspace.canvas(), chosen);
    fillBracketMenu(*menu.addMenu(QObject::tr("&Brackets")), workspace.canvas(), chosen);
    addAtomGroupEntries(menu, workspace.canvas(), chosen);
    menu.addSeparator();
    enableWithDrawing(menu.addAction(QObject::tr("Compare &with Clipboard"), &transfer,
                                     &Transfer::compareWithClipboard),
                      workspace.document());
}

} // namespace locant
