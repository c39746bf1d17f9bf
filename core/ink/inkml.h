#pragma once

#include "molecule/result.h"
#include "molecule/stroke.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::ink {

/// The pen-down traces of a W3C InkML document, in its own units with y downwards.
Result<std::vector<Stroke>> readInkml(std::string_view text);

/// The same, with a warning for each `traceView` that could not be followed.
Result<std::vector<Stroke>> readInkml(std::string_view text, std::vector<Problem>& warnings);

std::string writeInkml(const std::vector<Stroke>& strokes);

} // namespace locant::ink
