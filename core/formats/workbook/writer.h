#pragma once

#include "molecule/result.h"

#include <string_view>
#include <vector>

namespace locant::workbook {

/// The room for a diagram, in pixels of the screen.
constexpr int diagramWidth = 220;
constexpr int diagramHeight = 140;
/// The PNG of a diagram has so many pixels to each of those, and states no resolution of its own.
constexpr int diagramDensity = 2;
constexpr std::string_view diagramHeading = "diagram";
/// The text that stands for each picture, by which Locant knows its own.
constexpr std::string_view diagramDescription = "Structure diagram by Locant";

struct NewRow {
    /// The notation, the name and the fields.
    std::vector<std::string> cells;
    /// A PNG, or empty.
    std::string diagram;
};

/// Why a cell cannot hold the text; nothing as a rule.
std::optional<Problem> cellFault(std::string_view text, int column, int row);

/// An .xlsx file of one sheet, with the diagrams in its first column. A field that is a plain
/// number is stored as one; all else is text, and nothing is a formula.
Result<std::string> write(const std::vector<std::string>& headings,
                          const std::vector<NewRow>& rows);

} // namespace locant::workbook
