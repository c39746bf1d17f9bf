#include "canvas/text/rich_text.h"

#include "page/text.h"

#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

#include <algorithm>

namespace locant {
namespace {

enum RunProperty {
    FamilyProperty = QTextFormat::UserProperty,
    SizeProperty,
    ColourProperty,
    SettledProperty
};

struct Stretch {
    int from = 0;
    int to = 0;
    QString words;
    QTextCharFormat format;
};

/// The end of a line is a stretch of its own.
std::vector<Stretch> stretchesOf(const QTextDocument& text, int from, int to) {
    std::vector<Stretch> stretches;
    const auto add = [&](int start, QString words, const QTextCharFormat& format) {
        const int first = std::max(from, start);
        const int last = std::min(to, start + static_cast<int>(words.size()));
        if (first < last) {
            words.replace(QChar::LineSeparator, u'\n');
            stretches.push_back({first, last, words.mid(first - start, last - first), format});
        }
    };
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        QTextCharFormat last = block.charFormat();
        for (auto piece = block.begin(); !piece.atEnd(); ++piece) {
            last = piece.fragment().charFormat();
            add(piece.fragment().position(), piece.fragment().text(), last);
        }
        if (block.next().isValid()) {
            last.setVerticalAlignment(QTextCharFormat::AlignNormal);
            add(block.position() + block.length() - 1, QStringLiteral("\n"), last);
        }
    }
    return stretches;
}

QTextCursor cursorOver(QTextDocument& text, int from, int to) {
    QTextCursor cursor(&text);
    cursor.setPosition(from);
    cursor.setPosition(to, QTextCursor::KeepAnchor);
    return cursor;
}

QTextCharFormat::VerticalAlignment levelOf(TextScript script) {
    if (script == TextScript::Subscript) {
        return QTextCharFormat::AlignSubScript;
    }
    return script == TextScript::Superscript ? QTextCharFormat::AlignSuperScript
                                             : QTextCharFormat::AlignNormal;
}

/// The script that each of Qt's characters gets by itself.
std::vector<TextScript> scriptsOfFormulas(const std::vector<TextRun>& runs) {
    std::vector<TextScript> scripts;
    for (const TextRun& run : withFormulaSubscripts({{.text = plainText({.runs = runs})}})) {
        scripts.insert(scripts.end(), QString::fromStdString(run.text).size(), run.script);
    }
    return scripts;
}

} // namespace

QTextCharFormat TextLook::formatOf(const TextRun& run, bool settled) const {
    constexpr int legiblePixels = 9;
    QTextCharFormat format;
    format.setProperty(FamilyProperty, QString::fromStdString(run.font.family));
    format.setProperty(SizeProperty, run.font.size);
    format.setProperty(SettledProperty, settled);
    format.setFontFamilies(
        {QString::fromStdString(run.font.family.empty() ? style.textFamily : run.font.family)});
    const double points = run.font.size > 0 ? run.font.size : style.textSize;
    format.setProperty(QTextFormat::FontPixelSize,
                       std::max(legiblePixels, qRound(points * pixelsPerPoint)));
    format.setFontWeight(run.font.bold ? QFont::Bold : QFont::Normal);
    format.setFontItalic(run.font.italic);
    format.setFontUnderline(run.font.underlined);
    format.setVerticalAlignment(levelOf(run.script));
    format.setForeground(ink);
    if (run.colour) {
        const QColor colour(run.colour->red, run.colour->green, run.colour->blue);
        format.setProperty(ColourProperty, colour);
        format.setForeground(colour);
    }
    return format;
}

TextRun runOf(const QTextCharFormat& format) {
    TextRun run{.font = {format.stringProperty(FamilyProperty).toStdString(),
                         format.doubleProperty(SizeProperty), format.fontWeight() >= QFont::Bold,
                         format.fontItalic(), format.fontUnderline()}};
    for (const TextScript script : {TextScript::Subscript, TextScript::Superscript}) {
        run.script = format.verticalAlignment() == levelOf(script) ? script : run.script;
    }
    if (format.hasProperty(ColourProperty)) {
        const QColor colour = format.colorProperty(ColourProperty);
        run.colour = Colour{static_cast<std::uint8_t>(colour.red()),
                            static_cast<std::uint8_t>(colour.green()),
                            static_cast<std::uint8_t>(colour.blue())};
    }
    return run;
}

void fillWithRuns(QTextDocument& text, const std::vector<TextRun>& runs, const TextLook& look) {
    const std::vector<TextScript> usual = scriptsOfFormulas(runs);
    QTextCursor cursor(&text);
    cursor.setBlockCharFormat(look.formatOf({}, false));
    auto next = usual.begin();
    for (const TextRun& run : resolvedRuns(runs)) {
        const QString words = QString::fromStdString(run.text);
        const auto end = next + std::min<std::ptrdiff_t>(words.size(), usual.end() - next);
        const bool settled = std::count(next, end, run.script) != end - next;
        cursor.insertText(words, look.formatOf(run, settled));
        next = end;
    }
}

std::vector<TextRun> runsOf(const QTextDocument& text, int from, int to) {
    std::vector<TextRun> runs;
    for (const Stretch& stretch : stretchesOf(text, from, to)) {
        runs.push_back(runOf(stretch.format));
        runs.back().text = stretch.words.toStdString();
    }
    return mergedRuns(runs);
}

void changeRuns(QTextDocument& text, int from, int to, const TextLook& look,
                const RunChange& change) {
    QTextCursor step(&text);
    step.beginEditBlock();
    for (const Stretch& stretch : stretchesOf(text, from, to)) {
        TextRun run = runOf(stretch.format);
        const TextScript script = run.script;
        change(run);
        const bool settled = stretch.format.boolProperty(SettledProperty) || run.script != script;
        cursorOver(text, stretch.from, stretch.to).setCharFormat(look.formatOf(run, settled));
    }
    step.endEditBlock();
}

void followFormulas(QTextDocument& text) {
    const int end = text.characterCount();
    const std::vector<TextScript> scripts = scriptsOfFormulas(runsOf(text, 0, end));
    for (const Stretch& stretch :
         stretchesOf(text, 0, std::min(end, static_cast<int>(scripts.size())))) {
        for (int at = stretch.from; at < stretch.to; ++at) {
            if (!stretch.format.boolProperty(SettledProperty) &&
                stretch.format.verticalAlignment() != levelOf(scripts[at])) {
                QTextCharFormat level;
                level.setVerticalAlignment(levelOf(scripts[at]));
                QTextCursor cursor = cursorOver(text, at, at + 1);
                cursor.joinPreviousEditBlock();
                cursor.mergeCharFormat(level);
                cursor.endEditBlock();
            }
        }
    }
}

} // namespace locant
