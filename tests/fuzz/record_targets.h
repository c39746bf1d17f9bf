#pragma once

// The fuzz targets for files of many records.

#include <string_view>

namespace locant {

void fuzzGzip(std::string_view bytes);
/// As a whole file, and then as a sheet, its strings and its styles, with a form feed between them.
void fuzzWorkbook(std::string_view bytes);
/// Writes each record of a table, a list and an SD file again, unchanged and changed.
void fuzzRevising(std::string_view bytes);

} // namespace locant
