#pragma once

// Saving a collection to the format that it came in.

#include "search/collection.h"

namespace locant {

/// Whether a file of this name, with `format` in it if that is not null, is of the same kind.
bool isSameKind(const SourceFile& source, const std::string& path, const Format* format);

/// Copies all of the source that has not been edited, byte for byte. It refuses, and writes
/// nothing, if the format cannot hold one of the new structures.
Result<SaveReport> saveAsItWas(const Collection& collection, const SourceFile& source,
                               const std::string& path, const SaveOptions& options,
                               const Progress& progress);

} // namespace locant
