#pragma once

#include "ink/structure/interpretation.h"

#include <memory>

namespace locant::ink {

/// The bond length of what is drawn already, or else a first guess from the ink; 0 without either.
double roughBondLength(const std::vector<Trace>& traces, const Molecule& existing);

/// Reads the sketch at each scale that it may have been drawn at, and keeps the cheapest reading.
std::unique_ptr<Interpretation> interpretAtBestScale(const std::vector<Trace>& traces,
                                                     const Molecule& existing,
                                                     std::optional<double> usualBondLength,
                                                     CharacterReader& characters,
                                                     std::span<const Ruling> rulings = {});

} // namespace locant::ink
