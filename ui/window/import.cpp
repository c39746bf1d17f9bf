#include "window/import.h"

#include "formats/name_detection.h"
#include "formats/picture_file.h"
#include "formats/record_stream.h"
#include "formats/text.h"
#include "panels/bar/translation.h"
#include "picture/source.h"
#include "search/extract.h"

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

/// A few reactions under at most one name are the steps of a scheme, as `rsmi` writes them. More
/// are a list, and so are any that could not be read.
std::optional<Import> schemeIn(const std::vector<Record>& records) {
    const Format* reactions = formatNamed("rsmi");
    if (records.size() < 2 || records.size() >= sampleSize) {
        return std::nullopt;
    }
    Record scheme{.format = reactions};
    for (const Record& record : records) {
        const bool renames =
            !record.name.empty() && !scheme.name.empty() && record.name != scheme.name;
        if (record.format != reactions || renames || !record.fields.empty() ||
            !record.fault.empty()) {
            return std::nullopt;
        }
        scheme.text += record.text + '\n';
        scheme.name = record.name.empty() ? scheme.name : record.name;
    }
    Result<Import> import = structureOf(reactions, readRecord(scheme));
    return import ? std::optional(*std::move(import)) : std::nullopt;
}

/// Nothing if the stream holds neither a scheme nor a list.
std::optional<Import> importLines(Result<RecordStream> stream, const std::string& pasted = {}) {
    const std::vector<Record> records = stream ? firstRecords(*stream) : std::vector<Record>();
    if (std::optional<Import> scheme = schemeIn(records)) {
        return scheme;
    }
    if (looksLikeList(records) || (stream && stream->sheet())) {
        return Import{.kind = Import::Records, .text = pasted};
    }
    return std::nullopt;
}

Result<Import> importPixels(const Result<PictureSource>& source) {
    if (!source) {
        return source.problem();
    }
    auto picture = std::make_shared<const ReadPicture>(source->isPaged() ? ReadPicture{*source}
                                                                         : readPart(*source));
    if (!picture->reading || !*picture->reading) {
        return Import{.kind = Import::UnreadPicture, .picture = picture};
    }
    return Import{.readings = {{formatNamed("picture"), **picture->reading}}, .picture = picture};
}

bool isBinaryFile(const std::string& path) {
    Result<TextInput> input = TextInput::ofFile(path);
    return input && binaryFormatOf(input->firstBytes()) != nullptr;
}

/// For a file whose name says nothing of its format.
Result<Import> importByContent(const std::string& path) {
    if (std::optional<Import> lines = importLines(RecordStream::ofFile(path))) {
        return *std::move(lines);
    }
    const auto text = readTextFile(path);
    return text ? importText(*text, nullptr) : text.problem();
}

} // namespace

Result<Import> importText(const std::string& text, const Format* preferred) {
    if (trimmed(text).empty()) {
        return Problem{"there is no structure in it"};
    }
    if (const std::optional<std::string> name = nameOfBrokenLines(text)) {
        return importText(*name, preferred);
    }
    if (auto lines = importLines(RecordStream::open(TextInput::ofBytes(text), ""), text)) {
        return *std::move(lines);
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
    if (auto carried = readCarriedDrawing(std::string_view(bytes.constData(), bytes.size()))) {
        return structureOf(formatNamed("picture"), *std::move(carried));
    }
    return importPixels(sourceOfFile(bytes));
}

Result<Import> importImage(const QImage& image) {
    return importPixels(sourceOfImage(image));
}

Result<Import> importRecord(const Format& format, std::string bytes) {
    if (&format == formatNamed("picture")) {
        return importPicture(QByteArray::fromStdString(bytes));
    }
    return structureOf(&format, readRecord({.format = &format, .text = std::move(bytes)}));
}

Result<Import> importFile(const QString& path) {
    const std::string name = path.toStdString();
    const bool isTable = isTableFile(name);
    if (!isTable && formatOfFile(name) == nullptr && !isBinaryFile(name)) {
        return importByContent(name);
    }
    auto stream = RecordStream::ofFile(name);
    if (!stream) {
        return stream.problem();
    }
    std::vector<Record> records = firstRecords(*stream);
    if (std::optional<Import> scheme = isTable ? std::nullopt : schemeIn(records)) {
        return *std::move(scheme);
    }
    if ((isTable && !stream->format().binary) || records.size() > 1 ||
        (!records.empty() && stream->input().isCutShort())) {
        return Import{Import::Records};
    }
    if (const auto& failure = stream->input().failure()) {
        return *failure;
    }
    if (records.empty()) {
        return Problem{"the file is empty"};
    }
    if (stream->format().binary && records.front().fault.empty()) {
        return importRecord(stream->format(), std::move(records.front().text));
    }
    auto reading = readRecord(records.front());
    if (!reading && reading.problem().place) {
        return Problem{reading.problem().cause + " (at " +
                       placeInFile(records.front(), reading.problem()) + ")"};
    }
    return structureOf(records.front().format, std::move(reading));
}

} // namespace locant
