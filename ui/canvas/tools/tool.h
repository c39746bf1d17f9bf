#pragma once

#include "edit/selection.h"

#include <QIcon>
#include <QKeySequence>
#include <QObject>

class QKeyEvent;
class QPainter;

namespace locant {

class Canvas;
class EditorDocument;
class Picker;

/// The mouse or the stylus, in the drawing's coordinates.
struct PointerEvent {
    Point position;
    /// What of the document lies there.
    Target target;
    Qt::KeyboardModifiers modifiers;
    /// From 0 to 1; a mouse gives the middle.
    double pressure = 0.5;
    /// Whether the pointer has gone further since the press than a click would.
    bool dragged = false;
};

/// How a tool is presented.
struct ToolInfo {
    /// Untranslated; see `Canvas::tool`.
    QString id;
    QString name;
    /// One sentence for the status bar.
    QString hint;
    QIcon icon;
    QKeySequence shortcut;
    Qt::CursorShape cursor = Qt::CrossCursor;
};

/// One way of working on the canvas. The canvas keeps panning, zooming, hovering, the key map and
/// the stylus's eraser end to itself, so they work alike with every tool.
class Tool : public QObject {
    Q_OBJECT

public:
    /// The canvas owns the tool.
    Tool(Canvas& canvas, ToolInfo info);

    const ToolInfo& info() const { return info_; }

    /// The pointer moved with no button down.
    virtual void hover(const PointerEvent& /*event*/) {}
    virtual void press(const PointerEvent& /*event*/) {}
    virtual void drag(const PointerEvent& /*event*/) {}
    virtual void release(const PointerEvent& /*event*/) {}
    /// Comes in place of the second press, and is followed by a release.
    virtual void doubleClick(const PointerEvent& event) { press(event); }
    /// Offered each key before the key map. Returns whether it took the key.
    virtual bool keyPress(const QKeyEvent& /*event*/) { return false; }
    /// Drops the gesture under way, which gets no release: Escape was pressed, or the document
    /// changed beneath it.
    virtual void cancel() {}
    /// Commits any work held back, since another tool, a key or a command is about to act.
    virtual void finish() {}
    /// Draws over the diagram, in the drawing's coordinates. Call `canvas().update()` to be asked.
    virtual void paint(QPainter& /*painter*/) const {}
    /// The choices to offer when the user takes up the tool, if it has any.
    virtual Picker* picker() { return nullptr; }
    /// Whether it is of use without a visit to its picker.
    virtual bool isReady() const { return false; }
    /// Makes it the current tool. Its picker opens at this place on the screen, unless the tool is
    /// ready and new in the hand, when the picker would only swallow the first drag.
    void takeUp(QPoint place, bool wantsPicker = false);

signals:
    /// The name, hint or icon is now another.
    void infoChanged();

protected:
    Canvas& canvas() const { return canvas_; }
    EditorDocument& document() const;
    void setInfo(ToolInfo info);
    /// As `Canvas::itemAt`.
    Selection itemAt(Point place) const;

private:
    Canvas& canvas_;
    ToolInfo info_;
};

} // namespace locant
