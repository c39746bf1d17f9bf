#pragma once

#include "formats/table_layout.h"
#include "formats/table_sample.h"

namespace locant {

/// Whether this row of the sample, the first under the header, gives the units of the columns. A
/// record that only lacks its notation does not.
bool isUnitsRow(const TableSample& sample, int row, const TableLayout& layout);

} // namespace locant
