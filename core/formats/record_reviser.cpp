#include "formats/record_reviser.h"

#include "formats/csv.h"
#include "formats/text.h"

#include <algorithm>

namespace locant {
namespace {

std::string_view withoutLineEnd(std::string_view text) {
    return text.substr(0, text.find_last_not_of("\r\n") + 1);
}

/// With its line end.
std::string_view leadingLine(std::string_view text) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    for (const std::string_view lineEnd : {"\r\r\n", "\r\n"}) {
        if (text.substr(end).starts_with(lineEnd)) {
            return text.substr(0, end + lineEnd.size());
        }
    }
    return text.substr(0, end + 1);
}

/// The parts of an SD record, each with its line ends.
struct SdParts {
    std::string_view molfile;
    std::vector<std::string_view> items;
    std::string_view end;
};

SdParts sdPartsOf(std::string_view block, bool hasMolfile = true) {
    constexpr int headerLines = 3;
    std::vector<std::size_t> starts;
    std::size_t at = 0;
    bool afterEmptyLine = true;
    bool inData = !hasMolfile;
    for (int number = 0; at < block.size(); ++number) {
        const std::string_view whole = leadingLine(block.substr(at));
        const std::string_view line = withoutLineEnd(whole);
        if (trimmed(line) == "$$$$") {
            break;
        }
        const bool named = trimmed(line.substr(line.empty() ? 0 : 1)).starts_with('<');
        if (line.starts_with('>') && (inData ? afterEmptyLine || named : number > headerLines)) {
            starts.push_back(at);
            inData = true;
        }
        afterEmptyLine = line.empty();
        at += whole.size();
    }
    starts.push_back(at);
    SdParts parts{.molfile = block.substr(0, starts.front()), .end = block.substr(at)};
    for (std::size_t item = 1; item < starts.size(); ++item) {
        parts.items.push_back(block.substr(starts[item - 1], starts[item] - starts[item - 1]));
    }
    return parts;
}

/// The cell in the manner of `old`: with its blanks, and quoted if that was.
std::string cellLike(std::string_view old, std::string_view text, char delimiter) {
    const std::string_view core = trimmed(old);
    std::string cell = csvCell(text, delimiter);
    if (core.size() > 1 && core.starts_with('"') && core.ends_with('"') && !cell.starts_with('"')) {
        cell = '"' + cell + '"';
    }
    const std::size_t before = core.empty() ? 0 : old.find_first_not_of(' ');
    const std::size_t after = core.empty() ? 0 : old.size() - old.find_last_not_of(' ') - 1;
    return std::string(before, ' ') + cell + std::string(after, ' ');
}

} // namespace

RecordReviser::RecordReviser(const SourceFile& file)
    : shape_(file.shape()), windows1252_(file.isWindows1252()) {
    if (shape_.sheet) {
        return;
    }
    const std::vector<Extent> extents = file.extents();
    if (!extents.empty()) {
        model_ = withoutLineEnd(narrowed(file.bytes().slice(extents.back()), shape_.encoding));
    }
    // A quoted cell may have line breaks of another kind, so the end of a record is asked first.
    constexpr long long firstLinesBytes = 1 << 16;
    for (const Extent extent :
         {Extent{0, firstLinesBytes}, extents.empty() ? Extent() : extents[0]}) {
        const std::string text = narrowed(file.bytes().slice(extent), shape_.encoding);
        const std::string_view line = extent.end == firstLinesBytes ? leadingLine(text) : text;
        if (const std::string_view end = line.substr(withoutLineEnd(line).size()); !end.empty()) {
            lineEnd_ = leadingLine(end);
        }
    }
}

std::string RecordReviser::encoded(std::string_view text) {
    const std::optional<std::string> legacy = windows1252_ ? toWindows1252(text) : std::nullopt;
    mixedEncodings_ = mixedEncodings_ || (windows1252_ && !legacy);
    return legacy.value_or(std::string(text));
}

std::string RecordReviser::encodedLines(std::string_view text) {
    std::string lines;
    for (const char byte : encoded(text)) {
        lines += byte == '\n' ? std::string_view(lineEnd_) : std::string_view(&byte, 1);
    }
    return lines;
}

