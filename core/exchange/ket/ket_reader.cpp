#include "exchange/ket/ket.h"
#include "exchange/ket/objects.h"
#include "exchange/ket/structures.h"
#include "exchange/ket/texts.h"
#include "exchange/multiple_groups.h"
#include "molecule/input_limits.h"
#include "molecule/lines.h"
#include "molecule/placement.h"
#include "molecule/projections.h"

#include <QJsonDocument>

#include <set>

namespace locant::exchange::ket {
namespace {

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

/// The nodes of the page, each reference followed once.
Result<std::vector<QJsonObject>> nodesIn(std::string_view text, QJsonObject& file) {
    const int skipped =
        text.starts_with(byteOrderMark) ? static_cast<int>(byteOrderMark.size()) : 0;
    QJsonParseError error;
    file = QJsonDocument::fromJson(
               QByteArray::fromRawData(text.data() + skipped, std::ssize(text) - skipped), &error)
               .object();
    if (error.error != QJsonParseError::NoError) {
        const int at = std::min(error.offset + skipped, static_cast<int>(text.size()));
        return Problem{"damaged KET: " + error.errorString().toStdString(), Span{at, at}};
    }
    const QJsonValue listed = file.value("root")["nodes"];
    if (!listed.isArray()) {
        return Problem{"this is not a KET document: it has no root with nodes"};
    }
    std::vector<QJsonObject> nodes;
    std::set<QString> followed;
    for (const QJsonValue entry : listed.toArray()) {
        const QString name = entry["$ref"].toString();
        if (!name.isEmpty() && !file.value(name).isObject()) {
            return Problem{"damaged KET: the node '" + name.left(40).toStdString() +
                           "' is missing"};
        }
        if (name.isEmpty() || followed.insert(name).second) {
            nodes.push_back((name.isEmpty() ? entry : file.value(name)).toObject());
        }
    }
    if (std::ranges::any_of(nodes, [](const QJsonObject& node) {
            return node["type"].toString().contains("monomer", Qt::CaseInsensitive);
        })) {
        return Problem{"this KET document holds a biopolymer, made of monomers; Locant reads only "
                       "small molecules and reactions"};
    }
    return nodes;
}

/// Brings the bonds to length 1, and returns the length that they had.
double takeUnit(Molecule& molecule) {
    constexpr double toScale = 0.02;
    const double typical = typicalBondLength(molecule);
    const double unit = typical < 1e-4 || std::abs(typical - 1) < toScale ? 1 : typical;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        molecule.atom(atom).position = molecule.atom(atom).position / unit;
    }
    return unit;
}

/// Beside its bonds, Ketcher's usual text is half the size of a journal's. A page with such text
/// keeps Ketcher's measures, so that nothing overlaps.
RareOptional<PageStyle> styleFor(const std::vector<PageObject>& objects, double unit) {
    constexpr double pointsInAPixel = 0.75;
    const bool small = std::ranges::any_of(objects, [&](const PageObject& object) {
        const auto* text = object.as<TextBlock>();
        return text && text->runs[0].font.size == usualPixels;
    });
    if (!small) {
        return std::nullopt;
    }
    return PageStyle{.bondLength = pixelsInAUnit * pointsInAPixel * unit,
                     .lineWidth = 1,
                     .boldWidth = 4,
                     .lineSpacing = 0.15,
                     .labelMargin = 2};
}

std::vector<PageObject> objectsIn(const std::vector<QJsonObject>& nodes, double unit,
                                  StatedTable& lost) {
    std::vector<PageObject> objects;
    for (const QJsonObject& node : nodes) {
        if (node["type"] == "text") {
            if (TextBlock text = readText(node); !text.runs.empty()) {
                objects.push_back({std::move(text)});
            }
        } else if (node["type"] != "molecule") {
            std::ranges::move(readObjects(node, unit, lost), std::back_inserter(objects));
        }
    }
    return objects;
}

} // namespace

Result<Reading> readKet(std::string_view text, const ReadOptions& options) {
    if (auto problem = tooLargeAFile(text)) {
        return *problem;
    }
    QJsonObject file;
    const auto nodes = nodesIn(text, file);
    if (!nodes) {
        return nodes.problem();
    }
    StatedTable table;
    std::vector<AtomGroup> groups;
    std::vector<Field> fields;
    for (const QJsonObject& node : *nodes) {
        if (auto problem =
                node["type"] == "molecule" ? readMolecule(node, table, groups) : std::nullopt) {
            return Problem{"damaged KET: " + problem->cause};
        }
        for (const QJsonValue property : node["properties"].toArray()) {
            fields.push_back({textOf(property["key"]), textOf(property["value"])});
        }
    }
    const double unit = takeUnit(table.molecule);
    std::vector<PageObject> objects = objectsIn(*nodes, unit, table);
    if (std::max(std::ssize(objects), std::ssize(groups)) > limits::pageObjects) {
        return Problem{"the page is past the limit of 10,000 objects"};
    }
    if (table.molecule.empty() && objects.empty()) {
        return Problem{"this KET document holds no structure, nor anything else"};
    }
    table.molecule.hasLayout = true;
    table.isPage = true;
    auto reading = completeDrawing(std::move(table), options);
    if (!reading) {
        return reading;
    }
    std::ranges::stable_sort(groups, {}, [](const AtomGroup& group) { return group.atoms.size(); });
    const AtomIndex firstCopy = reading->molecule.atomCount();
    for (const AtomGroup& group : groups) {
        if (!addDrawnGroup(reading->molecule, group) && !group.atoms.empty()) {
            reading->warnings.push_back({"not kept: the count of a multiple group that is no "
                                         "simple chain (read as one copy)"});
        }
    }
    if (auto problem = reportValenceFaults(*reading, firstCopy, options)) {
        return *problem;
    }
    dropWedgesOfProjections(reading->molecule);
    reading->style = styleFor(objects, unit);
    for (PageObject& object : objects) {
        if (auto* block = object.as<TextBlock>()) {
            fitText(*block, unit, reading->styleOrDefault());
        }
    }
    reading->objects = std::move(objects);
    reading->fields = std::move(fields);
    reading->name = textOf(file.value("header")["moleculeName"]);
    return reading;
}

bool looksLikeKet(std::string_view text) {
    text.remove_prefix(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    const auto has = [&](std::string_view key) { return text.find(key) != std::string_view::npos; };
    const auto start = text.find_first_not_of(" \t\r\n");
    return start != std::string_view::npos && text[start] == '{' &&
           ((has("\"root\"") && has("\"nodes\"")) || has("\"ket_version\"") ||
            (has("\"mol0\"") && has("\"atoms\"")));
}

} // namespace locant::exchange::ket
