#pragma once

#include "canvas/text/rich_text.h"

#include <QPointer>
#include <QTextEdit>

namespace locant {

class Canvas;
class TextCommands;
class Tool;

/// Stands in for a text on the page while it is typed, under a small bar of formats. All that is
/// typed before it closes is one undo step.
class TextEditor : public QTextEdit {
    Q_OBJECT

public:
    explicit TextEditor(Canvas& canvas);

    TextCommands& commands() const { return *commands_; }

    /// `object` is a text; `index` is its place in the document, or `noObject` if it is new.
    void open(ObjectIndex index, PageObject object);
    /// The tool to go back to when the user leaves the text, if any.
    void setToolAfterwards(Tool* tool);
    /// Puts the text on the page and closes, if it is open.
    void commit();
    /// As `commit`, when the user has finished.
    void leave();

    /// Those that are selected, or else an empty one in the format in which typing goes on.
    std::vector<TextRun> chosenRuns() const;
    void changeChosenRuns(const RunChange& change);
    TextAlignment textAlignment() const;
    void setTextAlignment(TextAlignment alignment);

signals:
    /// The text that the canvas should leave out, or `noObject`.
    void standsInFor(int text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    TextLook look() const;
    void followText();
    void followView();
    void place();

    Canvas& canvas_;
    TextCommands* commands_;
    QWidget* formatBar_;
    QPointer<Tool> toolAfterwards_;
    bool open_ = false;
    bool formatting_ = false;
    ObjectIndex index_ = noObject;
    PageObject original_;
    /// The original as this editor would give it back.
    std::vector<TextRun> originalRuns_;
    /// Where and how it stands; its runs are in the editor.
    TextBlock block_;
    double pixelsPerPoint_ = 0;
};

} // namespace locant
