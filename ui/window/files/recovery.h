#pragma once

// The copy of unsaved work that outlives a crash: one JSON file round an SD record and InkML, so
// that the structure and its ink are replaced together or not at all.

#include "molecule/document.h"
#include "molecule/result.h"

#include <QString>

namespace locant {

[[nodiscard]] std::optional<Problem> writeRecoveryFile(const QString& path,
                                                       const Document& document);

/// The document comes back with a layout, just where it was.
Result<Document> readRecoveryFile(const QString& path);

} // namespace locant
