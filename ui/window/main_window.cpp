#include "window/main_window.h"

#include "canvas/canvas.h"
#include "collection/collection_panel.h"
#include "panels/bar/notation_bar.h"
#include "window/clipboard/transfer.h"
#include "window/command_bar.h"
#include "window/files/autosave.h"
#include "window/files/drawing_file.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QUndoStack>

namespace locant {
namespace {

constexpr auto geometryKey = "window/geometry";

} // namespace

MainWindow::MainWindow(ThemeSwitch& theme)
    : workspace_(new Workspace(this)), file_(new DrawingFile(*workspace_)),
      transfer_(new Transfer(*workspace_, *file_)), autosave_(new Autosave(*workspace_, *file_)) {
    setCentralWidget(workspace_);
    setWindowIcon(QIcon(QStringLiteral(":/icons/locant.svg")));
    addMenus(theme);
    connectCollection();
    connect(file_, &DrawingFile::stateChanged, this, &MainWindow::showTitle);
    connect(transfer_, &Transfer::windowWanted, this, &MainWindow::windowWanted);
    showTitle();
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        resize(QSize(1180, 760).boundedTo(screen()->availableSize()));
    }
    workspace_->canvas().setFocus();
}

void MainWindow::addMenus(ThemeSwitch& theme) {
    QMenuBar& menus = *menuBar();
    fillFileMenu(*menus.addMenu(tr("&File")), *workspace_, *file_);
    fillEditMenu(*menus.addMenu(tr("&Edit")), *workspace_, *transfer_);
    fillViewMenu(*menus.addMenu(tr("&View")), *workspace_, theme);
    fillStructureMenu(*menus.addMenu(tr("&Structure")), *workspace_, *transfer_);
    fillPageMenu(*menus.addMenu(tr("&Page")), *workspace_);
    menus.addMenu(tr("&Collection"))->addActions(workspace_->collection().menuActions());
    fillHelpMenu(*menus.addMenu(tr("&Help")), *workspace_, menus);
    workspace_->findChild<CommandBar*>()->fillFrom(menus);
}

void MainWindow::connectCollection() {
    CollectionPanel* collection = &workspace_->collection();
    connect(collection, &CollectionPanel::recordOpened, file_, &DrawingFile::showUnfiled);
    connect(collection, &CollectionPanel::stateChanged, this, &MainWindow::showTitle);
    connect(collection, &CollectionPanel::drawingStored, this, [this] {
        const Document& drawing = workspace_->document().document();
        if (file_->path().isEmpty() && drawing.ink.empty() && drawing.objects.empty()) {
            workspace_->document().undoStack()->setClean();
        }
    });
    connect(collection, &CollectionPanel::mendingRequested, this,
            [this](const QString& text, const QString& formatName) {
                const Format* format = formatNamed(formatName.toStdString());
                workspace_->bar().type(text, format != nullptr ? *format : wlnFormat());
            });
}

void MainWindow::open(const QString& path) {
    file_->open(path);
}

void MainWindow::openAll(const QStringList& paths) {
    file_->openAll(paths);
}

void MainWindow::recover(const QString& path) {
    autosave_->recover(path);
}

void MainWindow::showTitle() {
    // Qt puts its mark for unsaved work at "[*]", and reads a doubled one as itself.
    setWindowTitle(tr("%1[*] — Locant").arg(file_->title().replace("[*]", "[*][*]")));
    setWindowModified(file_->hasUnsavedWork() || workspace_->collection().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!file_->confirmDiscard() || !workspace_->collection().confirmClose()) {
        event->ignore();
        return;
    }
    autosave_->discard();
    workspace_->rememberLayout();
    QSettings().setValue(geometryKey, saveGeometry());
}

} // namespace locant
