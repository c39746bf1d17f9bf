#include "formats/format.h"

#include "exchange/chemdraw/chemdraw.h"
#include "exchange/ctfile/molfile.h"
#include "exchange/ctfile/rxn.h"
#include "exchange/inchi/inchi.h"
#include "exchange/ket/ket.h"
#include "exchange/names/names.h"
#include "exchange/smiles/reaction_smiles.h"
#include "exchange/smiles/smiles.h"
#include "formats/gzip.h"
#include "formats/name_detection.h"
#include "formats/picture_file.h"
#include "formats/resemblance.h"
#include "formats/text.h"
#include "ink/recogniser.h"
#include "molecule/formula.h"
#include "polish/polish.h"
#include "polish/tables.h"
#include "wln/read/explain.h"
#include "wln/read/reader.h"
#include "wln/write/writer.h"

#include <algorithm>

namespace locant {
namespace {

template <auto write>
Result<Writing> ofMolecule(const Document& document, const WriteOptions& /*options*/) {
    return write(document.molecule);
}

template <auto write>
Result<Writing> ofDocument(const Document& document, const WriteOptions& /*options*/) {
    return write(document);
}

template <auto looksLike>
Resemblance certainBy(std::string_view text) {
    return looksLike(text) ? Resemblance::Certain : Resemblance::None;
}

Result<Writing> writeWln(const Document& document, const WriteOptions& options) {
    return wln::write(document.molecule, options);
}

Result<Writing> writeFormula(const Molecule& molecule) {
    return Writing{.text = formulaOf(molecule)};
}

Result<Writing> writeTable(const Document& document) {
    const std::string heading = document.name.empty() ? "" : onOneLine(document.name) + '\n';
    return Writing{.text = heading + polish::textOf(polish::connectionTable(document.molecule))};
}

template <polish::Dialect dialect>
Format polishFormat(std::string_view name, std::string_view title,
                    decltype(Format::detect) detect) {
    return {
        .name = name,
        .title = title,
        .extensions = {name},
        .detect = detect,
        .read = [](std::string_view text,
                   const ReadOptions&) { return polish::read(text, dialect); },
        .write =
            [](const Document& document, const WriteOptions& options) {
                return polish::write(document.molecule, dialect, options);
            },
        .explain = [](std::string_view text) { return polish::explain(text, dialect); },
    };
}

/// The richer kin of SMILES and of the molfile.
std::vector<Format> extendedFormats() {
    constexpr Holds heldByCxSmiles = Holds::Brackets | Holds::AtomMaps | Holds::StereoGroups |
                                     Holds::Labels | Holds::Attachments;
    return {
        {.name = "cxsmiles",
         .title = "CXSMILES",
         .extensions = {"cxsmiles", "cxsmi"},
         .mimeTypes = {"chemical/x-chemaxon-cxsmiles"},
         .framing = Framing::Word,
         .read = exchange::readSmiles,
         .write = ofMolecule<exchange::writeCxSmiles>,
         .holds = heldByCxSmiles},
        {.name = "rsmi",
         .title = "Reaction SMILES",
         .extensions = {"rsmi"},
         .mimeTypes = {"chemical/x-daylight-reaction-smiles"},
         .framing = Framing::Word,
         .detect = resemblesReactionSmiles,
         .read = exchange::readReactionSmiles,
         .write = ofDocument<exchange::writeReactionSmiles>,
         .holds = heldByCxSmiles | Holds::Arrows | Holds::PlusSigns},
        {.name = "rxn",
         .title = "RXN file",
         .extensions = {"rxn"},
         .mimeTypes = {"chemical/x-mdl-rxnfile"},
         .framing = Framing::File,
         .detect = resemblesRxn,
         .read = exchange::readRxn,
         .write = exchange::writeRxn,
         .holds = heldByMolfile | Holds::Arrows | Holds::PlusSigns},
    };
}

std::vector<Format> classicFormats() {
    using polish::Dialect;
    return {
        {.name = "wln",
         .title = "WLN",
         .extensions = {"wln"},
         .mimeTypes = {"chemical/x-wln"},
         .detect = resemblesWln,
         .read = wln::read,
         .write = writeWln,
         .explain = wln::explain},
        {.name = "smiles",
         .title = "SMILES",
         .extensions = {"smi", "smiles"},
         .mimeTypes = {"chemical/x-daylight-smiles"},
         .framing = Framing::Word,
         .detect = resemblesSmiles,
         .read = exchange::readSmiles,
         .write = ofMolecule<exchange::writeSmiles>},
        {.name = "mol",
         .title = "Molfile",
         .extensions = {"mol", "mdl"},
         .mimeTypes = {"chemical/x-mdl-molfile"},
         .framing = Framing::Block,
         .detect = resemblesMolfile,
         .read = exchange::readSdRecord,
         .write = exchange::writeMolfileWith,
         .holds = heldByMolfile},
        {.name = "sdf",
         .title = "SD file",
         .extensions = {"sdf", "sd"},
         .mimeTypes = {"chemical/x-mdl-sdfile"},
         .framing = Framing::Block,
         .detect = resemblesSdFile,
         .read = exchange::readSdRecord,
         .write = exchange::writeSdRecordWith,
         .holds = heldByMolfile | Holds::Fields},
        {.name = "inchi",
         .title = "InChI",
         .extensions = {"inchi"},
         .mimeTypes = {"chemical/x-inchi"},
         .framing = Framing::Word,
         .detect = resemblesInchi,
         .read = exchange::readInchi,
         .write = ofMolecule<exchange::writeInchi>},
        polishFormat<Dialect::Eisman>("eisman", "Eisman", resemblesEisman),
        polishFormat<Dialect::Hiz>("hiz", "Hiz", resemblesHiz),
        polishFormat<Dialect::HizMatrix>("hiz-matrix", "Hiz matrix", resemblesHizMatrix),
        polishFormat<Dialect::Welch>("welch", "Welch", resemblesWelch),
    };
}

/// Those of which a file is one drawing.
std::vector<Format> drawingFormats() {
    return {
        {.name = "inkml",
         .title = "InkML",
         .extensions = {"inkml", "ink"},
         .mimeTypes = {"application/inkml+xml"},
         .framing = Framing::File,
         .detect = resemblesInkml,
         .read = ink::readSketch},
        {.name = "cdxml",
         .title = "CDXML",
         .extensions = {"cdxml"},
         .mimeTypes = {"chemical/x-cdxml", "application/vnd.chemdraw+xml"},
         .framing = Framing::File,
         .detect = resemblesCdxml,
         .read = exchange::chemdraw::readCdxml,
         .write = ofDocument<exchange::chemdraw::writeCdxml>,
         .holds = Holds::Everything},
        {.name = "cdx",
         .title = "CDX",
         .extensions = {"cdx"},
         .mimeTypes = {"chemical/x-cdx"},
         .framing = Framing::File,
         .detect = certainBy<exchange::chemdraw::looksLikeCdx>,
         .read = exchange::chemdraw::readCdx,
         .write = ofDocument<exchange::chemdraw::writeCdx>,
         .binary = true,
         .holds = Holds::Everything},
        {.name = "ket",
         .title = "KET",
         .extensions = {"ket"},
         .mimeTypes = {"chemical/x-indigo-ket", "chemical/x-ket"},
         .framing = Framing::File,
         .detect = certainBy<exchange::ket::looksLikeKet>,
         .read = exchange::ket::readKet,
         .write = ofDocument<exchange::ket::writeKet>,
         .holds = Holds::Name | Holds::Fields | Holds::Arrows | Holds::PlusSigns | Holds::Texts |
                  Holds::Shapes | Holds::Foreign | Holds::Brackets | Holds::AtomMaps |
                  Holds::StereoGroups | Holds::Labels | Holds::Queries},
        {.name = "picture",
         .title = "Picture",
         .extensions = {"png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "webp", "pdf", "svg"},
         .mimeTypes = {"image/svg+xml", "image/png", "image/jpeg", "image/tiff", "image/bmp",
                       "image/gif", "image/webp", "application/pdf"},
         .framing = Framing::File,
         .detect = resemblesPicture,
         .read = readPictureFile,
         .binary = true},
    };
}

std::vector<Format> otherFormats() {
    return {
        {.name = "name", .title = "Name", .detect = resemblesName, .read = names::readName},
        {.name = "xlsx",
         .title = "Excel workbook",
         .extensions = {"xlsx"},
         .mimeTypes = {"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"},
         .framing = Framing::Table},
        {.name = "inchikey", .title = "InChIKey", .write = ofMolecule<exchange::writeInchiKey>},
        {.name = "formula", .title = "Formula", .write = ofMolecule<writeFormula>},
        {.name = "table",
         .title = "Connection table",
         .framing = Framing::File,
         .write = ofDocument<writeTable>},
    };
}

const Format* formatListing(std::vector<std::string_view> Format::* list, std::string_view sought) {
    for (const Format& format : allFormats()) {
        for (const std::string_view item : format.*list) {
            if (equalIgnoringCase(item, sought)) {
                return &format;
            }
        }
    }
    return nullptr;
}

} // namespace

const std::vector<Format>& allFormats() {
    static const std::vector<Format> formats = [] {
        std::vector<Format> all;
        for (const auto rows : {classicFormats, extendedFormats, drawingFormats, otherFormats}) {
            std::ranges::move(rows(), std::back_inserter(all));
        }
        return all;
    }();
    return formats;
}

const Format* formatNamed(std::string_view name) {
    const std::vector<Format>& formats = allFormats();
    const auto found = std::find_if(formats.begin(), formats.end(), [&](const Format& format) {
        return equalIgnoringCase(format.name, name) || equalIgnoringCase(format.title, name);
    });
    return found == formats.end() ? nullptr : &*found;
}

const Format* formatOfFile(std::string_view path) {
    return formatListing(&Format::extensions, extensionOf(withoutGz(path)));
}

const Format* formatOfMimeType(std::string_view mimeType) {
    return formatListing(&Format::mimeTypes, mimeType);
}

const Format* binaryFormatOf(std::string_view firstBytes) {
    for (const Format& format : allFormats()) {
        if (format.binary && format.detect && format.detect(firstBytes) == Resemblance::Certain) {
            return &format;
        }
    }
    return nullptr;
}

} // namespace locant
