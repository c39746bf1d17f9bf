#include "exchange/chemdraw/objects/bonds.h"

#include "exchange/chemdraw/objects/extras.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

// Each in the order of its enumeration.
constexpr std::string_view orderNames[] = {"dative", "1", "2", "3"};
constexpr std::string_view bondClassNames[] = {"-", "any", "1.5", "1 2", "1 1.5", "2 1.5"};
constexpr std::string_view wedgeNames[] = {"", "WedgeBegin", "WedgedHashBegin", "Wavy"};
constexpr std::string_view styleNames[] = {"", "Bold", "Dash", "Hash", "", "Dash"};
/// ChemDraw names the sides as if y grew upwards.
constexpr std::string_view sideNames[] = {"", "Right", "Left", "Center"};
constexpr std::string_view topologyNames[] = {"", "Ring", "Chain"};

constexpr std::pair<std::string_view, std::int8_t> reactingCentres[] = {
    {"NotReactionCenter", -1}, {"ReactionCenter", 1}, {"NoChange", 2},
    {"MakeOrBreak", 4},        {"ChangeType", 8},     {"MakeAndChange", 12}};

BondClass bondClassIn(const Node& node) {
    const std::vector<std::string_view> orders = wordsOf(node["Order"]);
    for (int place = 1; place < std::ssize(bondClassNames); ++place) {
        if (std::ranges::is_permutation(orders, wordsOf(bondClassNames[place]))) {
            return static_cast<BondClass>(place);
        }
    }
    return BondClass::None;
}

void readOrder(const Node& node, Sheet& sheet, StatedBond& stated) {
    Bond& bond = stated.bond;
    const std::string_view order = node["Order"];
    if (const int place = placeIn(orderNames, order.empty() ? "1" : order, -1); place >= 0) {
        bond.order = static_cast<BondOrder>(place);
        bond.style = bond.order == BondOrder::Coordinate ? BondStyle::Dative : BondStyle::Plain;
    } else if (order == "1.5") {
        stated.aromatic = !sheet.own || !node.has("LocantClass");
    } else if (order == "hydrogen") {
        bond.order = BondOrder::Coordinate;
        bond.style = BondStyle::Hydrogen;
    } else if (const BondClass bondClass = bondClassIn(node); bondClass != BondClass::None) {
        bond.query.bondClass = bondClass;
    } else if (order == "0.5" || order == "threecenter") {
        bond.order = BondOrder::Coordinate;
        bond.style = BondStyle::Dashed;
        sheet.lose("half bonds (read as coordinate bonds)");
    } else {
        sheet.lose("bonds of other orders (read as single bonds)");
    }
}

void readDisplay(const Node& node, Sheet& sheet, StatedBond& stated) {
    Bond& bond = stated.bond;
    const std::string_view display = node["Display"];
    const bool single = bond.order == BondOrder::Single && !stated.aromatic;
    const bool wedged = display.find("Wedge") != std::string_view::npos;
    if (display.starts_with("Wavy")) {
        bond.wedge = single ? Wedge::Wavy : Wedge::None;
        bond.geometryUnknown = bond.order == BondOrder::Double;
    } else if (wedged && bond.valence() <= 1 && !stated.aromatic) {
        bond.wedge = display.starts_with("WedgedHash") ? Wedge::Hashed : Wedge::Solid;
        stated.reversed = single && display.ends_with("End");
    } else if (bond.style == BondStyle::Plain) {
        bond.style = display == "Bold" || wedged                       ? BondStyle::Bold
                     : display == "Hash"                               ? BondStyle::Hashed
                     : display.starts_with("Dash") || display == "Dot" ? BondStyle::Dashed
                                                                       : BondStyle::Plain;
    }
    // Twice or half the page's width is emphasis; less comes from pasting between documents.
    if (const double ratio =
            node.number("LineWidth", sheet.style.lineWidth) / sheet.style.lineWidth;
        ratio >= 2 || ratio <= 0.5) {
        sheet.lose("the widths of single lines in structures");
    }
    if (bond.order == BondOrder::Double && node["Display2"] == "Dash" && display != "Dash") {
        sheet.lose("the dashes of a double bond's second line");
    }
}

} // namespace

std::optional<StatedBond> readBond(const Node& node, Sheet& sheet) {
    if (node["Order"] == "ionic") {
        sheet.lose("ionic bonds");
        return std::nullopt;
    }
    StatedBond stated;
    Bond& bond = stated.bond;
    readOrder(node, sheet, stated);
    readDisplay(node, sheet, stated);
    if (sheet.own || bond.order == BondOrder::Double) {
        bond.side = static_cast<DoubleBondSide>(placeIn(sideNames, node["DoublePosition"]));
    }
    bond.query.topology = static_cast<Topology>(placeIn(topologyNames, node["Topology"]));
    for (const auto& [name, code] : reactingCentres) {
        bond.reactingCentre = node["RxnParticipation"] == name ? code : bond.reactingCentre;
    }
    if (node.has("CrossingBonds")) {
        bond.layer = static_cast<std::int16_t>(std::clamp(node.integer("Z"), 0, INT16_MAX));
    }
    bond.colour = sheet.colourIn(node);
    bond.highlight = sheet.colourIn(node, "highlightColor");
    if (sheet.own) {
        applyExtras(node, bond);
    }
    return stated;
}

Node writeBond(const Bond& bond, Sheet& sheet) {
    Node node{.name = "b"};
    const auto setIfAny = [&](const char* attribute, std::string_view value) {
        if (!value.empty()) {
            node.set(attribute, value);
        }
    };
    if (bond.query.bondClass != BondClass::None) {
        node.set("Order", bondClassNames[static_cast<int>(bond.query.bondClass)]);
    } else if (bond.order != BondOrder::Single) {
        node.set("Order", bond.isHydrogenBond() ? "hydrogen" : orderNames[bond.valence()]);
    }
    if (bond.query.bondClass == BondClass::Aromatic) {
        node.set("LocantClass", static_cast<int>(BondClass::Aromatic));
    }
    setIfAny("Display", styleNames[static_cast<int>(bond.style)]);
    setIfAny("Display", wedgeNames[static_cast<int>(bond.wedge)]);
    setIfAny("Display", bond.geometryUnknown && bond.order == BondOrder::Double ? "Wavy" : "");
    setIfAny("DoublePosition", sideNames[static_cast<int>(bond.side)]);
    setIfAny("Topology", topologyNames[static_cast<int>(bond.query.topology)]);
    for (const auto& [name, code] : reactingCentres) {
        setIfAny("RxnParticipation", bond.reactingCentre == code ? name : "");
    }
    sheet.setColour(node, bond.colour);
    sheet.setColour(node, bond.highlight, "highlightColor");
    keepExtras(node, bond, readBond(node, sheet).value().bond);
    return node;
}

} // namespace locant::exchange::chemdraw
