#pragma once

// Between the page's runs of text and Qt's rich text.

#include "page/document.h"

#include <QTextCharFormat>

#include <functional>
#include <vector>

class QTextDocument;

namespace locant {

using RunChange = std::function<void(TextRun&)>;

/// How runs are shown while they are edited.
struct TextLook {
    PageStyle style;
    double pixelsPerPoint = 1;
    QColor ink;

    /// It holds all of the run but its text. The script of a `settled` run is the user's choice,
    /// and formulas leave it alone.
    QTextCharFormat formatOf(const TextRun& run, bool settled) const;
};

/// Without its text.
TextRun runOf(const QTextCharFormat& format);

void fillWithRuns(QTextDocument& text, const std::vector<TextRun>& runs, const TextLook& look);

/// From one position in the text to another.
std::vector<TextRun> runsOf(const QTextDocument& text, int from, int to);
void changeRuns(QTextDocument& text, int from, int to, const TextLook& look,
                const RunChange& change);

/// Lowers the counts of formulas and raises their charges, and takes that back where a word has
/// ceased to be one. It joins the latest undo step.
void followFormulas(QTextDocument& text);

} // namespace locant
