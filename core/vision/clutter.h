#pragma once

#include "ink/draft.h"

namespace locant::vision {

/// The draft without captions, compound numbers, rules and specks. A formula that stands by
/// itself, such as HCl or Na+, stays.
ink::Draft withoutClutter(const ink::Draft& draft);

} // namespace locant::vision
