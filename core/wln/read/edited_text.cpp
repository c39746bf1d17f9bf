#include "wln/read/edited_text.h"

#include <algorithm>

namespace locant::wln {

EditedText::EditedText(std::string_view original)
    : text_(original), origins_(original.size()), originalSize_(size()) {
    for (int at = 0; at < size(); ++at) {
        origins_[at] = {at, at + 1};
    }
}

void EditedText::replace(Span span, std::string_view replacement, std::string_view repair) {
    const Span origin = originOf(span);
    if (repairs_.empty() || origin.begin < firstChange_.begin) {
        firstChange_ = origin;
    }
    if (std::ranges::count(repairs_, repair) == 0) {
        repairs_.push_back(repair);
    }
    text_.replace(span.begin, span.end - span.begin, replacement);
    if (std::ssize(replacement) == span.end - span.begin) {
        return;
    }
    const auto at = origins_.erase(origins_.begin() + span.begin, origins_.begin() + span.end);
    origins_.insert(at, replacement.size(), origin);
}

EditedText EditedText::with(Span span, std::string_view replacement,
                            std::string_view repair) const {
    EditedText edited = *this;
    edited.replace(span, replacement, repair);
    return edited;
}

Span EditedText::originOf(Span span) const {
    const int last = origins_.empty() ? originalSize_ : origins_.back().end;
    const int begin = span.begin < size() ? origins_[span.begin].begin : last;
    return {begin,
            span.empty() ? begin : std::max(begin, origins_[std::min(span.end, size()) - 1].end)};
}

} // namespace locant::wln
