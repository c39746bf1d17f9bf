#pragma once

// The XML of cells and diagrams, for new workbooks and for changed ones.

#include <string>
#include <string_view>

namespace locant::workbook {

struct NewCell {
    std::string text;
    /// Whether it is stored as a number if it is a plain one.
    bool mayBeNumber = false;

    bool isNumber() const;
};

/// ` name="value"`, or nothing for an empty value.
std::string attributeText(std::string_view name, std::string_view value);

std::string tagged(const std::string& name, const std::string& attributes,
                   const std::string& content);

/// Text is stored in the cell itself, and never as a formula. `prefix` is that of the sheet's tags.
std::string cellMarkup(int column, int row, const NewCell& cell, std::string_view style,
                       const std::string& prefix = {});

/// Puts a diagram into the first cell of a row, which it follows when the sheet is sorted.
std::string anchorMarkup(int row, int shapeId, const std::string& diagramId);

/// Equal pictures share an ID, and so a part.
std::string diagramIdOf(std::string_view png);
std::string diagramPartOf(const std::string& diagramId);

/// `type` is the last word of its address.
std::string relationMarkup(const std::string& id, const std::string& type, const std::string& part);

} // namespace locant::workbook