std::map<int, std::string> RecordReviser::changedCells(const Record& before, const Record& after) {
    const TableLayout& table = *shape_.table;
    const auto cellsOf = [&](const Record& record, std::set<std::string>& lost) {
        std::map<int, std::string> cells{{table.notationColumn, record.text}};
        const auto put = [&](std::optional<int> column, const Field& field) {
            if (column) {
                cells[*column] = field.value;
            } else if (!field.value.empty()) {
                lost.insert(field.name);
            }
        };
        put(table.nameColumn, {"name", record.name});
        std::map<std::string_view, int> occurrences;
        for (const Field& field : record.fields) {
            put(table.columnOfField(field.name, occurrences[field.name]++), field);
        }
        return cells;
    };
    std::set<std::string> neverThere;
    std::map<int, std::string> old = cellsOf(before, neverThere);
    std::map<int, std::string> cells = cellsOf(after, lost_);
    for (const auto& [column, text] : old) {
        cells.try_emplace(column);
    }
    std::erase_if(cells, [&](const auto& cell) { return old[cell.first] == cell.second; });
    return cells;
}

std::string RecordReviser::revisedRow(std::string_view row,
                                      const std::map<int, std::string>& changes) {
    const char delimiter = shape_.table->delimiter;
    const std::vector<std::string_view> written = writtenCells(row, delimiter);
    std::vector<std::string> cells(written.begin(), written.end());
    for (const auto& [column, text] : changes) {
        cells.resize(std::max<std::size_t>(cells.size(), column + 1));
        cells[column] = cellLike(cells[column], encoded(text), delimiter);
    }
    return joined(cells, {&delimiter, 1});
}

std::string RecordReviser::revisedLine(std::string_view line, const Record& before,
                                       const Record& after) {
    for (const Field& field : after.fields) {
        if (!field.value.empty()) {
            lost_.insert(field.name);
        }
    }
    const Record cut = recordOfLine(line, *shape_.format);
    const std::size_t begin = line.find(cut.text);
    const std::string_view rest = line.substr(begin + cut.text.size());
    std::string result(line.substr(0, begin));
    result += after.text == before.text ? cut.text : after.text;
    if (after.name == before.name) {
        return result.append(rest);
    }
    const bool spaced = !model_.empty() && !containsText(model_, "\t") &&
                        !recordOfLine(model_, *shape_.format).name.empty();
    const std::string_view gap = !cut.name.empty() ? rest.substr(0, rest.find(cut.name))
                                 : spaced          ? " "
                                                   : "\t";
    std::string name = after.name;
    std::ranges::replace_if(name, [](char byte) { return byte == '\n' || byte == '\r'; }, ' ');
    return name.empty() ? result : result.append(gap) + encoded(name);
}

std::string RecordReviser::itemOf(const Field& field) {
    const Result<Writing> record = writeDocument({.fields = {field}}, *formatNamed("sdf"));
    if (!record) {
        lost_.insert(field.name);
        return {};
    }
    const SdParts parts = sdPartsOf(record->text);
    return encodedLines(std::string_view(record->text)
                            .substr(parts.molfile.size(),
                                    record->text.size() - parts.molfile.size() - parts.end.size()));
}

std::string RecordReviser::revisedItems(std::string_view items, const Record& before,
                                        const Record& after) {
    if (before.fields == after.fields) {
        return std::string(items);
    }
    const std::vector<std::string_view> old = sdPartsOf(items, false).items;
    std::string result;
    for (std::size_t at = 0; at < after.fields.size(); ++at) {
        const Field& field = after.fields[at];
        const bool known = old.size() == before.fields.size() && at < old.size() &&
                           before.fields[at].name == field.name;
        if (!result.empty() && withoutLineEnd(result).size() == result.size()) {
            result += lineEnd_;
        }
        if (known && before.fields[at].value == field.value) {
            result += old[at];
            continue;
        }
        // The header line may hold a registry number beside the field's name.
        const std::string item = itemOf(field);
        const std::string_view header = leadingLine(item);
        result.append(known ? withoutLineEnd(leadingLine(old[at])) : withoutLineEnd(header));
        result.append(item, withoutLineEnd(header).size());
    }
    return result;
}

