#pragma once

#include "ink/structure/interpretation.h"

#include <memory>

namespace locant::ink {

/// Reads the sketch at each scale that it may have been drawn at, and keeps the cheapest reading.
std::unique_ptr<Interpretation> interpretAtBestScale(const std::vector<Trace>& traces,
                                                     const Molecule& existing,
                                                     std::optional<double> usualBondLength,
                                                     CharacterReader& characters,
                                                     std::span<const Ruling> rulings = {});

} // namespace locant::ink
