#include "collection/collection_panel.h"

#include "collection/index_view.h"
#include "collection/panel_parts.h"
#include "collection/record_table.h"
#include "collection/search_bar.h"
#include "search/extract.h"

#include <QFile>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMenu>
#include <QVBoxLayout>

#include <numeric>

namespace locant {

CollectionPanel::CollectionPanel(DrawingSource drawing, QWidget* parent)
    : QWidget(parent), parts_(std::make_unique<Parts>(std::move(drawing), this)) {
    setAccessibleName(tr("Collection"));
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(&parts_->view);
    connectRecordActions();
    connectEditing();
    connectSearchActions();
    connectFileActions();

    const auto enable = &CollectionPanel::enableActions;
    connect(&parts_->view.grid(), &RecordGrid::currentDetailsChanged, this, enable);
    connect(parts_->view.grid().selectionModel(), &QItemSelectionModel::selectionChanged, this,
            enable);
    connect(&parts_->file.job(), &BackgroundJob::runningChanged, this, enable);
    connect(&parts_->writer.job(), &BackgroundJob::runningChanged, this, enable);
    connect(&parts_->records.job(), &BackgroundJob::runningChanged, this, enable);
    connect(&parts_->file, &CollectionFile::changed, this, [this] {
        enableActions();
        if (const bool open = parts_->file.isOpen(); std::exchange(parts_->wasOpen, open) != open) {
            emit openChanged(open);
        }
        emit stateChanged();
    });
    enableActions();
}

CollectionPanel::~CollectionPanel() {
    // The parts signal as they go, when some of them are gone already.
    parts_->history.disconnect(this);
    parts_->view.table().cells().disconnect(this);
}

QList<QAction*> CollectionPanel::menuActions() const {
    return parts_->actions.menu;
}

void CollectionPanel::setAppearance(const Style& style, const ViewOptions& view) {
    parts_->view.grid().setAppearance(style, view);
    parts_->view.table().setAppearance(style, view);
    parts_->writer.setAppearance(style, view);
}

void CollectionPanel::openFile(const QString& path) {
    if (makeWay()) {
        parts_->file.loadFile(path);
    }
}

void CollectionPanel::openFiles(const QStringList& paths) {
    if (!paths.isEmpty() && makeWay()) {
        parts_->file.loadFiles(paths);
    }
}

void CollectionPanel::openRecords(const QString& text) {
    if (makeWay()) {
        parts_->file.load(tr("Pasted records"), {}, [text] {
            return RecordStream::open(TextInput::ofBytes(text.toStdString()), {});
        });
    }
}

bool CollectionPanel::openNotationsIn(const QString& prose) {
    std::vector<Record> found = extractNotations(prose.toStdString());
    if (found.empty()) {
        return false;
    }
    for (Record& record : found) {
        record.fields.push_back({"Line", std::to_string(record.line)});
    }
    if (makeWay()) {
        parts_->file.loadRecords(tr("Notations in pasted text"), std::move(found));
    }
    return true;
}

void CollectionPanel::openExamples() {
    if (makeWay()) {
        parts_->file.load(tr("Examples"), {}, []() -> Result<RecordStream> {
            QFile table(":/examples/examples.tsv");
            if (!table.open(QIODevice::ReadOnly)) {
                return Problem{"the examples are missing from this build"};
            }
            return RecordStream::open(TextInput::ofBytes(table.readAll().toStdString()),
                                      "examples.tsv");
        });
    }
}

bool CollectionPanel::confirmClose() {
    parts_->view.table().finishEditing();
    return parts_->writer.confirmDiscard();
}

QUndoStack* CollectionPanel::undoStack() const {
    return &parts_->history;
}

bool CollectionPanel::isModified() const {
    return parts_->file.isModified();
}

bool CollectionPanel::hasRecordOnCanvas() const {
    return parts_->onCanvas.has_value();
}

bool CollectionPanel::saveChanges() {
    parts_->view.table().finishEditing();
    if (!isModified()) {
        return false;
    }
    parts_->writer.save(false);
    return true;
}

std::shared_ptr<const UnsavedCollection> CollectionPanel::unsaved() const {
    if (!isModified()) {
        return nullptr;
    }
    return std::make_shared<UnsavedCollection>(
        UnsavedCollection{parts_->file.home(), parts_->records.entries(), parts_->onCanvas});
}

void CollectionPanel::restore(const UnsavedCollection& collection, bool reopenRecord) {
    if (!makeWay()) {
        return;
    }
    parts_->file.restore(collection);
    if (collection.onCanvas) {
        noteOnCanvas(*collection.onCanvas);
        // The canvas may hold changes that were never put back.
        parts_->openedKeys.reset();
        parts_->view.goTo(*collection.onCanvas);
        if (reopenRecord) {
            openRecord(*collection.onCanvas);
        }
    }
    enableActions();
}

void CollectionPanel::connectRecordActions() {
    const CollectionActions& actions = parts_->actions;
    const RecordGrid* grid = &parts_->view.grid();
    connect(actions.openRecord, &QAction::triggered, this,
            [this] { openRecord(*parts_->currentRecord()); });
    connect(actions.mend, &QAction::triggered, this,
            [this] { mendRecord(*parts_->currentRecord()); });
    connect(actions.putBack, &QAction::triggered, this, &CollectionPanel::putDrawingBack);
    connect(actions.add, &QAction::triggered, this, &CollectionPanel::addDrawing);
    connect(actions.remove, &QAction::triggered, this, &CollectionPanel::removeSelection);
    connect(grid, &RecordGrid::openRequested, actions.openRecord, &QAction::trigger);
    connect(grid, &RecordGrid::removalRequested, actions.remove, &QAction::trigger);
    const RecordTable* table = &parts_->view.table();
    connect(table, &RecordTable::openRequested, actions.openRecord, &QAction::trigger);
    connect(table, &RecordTable::removalRequested, actions.remove, &QAction::trigger);
    connect(&parts_->view.index(), &IndexView::openRequested, this, &CollectionPanel::openRecord);
}

void CollectionPanel::connectSearchActions() {
    const CollectionActions& actions = parts_->actions;
    CollectionView* view = &parts_->view;
    const auto findDrawing = [this, view](Matching matching) {
        view->searchBar().searchFor(parts_->drawnQuery(), matching);
    };
    connect(actions.find, &QAction::triggered, view,
            [view] { view->searchBar().setFocus(Qt::ShortcutFocusReason); });
    connect(actions.findDrawing, &QAction::triggered, view,
            [=] { findDrawing(Matching::Substructure); });
    connect(actions.findExact, &QAction::triggered, view, [=] { findDrawing(Matching::Exact); });
    connect(actions.findSimilar, &QAction::triggered, view,
            [=] { findDrawing(Matching::Similar); });
    connect(&view->searchBar(), &SearchBar::drawingWanted, view,
            [=] { findDrawing(view->searchBar().matching()); });
    connect(actions.nextMatch, &QAction::triggered, view, [view] { view->grid().stepMatch(1); });
    connect(actions.previousMatch, &QAction::triggered, view,
            [view] { view->grid().stepMatch(-1); });
    connect(actions.duplicates, &QAction::triggered, view, [view] {
        view->showDiagrams();
        view->setFilter(RecordFilter::Duplicates);
    });
    connect(actions.table, &QAction::triggered, view, &CollectionView::showTable);
    connect(actions.index, &QAction::triggered, view, &CollectionView::showIndex);
}

void CollectionPanel::connectFileActions() {
    const CollectionActions& actions = parts_->actions;
    CollectionWriter* writer = &parts_->writer;
    const auto connectExports = [writer](const CollectionActions::Exports& exports,
                                         const std::function<std::vector<int>()>& records) {
        connect(exports.records, &QAction::triggered, writer,
                [=] { writer->exportRecords(records()); });
        connect(exports.pictures, &QAction::triggered, writer,
                [=] { writer->exportPictures(records()); });
        connect(exports.sheet, &QAction::triggered, writer,
                [=] { writer->exportSheet(records()); });
    };
    connectExports(actions.exportAll, [this] {
        std::vector<int> all(parts_->records.entries().size());
        std::iota(all.begin(), all.end(), 0);
        return all;
    });
    connectExports(actions.exportHits, [this] { return parts_->records.shownRecords(); });
    connectExports(actions.exportSelection,
                   [this] { return parts_->view.grid().selectedRecords(); });
    connect(actions.save, &QAction::triggered, this, &CollectionPanel::saveChanges);
    connect(actions.saveAs, &QAction::triggered, this, [this] {
        parts_->view.table().finishEditing();
        parts_->writer.save(true);
    });
    connect(&parts_->view, &CollectionView::sheetChosen, this, [this](const QString& sheet) {
        const QString path = QString::fromStdString(parts_->file.home().source->shape().name);
        if (makeWay()) {
            parts_->file.loadFile(path, sheet);
        }
    });
    connect(actions.close, &QAction::triggered, this, [this] {
        if (makeWay()) {
            parts_->file.reset();
        }
    });
    connect(writer, &CollectionWriter::notice, &parts_->view, &CollectionView::showNotice);
    connect(writer, &CollectionWriter::succeeded, this, &CollectionPanel::message);
}

void CollectionPanel::enableActions() {
    const CollectionActions& actions = parts_->actions;
    RecordGrid& grid = parts_->view.grid();
    const Collection& entries = parts_->records.entries();
    const std::optional<int> current = parts_->currentRecord();
    const bool selected = grid.selectionModel()->hasSelection();
    // A half-loaded collection can be looked at, but not changed or written.
    const bool loaded = !parts_->file.job().isRunning();
    const bool idle = loaded && !parts_->writer.job().isRunning();
    const bool writable = idle && !entries.empty();
    parts_->view.table().cells().setEditable(loaded);

    actions.openRecord->setEnabled(current.has_value());
    actions.mend->setEnabled(current && !notationOf(*entries[*current]).isEmpty());
    actions.putBack->setEnabled(loaded && parts_->onCanvas);
    actions.putBack->setText(parts_->onCanvas
                                 ? tr("Put Drawing &Back as Record %1").arg(*parts_->onCanvas + 1)
                                 : tr("Put Drawing &Back"));
    actions.putBack->setIconText(tr("Put Back as %1").arg(parts_->onCanvas.value_or(0) + 1));
    actions.add->setEnabled(loaded);
    actions.remove->setEnabled(loaded && selected);
    for (QAction* action :
         {actions.find, actions.findDrawing, actions.findExact, actions.findSimilar, actions.table,
          actions.duplicates, actions.index, actions.close}) {
        action->setEnabled(parts_->file.isOpen());
    }
    actions.nextMatch->setEnabled(grid.matchCount() > 1);
    actions.previousMatch->setEnabled(grid.matchCount() > 1);
    actions.save->setEnabled(idle && parts_->file.isModified());
    actions.saveAs->setEnabled(writable);
    actions.exportAll.menu->menuAction()->setEnabled(writable);
    const RecordModel& records = parts_->records;
    actions.exportHits.menu->menuAction()->setEnabled(writable && records.isNarrowed() &&
                                                      records.rowCount() > 0 &&
                                                      !parts_->records.job().isRunning());
    actions.exportSelection.menu->menuAction()->setEnabled(writable && selected);
}

bool CollectionPanel::makeWay() {
    if (!confirmClose()) {
        return false;
    }
    parts_->onCanvas.reset();
    parts_->view.showAll();
    parts_->view.showDiagrams();
    return true;
}

void CollectionPanel::keyPressEvent(QKeyEvent* event) {
    // In a window with an Edit menu, its shortcuts come first.
    if (event->matches(QKeySequence::Undo)) {
        parts_->history.undo();
    } else if (event->matches(QKeySequence::Redo)) {
        parts_->history.redo();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace locant
