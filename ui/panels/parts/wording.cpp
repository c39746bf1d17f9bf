#include "panels/parts/wording.h"

namespace locant {

QString shown(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

QString sentence(std::string_view cause) {
    QString text = shown(cause);
    if (!text.isEmpty()) {
        text[0] = text[0].toUpper();
        text += u'.';
    }
    return text;
}

QStringList sentences(const std::vector<Problem>& problems) {
    QStringList all;
    for (const Problem& problem : problems) {
        all << sentence(problem.cause);
    }
    all.removeDuplicates();
    return all;
}

QString withSubscripts(std::string_view formula) {
    const auto inDigits = [](std::string_view part, QStringView digits) {
        QString text = shown(part);
        for (QChar& character : text) {
            character = character.isDigit() ? digits[character.digitValue()] : character;
        }
        return text;
    };
    const std::size_t sign = formula.find_first_of("+-");
    QString text = inDigits(formula.substr(0, sign), u"₀₁₂₃₄₅₆₇₈₉");
    if (sign != std::string_view::npos) {
        text += inDigits(formula.substr(sign + 1), u"⁰¹²³⁴⁵⁶⁷⁸⁹");
        text += formula[sign] == '+' ? u'⁺' : u'⁻';
    }
    return text;
}

QString literalToolTip(const QString& text) {
    constexpr int longest = 2000;
    return text.isEmpty()
               ? QString()
               : "<p style='white-space: pre-wrap'>" + text.left(longest).toHtmlEscaped() + "</p>";
}

QString literalLabel(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

} // namespace locant
