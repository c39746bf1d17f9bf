// The part of `CollectionPanel` that takes records to the canvas and changes them.

#include "collection/drawable.h"
#include "collection/entry_text.h"
#include "collection/panel_parts.h"
#include "collection/record_table.h"

#include <algorithm>

namespace locant {
namespace {

/// The drawing under the record's name and fields, which may have been edited since it went to the
/// canvas. Only what the drawing has gained since then overrides them.
Document relabelled(Document drawing, const Document& asOpened, const Document& record) {
    if (drawing.name.empty() || drawing.name == asOpened.name) {
        drawing.name = record.name;
    }
    std::vector<Field> fields = record.fields;
    for (const Field& field : drawing.fields) {
        if (std::ranges::find(asOpened.fields, field) == asOpened.fields.end()) {
            const auto old = std::ranges::find(fields, field.name, &Field::name);
            (old == fields.end() ? fields.emplace_back() : *old) = field;
        }
    }
    drawing.fields = std::move(fields);
    return drawing;
}

} // namespace

void CollectionPanel::connectEditing() {
    connect(&parts_->view.table().cells(), &CellModel::cellEdited, this,
            &CollectionPanel::editCell);
    connect(&parts_->history, &CollectionHistory::touched, this, [this](int record) {
        parts_->view.goTo(std::min(record, static_cast<int>(parts_->records.entries().size()) - 1));
    });
    std::optional<int>& onCanvas = parts_->onCanvas;
    connect(
        &parts_->records, &RecordModel::recordsRemoved, this, [&](const std::vector<int>& records) {
            if (onCanvas && std::ranges::count(records, *onCanvas) > 0) {
                onCanvas.reset();
            } else if (onCanvas) {
                *onCanvas -=
                    std::ranges::count_if(records, [&](int record) { return record < *onCanvas; });
            }
        });
    connect(&parts_->records, &RecordModel::recordsInserted, this,
            [&](const std::vector<int>& records) {
                for (const int record : records) {
                    if (onCanvas && record <= *onCanvas) {
                        ++*onCanvas;
                    }
                }
            });
}

void CollectionPanel::noteOnCanvas(int record) {
    parts_->onCanvas = record;
    parts_->asOpened = parts_->drawing.document ? parts_->drawing.document() : Document();
    parts_->openedKeys = parts_->records.entries()[record]->keys;
    enableActions();
    emit stateChanged();
}

void CollectionPanel::openRecord(int record) {
    const std::shared_ptr<const Entry> entry = parts_->records.entries()[record];
    if (entry->state == EntryState::Failed && !notationOf(*entry).isEmpty()) {
        mendRecord(record);
        return;
    }
    // A record that cannot be drawn opens empty, to be drawn afresh under its name.
    const Result<Document> document = drawable(*entry);
    emit recordOpened(document ? *document : withoutStructure(*entry));
    noteOnCanvas(record);
    if (!document) {
        emit message(tr("Record %1 cannot be drawn: %2")
                         .arg(record + 1)
                         .arg(QString::fromStdString(document.problem().cause)));
    }
}

void CollectionPanel::mendRecord(int record) {
    const std::shared_ptr<const Entry> entry = parts_->records.entries()[record];
    // The canvas is emptied first, so that an earlier drawing cannot be put back in its place.
    emit recordOpened(withoutStructure(*entry));
    noteOnCanvas(record);
    emit mendingRequested(QString::fromStdString(entry->source.text),
                          QString::fromStdString(std::string(entry->source.format->name)));
}

void CollectionPanel::putDrawingBack() {
    const Document drawing = parts_->drawing.document();
    const int record = *parts_->onCanvas;
    const Entry& old = *parts_->records.entries()[record];
    if (drawing.molecule.empty()) {
        emit message(tr("There is no structure on the canvas to put back"));
        return;
    }
    // Writing it anew would respell a notation, or flatten a conformer, for nothing.
    if (drawing == parts_->asOpened && old.keys == parts_->openedKeys &&
        old.state == EntryState::Sound) {
        emit message(tr("Record %1 is unchanged").arg(record + 1));
        return;
    }
    parts_->history.replace(tr("Put Back Record %1").arg(record + 1), record,
                            redrawn(old, relabelled(drawing, parts_->asOpened, old.document)));
    noteOnCanvas(record);
    emit drawingStored();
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
    Entry entry = *entryOf(drawing);
    entry.origin.file = parts_->file.home().source;
    parts_->view.showAll();
    parts_->history.add(tr("Add Record"), std::make_shared<Entry>(std::move(entry)));
    noteOnCanvas(record);
    emit drawingStored();
    emit message(tr("Added the drawing as record %1").arg(record + 1));
}

void CollectionPanel::removeSelection() {
    const std::vector<int> doomed = parts_->view.grid().selectedRecords();
    const QString count = countOfRecords(std::ssize(doomed));
    parts_->history.remove(tr("Remove %1").arg(count), doomed);
    emit message(tr("Removed %1").arg(count));
}

void CollectionPanel::editCell(int record, const Column& column, const QString& text) {
    const Result<std::shared_ptr<const Entry>> entry =
        withCell(parts_->records.entries()[record], column, text.toStdString());
    if (!entry) {
        const auto& [cause, place] = entry.problem();
        parts_->view.showNotice(
            tr("“%1” was not taken: %2%3.")
                .arg(text.left(200), QString::fromStdString(cause),
                     place ? tr(" (character %1)").arg(place->begin + 1) : QString()));
        return;
    }
    parts_->view.showNotice({});
    parts_->history.replace(tr("Edit Record %1").arg(record + 1), record, *entry);
}

} // namespace locant
