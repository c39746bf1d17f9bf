#pragma once

#include "molecule/result.h"
#include "molecule/stroke.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace locant::ink {

/// One of the values that InkML records for each point.
struct Channel {
    std::string name;
    bool reversed = false;
    double lowest = 0;
    std::optional<double> highest;
    /// Values to the millimetre, if the file says.
    std::optional<double> resolution;
};

using TraceFormat = std::vector<Channel>;

/// Decodes the text of a `trace` element. `pointsBefore` counts towards the limit of a sketch.
Result<Stroke> readTrace(std::string_view text, const TraceFormat& format, int pointsBefore);

} // namespace locant::ink
