#pragma once

#include <QIcon>

/// Line drawings on one grid, painted when shown: sharp at any scale, in the palette's colours.
namespace locant::icons {

QIcon pen();

} // namespace locant::icons
