#include "exchange/chemdraw/objects/texts.h"

#include "molecule/lines.h"
#include "page/geometry.h"
#include "page/text.h"

#include <QString>

#include <algorithm>
#include <numbers>

namespace locant::exchange::chemdraw {
namespace {

constexpr double angleUnit = std::numbers::pi / 180 / 65536;
constexpr double smallestFont = 0.5;
constexpr double largestFont = 1000;
constexpr std::string_view justificationNames[] = {"Left", "Center", "Right"};

/// The bits of a digit in `LocantStated`: what a run states, though it equals the usual.
constexpr int statesFamily = 1;
constexpr int statesSize = 2;
constexpr int statesColour = 4;

/// The way from the start of a plus sign's baseline to its centre, as a share of the font's size.
constexpr Point plusCentre{0.292, -0.353};

/// Symbol is a font with Greek letters and signs at the codes of the Latin ones.
std::string fromSymbolFont(const std::string& text) {
    constexpr std::u16string_view latin = u"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                          u"-@^¢£¥«¬\u00AD®¯²³´¶·¸¹º»¼¾Å×ÆÛÜÞÖ";
    constexpr std::u16string_view shown = u"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλμνοπθρστυϖωξψζ"
                                          u"−≅⊥′≤∞↔←↑→↓″≥×∂•÷≠≡≈…—⊕⋅∅⇔⇐⇒√";
    static_assert(latin.size() == shown.size());
    constexpr char16_t privateCopy = 0xF000;
    QString converted = QString::fromStdString(text);
    for (QChar& unit : converted) {
        const char16_t code = unit.unicode();
        const auto plain =
            static_cast<char16_t>((code & 0xFF00) == privateCopy ? code & 0xFF : code);
        const auto place = latin.find(plain);
        unit = place == std::u16string_view::npos ? plain : shown[place];
    }
    return converted.toStdString();
}

bool isInSymbolFont(const Node& run, const Sheet& sheet) {
    return !sheet.own && sheet.palette.family(run.integer("font", -1)) == "Symbol";
}

std::string charactersOfRun(const Node& run, const Sheet& sheet) {
    const std::string text = replaced(replaced(run.text, "\r\n", "\n"), "\r", "\n");
    return isInSymbolFont(run, sheet) ? fromSymbolFont(text) : text;
}

TextScript scriptIn(int face) {
    return static_cast<TextScript>((face & faces::formula) / faces::subscript);
}

std::vector<TextRun> runsOf(const Node& node, const Sheet& sheet, std::optional<Colour> colour) {
    const PageStyle& style = sheet.style;
    const std::string_view stated = sheet.own ? node["LocantStated"] : "";
    std::vector<TextRun> runs;
    for (const Node& element : node.children) {
        if (element.name != "s") {
            continue;
        }
        const int states = runs.size() < stated.size() ? stated[runs.size()] - '0' : 0;
        const int face = element.integer("face");
        const std::string family =
            isInSymbolFont(element, sheet) ? "" : sheet.palette.family(element.integer("font", -1));
        TextRun run{charactersOfRun(element, sheet),
                    fontFrom(family, element.number("size"), face,
                             states & statesFamily ? "" : style.textFamily,
                             states & statesSize ? 0 : style.textSize),
                    scriptIn(face), element.has("color") ? sheet.colourIn(element) : colour};
        if (sheet.own && run.colour == colour && !(states & statesColour)) {
            run.colour.reset();
        }
        runs.push_back(std::move(run));
    }
    if (runs.empty() && !node.text.empty()) {
        runs.push_back({.text = node.text, .colour = colour});
    }
    return runs;
}

/// A colour that all runs have is the text's.
std::optional<Colour> takeCommonColour(std::vector<TextRun>& runs) {
    const std::optional<Colour> common = runs.empty() ? std::nullopt : runs[0].colour;
    if (!std::ranges::all_of(runs, [&](const TextRun& run) { return run.colour == common; })) {
        return std::nullopt;
    }
    for (TextRun& run : runs) {
        run.colour.reset();
    }
    return common;
}

/// The author's lines fitted exactly, in the author's own font. This finds the width at which they
/// break most nearly at the same places here.
void fitWrapWidth(TextBlock& text, const std::vector<double>& lineEnds, const PageStyle& style) {
    const double stated = text.wrapWidth;
    std::pair best{Box::far, stated};
    for (const double slack : {1.04, 1.0, 0.97, 1.08, 0.93}) {
        text.wrapWidth = stated * slack;
        const std::vector<SetLine> lines = setLines(text, style);
        double misfit =
            100.0 * static_cast<double>(std::abs(
                        std::ssize(lines) - std::max<std::ptrdiff_t>(1, std::ssize(lineEnds))));
        for (std::size_t at = 0; at < std::min(lines.size(), lineEnds.size()); ++at) {
            const auto length = static_cast<double>(plainText({.runs = lines[at].runs}).size());
            misfit += std::abs(length - lineEnds[at] + (at > 0 ? lineEnds[at - 1] : 0));
        }
        best = misfit < best.first ? std::pair(misfit, text.wrapWidth) : best;
    }
    text.wrapWidth = best.second;
}

} // namespace

int faceOf(const Font& font) {
    return (font.bold ? faces::bold : 0) | (font.italic ? faces::italic : 0) |
           (font.underlined ? faces::underlined : 0);
}

Font fontFrom(std::string family, double size, int face, const std::string& usualFamily,
              double usualSize) {
    // ChemDraw on a Mac lists each face as a font of its own.
    for (const auto& [suffix, bit] : {std::pair<std::string_view, int>{" Italic", faces::italic},
                                      {" Oblique", faces::italic},
                                      {" Bold", faces::bold}}) {
        if (family.ends_with(suffix)) {
            family.resize(family.size() - suffix.size());
            face |= bit;
        }
    }
    const bool sized = size >= smallestFont && size <= largestFont && size != usualSize;
    return {family == usualFamily ? "" : family, sized ? size : 0, (face & faces::bold) != 0,
            (face & faces::italic) != 0, (face & faces::underlined) != 0};
}

std::string charactersOf(const Node& text, const Sheet& sheet) {
    std::string characters = text.text;
    for (const Node& run : text.children) {
        characters += run.name == "s" ? charactersOfRun(run, sheet) : "";
    }
    return characters;
}

std::optional<PageObject> readText(const Node& node, const Sheet& sheet) {
    const std::string characters = charactersOf(node, sheet);
    if (!sheet.own && wordsOf(characters).empty()) {
        return std::nullopt;
    }
    std::optional<Colour> colour = sheet.colourIn(node);
    TextBlock text{.runs = runsOf(node, sheet, colour)};
    colour = sheet.own ? colour : takeCommonColour(text.runs);
    const double size = text.runs.empty() || text.runs[0].font.size == 0 ? sheet.style.textSize
                                                                         : text.runs[0].font.size;
    const char* justification =
        node.has("CaptionJustification") ? "CaptionJustification" : "Justification";
    if (const auto place = node.point("p")) {
        text.position = sheet.onPage(*place);
        text.alignment =
            static_cast<TextAlignment>(placeIn(justificationNames, node[justification]));
    } else {
        text.position = sheet.onPage(node.point("BoundingBox").value_or(Point{}) + Point{0, size});
    }
    text.angle = std::remainder(node.number("RotationAngle") * angleUnit, 2 * std::numbers::pi);
    text.lineHeight = node.number("CaptionLineHeight", node.number("LineHeight"));
    text.lineHeight = text.lineHeight > 1 ? std::min(text.lineHeight, largestFont) : 0;
    text.wrapWidth = std::max(0.0, node.number("WordWrapWidth")) / sheet.style.bondLength;
    if (!sheet.own && text.wrapWidth > 0) {
        fitWrapWidth(text, node.numbers("LineStarts"), sheet.style);
    }
    if (wordsOf(characters) == std::vector<std::string_view>{"+"} &&
        sheet.kindOf(node) != kinds::text) {
        const Point centre{plusCentre.x * (1 - static_cast<int>(text.alignment)), plusCentre.y};
        return PageObject{PlusSign{text.position + centre * (size / sheet.style.bondLength)},
                          colour};
    }
    return PageObject{std::move(text), colour};
}

Node writeText(const TextBlock& text, std::optional<Colour> colour, Sheet& sheet) {
    const PageStyle& style = sheet.style;
    Node node{.name = "t"};
    sheet.setPlaces(node, "p", {text.position});
    if (const Box box = objectBounds({text}, style); !box.empty()) {
        sheet.setPlaces(node, "BoundingBox", {{box.left, box.top}, {box.right, box.bottom}});
    }
    sheet.setColour(node, colour);
    if (text.alignment != TextAlignment::Left) {
        node.set("CaptionJustification", justificationNames[static_cast<int>(text.alignment)]);
        node.set("Justification", justificationNames[static_cast<int>(text.alignment)]);
    }
    node.set("InterpretChemically", "no");
    if (const double angle = std::fmod(text.angle, 2 * std::numbers::pi); angle != 0) {
        node.set("RotationAngle",
                 std::round((angle + (angle < 0 ? 2 * std::numbers::pi : 0)) / angleUnit));
    }
    if (text.lineHeight > 0) {
        node.set("CaptionLineHeight", text.lineHeight).set("LineHeight", text.lineHeight);
    }
    if (text.wrapWidth > 0) {
        node.set("WordWrapWidth", std::ceil(text.wrapWidth * style.bondLength - 1e-3));
    }
    std::string stated;
    for (const TextRun& run : text.runs) {
        if (run.text.empty()) {
            continue;
        }
        const Font& font = run.font;
        Node& element = node.add("s");
        element.text = run.text;
        element.set("font",
                    sheet.palette.fontOf(font.family.empty() ? style.textFamily : font.family));
        element.set("size", font.size > 0 ? font.size : style.textSize);
        element.set("color", sheet.palette.indexOf(run.colour ? run.colour : colour));
        element.set("face", faceOf(font) | static_cast<int>(run.script) * faces::subscript);
        stated += static_cast<char>('0' + (font.family == style.textFamily ? statesFamily : 0) +
                                    (font.size == style.textSize ? statesSize : 0) +
                                    (run.colour && run.colour == colour ? statesColour : 0));
    }
    if (stated.find_first_not_of('0') != std::string::npos) {
        node.set("LocantStated", stated);
    }
    return node;
}

Node writePlus(const PlusSign& plus, std::optional<Colour> colour, Sheet& sheet) {
    const Point start =
        plus.position - plusCentre * (sheet.style.textSize / sheet.style.bondLength);
    return writeText({.position = start, .runs = {{.text = "+"}}}, colour, sheet);
}

} // namespace locant::exchange::chemdraw
