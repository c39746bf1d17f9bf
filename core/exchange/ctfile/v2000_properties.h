#pragma once

#include "exchange/ctfile/ctab.h"

#include <span>

namespace locant::exchange {

/// The lines between the bonds and `M  END`. Damage to a charge, an isotope or the like is an
/// error; damage to an S-group spares the structure, and is a fault.
std::optional<Problem> readV2000Properties(std::span<const CtabLine> lines, Ctab& ctab);

} // namespace locant::exchange
