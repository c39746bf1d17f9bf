// The fuzz targets. LOCANT_FUZZ_TARGET names the one to run.

#include "exchange/names/common_names.h"
#include "exchange/names/name_text.h"
#include "exchange/names/names.h"
#include "formats/detection.h"
#include "formats/record_stream.h"
#include "ink/inkml.h"
#include "ink/recogniser.h"
#include "molecule/atom_label.h"
#include "molecule/synonymy.h"
#include "molecule/valence.h"
#include "polish/polish.h"
#include "record_targets.h"
#include "search/extract.h"
#include "search/query.h"
#include "vision/files/carried.h"
#include "vision/files/damage.h"
#include "wln/read/explain.h"
#include "wln/read/reader.h"
#include "wln/rings/analysis.h"
#include "wln/write/writer.h"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>

namespace locant {
namespace {

using polish::Dialect;

constexpr std::array dialects{Dialect::Eisman, Dialect::Hiz, Dialect::HizMatrix, Dialect::Welch};

void require(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}

void requireWithin(Span span, std::string_view text) {
    require(span.begin >= 0 && span.begin <= span.end && span.end <= std::ssize(text),
            "a span lies within its text");
}

void checkReading(const Result<Reading>& reading, std::string_view text) {
    if (!reading) {
        require(!reading.problem().cause.empty(), "a refusal has a cause");
        requireWithin(reading.problem().place.value_or(Span{}), text);
        return;
    }
    for (const Span span : reading->atomSpans) {
        requireWithin(span, text);
    }
    for (AtomIndex atom = 0; atom < reading->molecule.atomCount(); ++atom) {
        require(!valenceFault(reading->molecule, atom) || !reading->warnings.empty(),
                "no valence fault passes in silence");
    }
}

void fuzzWln(std::string_view text) {
    checkReading(wln::read(text), text);
    wln::readCertainPart(text);
    if (const Result<Explanation> explanation = wln::explain(text)) {
        for (const ExplainedPiece& piece : *explanation) {
            requireWithin(piece.span, text);
        }
    }
}

void fuzzPolish(std::string_view text) {
    for (const Dialect dialect : dialects) {
        const Result<Reading> reading = polish::read(text, dialect);
        checkReading(reading, text);
        require(bool(polish::explain(text, dialect)) == bool(reading), "what is read is explained");
        if (const Result<Writing> writing =
                reading ? polish::write(reading->molecule, dialect) : Problem{}) {
            const Result<Reading> again = polish::read(writing->text, dialect);
            require(again && sameConstitution(reading->molecule, again->molecule),
                    "a cipher reads back");
        }
    }
}

void fuzzLocantPairs(std::string_view text) {
    wln::looksLikeLocantPairs(text);
    if (const Result<Molecule> skeleton = wln::readLocantPairs(text)) {
        const Result<std::string> report = wln::ringReport(*skeleton);
        require(report || !report.problem().cause.empty(), "a refusal has a cause");
    }
}

void fuzzInkml(std::string_view text) {
    if (const Result<std::vector<Stroke>> strokes = ink::readInkml(text)) {
        const Result<std::vector<Stroke>> again = ink::readInkml(ink::writeInkml(*strokes));
        require(strokes->empty() || (again && again->size() == strokes->size()), "ink reads back");
    }
}

/// Two bytes are a point. The pen lifts where the first is 255, and the second then scales.
void fuzzRecogniser(std::string_view bytes) {
    std::vector<Stroke> strokes(1);
    double scale = 1;
    for (; bytes.size() >= 2; bytes.remove_prefix(2)) {
        const double x = static_cast<unsigned char>(bytes[0]);
        const double y = static_cast<unsigned char>(bytes[1]);
        if (x < 255) {
            strokes.back().push_back({Point{x, y} * scale});
        } else {
            scale = y == 0 ? 1e9 : y == 1 ? 1e-9 : 1;
            strokes.emplace_back();
        }
    }
    const Molecule molecule = ink::recognise(strokes).molecule;
    for (const Atom& atom : molecule.atoms()) {
        require(std::isfinite(atom.position.x + atom.position.y), "every atom has a place");
    }
}

void fuzzTables(std::string_view bytes) {
    for (const char* fileName : {"table.csv", "list.wln", "records.sdf"}) {
        Result<RecordStream> stream =
            RecordStream::open(TextInput::ofBytes(std::string(bytes)), fileName);
        for (Record record; stream && stream->read(record);) {
            require(record.format != nullptr && record.line >= 1,
                    "a record has a format and a place");
        }
    }
    extractNotations(bytes);
}

/// The parts of a picture file that Locant parses itself.
void fuzzPictures(std::string_view bytes) {
    if (const std::optional<vision::PictureKind> kind = vision::pictureKindOf(bytes)) {
        vision::damageOf(bytes, *kind);
    }
    for (const vision::Carried& carried : vision::carriedBy(bytes)) {
        require(!carried.texts.empty(), "what is carried has a text");
    }
}

void fuzzPage(std::string_view formatName, std::string_view bytes) {
    const Result<Reading> page = formatNamed(formatName)->read(bytes, {});
    checkReading(page, bytes);
    for (const char* name : {"cdxml", "cdx", "ket"}) {
        const Format& format = *formatNamed(name);
        const Result<Writing> saved = page ? format.write(*page, {}) : Problem{};
        if (!saved) {
            continue;
        }
        const Result<Reading> again = format.read(saved->text, {});
        checkReading(again, saved->text);
        if (format.holds == Holds::Everything && again && saved->warnings.empty()) {
            require(again->molecule.atomCount() == page->molecule.atomCount(),
                    "a saved page keeps its atoms");
        }
    }
}

/// Reads one format, and writes what it holds in the others of its family.
void fuzzStructures(std::string_view from, std::string_view text,
                    std::initializer_list<std::string_view> others) {
    const Result<Reading> reading = formatNamed(from)->read(text, {});
    checkReading(reading, text);
    for (const std::string_view name : others) {
        const Format& format = *formatNamed(name);
        const WriteOptions options{.v3000 = text.size() % 2 == 0};
        if (const Result<Writing> writing = reading ? format.write(*reading, options) : Problem{}) {
            checkReading(format.read(writing->text, {}), writing->text);
        }
    }
}

void fuzzCdxml(std::string_view text) {
    fuzzPage("cdxml", text);
}

void fuzzCdx(std::string_view bytes) {
    fuzzPage("cdx", bytes);
}

void fuzzKet(std::string_view text) {
    fuzzPage("ket", text);
}

void fuzzSmiles(std::string_view text) {
    fuzzStructures("smiles", text, {"smiles", "cxsmiles"});
}

void fuzzMolfile(std::string_view text) {
    fuzzStructures("sdf", text, {"sdf", "cxsmiles"});
}

void fuzzReactions(std::string_view text) {
    fuzzStructures(text.starts_with('$') ? "rxn" : "rsmi", text, {"rsmi", "rxn"});
}

void fuzzInchi(std::string_view text) {
    fuzzStructures("inchi", text, {"smiles"});
}

void fuzzLabels(std::string_view text) {
    const std::array<LabelBond, 2> bonds{};
    for (std::size_t count = 0; count <= bonds.size(); ++count) {
        if (const auto label = interpretLabel(text, std::span(bonds).first(count))) {
            require(!label->fragment.empty(), "a label stands for some atom");
        }
    }
    mirroredLabel(text);
}

/// All that comes before OPSIN.
void fuzzNames(std::string_view text) {
    names::mayBeName(text);
    names::nearMissesOf(text);
    for (const std::string& spelling : names::spellingsOf(text)) {
        require(spelling.find('\n') == std::string::npos, "OPSIN gets a name on one line");
    }
}

void fuzzQueries(std::string_view text) {
    const Result<Query> query = Query::read(text);
    require(query || !query.problem().cause.empty(), "a refusal has a cause");
}

void fuzzReadWriteRead(std::string_view text) {
    const Result<Reading> first = wln::read(text);
    const auto contraction = static_cast<Contraction>(text.size() % 3);
    const Result<Writing> writing = first ? wln::write(first->molecule, {contraction}) : Problem{};
    if (!writing) {
        return;
    }
    const Result<Reading> second = wln::read(writing->text, {.strict = true});
    require(bool(second), "what is written can be read");
    const Result<Writing> again = wln::write(second->molecule, {contraction});
    require(again && again->text == writing->text, "a canonical notation stays as it is");
}

} // namespace
} // namespace locant

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace locant;
    static const std::map<std::string_view, void (*)(std::string_view)> targets{
        {"smiles", fuzzSmiles},
        {"molfile", fuzzMolfile},
        {"reactions", fuzzReactions},
        {"wln", fuzzWln},
        {"polish", fuzzPolish},
        {"pairs", fuzzLocantPairs},
        {"inkml", fuzzInkml},
        {"recogniser", fuzzRecogniser},
        {"tables", fuzzTables},
        {"pictures", fuzzPictures},
        {"cdxml", fuzzCdxml},
        {"cdx", fuzzCdx},
        {"ket", fuzzKet},
        {"gzip", fuzzGzip},
        {"workbook", fuzzWorkbook},
        {"revising", fuzzRevising},
        {"inchi", fuzzInchi},
        {"labels", fuzzLabels},
        {"names", fuzzNames},
        {"queries", fuzzQueries},
        {"rewrite", fuzzReadWriteRead}};
    static const char* const name = std::getenv("LOCANT_FUZZ_TARGET");
    require(name != nullptr && targets.contains(name), "LOCANT_FUZZ_TARGET names a target");
    targets.at(name)({data, size});
    return 0;
}
