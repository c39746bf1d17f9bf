#include "collection/collection_history.h"

#include <algorithm>

namespace locant {

/// Exchanges the entries at some places for others. Either side may have none.
class CollectionHistory::Change : public QUndoCommand {
public:
    Change(CollectionHistory& history, const QString& text, std::vector<int> places,
           Collection incoming)
        : QUndoCommand(text), history_(history), places_(std::move(places)),
          held_(std::move(incoming)),
          replaces_(!held_.empty() && places_.front() < std::ssize(history.records_.entries())) {}

    void redo() override { exchange(); }
    void undo() override { exchange(); }

private:
    void exchange() {
        RecordModel& records = history_.records_;
        CollectionFile& file = history_.file_;
        Collection outgoing;
        if (replaces_ || held_.empty()) {
            for (const int record : places_) {
                outgoing.push_back(records.entries()[record]);
            }
        }
        if (replaces_) {
            records.replace(places_.front(), held_.front());
        } else if (held_.empty()) {
            records.remove(places_);
        } else {
            records.insert(places_, held_);
        }
        held_ = std::move(outgoing);
        // Undoing back to what was saved leaves nothing to save.
        if (const std::optional<int> other = std::exchange(revision_, file.revision())) {
            file.returnTo(*other);
        } else {
            file.noteChange();
        }
        emit history_.touched(places_.front());
    }

    CollectionHistory& history_;
    /// Rising.
    std::vector<int> places_;
    /// Those that are not in the collection at present, and the revision that had them.
    Collection held_;
    std::optional<int> revision_;
    bool replaces_;
};

CollectionHistory::CollectionHistory(RecordModel& records, CollectionFile& file)
    : records_(records), file_(file) {
    connect(&file, &CollectionFile::wasReset, this, &QUndoStack::clear);
}

void CollectionHistory::replace(const QString& text, int record,
                                std::shared_ptr<const Entry> entry) {
    push(new Change(*this, text, {record}, {std::move(entry)}));
}

void CollectionHistory::add(const QString& text, std::shared_ptr<const Entry> entry) {
    push(
        new Change(*this, text, {static_cast<int>(records_.entries().size())}, {std::move(entry)}));
}

void CollectionHistory::remove(const QString& text, std::vector<int> records) {
    std::ranges::sort(records);
    if (!records.empty()) {
        push(new Change(*this, text, std::move(records), {}));
    }
}

} // namespace locant
