#pragma once

#include "search/collection.h"

namespace locant {

/// The entry's document with a layout: its own if it has one. Atoms keep their numbers.
Result<Document> drawable(const Entry& entry);

/// Its name, notes and fields over an empty drawing.
Document withoutStructure(const Entry& entry);

} // namespace locant
