#pragma once

#include "page/document.h"

#include <string_view>

namespace locant {

/// In lower case, for any script; the micro sign is the same as mu.
std::string foldedCase(std::string_view text);

/// Looks for a text in names and fields, in either case.
class TextPattern {
public:
    /// With `whole`, a name or a field must be the text and no more.
    TextPattern(std::string_view text, bool whole);

    bool occursIn(std::string_view text) const;
    bool occursIn(const Document& document) const;

private:
    std::string folded_;
    bool ascii_;
    bool whole_;
};

} // namespace locant
