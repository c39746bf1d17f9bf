#include "formats/units_row.h"

#include "formats/detection.h"
#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

bool isListed(std::string_view word, std::string_view list) {
    return std::ranges::any_of(
        splitAt(list, " "), [&](std::string_view each) { return equalIgnoringCase(word, each); });
}

bool isInBrackets(std::string_view cell) {
    return (cell.starts_with('(') && cell.ends_with(')')) ||
           (cell.starts_with('[') && cell.ends_with(']'));
}

std::string_view unbracketed(std::string_view cell) {
    return isInBrackets(cell) ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// "nM", "°C", "mg/kg", "g mol-1", "cm³".
bool isUnit(std::string_view text) {
    constexpr std::string_view prefixed = "m g l s mol pa j cal da hz v ev bar";
    constexpr std::string_view plain = "% ‰ ° °c ºc ℃ °f c k deg degc celsius kelvin å Å h hr min "
                                       "sec d day days ppm ppb atm torr mmhg psi amu u eq equiv z "
                                       "w wt log rpm percent usd eur gbp $ € £ cells protein";
    const auto isSimple = [&](std::string_view word) {
        for (const std::string_view power : {"-1", "-2", "-3", "2", "3", "²", "³", "⁻¹"}) {
            word.remove_suffix(word.size() > power.size() && word.ends_with(power) ? power.size()
                                                                                   : 0);
        }
        const auto hasPrefix = [&](std::string_view prefix) {
            return word.starts_with(prefix) && isListed(word.substr(prefix.size()), prefixed);
        };
        return isListed(word, plain) || isListed(word, prefixed) ||
               std::ranges::any_of(splitAt("f p n u µ μ m c d k M G", " "), hasPrefix);
    };
    const std::vector<std::string_view> words = splitAt(text, " /*^()");
    return !words.empty() && std::ranges::all_of(words, isSimple);
}

/// What stands under a column that has no unit.
bool isStandIn(std::string_view text) {
    return isListed(text, "- -- --- – — n/a na none text string number unit units unit: units:");
}

bool isFigure(std::string_view text) {
    return containsAnyOf(text, digitCharacters) && consistsOf(text, "0123456789.,+-<>=~eE %");
}

bool holdsFigures(const TableSample& sample, int firstRow, int column) {
    int balance = 0;
    for (std::size_t row = firstRow; row < sample.rows.size(); ++row) {
        const std::string_view cell = sample.rows[row].cell(column);
        balance += cell.empty() ? 0 : isFigure(cell) ? 1 : -1;
    }
    return balance > 0;
}

} // namespace

bool isUnitsRow(const TableSample& sample, int row, const TableLayout& layout) {
    const CsvRow& cells = sample.rows[row];
    bool anyUnit = false;
    bool anyStandIn = false;
    bool anyOther = false;
    for (int column = 0; column < std::ssize(cells.cells); ++column) {
        const std::string cell(cells.cell(column));
        const std::string_view text = unbracketed(cell);
        if (text.empty()) {
            continue;
        }
        const bool label = column == layout.nameColumn || column == layout.notationColumn;
        if (column == layout.notationColumn && voteOnFormat({cell}, layout.format).weight > 0 &&
            !isStandIn(text)) {
            return false;
        }
        if (isStandIn(text) || (column == layout.notationColumn && formatNamed(text) != nullptr)) {
            anyStandIn = true;
        } else if (!label && !isFigure(text) && (isUnit(text) || isInBrackets(cell))) {
            anyUnit = true;
        } else if (!label && !isFigure(text) && holdsFigures(sample, row + 1, column)) {
            // A unit that is not listed, or else a remark such as "not measured".
            anyOther = true;
        } else {
            return false;
        }
    }
    return anyUnit || (anyStandIn && !anyOther);
}

} // namespace locant
