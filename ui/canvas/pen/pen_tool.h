#pragma once

#include "canvas/pen/sketch_reader.h"
#include "canvas/tools/tool.h"

#include <QTimer>

class QAction;

namespace locant {

/// Freehand drawing. After a pause the ink is read into the document.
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
    /// Whether ink is being read off the GUI thread.
    bool isReading() const { return reader_.isReading(); }

    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& event) override;
    bool keyPress(const QKeyEvent& event) override;
    void cancel() override;
    void finish() override;
    void paint(QPainter& painter) const override;

private:
    bool isClick() const;
    void offerReadings(const PointerEvent& event);
    void keepAsInk();
    void awaitPause();
    void recognise();
    void updateHint();
    void followHold();

    SketchReader reader_;
    QAction* hold_;
    QAction* recognise_;
    QTimer pause_;
    /// Runs from a click on an atom until it can no longer be half of a double click.
    QTimer click_;
    AtomIndex clicked_ = noAtom;
    /// Under the pen now.
    Stroke stroke_;
    /// Drawn since the last pause.
    std::vector<Stroke> fresh_;
};

} // namespace locant
