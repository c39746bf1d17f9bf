#pragma once

#include "diagram/labels.h"
#include "diagram/marks.h"

namespace locant {

/// Adds the lines, wedges and circles of all bonds, kept clear of the labels.
void markBonds(Marks& marks, const Skeleton& skeleton, const std::vector<Label>& labels,
               const Style& style, const ViewOptions& view);

} // namespace locant
