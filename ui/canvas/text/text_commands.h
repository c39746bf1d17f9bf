#pragma once

#include "canvas/text/rich_text.h"

#include <QKeyCombination>
#include <QObject>

class QAction;
class QMenu;

namespace locant {

class Canvas;
class TextEditor;

/// The formats of text. They act on what is chosen in the editor while that is open, and otherwise
/// on the selected texts.
class TextCommands : public QObject {
    Q_OBJECT

public:
    TextCommands(Canvas& canvas, TextEditor& editor);

    void fill(QMenu& menu);
    /// A row of buttons on the canvas.
    QWidget* makeBar();
    /// The one with this shortcut, or null.
    QAction* actionFor(QKeyCombination keys) const;
    void change(const QString& step, const RunChange& change);
    /// Enables and ticks the actions to suit the text in hand.
    void follow();

private:
    struct Toggle {
        QAction* action;
        std::function<bool(const TextRun&)> isOn;
    };

    void addToggle(const QString& text, const QString& sign, const QString& shortcut,
                   const std::function<bool(const TextRun&)>& isOn,
                   const std::function<void(TextRun&, bool)>& set);
    void addAlignment(const QString& text, TextAlignment alignment);
    void chooseFont();
    std::vector<TextRun> runsInHand() const;
    void changeSelected(const QString& step, const std::function<void(TextBlock&)>& change);

    Canvas& canvas_;
    TextEditor& editor_;
    std::vector<Toggle> toggles_;
    QList<QAction*> alignments_;
    QList<QAction*> sizes_;
    QAction* font_;
};

} // namespace locant
