#include "formats/record_writer.h"

#include "formats/csv.h"
#include "formats/headings.h"
#include "formats/table_layout.h"
#include "formats/text.h"

#include <QDataStream>
#include <QTemporaryFile>

#include <algorithm>
#include <tuple>

namespace locant {

RecordWriter::RecordWriter(const Format& format, std::optional<char> delimiter, Sink sink)
    : format_(format), delimiter_(delimiter), sink_(std::move(sink)) {
    if (delimiter_) {
        spool_ = std::make_unique<QTemporaryFile>();
        // `finish` reports a failure.
        std::ignore = spool_->open();
    }
}

RecordWriter::RecordWriter(const Format& format, Sink sink, std::string_view path)
    : RecordWriter(format, delimiterOfFile(path), std::move(sink)) {
    if (isWorkbookFile(path)) {
        sheet_.emplace();
    }
}

RecordWriter::~RecordWriter() = default;

void RecordWriter::write(Record record) {
    write(std::move(record), {});
}

void RecordWriter::write(Record record, std::string diagram) {
    constexpr std::size_t mostNamed = 10;
    if ((sheet_ || delimiter_) && record.text.empty() && record.name.empty() &&
        record.fields.empty()) {
        return;
    }
    if (sheet_) {
        sheet_->push_back({cellsOf(record), std::move(diagram)});
    } else if (delimiter_) {
        spoolRow(record);
    } else if (!format_.isLineFormat()) {
        writeBlock(record);
    } else {
        for (const Field& field : record.fields) {
            if (fieldNames_.size() < mostNamed) {
                columnOf(field.name, 0);
            }
        }
        if (!record.text.empty() && !record.name.empty()) {
            std::replace(record.name.begin(), record.name.end(), '\n', ' ');
            record.text += '\t';
            record.text += record.name;
        }
        record.text += '\n';
        sink_(record.text);
    }
}

void RecordWriter::writeBlock(const Record& record) {
    if (record.text.empty()) {
        return;
    }
    const bool sd = format_.name == "sdf";
    if (std::exchange(started_, true) && !sd) {
        sink_(format_.framing == Framing::Block ? "$$$$\n" : "\n");
    }
    sink_(record.text);
    if (sd && !trimmed(record.text).ends_with("\n$$$$")) {
        sink_("$$$$\n");
    }
}

int RecordWriter::columnOf(const std::string& fieldName, int occurrence) {
    const auto [column, isNew] = columns_.try_emplace({fieldName, occurrence}, fieldNames_.size());
    if (isNew) {
        fieldNames_.push_back(fieldName);
    }
    return column->second;
}

std::vector<std::string> RecordWriter::cellsOf(const Record& record) {
    std::vector<std::string> cells{record.text, record.name};
    std::map<std::string_view, int> occurrences;
    for (const Field& field : record.fields) {
        const std::size_t column = 2 + columnOf(field.name, occurrences[field.name]++);
        cells.resize(std::max(cells.size(), column + 1));
        cells[column] = field.value;
    }
    return cells;
}

std::string RecordWriter::csvLine(std::vector<std::string> cells) const {
    for (std::string& cell : cells) {
        cell = csvCell(cell, *delimiter_);
    }
    return joined(cells, {&*delimiter_, 1});
}

void RecordWriter::spoolRow(const Record& record) {
    std::vector<std::string> cells = cellsOf(record);
    if (spool_->isOpen() && spool_->error() == QFileDevice::NoError) {
        const auto count = static_cast<qint32>(cells.size());
        QDataStream(spool_.get()) << count << QByteArray::fromStdString(csvLine(std::move(cells)));
    }
}

std::vector<std::string> RecordWriter::headings() const {
    std::vector<std::string> cells{std::string(format_.title), "name"};
    for (const std::string& name : fieldNames_) {
        const bool taken = equalIgnoringCase(name, format_.title) || nameHeadingRank(name) == 2;
        cells.push_back(taken ? "original " + name : name);
    }
    return cells;
}

std::optional<Problem> RecordWriter::finish() {
    if (sheet_) {
        const Result<std::string> bytes = workbook::write(headings(), *sheet_);
        if (!bytes) {
            return bytes.problem();
        }
        sink_(*bytes);
    }
    if (!delimiter_) {
        return std::nullopt;
    }
    const auto fault = [&] {
        return Problem{"cannot use a temporary file: " +
                       lowerCased(spool_->errorString().toStdString())};
    };
    if (spool_->error() != QFileDevice::NoError || !spool_->flush() || !spool_->seek(0)) {
        return fault();
    }
    sink_(csvLine(headings()) + '\n');
    for (QDataStream rows(spool_.get()); !rows.atEnd();) {
        qint32 cellCount = 0;
        QByteArray row;
        if ((rows >> cellCount >> row).status() != QDataStream::Ok) {
            return fault();
        }
        row.append(2 + std::ssize(fieldNames_) - cellCount, *delimiter_).append('\n');
        sink_({row.constData(), static_cast<std::size_t>(row.size())});
    }
    return std::nullopt;
}

std::string RecordWriter::lossWarning() const {
    if (delimiter_ || sheet_ || fieldNames_.empty()) {
        return {};
    }
    return "lines of " + std::string(format_.title) + " have no place for the other columns (" +
           onOneLine(joined(fieldNames_, ", ")) + "); a .csv, .tsv or .sdf file keeps them";
}

} // namespace locant
