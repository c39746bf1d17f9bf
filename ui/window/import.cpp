#include "window/import.h"

#include "diagram/picture.h"
#include "formats/record_stream.h"
#include "formats/text.h"
#include "panels/bar/translation.h"
#include "search/extract.h"

#include <QFile>

#include <algorithm>

namespace locant {
namespace {

/// Enough to tell a list of notations from a page of prose.
constexpr std::size_t sampleSize = 12;

std::vector<Record> firstRecords(RecordStream& stream) {
    std::vector<Record> records;
    for (Record record; records.size() < sampleSize && stream.read(record);) {
        if (!record.isBlank()) {
            records.push_back(record);
        }
    }
    return records;
}

bool looksLikeList(const std::vector<Record>& records) {
    const auto isSound = [](const Record& record) { return static_cast<bool>(readRecord(record)); };
    return records.size() > 1 &&
           (!records.front().format->isLineFormat() ||
            2 * std::count_if(records.begin(), records.end(), isSound) >= std::ssize(records));
}

/// One line in capitals is a damaged notation, and a sound piece of it would be another compound.
bool hasWordsOrLines(std::string_view text) {
    return trimmed(text).find_first_of("\nabcdefghijklmnopqrstuvwxyz") != std::string_view::npos;
}

Result<Import> structureOf(const Format* format, Result<Reading> reading) {
    if (!reading) {
        return reading.problem();
    }
    if (const auto problem = ensureLayout(*reading)) {
        return *problem;
    }
    return Import{.readings = {{format, *std::move(reading)}}};
}

Result<Import> importPictureFile(const QString& path) {
    constexpr qint64 largestPicture = qint64{512} << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return Problem{file.errorString().toLower().toStdString()};
    }
    if (file.size() > largestPicture) {
        return Problem{"a picture of more than 512 MB is not opened"};
    }
    return importPicture(file.readAll());
}

/// For a file whose name says nothing of its format.
Result<Import> importByContent(const std::string& path) {
    if (auto stream = RecordStream::ofFile(path); stream && looksLikeList(firstRecords(*stream))) {
        return Import{Import::Records};
    }
    const auto text = readTextFile(path);
    return text ? importText(*text, nullptr) : text.problem();
}

} // namespace

Result<Import> importText(const std::string& text, const Format* preferred) {
    if (trimmed(text).empty()) {
        return Problem{"there is no structure in it"};
    }
    auto stream = RecordStream::open(TextInput::ofBytes(text), "");
    if (stream && looksLikeList(firstRecords(*stream))) {
        return Import{.kind = Import::Records, .text = text};
    }
    auto readings = drawableReadings(text, preferred);
    // A sentence that begins with "I" is also a SMILES with a long name.
    const bool mayBeProse = !readings || (readings->front().format->framing == Framing::Word &&
                                          !readings->front().reading.name.empty());
    if (mayBeProse && hasWordsOrLines(text) && !extractNotations(text).empty()) {
        return Import{.kind = Import::Prose, .text = text};
    }
    if (!readings) {
        return readings.problem();
    }
    return Import{.readings = *std::move(readings)};
}

Result<Import> importPicture(const QByteArray& bytes) {
    return structureOf(formatNamed("mol"), readPicture(bytes));
}

Result<Import> importFile(const QString& path) {
    if (pictureFormatOfFile(path)) {
        return importPictureFile(path);
    }
    const std::string name = path.toStdString();
    const bool isTable = delimiterOfFile(name).has_value();
    if (!isTable && formatOfFile(name) == nullptr) {
        return importByContent(name);
    }
    auto stream = RecordStream::ofFile(name);
    if (!stream) {
        return stream.problem();
    }
    const std::vector<Record> records = firstRecords(*stream);
    if (isTable || records.size() > 1) {
        return Import{Import::Records};
    }
    if (const auto& failure = stream->input().failure()) {
        return *failure;
    }
    if (records.empty()) {
        return Problem{"the file is empty"};
    }
    auto reading = readRecord(records.front());
    if (!reading && reading.problem().place) {
        return Problem{reading.problem().cause + " (at " +
                       placeInFile(records.front(), reading.problem()) + ")"};
    }
    return structureOf(records.front().format, std::move(reading));
}

} // namespace locant
