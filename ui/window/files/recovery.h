#pragma once

// The copy of unsaved work that outlives a crash: one JSON file, with a version, round InkML and an
// SD record or the CDXML of a page, so that all is replaced together or not at all.

#include "molecule/document.h"
#include "molecule/result.h"

#include <QJsonObject>
#include <QString>

namespace locant {

[[nodiscard]] std::optional<Problem> writeRecoveryFile(const QString& path,
                                                       const Document& document);

/// With the JSON of an unsaved collection, unless that is empty.
[[nodiscard]] std::optional<Problem>
writeRecoveryFile(const QString& path, const Document& document, const QJsonObject& collection);

/// Empty if the file has none.
QJsonObject collectionInRecoveryFile(const QString& path);

/// The document comes back with a layout, just where it was.
Result<Document> readRecoveryFile(const QString& path);

} // namespace locant
