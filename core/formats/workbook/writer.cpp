#include "formats/workbook/writer.h"

#include "formats/text.h"
#include "formats/workbook/cell_text.h"

#include <QFile>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>

namespace locant::workbook {
namespace {

constexpr int diagramMargin = 2;

class SheetFiller {
public:
    explicit SheetFiller(lxw_workbook* book)
        : sheet_(workbook_add_worksheet(book, "Structures")), heading_(workbook_add_format(book)),
          text_(workbook_add_format(book)), number_(workbook_add_format(book)) {
        format_set_bold(heading_);
        // So that it stays text when someone edits it.
        format_set_num_format(text_, "@");
        format_set_align(text_, LXW_ALIGN_VERTICAL_CENTER);
        format_set_align(number_, LXW_ALIGN_VERTICAL_CENTER);
    }

    std::optional<Problem> fill(const std::vector<std::string>& headings,
                                const std::vector<NewRow>& rows) {
        widths_.resize(headings.size());
        putText(0, 0, diagramHeading, heading_);
        for (int column = 0; column < std::ssize(headings); ++column) {
            putText(0, column + 1, headings[column], heading_);
        }
        worksheet_set_column_pixels(sheet_, 0, 0, diagramWidth + 2 * diagramMargin, nullptr);
        for (int row = 0; row < std::ssize(rows) && !problem_; ++row) {
            putRow(row + 1, rows[row]);
        }
        for (int column = 0; column < std::ssize(widths_); ++column) {
            worksheet_set_column(sheet_, column + 1, column + 1,
                                 std::clamp(widths_[column] + 4, 10, 50), nullptr);
        }
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_autofilter(sheet_, 0, 0, rows.size(), headings.size());
        return problem_;
    }

private:
    void check(lxw_error error) {
        if (error != LXW_NO_ERROR && !problem_) {
            problem_ = Problem{std::string("the workbook was not made: ") + lxw_strerror(error)};
        }
    }

    void putText(int row, int column, std::string_view text, lxw_format* format) {
        problem_ = problem_ ? problem_ : cellFault(text, column, row + 1);
        if (!problem_ && !text.empty()) {
            check(worksheet_write_string(sheet_, row, column, escapedCell(text).c_str(), format));
        }
        if (column > 0) {
            widths_[column - 1] = std::max(widths_[column - 1], characterCount(text));
        }
    }

    void putRow(int row, const NewRow& content) {
        constexpr int firstField = 2;
        for (int cell = 0; cell < std::ssize(content.cells); ++cell) {
            const std::string& text = content.cells[cell];
            if (const auto number = cell < firstField ? std::nullopt : exactNumber(text)) {
                check(worksheet_write_number(sheet_, row, cell + 1, *number, number_));
            } else {
                putText(row, cell + 1, text, text_);
            }
        }
        if (content.diagram.empty()) {
            return;
        }
        std::string description(diagramDescription);
        lxw_image_options options{};
        options.x_offset = options.y_offset = diagramMargin;
        options.x_scale = options.y_scale = 1.0 / diagramDensity;
        // It then follows its row when the sheet is sorted or filtered.
        options.object_position = LXW_OBJECT_MOVE_AND_SIZE;
        options.description = description.data();
        worksheet_set_row_pixels(sheet_, row, diagramHeight + 2 * diagramMargin, nullptr);
        check(worksheet_insert_image_buffer_opt(
            sheet_, row, 0, reinterpret_cast<const unsigned char*>(content.diagram.data()),
            content.diagram.size(), &options));
    }

    lxw_worksheet* sheet_;
    lxw_format* heading_;
    lxw_format* text_;
    lxw_format* number_;
    std::vector<int> widths_;
    std::optional<Problem> problem_;
};

} // namespace

std::optional<Problem> cellFault(std::string_view text, int column, int row) {
    if (row > mostRows || column >= mostColumns) {
        return Problem{"a sheet holds at most 1,048,576 rows and 16,384 columns"};
    }
    if (characterCount(text) > mostCellCharacters) {
        return Problem{"cell " + cellReference(column, row) +
                       " would pass a workbook's limit of 32,767 characters"};
    }
    return std::nullopt;
}

Result<std::string> write(const std::vector<std::string>& headings,
                          const std::vector<NewRow>& rows) {
    if (auto fault =
            cellFault({}, static_cast<int>(headings.size()), static_cast<int>(rows.size()) + 1)) {
        return *fault;
    }
    // The library writes only to a named file.
    const QTemporaryDir folder;
    QFile file(folder.filePath("new.xlsx"));
    QByteArray scratch = QFile::encodeName(folder.path());
    lxw_workbook_options options{};
    options.tmpdir = scratch.data();
    lxw_workbook* book =
        folder.isValid() ? workbook_new_opt(QFile::encodeName(file.fileName()), &options) : nullptr;
    if (book == nullptr) {
        return Problem{"cannot use a temporary folder"};
    }
    if (const std::optional<Problem> problem = SheetFiller(book).fill(headings, rows)) {
        lxw_workbook_free(book);
        return *problem;
    }
    if (workbook_close(book) != LXW_NO_ERROR || !file.open(QIODevice::ReadOnly)) {
        return Problem{"cannot use a temporary file"};
    }
    return file.readAll().toStdString();
}

} // namespace locant::workbook
