#include "diagram/page_style.h"

#include <algorithm>
#include <utility>

namespace locant {

Style styleOf(const Document& document, const Style& fallback) {
    if (!document.style || !(document.style->bondLength > 0)) {
        return fallback;
    }
    const PageStyle& own = *document.style;
    return {.name = QStringLiteral("As drawn"),
            .bondLength = own.bondLength,
            .lineWidth = own.lineWidth,
            .boldWidth = own.boldWidth,
            .lineSpacing = own.lineSpacing,
            .labelMargin = own.labelMargin,
            .hashSpacing = own.hashSpacing,
            .fontSize = own.labelSize,
            .fontFamily = QString::fromStdString(own.labelFamily)};
}

PageStyle pageStyleOf(const Document& document, const Style& fallback) {
    if (document.style && document.style->bondLength > 0) {
        return *document.style;
    }
    PageStyle style;
    style.labelFamily = style.textFamily = fallback.fontFamily.toStdString();
    style.labelSize = style.textSize = fallback.inBondLengths(fallback.fontSize) * style.bondLength;
    return style;
}

void adoptStyle(Document& document, const RareOptional<PageStyle>& style) {
    if (document.style == style) {
        return;
    }
    const double formerLength = document.styleOrDefault().bondLength;
    const double plainSize = document.style ? document.style->textSize : 0;
    document.style = style;
    const double ratio = document.styleOrDefault().bondLength / formerLength;
    for (PageObject& object : document.objects) {
        object.lineWidth *= ratio;
        if (auto* text = object.as<TextBlock>()) {
            text->lineHeight *= ratio;
            for (TextRun& run : text->runs) {
                run.font.size = ratio * (run.font.size > 0 ? run.font.size : plainSize);
            }
        }
    }
    for (AtomIndex atom = 0; atom < document.molecule.atomCount(); ++atom) {
        document.molecule.atom(atom).marks.edit().font.reset();
    }
}

} // namespace locant
