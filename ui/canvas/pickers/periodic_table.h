#pragma once

#include "molecule/element.h"

#include <functional>

namespace locant {

class Picker;

void addPeriodicTable(Picker& picker, const std::function<void(Element)>& choose);

} // namespace locant
