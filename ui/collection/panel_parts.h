#pragma once

// What the files that make up `CollectionPanel` share.

#include "collection/collection_history.h"
#include "collection/collection_panel.h"
#include "collection/collection_view.h"
#include "collection/collection_writer.h"
#include "collection/record_grid.h"
#include "molecule/parts.h"

namespace locant {

struct CollectionPanel::Parts {
    Parts(DrawingSource source, QWidget* panel)
        : drawing(std::move(source)), file(records), history(records, file),
          writer(records, file, panel), actions(panel), view(records, file, writer.job(), actions) {
    }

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
    CollectionHistory history;
    CollectionWriter writer;
    CollectionActions actions;
    CollectionView view;
    /// The record that went to the canvas last.
    std::optional<int> onCanvas;
    /// The canvas and the record as they were then, or when it was last put back.
    Document asOpened;
    std::shared_ptr<const SearchKeys> openedKeys;
    bool wasOpen = false;
};

} // namespace locant
