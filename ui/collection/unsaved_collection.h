#pragma once

#include "search/collection.h"

#include <QJsonObject>
#include <QStringList>

namespace locant {

/// Where a collection came from, and where it is saved.
struct CollectionHome {
    QString title;
    /// Empty unless the whole file was read, since saving a part in its place would lose the rest.
    QString path;
    /// Of the file, or of the notation in it if it is a table.
    const Format* format = nullptr;
    /// Of the file at `path`, when it was last read or written.
    QString stamp;
    std::shared_ptr<const SourceFile> source;
    /// Of a workbook.
    QStringList sheets;
};

/// All that is needed to go on after a crash. It is a snapshot, which any thread may read.
struct UnsavedCollection {
    CollectionHome home;
    Collection entries;
    /// The record that went to the canvas last.
    std::optional<int> onCanvas;
};

/// The bytes of the source and the edits to it, so that it does not depend on the file.
Result<QJsonObject> jsonOf(const UnsavedCollection& collection);
Result<UnsavedCollection> unsavedCollectionOf(const QJsonObject& json);

} // namespace locant
