#pragma once

#include "molecule/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::wln {

/// A text under repair, which remembers where each of its bytes came from and what was done to it.
class EditedText {
public:
    explicit EditedText(std::string_view original);

    const std::string& text() const { return text_; }
    int size() const { return static_cast<int>(text_.size()); }
    /// Each kind of repair made, once, in plain words.
    const std::vector<std::string_view>& repairs() const { return repairs_; }
    /// Where the original was first changed.
    Span firstChange() const { return firstChange_; }

    /// `repair` must outlive this text.
    void replace(Span span, std::string_view replacement, std::string_view repair);
    EditedText with(Span span, std::string_view replacement, std::string_view repair) const;

    /// The part of the original that stands behind this part of the edited text.
    Span originOf(Span span) const;

private:
    std::string text_;
    std::vector<Span> origins_;
    int originalSize_ = 0;
    std::vector<std::string_view> repairs_;
    Span firstChange_;
};

} // namespace locant::wln
