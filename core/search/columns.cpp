#include "search/columns.h"

#include "bridges/properties.h"
#include "formats/headings.h"
#include "formats/in_order.h"
#include "formats/text.h"
#include "molecule/formula.h"
#include "search/search_keys.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace locant {
namespace {

constexpr std::size_t mostTableColumns = 2000;

/// The index of the column's field, or the number of fields.
std::size_t fieldIndexOf(const std::vector<Field>& fields, const Column& column) {
    int earlier = column.occurrence;
    return std::ranges::find_if(
               fields,
               [&](const Field& field) { return field.name == column.heading && earlier-- == 0; }) -
           fields.begin();
}

std::vector<Column> leadingColumns(const Collection& collection) {
    const Entry* first = collection.empty() ? nullptr : collection.front().get();
    const SourceFile* file = first == nullptr ? nullptr : first->origin.file.get();
    if (file == nullptr || !file->shape().table) {
        const auto isLine = [](const auto& entry) { return entry->source.format->isLineFormat(); };
        const auto line = std::ranges::find_if(collection, isLine);
        if (file != nullptr ? !file->shape().format->isLineFormat() : line == collection.end()) {
            return {{Column::Name, "Name"}};
        }
        const Format* format = file != nullptr ? file->shape().format : (*line)->source.format;
        return {{Column::Notation, std::string(format->title)}, {Column::Name, "Name"}};
    }
    const TableLayout& table = *file->shape().table;
    const int width = std::max({static_cast<int>(table.headings.size()), table.notationColumn + 1,
                                table.nameColumn.value_or(0) + 1});
    std::vector<Column> columns;
    std::map<std::string, int> occurrences;
    for (int at = 0; at < width; ++at) {
        const bool headed = at < std::ssize(table.headings) && !table.headings[at].empty();
        const std::string heading = table.fieldNameOf(at);
        if (at == table.notationColumn) {
            columns.push_back(
                {Column::Notation, headed ? heading : std::string(table.format->title)});
        } else if (at == table.nameColumn) {
            columns.push_back({Column::Name, headed ? heading : "Name"});
        } else if (headed || table.headings.empty()) {
            columns.push_back({Column::Field, heading, occurrences[heading]++});
        }
    }
    return columns;
}

std::string twoDecimals(double value) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value,
                                       std::chars_format::fixed, 2)
                             .ptr};
}

/// A drawing stands in a line of its file as the notation that it will be saved as.
std::string notationCell(const Entry& entry) {
    if (entry.source.format->isLineFormat()) {
        return entry.source.text;
    }
    const Format* format = entry.origin.file ? entry.origin.file->shape().format : nullptr;
    if (format == nullptr || !format->isLineFormat() || format->write == nullptr) {
        return {};
    }
    Result<Writing> writing = writeDocument(entry.document, *format);
    return writing ? std::move(writing->text) : "";
}

} // namespace

std::vector<Column> columnsOf(const Collection& collection) {
    std::vector<Column> columns = leadingColumns(collection);
    std::set<std::pair<std::string, int>> known;
    for (const Column& column : columns) {
        if (column.kind == Column::Field) {
            known.emplace(column.heading, column.occurrence);
        }
    }
    const std::vector<Field>* previous = nullptr;
    for (const std::shared_ptr<const Entry>& entry : collection) {
        const std::vector<Field>& fields = entry->document.fields;
        if (previous != nullptr &&
            std::ranges::equal(fields, *previous, {}, &Field::name, &Field::name)) {
            continue;
        }
        previous = &fields;
        std::map<std::string_view, int> occurrences;
        for (const Field& field : fields) {
            const int occurrence = occurrences[field.name]++;
            if (columns.size() < mostTableColumns && known.emplace(field.name, occurrence).second) {
                columns.push_back({Column::Field, field.name, occurrence});
            }
        }
    }
    columns.insert(
        columns.end(),
        {{Column::Formula, "Formula"}, {Column::Weight, "Weight"}, {Column::Wln, "WLN"}});
    return columns;
}

std::string cellOf(const Entry& entry, const Column& column) {
    const Document& document = entry.document;
    if (column.isDerived() && (!entry.keys || document.molecule.empty())) {
        return {};
    }
    switch (column.kind) {
    case Column::Notation:
        return notationCell(entry);
    case Column::Name:
        return document.name;
    case Column::Field: {
        const std::size_t index = fieldIndexOf(document.fields, column);
        return index < document.fields.size() ? document.fields[index].value : "";
    }
    case Column::Formula:
        return entry.keys->formula.get([&] { return formulaOf(document.molecule); });
    case Column::Weight:
        return entry.keys->weight.get([&] {
            const Result<bridges::Properties> properties = bridges::propertiesOf(document.molecule);
            return properties ? twoDecimals(properties->molecularWeight) : "";
        });
    case Column::Wln:
        return entry.keys->wln.get([&] {
            Result<Writing> writing = writeDocument(document, *formatNamed("wln"));
            return writing ? std::move(writing->text) : "";
        });
    }
    return {};
}

bool hasDerivedCells(const Entry& entry) {
    return !entry.keys || entry.document.molecule.empty() ||
           (entry.keys->formula.isKnown() && entry.keys->weight.isKnown() &&
            entry.keys->wln.isKnown());
}

bool deriveCells(const Collection& collection, const Progress& progress) {
    // The quick ones first, so that sorting by them never waits for notations.
    for (const Column::Kind kind : {Column::Weight, Column::Formula, Column::Wln}) {
        if (!forEachIndex<int>(
                std::ssize(collection), 128,
                [&](int record, int&) { cellOf(*collection[record], {.kind = kind}); },
                [&](int, double done) { return !progress || progress(done); })) {
            return false;
        }
    }
    return true;
}

Result<std::shared_ptr<const Entry>> withCell(const std::shared_ptr<const Entry>& entry,
                                              const Column& column, std::string_view text) {
    if (column.isDerived()) {
        return Problem{"this column is worked out from the structure"};
    }
    text = trimmed(text);
    Document labels{.name = entry->document.name, .fields = entry->document.fields};
    if (column.kind == Column::Notation) {
        const Format* format =
            entry->origin.file ? entry->origin.file->shape().format : entry->source.format;
        format = format->isLineFormat() ? format : formatNamed("smiles");
        if (text.empty() || recordOfLine(onOneLine(text), *format).text != text) {
            return Problem{"the cell must hold one notation and nothing else"};
        }
        const std::shared_ptr<const Entry> read = entryOf(Record{.format = format,
                                                                 .text = std::string(text),
                                                                 .name = labels.name,
                                                                 .fields = labels.fields});
        if (read->state == EntryState::Failed) {
            return read->problems.front();
        }
        return inPlaceOf(*entry, *read);
    }
    Entry changed = *entry;
    std::vector<Field>& fields = changed.document.fields;
    if (column.kind == Column::Name) {
        changed.document.name = text;
        return inPlaceOf(*entry, std::move(changed));
    }
    while (fieldIndexOf(fields, column) == fields.size()) {
        fields.push_back({.name = column.heading});
    }
    fields[fieldIndexOf(fields, column)].value = text;
    return inPlaceOf(*entry, std::move(changed));
}

std::string_view identifierOf(const Document& document) {
    std::string_view best;
    int bestRank = 0;
    for (const Field& field : document.fields) {
        if (const int rank = field.value.empty() ? 0 : identifierHeadingRank(field.name);
            rank > bestRank) {
            bestRank = rank;
            best = field.value;
        }
    }
    return best;
}

} // namespace locant
