#pragma once

#include "panels/bar/translation.h"
#include "panels/parts/notice.h"

namespace locant {

/// Says how a text was read: in which notation, if that was in doubt or is not the `expected` one,
/// and with what repairs and warnings. It offers the other readings; `take` gets the readings again
/// with the chosen one first.
Notice noticeOfReadings(const std::vector<Interpretation>& readings, const Format* expected,
                        const std::function<void(std::vector<Interpretation>)>& take);

/// The causes as sentences; a remark without text if there are none.
Notice noticeOfWarnings(const std::vector<Problem>& warnings);

/// The texts of both, the offers of both, and the graver kind.
Notice operator+(Notice first, const Notice& second);

} // namespace locant
