#pragma once

#include "wln/read/edited_text.h"
#include "wln/read/strict_reader.h"

namespace locant::wln {

/// A reading whose spans all refer to the text as the user gave it.
struct Outcome {
    Attempt attempt;
    /// What was really read, if it had to be repaired.
    std::optional<EditedText> repaired;
};

/// The strict reading if there is one; else the preferred repair; else the fault.
Outcome readOrRepair(std::string_view text, Purpose purpose, bool mayRepair = true);

/// Moves every span of the attempt from the edited text to its original.
void referToOriginal(Attempt& attempt, const EditedText& text);

} // namespace locant::wln
