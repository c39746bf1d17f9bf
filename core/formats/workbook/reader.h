#pragma once

#include "formats/csv.h"
#include "formats/workbook/cell_text.h"
#include "formats/workbook/package.h"

namespace locant::workbook {

struct XmlElement;

/// The filled cells of one sheet, as text.
struct Sheet {
    struct Row {
        /// From 1.
        int number = 0;
        /// Each with its column, from 0.
        std::vector<std::pair<int, std::string>> cells;
    };

    std::vector<Row> rows;
    int width = 0;

    /// As `peekCsvRow`, with rows for lines. A run of empty rows counts as one of many lines.
    CsvRow peek(std::size_t ahead) const;
};

struct SheetTab {
    std::string name;
    std::string part;
    bool hidden = false;
};

/// Whether a file that starts so is a ZIP archive, as every .xlsx is.
bool mayBeWorkbook(std::string_view firstBytes);

/// An .xlsx file. A formula gives the value that was stored with it, and is never run.
class Reader {
public:
    /// The bytes must outlive it.
    static Result<Reader> open(std::string_view bytes);

    const Package& package() const { return package_; }
    const std::string& mainPart() const { return mainPart_; }
    const std::vector<SheetTab>& tabs() const { return tabs_; }
    Result<Sheet> read(int tab, int lastRow = mostRows) const;

private:
    std::optional<Problem> readStrings();
    void readStyles();
    std::string textOf(const XmlElement& cell) const;

    Package package_;
    std::string mainPart_;
    std::vector<SheetTab> tabs_;
    std::vector<std::string> strings_;
    std::vector<NumberStyle> styles_;
    bool datesFrom1904_ = false;
};

} // namespace locant::workbook
