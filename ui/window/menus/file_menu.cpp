#include "canvas/canvas.h"
#include "canvas/pen/pen_tool.h"
#include "collection/collection_panel.h"
#include "export/export_dialog.h"
#include "export/printing.h"
#include "panels/bar/notation_bar.h"
#include "panels/parts/banner.h"
#include "panels/parts/wording.h"
#include "window/awaited.h"
#include "window/files/drawing_file.h"
#include "window/files/recent_files.h"
#include "window/menus/actions.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QApplication>
#include <QFileInfo>

namespace locant {
namespace {

void exportDrawing(Workspace& workspace) {
    const Document document = workspace.settledDocument();
    const auto wln = awaited([&, options = workspace.bar().writeOptions()] {
        return wlnFormat().write(document, options);
    });
    ExportDialog dialog(document, wln ? shown(wln->text) : QString(),
                        workspace.canvas().drawingStyle(), workspace.canvas().viewOptions(),
                        &workspace);
    if (dialog.exec() == QDialog::Accepted) {
        workspace.banner().mention(
            QObject::tr("Exported “%1”.").arg(QFileInfo(dialog.savedPath()).fileName()));
    }
}

void printDrawing(Workspace& workspace) {
    const PictureOptions options{.style = workspace.canvas().drawingStyle(),
                                 .view = workspace.canvas().viewOptions()};
    if (const auto problem = printWithDialog(workspace.settledDocument(), options, &workspace)) {
        workspace.banner().tell(
            {Notice::Error, QObject::tr("Nothing was printed. %1").arg(sentence(problem->cause))});
    }
}

/// A drawing without a file may be a query or a record, so it waits while the collection has
/// changes.
void saveWork(Workspace& workspace, DrawingFile& file) {
    CollectionPanel& collection = workspace.collection();
    const bool collectionSaved = collection.saveChanges();
    workspace.settledDocument();
    const bool unfiled = file.path().isEmpty();
    if (collectionSaved) {
        if (!unfiled && file.hasUnsavedWork()) {
            file.save();
        }
    } else if (unfiled && collection.hasRecordOnCanvas() && !file.hasUnsavedWork()) {
        workspace.banner().mention(QObject::tr("The collection has no changes to save."));
    } else {
        file.save();
    }
}

} // namespace

void fillFileMenu(QMenu& menu, Workspace& workspace, DrawingFile& file) {
    menu.addAction(QObject::tr("&New"), QKeySequence::New, &file, &DrawingFile::startAfresh);
    menu.addAction(QObject::tr("&Open…"), QKeySequence::Open, &file, &DrawingFile::chooseAndOpen);
    menu.addAction(QObject::tr("Open &Folder…"), &file, &DrawingFile::chooseAndOpenFolder);
    menu.addMenu(&file.recent());
    menu.addAction(QObject::tr("E&xamples"), &workspace.collection(),
                   &CollectionPanel::openExamples);
    menu.addSeparator();
    menu.addAction(QObject::tr("&Save"), QKeySequence::Save, &file,
                   [&] { saveWork(workspace, file); });
    menu.addAction(QObject::tr("Save &As…"), QKeySequence("Ctrl+Shift+S"), &file,
                   &DrawingFile::saveAs);
    menu.addAction(QObject::tr("Save S&ketch as InkML…"),
                   [&] { file.saveSketch(workspace.pen().sketch()); });
    menu.addSeparator();
    enableWithDrawing(menu.addAction(QObject::tr("&Export Picture…"), QKeySequence("Ctrl+Shift+E"),
                                     [&] { exportDrawing(workspace); }),
                      workspace.document());
    enableWithDrawing(menu.addAction(QObject::tr("&Print…"), QKeySequence::Print,
                                     [&] { printDrawing(workspace); }),
                      workspace.document());
    menu.addSeparator();
    menu.addAction(QObject::tr("&Close Window"), QKeySequence("Ctrl+W"),
                   [&] { workspace.window()->close(); });
    menu.addAction(QObject::tr("&Quit"), QKeySequence("Ctrl+Q"), &QApplication::closeAllWindows);
}

} // namespace locant
