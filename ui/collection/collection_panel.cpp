#include "collection/collection_panel.h"

#include "collection/collection_view.h"
#include "collection/collection_writer.h"
#include "collection/drawable.h"
#include "collection/entry_text.h"
#include "collection/index_view.h"
#include "collection/record_grid.h"
#include "collection/search_bar.h"
#include "molecule/parts.h"
#include "search/extract.h"

#include <QFile>
#include <QFileInfo>
#include <QMenu>
#include <QVBoxLayout>

#include <numeric>

namespace locant {

struct CollectionPanel::Parts {
    Parts(DrawingSource source, QWidget* panel)
        : drawing(std::move(source)), file(records), writer(records, file, panel), actions(panel),
          view(records, file, writer.job(), actions) {}

    std::optional<int> currentRecord() const {
        const QModelIndex current = view.grid().currentIndex();
        return current.isValid() ? std::optional(records.row(current).record) : std::nullopt;
    }

    Molecule drawnQuery() const {
        const Molecule whole = drawing.document().molecule;
        const std::vector<AtomIndex> selected = drawing.selectedAtoms();
        return selected.empty() ? whole : extracted(whole, selected);
    }

    DrawingSource drawing;
    RecordModel records;
    CollectionFile file;
    CollectionWriter writer;
    CollectionActions actions;
    CollectionView view;
    /// The record that went to the canvas last.
    std::optional<int> onCanvas;
    bool wasOpen = false;
};

CollectionPanel::CollectionPanel(DrawingSource drawing, QWidget* parent)
    : QWidget(parent), parts_(std::make_unique<Parts>(std::move(drawing), this)) {
    setAccessibleName(tr("Collection"));
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(&parts_->view);
    connectRecordActions();
    connectSearchActions();
    connectFileActions();

    const auto enable = &CollectionPanel::enableActions;
    connect(&parts_->view.grid(), &RecordGrid::currentDetailsChanged, this, enable);
    connect(parts_->view.grid().selectionModel(), &QItemSelectionModel::selectionChanged, this,
            enable);
    connect(&parts_->file.job(), &BackgroundJob::runningChanged, this, enable);
    connect(&parts_->writer.job(), &BackgroundJob::runningChanged, this, enable);
    connect(&parts_->file, &CollectionFile::changed, this, [this] {
        enableActions();
        if (const bool open = parts_->file.isOpen(); std::exchange(parts_->wasOpen, open) != open) {
            emit openChanged(open);
        }
    });
    enableActions();
}

CollectionPanel::~CollectionPanel() = default;

QList<QAction*> CollectionPanel::menuActions() const {
    return parts_->actions.menu;
}

void CollectionPanel::setAppearance(const Style& style, const ViewOptions& view) {
    parts_->view.grid().setAppearance(style, view);
    parts_->writer.setAppearance(style, view);
}

void CollectionPanel::openFile(const QString& path) {
    if (makeWay()) {
        parts_->file.load(QFileInfo(path).fileName(), path,
                          [path] { return RecordStream::ofFile(path.toStdString()); });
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
    return parts_->writer.confirmDiscard();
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
    connect(&parts_->view.index(), &IndexView::openRequested, this, &CollectionPanel::openRecord);
}

void CollectionPanel::connectSearchActions() {
    const CollectionActions& actions = parts_->actions;
    CollectionView* view = &parts_->view;
    const auto findDrawing = [this, view](Matching matching) {
        view->showDiagrams();
        view->searchBar().searchFor(parts_->drawnQuery(), matching);
    };
    connect(actions.find, &QAction::triggered, view, [view] {
        view->showDiagrams();
        view->searchBar().setFocus(Qt::ShortcutFocusReason);
    });
    connect(actions.findDrawing, &QAction::triggered, view,
            [=] { findDrawing(Matching::Substructure); });
    connect(actions.findExact, &QAction::triggered, view, [=] { findDrawing(Matching::Exact); });
    connect(&view->searchBar(), &SearchBar::drawingWanted, view,
            [=] { findDrawing(view->searchBar().matching()); });
    connect(actions.nextMatch, &QAction::triggered, view, [view] { view->grid().stepMatch(1); });
    connect(actions.previousMatch, &QAction::triggered, view,
            [view] { view->grid().stepMatch(-1); });
    connect(actions.duplicates, &QAction::triggered, view, [view] {
        view->showDiagrams();
        view->setFilter(RecordFilter::Duplicates);
    });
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
    connectExports(actions.exportSelection,
                   [this] { return parts_->view.grid().selectedRecords(); });
    connect(actions.save, &QAction::triggered, writer, [writer] { writer->save(false); });
    connect(actions.saveAs, &QAction::triggered, writer, [writer] { writer->save(true); });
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
    const bool writable = loaded && !entries.empty() && !parts_->writer.job().isRunning();

    actions.openRecord->setEnabled(current.has_value());
    actions.mend->setEnabled(current && !notationOf(*entries[*current]).isEmpty());
    actions.putBack->setEnabled(loaded && parts_->onCanvas);
    actions.putBack->setText(parts_->onCanvas
                                 ? tr("Put Drawing &Back as Record %1").arg(*parts_->onCanvas + 1)
                                 : tr("Put Drawing &Back"));
    actions.putBack->setIconText(tr("Put Back as %1").arg(parts_->onCanvas.value_or(0) + 1));
    actions.add->setEnabled(loaded);
    actions.remove->setEnabled(loaded && selected);
    for (QAction* action : {actions.find, actions.findDrawing, actions.findExact,
                            actions.duplicates, actions.index, actions.close}) {
        action->setEnabled(parts_->file.isOpen());
    }
    actions.nextMatch->setEnabled(grid.matchCount() > 1);
    actions.previousMatch->setEnabled(grid.matchCount() > 1);
    actions.save->setEnabled(writable && parts_->file.isModified());
    actions.saveAs->setEnabled(writable);
    actions.exportAll.menu->menuAction()->setEnabled(writable);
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

void CollectionPanel::openRecord(int record) {
    const std::shared_ptr<const Entry> entry = parts_->records.entries()[record];
    if (entry->state == EntryState::Failed && !notationOf(*entry).isEmpty()) {
        mendRecord(record);
        return;
    }
    // A record that cannot be drawn opens empty, to be drawn afresh under its name.
    const Result<Document> document = drawable(*entry);
    parts_->onCanvas = record;
    enableActions();
    emit recordOpened(document ? *document : withoutStructure(*entry));
    if (!document) {
        emit message(tr("Record %1 cannot be drawn: %2")
                         .arg(record + 1)
                         .arg(QString::fromStdString(document.problem().cause)));
    }
}

void CollectionPanel::mendRecord(int record) {
    const std::shared_ptr<const Entry> entry = parts_->records.entries()[record];
    parts_->onCanvas = record;
    enableActions();
    // The canvas is emptied first, so that an earlier drawing cannot be put back in its place.
    emit recordOpened(withoutStructure(*entry));
    emit mendingRequested(QString::fromStdString(entry->source.text),
                          QString::fromStdString(std::string(entry->source.format->name)));
}

void CollectionPanel::putDrawingBack() {
    const Document drawing = parts_->drawing.document();
    const int record = *parts_->onCanvas;
    if (drawing.molecule.empty()) {
        emit message(tr("There is no structure on the canvas to put back"));
        return;
    }
    parts_->records.replace(record, redrawn(*parts_->records.entries()[record], drawing));
    parts_->file.noteChange();
    emit message(tr("Replaced record %1").arg(record + 1));
}

void CollectionPanel::addDrawing() {
    const Document drawing = parts_->drawing.document();
    if (drawing.molecule.empty()) {
        emit message(tr("There is no structure on the canvas to add"));
        return;
    }
    if (!parts_->file.isOpen()) {
        parts_->file.reset(tr("New collection"));
    }
    const int record = static_cast<int>(parts_->records.entries().size());
    parts_->view.showAll();
    parts_->records.append({entryOf(drawing)});
    parts_->onCanvas = record;
    parts_->file.noteChange();
    parts_->view.goTo(record);
    emit message(tr("Added the drawing as record %1").arg(record + 1));
}

void CollectionPanel::removeSelection() {
    const std::vector<int> doomed = parts_->view.grid().selectedRecords();
    std::optional<int>& onCanvas = parts_->onCanvas;
    if (onCanvas && std::ranges::count(doomed, *onCanvas) > 0) {
        onCanvas.reset();
    } else if (onCanvas) {
        *onCanvas -= std::ranges::count_if(doomed, [&](int record) { return record < *onCanvas; });
    }
    parts_->records.remove(doomed);
    parts_->file.noteChange();
    parts_->view.goTo(std::ranges::min(doomed));
    emit message(tr("Removed %1").arg(countOfRecords(std::ssize(doomed))));
}

} // namespace locant
