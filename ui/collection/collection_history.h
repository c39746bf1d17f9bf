#pragma once

#include "collection/collection_file.h"

#include <QUndoStack>

namespace locant {

/// Makes each change to a collection as one step that can be undone.
class CollectionHistory : public QUndoStack {
    Q_OBJECT

public:
    CollectionHistory(RecordModel& records, CollectionFile& file);

    void replace(const QString& text, int record, std::shared_ptr<const Entry> entry);
    void add(const QString& text, std::shared_ptr<const Entry> entry);
    void remove(const QString& text, std::vector<int> records);

signals:
    /// A step was made, undone or redone at this record, or at the first of several.
    void touched(int record);

private:
    class Change;

    RecordModel& records_;
    CollectionFile& file_;
};

} // namespace locant
