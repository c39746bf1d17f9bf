#pragma once

#include "canvas/editor_document.h"
#include "canvas/pen/doubts.h"
#include "canvas/tools/tool.h"

#include <QTimer>

#include <memory>

class QAction;

namespace locant {

namespace ink {
class Recogniser;
struct Recognition;
} // namespace ink

/// Freehand drawing. After a pause the ink is read into the document. Until anything else changes
/// the document, that ink is kept and read again with each stroke that follows.
class PenTool : public Tool {
    Q_OBJECT

public:
    explicit PenTool(Canvas& canvas);
    ~PenTool() override;

    /// Checkable: strokes stay ink until Enter.
    QAction* holdAction() const { return hold_; }
    /// Reads all ink now, held or not.
    QAction* recogniseAction() const { return recognise_; }
    /// The strokes of the latest sketch as they were drawn, read or not, and any other unread ink.
    std::vector<Stroke> sketch() const;

    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& event) override;
    bool keyPress(const QKeyEvent& event) override;
    void cancel() override;
    void finish() override;
    void paint(QPainter& painter) const override;

private:
    /// Ink that has been read, and what it was drawn on.
    struct Sketch {
        Molecule base;
        std::vector<Stroke> strokes;
        /// Of the document when the ink was last read.
        int revision = -1;
    };

    bool isClick() const;
    void recognise();
    void fitToStandardBonds(ink::Recognition& found);
    void updateHint();
    void keepAsInk();
    void followHold();
    void forgetSketch();

    std::unique_ptr<ink::Recogniser> recogniser_;
    QAction* hold_;
    QAction* recognise_;
    QTimer pause_;
    /// Under the pen now.
    Stroke stroke_;
    /// Drawn since the last pause.
    std::vector<Stroke> fresh_;
    Sketch sketch_;
    Doubts doubts_;
};

} // namespace locant
