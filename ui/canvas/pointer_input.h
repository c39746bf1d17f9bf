#pragma once

#include "canvas/finger_input.h"
#include "canvas/tools/tool.h"

#include <QPointF>
#include <QPointingDevice>

#include <optional>

class QSinglePointEvent;
class QWheelEvent;

namespace locant {

/// Turns the mouse, stylus, finger and wheel events of a canvas into gestures for its tools, and
/// into panning and zooming.
class PointerInput : public QObject {
    Q_OBJECT

public:
    explicit PointerInput(Canvas& canvas);

    /// Whether a tool has had a press and awaits the release.
    bool inGesture() const { return gestureTool_ != nullptr; }
    /// Whether a tool has had a press since the document was new.
    bool wasTouched() const { return wasTouched_; }
    void cancelGesture();
    /// The current tool, or the eraser while the stylus is upside down.
    Tool& activeTool() const;

signals:
    /// Without a position when the pointer has left.
    void moved(std::optional<Point> position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Press {
        QPointF pixel;
        Qt::MouseButton button = Qt::NoButton;
        bool byStylus = false;
        quint64 time = 0;
        bool byFinger = false;
    };

    bool takePointer(QSinglePointEvent& event);
    FingerInput::Outputs fingerOutputs();
    void dispatch(const QSinglePointEvent& event);
    bool takeSpaceBar(const QKeyEvent& event);
    void press(const QSinglePointEvent& event);
    void move(const QSinglePointEvent& event);
    void release(const QSinglePointEvent& event);
    void scroll(const QWheelEvent& event);
    void pan(QPointF by);
    void zoom(double factor, QPointF anchor);
    bool isDoubleTap(const QSinglePointEvent& event) const;
    PointerEvent forTool(const QSinglePointEvent& event) const;
    void showCursor();

    Canvas& canvas_;
    FingerInput fingers_;
    /// A mouse event made with the screen's own device would overwrite its first touch.
    QPointingDevice fingerDevice_{QStringLiteral("finger"),
                                  -1,
                                  QInputDevice::DeviceType::TouchScreen,
                                  QPointingDevice::PointerType::Finger,
                                  QInputDevice::Capability::Position,
                                  1,
                                  1};
    Tool* gestureTool_ = nullptr;
    Press lastPress_;
    QPointF lastPixel_;
    bool pressed_ = false;
    bool dragged_ = false;
    bool panning_ = false;
    bool spaceHeld_ = false;
    bool wasTouched_ = false;
};

} // namespace locant