std::string RecordReviser::revisedBlock(std::string_view block, const Record& before,
                                        const Record& after) {
    const SdParts parts = sdPartsOf(block);
    std::string molfile(parts.molfile);
    if (after.text != before.text) {
        molfile = encodedLines(sdPartsOf(after.text).molfile);
    } else if (after.name != before.name) {
        const std::size_t title = withoutLineEnd(leadingLine(molfile)).size();
        const std::string_view guard = after.name.starts_with("$$$$") ? "'" : "";
        molfile.replace(0, title, std::string(guard) + encoded(onOneLine(after.name)));
    }
    const std::string items = revisedItems(
        block.substr(parts.molfile.size(), block.size() - parts.molfile.size() - parts.end.size()),
        before, after);
    if (!items.empty() && withoutLineEnd(molfile).size() == molfile.size()) {
        molfile += lineEnd_;
    }
    return molfile + items + std::string(parts.end);
}

std::string RecordReviser::revised(std::string_view bytes, const Record& before,
                                   const Record& after) {
    const std::string old = narrowed(bytes, shape_.encoding);
    if (!shape_.format->isLineFormat()) {
        return widened(revisedBlock(old, before, after), shape_.encoding);
    }
    const std::string_view line = withoutLineEnd(old);
    const std::string text = shape_.table ? revisedRow(line, changedCells(before, after))
                                          : revisedLine(line, before, after);
    return widened(text + old.substr(line.size()), shape_.encoding);
}

std::string RecordReviser::added(const Record& record) {
    std::string blank = shape_.format->isLineFormat() ? "" : "$$$$";
    if (shape_.table) {
        const char delimiter = shape_.table->delimiter;
        std::vector<std::string> cells(shape_.table->headings.size());
        const std::vector<std::string_view> model = writtenCells(model_, delimiter);
        cells.resize(cells.empty() ? model.size() : cells.size());
        for (std::size_t column = 0; column < std::min(cells.size(), model.size()); ++column) {
            cells[column] = cellLike(model[column], "", delimiter);
        }
        blank = joined(cells, {&delimiter, 1});
    }
    return revised(widened(blank + lineEnd_, shape_.encoding), {}, record);
}

std::string RecordReviser::closing(std::string_view bytes, bool isRecord) const {
    const std::string text = narrowed(bytes, shape_.encoding);
    const bool ended = withoutLineEnd(text).size() < text.size();
    std::string lacking = ended || text.empty() || text == "\xEF\xBB\xBF" ? "" : lineEnd_;
    if (isRecord && !shape_.format->isLineFormat() && sdPartsOf(text).end.empty()) {
        lacking += "$$$$" + lineEnd_;
    }
    return widened(lacking, shape_.encoding);
}

std::string RecordReviser::withFormulasAsText(std::string_view bytes) const {
    if (!shape_.table || !containsAnyOf(bytes, "=+-@")) {
        return std::string(bytes);
    }
    std::string row = narrowed(bytes, shape_.encoding);
    std::vector<std::size_t> places;
    for (const std::string_view cell : writtenCells(withoutLineEnd(row), shape_.table->delimiter)) {
        std::string_view text = trimmed(cell);
        if (text.size() > 1 && text.starts_with('"') && text.ends_with('"')) {
            text = trimmed(text.substr(1, text.size() - 2));
        }
        if (wouldRunAsFormula(text)) {
            places.push_back(text.data() - row.data());
        }
    }
    std::for_each(places.rbegin(), places.rend(), [&](std::size_t at) { row.insert(at, 1, '\''); });
    return widened(row, shape_.encoding);
}

std::vector<std::string> RecordReviser::warnings() const {
    std::vector<std::string> all;
    if (!lost_.empty()) {
        all.push_back("not kept, since the file has no column for it: " +
                      onOneLine(joined({lost_.begin(), lost_.end()}, ", ")));
    }
    if (mixedEncodings_) {
        all.emplace_back("the file is in Windows-1252, which lacks some of the new characters; "
                         "those cells are in UTF-8, and other programs may show them wrongly");
    }
    return all;
}

} // namespace locant
