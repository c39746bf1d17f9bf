#include "exchange/ket/texts.h"

#include "page/geometry.h"
#include "page/text.h"

#include <QJsonDocument>

namespace locant::exchange::ket {
namespace {

/// From the top of a line to its baseline, as a share of the font's size.
constexpr double lineAscent = 0.9;
constexpr QLatin1StringView sizeStyle("CUSTOM_FONT_SIZE_");

double pixelSize(double stated) {
    return stated >= 1 && stated <= 1000 ? stated : usualPixels;
}

void applyStyle(const QString& style, TextRun& run) {
    run.font.bold |= style == "BOLD";
    run.font.italic |= style == "ITALIC";
    run.script = style == "SUBSCRIPT"     ? TextScript::Subscript
                 : style == "SUPERSCRIPT" ? TextScript::Superscript
                                          : run.script;
    if (style.startsWith(sizeStyle)) {
        run.font.size = pixelSize(style.mid(sizeStyle.size()).remove("px").toDouble());
    }
}

/// A line in the form of Draft.js: its characters, and ranges of them with a style each.
void addBlock(const QJsonValue& block, std::vector<TextRun>& runs) {
    constexpr qsizetype mostRanges = 2000;
    const std::u32string characters = block["text"].toString().toStdU32String();
    const auto length = static_cast<int>(characters.size());
    QJsonArray ranges = block["inlineStyleRanges"].toArray();
    ranges = ranges.size() > mostRanges ? QJsonArray() : ranges;
    std::vector<int> cuts{0, length};
    std::vector<std::tuple<int, int, QString>> styles;
    for (const QJsonValue range : ranges) {
        const int from = std::clamp(range["offset"].toInt(), 0, length);
        const int to = from + std::clamp(range["length"].toInt(), 0, length - from);
        styles.emplace_back(from, to, range["style"].toString());
        cuts.insert(cuts.end(), {from, to});
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    for (std::size_t at = 1; at < cuts.size(); ++at) {
        TextRun run{
            QString::fromUcs4(&characters[cuts[at - 1]], cuts[at] - cuts[at - 1]).toStdString(),
            {.size = usualPixels}};
        for (const auto& [from, to, style] : styles) {
            if (from < cuts[at] && cuts[at] <= to) {
                applyStyle(style, run);
            }
        }
        runs.push_back(std::move(run));
    }
}

/// In the newer form, a part inherits from its paragraph, and that from the text.
TextRun styledAs(const QJsonValue& node, TextRun run) {
    run.font.bold = node["bold"].toBool(run.font.bold);
    run.font.italic = node["italic"].toBool(run.font.italic);
    run.font.size = pixelSize(node["font"]["size"].toDouble(run.font.size));
    run.font.family =
        node["font"]["family"].isString() ? textOf(node["font"]["family"]) : run.font.family;
    run.script = node["subscript"].toBool()     ? TextScript::Subscript
                 : node["superscript"].toBool() ? TextScript::Superscript
                                                : run.script;
    if (const uint rgb = node["color"].toString().mid(1).toUInt(nullptr, 16); rgb != 0) {
        const auto byte = [&](int shift) { return static_cast<std::uint8_t>(rgb >> shift); };
        run.colour = Colour{byte(16), byte(8), byte(0)};
    }
    run.text = textOf(node["text"]);
    return run;
}

void startLine(std::vector<TextRun>& runs, bool& isFirst) {
    if (std::exchange(isFirst, false)) {
        return;
    }
    if (runs.empty()) {
        runs.push_back({.font = {.size = usualPixels}});
    }
    runs.back().text += '\n';
}

QJsonObject lineAsBlock(const SetLine& line, const PageStyle& style) {
    QString characters;
    QJsonArray ranges;
    qsizetype offset = 0;
    for (const TextRun& run : line.runs) {
        const qsizetype length = qtText(run.text).toUcs4().size();
        const long pixels = std::lround(run.font.size / style.bondLength * pixelsInAUnit);
        for (const auto& [applies, name] :
             {std::pair<bool, QString>{run.font.bold, "BOLD"},
              {run.font.italic, "ITALIC"},
              {run.script == TextScript::Subscript, "SUBSCRIPT"},
              {run.script == TextScript::Superscript, "SUPERSCRIPT"},
              {pixels != std::lround(usualPixels), sizeStyle + QString::number(pixels) + "px"}}) {
            if (applies) {
                ranges.append(QJsonObject{{"offset", offset}, {"length", length}, {"style", name}});
            }
        }
        characters += qtText(run.text);
        offset += length;
    }
    return {{"text", characters},          {"type", "unstyled"},           {"depth", 0},
            {"inlineStyleRanges", ranges}, {"entityRanges", QJsonArray()}, {"data", QJsonObject()}};
}

} // namespace

TextBlock readText(const QJsonObject& node) {
    TextBlock text;
    bool isFirst = true;
    if (node.contains("paragraphs")) {
        text.position = pointIn(node["boundingBox"]);
        for (const QJsonValue paragraph : node["paragraphs"].toArray()) {
            startLine(text.runs, isFirst);
            for (const QJsonValue part : paragraph["parts"].toArray()) {
                text.runs.push_back(styledAs(part, styledAs(paragraph, styledAs(node, {}))));
            }
        }
    } else {
        const QJsonValue data = node["data"];
        text.position = pointIn(data["position"].isObject() ? data["position"] : data["pos"][0]);
        const QJsonDocument content = QJsonDocument::fromJson(data["content"].toString().toUtf8());
        for (const QJsonValue block : content["blocks"].toArray()) {
            startLine(text.runs, isFirst);
            addBlock(block, text.runs);
        }
    }
    text.runs = mergedRuns(text.runs);
    return text;
}

void fitText(TextBlock& text, double unit, const PageStyle& style) {
    // Sizes were rounded to whole pixels.
    constexpr double roundingSlack = 0.03;
    for (TextRun& run : text.runs) {
        run.font.size *= style.bondLength / (pixelsInAUnit * unit);
        if (std::abs(run.font.size / style.textSize - 1) < roundingSlack) {
            run.font.size = 0;
        }
    }
    const std::vector<SetLine> lines = setLines(text, style);
    text.position = text.position / unit;
    text.position.y += lines.empty() ? 0 : lineAscent * lines[0].fontSize;
}

QJsonObject writeText(const TextBlock& text, const PageStyle& style) {
    const std::vector<SetLine> lines = setLines(text, style);
    QJsonArray blocks;
    for (const SetLine& line : lines) {
        blocks.append(lineAsBlock(line, style));
    }
    Box box = objectBounds({text}, style);
    box = box.empty() ? Box::around(text.position) : box;
    box.top = text.position.y - (lines.empty() ? 0 : lineAscent * lines[0].fontSize);
    const QJsonDocument content(QJsonObject{{"blocks", blocks}, {"entityMap", QJsonObject()}});
    const QJsonArray corners{
        pointAsObject({box.left, box.top}), pointAsObject({box.left, box.bottom}),
        pointAsObject({box.right, box.bottom}), pointAsObject({box.right, box.top})};
    return {{"type", "text"},
            {"data", QJsonObject{{"content", QString(content.toJson(QJsonDocument::Compact))},
                                 {"position", corners[0]},
                                 {"pos", corners}}}};
}

} // namespace locant::exchange::ket
