#pragma once

#include "wln/read/draft.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant::wln {

struct Purpose {
    /// Keep the pieces of the text, for an explanation.
    bool tracing = false;
    bool halfTyped = false;
};

/// A text read exactly as it stands.
struct Attempt {
    /// After a fault, it holds the pieces before the fault.
    Draft draft;
    std::optional<Problem> fault;
    /// The remarks that could not be applied.
    std::string notes;
};

Attempt readStrictly(std::string_view text, Purpose purpose = {});

} // namespace locant::wln
