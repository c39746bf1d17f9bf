#pragma once

#include "search/collection.h"

namespace locant {

/// Reads files, and folders with all that lies in them, as `loadEntries` reads one stream. Each
/// structure of a drawing is an entry, named by its caption and its file; a file that cannot be
/// read is a failed one. Gives how many files of the folders were passed over as holding no
/// structures, among them pictures that would have to be recognised.
int loadFiles(const std::vector<std::string>& paths,
              const std::function<bool(Collection batch, double done)>& take);

} // namespace locant
