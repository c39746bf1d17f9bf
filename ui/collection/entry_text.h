#pragma once

// What the views say of a record. All of it is plain text.

#include "search/collection.h"

#include <QString>

namespace locant {

/// Its notation, if that is one line; else empty.
QString notationOf(const Entry& entry);

/// Its name, or else its ID; empty if it has neither.
QString labelOf(const Entry& entry);

/// Its label, or else its notation.
QString titleOf(const Entry& entry);

/// Why it failed or what was repaired, with the place in the file; empty if there is nothing to
/// say.
QString problemsOf(const Entry& entry);

/// "1 record", "12,000 records".
QString countOfRecords(qsizetype count);

/// "82%", or empty.
QString similarityText(std::optional<double> similarity);

} // namespace locant
