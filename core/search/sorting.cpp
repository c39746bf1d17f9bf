#include "formats/in_order.h"
#include "formats/text.h"
#include "search/columns.h"
#include "search/text_search.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace locant {
namespace {

bool isDigitByte(char byte) {
    return byte >= '0' && byte <= '9';
}

/// 1 234,5 as 1234,5, with any of the blanks that are put between thousands.
void closeUpThousands(std::string& text) {
    for (std::size_t at = text.find_first_not_of("+-<>=~ "); at < text.size();) {
        const std::size_t end = text.find_first_not_of(digitCharacters, at);
        std::size_t gap = 0;
        for (const std::string_view blank : {" ", "\u00A0", "\u2009", "\u202F"}) {
            const bool follows =
                end > at && end < text.size() && text.compare(end, blank.size(), blank) == 0;
            gap = follows ? blank.size() : gap;
        }
        if (gap == 0 || std::min(text.find_first_not_of(digitCharacters, end + gap), text.size()) !=
                            end + gap + 3) {
            return;
        }
        text.erase(end, gap);
        at = end;
    }
}

/// Whether a comma cannot be one between thousands, as in 1,5 or 0,125 or 1.234,567.
bool showsDecimalComma(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos || !consistsOf(text, "0123456789.,+-<>=~ eE%")) {
        return false;
    }
    const std::string_view after = text.substr(comma + 1);
    const std::size_t digits = std::min(after.find_first_not_of(digitCharacters), after.size());
    return digits > 0 && (digits != 3 || text.starts_with("0,") || text.find('.') < comma);
}

/// 12.5, -1e3, 1,200, <0.1 or 40 nM; a bound lies just beside its number.
std::optional<double> numberInCell(std::string_view text, bool decimalComma) {
    const auto take = [&](std::string_view start) {
        const bool found = text.starts_with(start);
        text = found ? trimmed(text.substr(start.size())) : text;
        return found;
    };
    const int bound = take("<=") || take("≤") || take("<")   ? -1
                      : take(">=") || take("≥") || take(">") ? 1
                                                             : 0;
    std::ignore = take("~") || take("≈") || take("=") || take("+");
    const bool negative = take("-") || take("−");
    if (text.empty() || (!isDigitByte(text[0]) && text[0] != '.' && text[0] != ',')) {
        return std::nullopt;
    }
    std::string plain(text.substr(0, 64));
    if (containsText(plain, ",")) {
        std::erase(plain, decimalComma ? '.' : ',');
        std::ranges::replace(plain, ',', '.');
    }
    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    const std::string_view unit(end, plain.data() + plain.size() - end);
    // A date, a CAS number and 2-propanol begin like numbers.
    if (error != std::errc() || (!unit.starts_with(' ') && containsAnyOf(unit, "0123456789-"))) {
        return std::nullopt;
    }
    value = negative ? -value : value;
    return bound == 0 ? value : std::nextafter(value, bound * HUGE_VAL);
}

/// With the length of each run of digits before it, so that plain order is natural order.
std::string naturalKey(std::string_view text) {
    std::string key;
    key.reserve(text.size() + 4);
    for (std::size_t at = 0; at < text.size();) {
        if (!isDigitByte(text[at])) {
            key += text[at++];
            continue;
        }
        while (at < text.size() && text[at] == '0') {
            ++at;
        }
        const std::size_t first = at;
        while (at < text.size() && isDigitByte(text[at])) {
            ++at;
        }
        key += '0';
        key += static_cast<char>(std::min<std::size_t>(at - first, 127));
        key += text.substr(first, at - first);
    }
    return key;
}

template <typename Key>
void appendInOrder(std::vector<std::pair<Key, int>>& keyed, bool descending,
                   std::vector<int>& order) {
    std::stable_sort(keyed.begin(), keyed.end(), [descending](const auto& a, const auto& b) {
        return descending ? b.first < a.first : a.first < b.first;
    });
    for (const auto& [key, record] : keyed) {
        order.push_back(record);
    }
}

} // namespace

std::vector<int> sortedBy(const Collection& collection, const std::vector<int>& records,
                          const Column& column, bool descending, const Progress& progress) {
    std::vector<std::string> cells(records.size());
    if (!forEachIndex<int>(
            std::ssize(records), 1024,
            [&](int at, int&) {
                cells[at] = cellOf(*collection[records[at]], column);
                if (column.kind == Column::Field) {
                    closeUpThousands(cells[at]);
                }
            },
            [&](int, double done) { return !progress || progress(done); })) {
        return {};
    }
    const bool labels = column.kind == Column::Name || column.kind == Column::Field;
    const bool decimalComma = labels && std::ranges::any_of(cells, showsDecimalComma);
    std::vector<std::pair<double, int>> numbers;
    std::vector<std::pair<std::string_view, int>> texts;
    std::vector<int> blanks;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        std::string& cell = cells[at];
        const bool mayBeNumber = column.kind == Column::Field || column.kind == Column::Weight;
        if (cell.empty()) {
            blanks.push_back(records[at]);
        } else if (const auto number = mayBeNumber || (labels && consistsOf(cell, "0123456789.,-"))
                                           ? numberInCell(cell, decimalComma)
                                           : std::nullopt) {
            numbers.emplace_back(*number, records[at]);
        } else {
            cell = naturalKey(labels ? foldedCase(cell) : cell);
            texts.emplace_back(cell, records[at]);
        }
    }
    std::vector<int> order;
    order.reserve(records.size());
    appendInOrder(numbers, descending, order);
    appendInOrder(texts, descending, order);
    order.insert(order.end(), blanks.begin(), blanks.end());
    return order;
}

} // namespace locant
