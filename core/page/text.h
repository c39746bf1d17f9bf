#pragma once

#include "page/objects.h"
#include "page/page_style.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant {

std::string plainText(const TextBlock& text);

/// Text as a user types it, with the subscripts of its formulas.
TextBlock textBlock(std::string_view text, Point position = {},
                    TextAlignment alignment = TextAlignment::Left);

/// Lowers the counts and raises the charges of the words that are formulas: K2CO3, Pd(PPh3)4 and
/// NH4+, but not 3a or 2 h. Only `Normal` runs change, and the plain text stays the same.
std::vector<TextRun> withFormulaSubscripts(const std::vector<TextRun>& runs);

/// With each `Formula` run split into normal text, subscripts and superscripts.
std::vector<TextRun> resolvedRuns(const std::vector<TextRun>& runs);

/// Without empty runs, and with neighbours of one style joined.
std::vector<TextRun> mergedRuns(const std::vector<TextRun>& runs);

/// A line as it is drawn: no run is a `Formula`, and each has its family and size.
struct SetLine {
    std::vector<TextRun> runs;
    /// In bond lengths: the width as Arial, the largest font, and the drop from the first baseline.
    double width = 0;
    double fontSize = 0;
    double baseline = 0;
};

std::vector<SetLine> setLines(const TextBlock& text, const PageStyle& style);

/// The width of UTF-8 text in Arial of size 1.
double textWidth(std::string_view text, bool bold = false);

/// The size of subscripts and superscripts, as a share of their font's.
constexpr double scriptScale = 0.75;

} // namespace locant
