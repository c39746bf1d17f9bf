#include "exchange/chemdraw/read/measures.h"

#include "exchange/chemdraw/objects/texts.h"

#include <algorithm>
#include <unordered_map>

namespace locant::exchange::chemdraw {
namespace {

/// What ChemDraw assumes where a document is silent.
PageStyle chemDrawDefaults() {
    return {.bondLength = 30,
            .lineWidth = 1,
            .boldWidth = 4,
            .lineSpacing = 0.12,
            .labelMargin = 2,
            .hashSpacing = 2.7};
}

constexpr std::pair<const char*, double PageStyle::*> lineMeasures[] = {
    {"LineWidth", &PageStyle::lineWidth},
    {"BoldWidth", &PageStyle::boldWidth},
    {"MarginWidth", &PageStyle::labelMargin},
    {"HashSpacing", &PageStyle::hashSpacing}};

double measureIn(const Node& node, const char* attribute, double fallback) {
    constexpr double least = 0.05;
    constexpr double most = 1000;
    const double value = node.number(attribute);
    return value >= least && value <= most ? value : fallback;
}

/// The bonds that are shown, and the first runs of the labels.
struct Survey {
    std::vector<const Node*> bonds;
    std::vector<double> lengths;
    std::vector<const Node*> labels;

    void add(const Node& parent) {
        std::unordered_map<Id, Point> places;
        for (const Node& node : parent.children) {
            if (node.name == "page" || node.name == "group" || node.name == "fragment") {
                add(node);
            } else if (node.name == "n") {
                places[node.id()] = node.point("p").value_or(Point{});
                if (const Node* text = node.child("t"); text && text->child("s")) {
                    labels.push_back(text->child("s"));
                }
            } else if (node.name == "b") {
                bonds.push_back(&node);
                const auto from = places.find(node.id("B"));
                const auto to = places.find(node.id("E"));
                if (from != places.end() && to != places.end()) {
                    lengths.push_back(distance(from->second, to->second));
                }
            }
        }
    }
};

double medianOf(std::vector<double> values, double fallback) {
    if (values.empty()) {
        return fallback;
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

double usualMeasure(const std::vector<const Node*>& nodes, const char* attribute, double stated) {
    std::vector<double> values;
    values.reserve(nodes.size());
    for (const Node* node : nodes) {
        values.push_back(measureIn(*node, attribute, stated));
    }
    return medianOf(std::move(values), stated);
}

std::string familyIn(const Palette& palette, int font, const std::string& fallback) {
    const std::string family = fontFrom(palette.family(font), 0, 0, "Symbol", 0).family;
    return family.empty() ? fallback : family;
}

void adoptUsualMeasures(const Node& root, Sheet& sheet) {
    constexpr double toScale = 0.02;
    constexpr double shortestBond = 0.01;
    PageStyle& style = sheet.style;
    Survey survey;
    survey.add(root);
    const double drawn = medianOf(survey.lengths, style.bondLength);
    if (drawn >= shortestBond && std::abs(drawn / style.bondLength - 1) > toScale) {
        style.bondLength = numberIn(decimal(drawn)).value_or(drawn);
    }
    for (const auto& [attribute, member] : lineMeasures) {
        style.*member = usualMeasure(survey.bonds, attribute, style.*member);
    }
    style.lineSpacing = usualMeasure(survey.bonds, "BondSpacing", style.lineSpacing * 100) / 100;
    style.labelSize = usualMeasure(survey.labels, "size", style.labelSize);
    const double font = usualMeasure(survey.labels, "font", root.number("LabelFont", -1));
    style.labelFamily = familyIn(sheet.palette, static_cast<int>(font), style.labelFamily);
}

} // namespace

Sheet sheetOf(const Node& root) {
    Sheet sheet{
        .palette = Palette(root), .style = chemDrawDefaults(), .own = root.has("LocantPage")};
    PageStyle& style = sheet.style;
    if (const double stated = root.number("BondLength"); stated >= 0.001) {
        style.bondLength = stated;
    }
    for (const auto& [attribute, member] : lineMeasures) {
        style.*member = measureIn(root, attribute, style.*member);
    }
    style.lineSpacing = measureIn(root, "BondSpacing", style.lineSpacing * 100) / 100;
    style.labelSize = measureIn(root, "LabelSize", style.labelSize);
    style.textSize = measureIn(root, "CaptionSize", style.textSize);
    style.labelFamily = familyIn(sheet.palette, root.integer("LabelFont", -1), style.labelFamily);
    style.textFamily = familyIn(sheet.palette, root.integer("CaptionFont", -1), style.textFamily);
    if (sheet.own) {
        sheet.origin = root.point("LocantOrigin").value_or(Point{});
    } else {
        adoptUsualMeasures(root, sheet);
    }
    return sheet;
}

void stackPages(Node& root) {
    constexpr double gapBetweenPages = 72;
    if (std::ranges::count(root.children, "page", &Node::name) < 2) {
        return;
    }
    std::optional<double> bottom;
    for (Node& page : root.children) {
        if (const Box extent = extentOf(page); page.name == "page" && !extent.empty()) {
            const double drop = bottom ? std::ceil(*bottom + gapBetweenPages - extent.top) : 0;
            if (drop != 0) {
                moveTree(page, 1, {0, drop});
            }
            bottom = extent.bottom + drop;
        }
    }
}

} // namespace locant::exchange::chemdraw
