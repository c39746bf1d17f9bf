#include "record_targets.h"

#include "formats/gzip.h"
#include "formats/record_reviser.h"
#include "formats/record_stream.h"
#include "formats/text.h"
#include "formats/workbook/patch.h"
#include "formats/workbook/reader.h"
#include "formats/workbook/writer.h"

#include <cstdio>
#include <cstdlib>

namespace locant {
namespace {

void expect(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}

void readToEnd(std::string bytes) {
    Result<RecordStream> stream = RecordStream::open(TextInput::ofBytes(std::move(bytes)), "a.csv");
    expect(stream || !stream.problem().cause.empty(), "a refusal has a cause");
    for (Record record; stream && stream->read(record);) {
        expect(record.line >= 1, "a record has a place");
    }
}

} // namespace

void fuzzGzip(std::string_view bytes) {
    readToEnd(std::string(bytes));
    const std::string packed = Packer().pack(bytes, true);
    const Result<std::string> whole = TextInput::ofBytes(packed).readAllBytes();
    expect(whole && *whole == bytes, "what is packed unpacks");
    expect(!TextInput::ofBytes(packed.substr(0, 2 + bytes.size() % (packed.size() - 2)))
                .readAllBytes(),
           "a cut is noticed");
}

void fuzzWorkbook(std::string_view bytes) {
    static const std::string blank = *workbook::write({"SMILES"}, {});
    readToEnd("PK\x03\x04" + std::string(bytes));
    std::vector<std::string_view> parts = splitAt(bytes, "\f");
    parts.resize(3, "<a/>");
    const std::string relations = workbook::tagged(
        "Relationships", "",
        workbook::relationMarkup("sheet", "worksheet", "xl/worksheets/sheet1.xml") +
            workbook::relationMarkup("strings", "sharedStrings", "xl/sharedStrings.xml") +
            workbook::relationMarkup("styles", "styles", "xl/styles.xml"));
    const std::string book = *workbook::Package::open(blank)->changed(
        {{"xl/worksheets/sheet1.xml", std::string(parts[0])},
         {"xl/_rels/workbook.xml.rels", relations},
         {"xl/sharedStrings.xml", std::string(parts[1])},
         {"xl/styles.xml", std::string(parts[2])}});
    readToEnd(book);
    const workbook::RowChange change{.cells = {{1, {"<x>"}}}};
    const Result<workbook::Patched> patched = workbook::patch(
        book, 0, {.rows = {{1, change}, {2, {.removed = true}}}, .added = {change}});
    if (patched) {
        readToEnd(patched->bytes);
    }
}

void fuzzRevising(std::string_view bytes) {
    for (const char* fileName : {"table.csv", "list.smi", "records.sdf"}) {
        Result<RecordStream> stream =
            RecordStream::open(TextInput::ofBytes(std::string(bytes)), fileName);
        const std::shared_ptr<const SourceFile> source = stream ? stream->keepSource() : nullptr;
        if (!source || source->shape().sheet) {
            continue;
        }
        std::vector<Record> records;
        for (Record record; stream->read(record);) {
            if (!record.isBlank()) {
                records.push_back(record);
            }
        }
        const std::vector<Extent> extents = source->extents();
        expect(extents.size() == records.size(), "each record has its bytes");
        RecordReviser reviser(*source);
        for (std::size_t at = 0; at < records.size(); ++at) {
            expect(at == 0 || extents[at - 1].end <= extents[at].begin, "records do not overlap");
            const std::string old = source->bytes().slice(extents[at]);
            const Record changed{.text = "C", .name = "é\"", .fields = {{"column 3", "a\nb"}}};
            reviser.closing(reviser.revised(old, records[at], changed), true);
            reviser.withFormulasAsText(old + reviser.added(changed));
            expect(source->shape().encoding != Encoding::Bytes || !source->shape().table ||
                       reviser.revised(old, records[at], records[at]) == old,
                   "a row without changes stays as it is");
        }
    }
}

} // namespace locant
