#include "search/text_search.h"

#include "formats/encoding.h"
#include "formats/text.h"

#include <QString>

#include <algorithm>

namespace locant {

std::string foldedCase(std::string_view text) {
    if (isAscii(text)) {
        return lowerCased(text);
    }
    return QString::fromUtf8(QByteArrayView(text))
        .normalized(QString::NormalizationForm_C)
        .toCaseFolded()
        .toStdString();
}

TextPattern::TextPattern(std::string_view text, bool whole)
    : folded_(foldedCase(text)), ascii_(isAscii(folded_)), whole_(whole) {}

bool TextPattern::occursIn(std::string_view text) const {
    if (!ascii_) {
        return !isAscii(text) && (whole_ ? foldedCase(trimmed(text)) == folded_
                                         : containsText(foldedCase(text), folded_));
    }
    if (whole_) {
        return equalIgnoringCase(trimmed(text), folded_);
    }
    const auto same = [](char given, char sought) {
        return given == sought || (given >= 'A' && given <= 'Z' && given - 'A' + 'a' == sought);
    };
    return std::search(text.begin(), text.end(), folded_.begin(), folded_.end(), same) !=
           text.end();
}

bool TextPattern::occursIn(const Document& document) const {
    return occursIn(document.name) || std::ranges::any_of(document.fields, [&](const Field& field) {
               return occursIn(field.value);
           });
}

} // namespace locant
