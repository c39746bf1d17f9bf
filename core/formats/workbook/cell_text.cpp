#include "formats/workbook/cell_text.h"

#include "formats/text.h"

#include <QDate>
#include <QTime>

#include <array>
#include <charconv>
#include <cmath>

namespace locant::workbook {
namespace {

std::optional<double> storedNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool sound = error == std::errc() && end == text.data() + text.size();
    return sound && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string toFifteenDigits(double value) {
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                       std::chars_format::general, 15);
    return {text.data(), written.ptr};
}

std::string shownDate(double days, NumberStyle::Kind kind, bool from1904) {
    constexpr long long secondsInDay = 86'400;
    const long long seconds = std::llround(days * secondsInDay);
    const QString time = QTime(0, 0).addSecs(static_cast<int>(seconds % secondsInDay)).toString();
    if (kind == NumberStyle::Time) {
        return (QString::number(seconds / 3600).rightJustified(2, '0') + time.mid(2)).toStdString();
    }
    // Spreadsheets count a 29 February 1900 that never was.
    const QDate start = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days < 61 ? 31 : 30);
    const QString date = start.addDays(seconds / secondsInDay).toString(Qt::ISODate);
    return (seconds % secondsInDay == 0 ? date : date + ' ' + time).toStdString();
}

/// Without its quoted text, colours and conditions.
std::string symbolsOfCode(std::string_view code) {
    std::string symbols;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            at = std::min(code.find(code[at] == '[' ? ']' : '"', at + 1), code.size());
        } else if (containsText("\\_*", code.substr(at, 1))) {
            ++at;
        } else {
            symbols += code[at];
        }
    }
    return lowerCased(symbols);
}

template <typename Text>
bool startsEscape(const Text& text, std::ptrdiff_t at) {
    const auto isHex = [](char16_t digit) { return digit < 0x80 && std::isxdigit(digit) != 0; };
    return at + 6 < std::ssize(text) && text[at] == '_' && text[at + 1] == 'x' &&
           text[at + 6] == '_' && std::all_of(&text[at + 2], &text[at + 6], isHex);
}

} // namespace

NumberStyle numberStyleOf(int id, std::string_view code) {
    if (code.empty()) {
        const auto within = [id](int first, int last) { return id >= first && id <= last; };
        return {within(9, 10)                                        ? NumberStyle::Percent
                : within(18, 21) || within(45, 47)                   ? NumberStyle::Time
                : within(14, 22) || within(27, 36) || within(50, 58) ? NumberStyle::Date
                                                                     : NumberStyle::Plain};
    }
    constexpr std::size_t longestPadding = 30;
    const std::string symbols = symbolsOfCode(code);
    if (consistsOf(symbols, "0") && symbols.size() <= longestPadding) {
        return {.leastDigits = static_cast<int>(symbols.size())};
    }
    return {containsAnyOf(symbols, "yd")   ? NumberStyle::Date
            : containsAnyOf(symbols, "hs") ? NumberStyle::Time
            : containsText(symbols, "%")   ? NumberStyle::Percent
                                           : NumberStyle::Plain};
}

std::string shownNumber(std::string_view stored, NumberStyle style, bool datesFrom1904) {
    constexpr double lastDay = 2'957'003;
    const std::optional<double> value = storedNumber(stored);
    if (!value) {
        return std::string(stored);
    }
    if (style.kind == NumberStyle::Percent) {
        return toFifteenDigits(*value * 100) + '%';
    }
    if (style.kind != NumberStyle::Plain && *value >= 0 && *value < lastDay) {
        return shownDate(*value, style.kind, datesFrom1904);
    }
    // A long serial number that another program stored keeps all its digits.
    std::string text =
        consistsOf(stored, digitCharacters) ? std::string(stored) : toFifteenDigits(*value);
    if (consistsOf(text, digitCharacters) && std::ssize(text) < style.leastDigits) {
        text.insert(0, style.leastDigits - text.size(), '0');
    }
    return text;
}

std::optional<double> exactNumber(std::string_view text) {
    const std::optional<double> value = storedNumber(text);
    const bool exact =
        value && !containsText(text, "e") && text != "-0" && toFifteenDigits(*value) == text;
    return exact ? value : std::nullopt;
}

std::string escapedCell(std::string_view text) {
    const std::u16string units = QString::fromUtf8(QByteArrayView(text)).toStdU16String();
    QString escaped;
    for (std::ptrdiff_t at = 0; at < std::ssize(units); ++at) {
        const char16_t unit = units[at];
        if ((unit < ' ' && unit != '\n' && unit != '\t') || unit >= 0xFFFE ||
            startsEscape(units, at)) {
            escaped += "_x" + QString::number(unit, 16).toUpper().rightJustified(4, '0') + '_';
        } else {
            escaped += QChar(unit);
        }
    }
    return escaped.toStdString();
}

std::string unescapedCell(std::string text) {
    if (!containsText(text, "_x")) {
        return text;
    }
    const std::u16string units = QString::fromStdString(text).toStdU16String();
    QString plain;
    for (std::ptrdiff_t at = 0; at < std::ssize(units); ++at) {
        if (startsEscape(units, at)) {
            plain += QChar(QStringView(&units[at + 2], 4).toUShort(nullptr, 16));
            at += 6;
        } else {
            plain += QChar(units[at]);
        }
    }
    return plain.replace("\r\n", "\n").toStdString();
}

std::string cellReference(int column, int row) {
    std::string letters;
    for (++column; column > 0; column = (column - 1) / 26) {
        letters.insert(0, 1, capitalLetters[(column - 1) % 26]);
    }
    return letters + std::to_string(row);
}

int columnOfReference(std::string_view reference, int otherwise) {
    int number = 0;
    for (const char letter : reference.substr(0, reference.find_first_not_of(capitalLetters))) {
        number = std::min(number * 26 + (letter - 'A' + 1), mostColumns + 1);
    }
    return number == 0 ? otherwise : number - 1;
}

int wholeNumber(std::string_view text, int otherwise) {
    int number = -1;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number >= 0 && consistsOf(text, digitCharacters) ? number : otherwise;
}

} // namespace locant::workbook
