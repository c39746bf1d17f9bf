#include "canvas/pointer_input.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/pen/doubts.h"
#include "canvas/tools/select_tool.h"
#include "canvas/tools/selection_frame.h"

#include <QApplication>
#include <QTabletEvent>
#include <QTouchEvent>

#include <utility>

namespace locant {
namespace {

/// A stylus or a finger wanders further in a tap than a mouse in a click.
constexpr double mouseSlackPixels = 4;
constexpr double stylusSlackPixels = 7;

bool isFromStylus(const QEvent& event) {
    return event.type() == QEvent::TabletPress || event.type() == QEvent::TabletMove ||
           event.type() == QEvent::TabletRelease;
}

bool isFromFinger(const QInputEvent& event) {
    return event.deviceType() == QInputDevice::DeviceType::TouchScreen;
}

double pixelsBetween(QPointF first, QPointF second) {
    return QLineF(first, second).length();
}

} // namespace

PointerInput::PointerInput(Canvas& canvas)
    : QObject(&canvas), canvas_(canvas), fingers_(fingerOutputs()) {
    canvas.setMouseTracking(true);
    canvas.setTabletTracking(true);
    canvas.setAttribute(Qt::WA_AcceptTouchEvents);
    canvas.installEventFilter(this);
    connect(&canvas, &Canvas::toolChanged, this, &PointerInput::showCursor);
    connect(&canvas.document(), &EditorDocument::wasReset, this, [this] { wasTouched_ = false; });
}

FingerInput::Outputs PointerInput::fingerOutputs() {
    return {.point =
                [this](QEvent::Type type, const QTouchEvent& touch, QPointF pixel) {
                    const bool isUp = type == QEvent::MouseButtonRelease;
                    QMouseEvent event(type, pixel, canvas_.mapToGlobal(pixel),
                                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                                      isUp ? Qt::NoButton : Qt::LeftButton, touch.modifiers(),
                                      &fingerDevice_);
                    event.setTimestamp(touch.timestamp());
                    dispatch(event);
                    if (isUp) {
                        emit moved(std::nullopt);
                    }
                },
            .cancel =
                [this] {
                    cancelGesture();
                    pressed_ = panning_ = false;
                },
            .pinch =
                [this](QPointF shift, double factor, QPointF anchor) {
                    pan(shift);
                    zoom(factor, anchor);
                }};
}

Tool& PointerInput::activeTool() const {
    return gestureTool_ ? *gestureTool_ : canvas_.currentTool();
}

void PointerInput::cancelGesture() {
    if (Tool* tool = std::exchange(gestureTool_, nullptr)) {
        tool->cancel();
        canvas_.clearPreview();
        canvas_.update();
    }
}

bool PointerInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
        event->setAccepted(takePointer(static_cast<QSinglePointEvent&>(*event)));
        return true;
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel:
        if (const auto& touch = static_cast<const QTouchEvent&>(*event);
            touch.deviceType() == QInputDevice::DeviceType::TouchScreen &&
            (!pressed_ || lastPress_.byFinger)) {
            fingers_.take(touch);
        }
        // Accepted, or Qt would make mouse events of them.
        event->accept();
        return true;
    case QEvent::Wheel:
        scroll(static_cast<const QWheelEvent&>(*event));
        event->accept();
        return true;
    case QEvent::NativeGesture:
        if (const auto& pinch = static_cast<const QNativeGestureEvent&>(*event);
            pinch.gestureType() == Qt::ZoomNativeGesture && !pressed_) {
            zoom(1 + pinch.value(), pinch.position());
        }
        return true;
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        return takeSpaceBar(static_cast<const QKeyEvent&>(*event));
    case QEvent::FocusOut:
        spaceHeld_ = false;
        showCursor();
        return false;
    case QEvent::WindowDeactivate:
        // The release will go to another window.
        cancelGesture();
        pressed_ = panning_ = false;
        return false;
    case QEvent::Leave:
        if (!pressed_) {
            canvas_.clearPreview();
            emit moved(std::nullopt);
        }
        return false;
    default:
        return false;
    }
}

bool PointerInput::takePointer(QSinglePointEvent& event) {
    const bool byStylus = isFromStylus(event);
    if (byStylus) {
        fingers_.yieldToStylus();
    }
    if (isFromFinger(event) || fingers_.isPointing() ||
        (pressed_ && lastPress_.byStylus && !byStylus)) {
        return true;
    }
    // Qt makes a mouse event of a stylus event that is left alone, as menus and fields need.
    if (event.button() == Qt::RightButton ||
        (byStylus && !pressed_ && canvas_.childAt(event.position().toPoint()))) {
        return false;
    }
    dispatch(event);
    return true;
}

void PointerInput::dispatch(const QSinglePointEvent& event) {
    if (event.type() == QEvent::MouseMove || event.type() == QEvent::TabletMove) {
        move(event);
    } else if (event.type() == QEvent::MouseButtonRelease ||
               event.type() == QEvent::TabletRelease) {
        release(event);
    } else {
        press(event);
    }
    lastPixel_ = event.position();
}

bool PointerInput::takeSpaceBar(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Space && !event.isAutoRepeat()) {
        spaceHeld_ = event.type() == QEvent::KeyPress;
        showCursor();
    }
    return event.key() == Qt::Key_Space;
}

void PointerInput::press(const QSinglePointEvent& event) {
    const bool usable = event.button() == Qt::LeftButton || event.button() == Qt::MiddleButton;
    if (!usable || (pressed_ && event.button() != lastPress_.button)) {
        return;
    }
    // A popup or another window may have taken the last release.
    cancelGesture();
    canvas_.setFocus(Qt::MouseFocusReason);
    const bool twice = event.type() == QEvent::MouseButtonDblClick || isDoubleTap(event);
    lastPress_ = {event.position(), event.button(), isFromStylus(event),
                  twice ? 0 : event.timestamp(), isFromFinger(event)};
    pressed_ = true;
    dragged_ = false;
    panning_ = event.button() == Qt::MiddleButton || spaceHeld_;
    if (panning_) {
        showCursor();
        return;
    }
    wasTouched_ = true;
    Tool* tool = &canvas_.currentTool();
    if (event.pointerType() == QPointingDevice::PointerType::Eraser) {
        tool->finish();
        tool = canvas_.tool(QStringLiteral("erase"));
    } else if (canvas_.holdsPen() && !canvas_.document().selection().empty()) {
        if (SelectionFrame(canvas_).partAt(forTool(event).position) ==
            SelectionFrame::Part::Outside) {
            canvas_.document().select({});
        } else {
            tool = canvas_.tool(QStringLiteral("select"));
        }
    }
    twice ? tool->doubleClick(forTool(event)) : tool->press(forTool(event));
    // Only now, since a change to the document cancels the gesture, and a press may make one.
    gestureTool_ = tool;
    emit moved(canvas_.viewport().toDrawing(event.position()));
    canvas_.update();
}

void PointerInput::move(const QSinglePointEvent& event) {
    if (panning_) {
        pan(event.position() - lastPixel_);
        return;
    }
    const double slack =
        lastPress_.byStylus || lastPress_.byFinger ? stylusSlackPixels : mouseSlackPixels;
    dragged_ = dragged_ || (pressed_ && pixelsBetween(event.position(), lastPress_.pixel) > slack);
    emit moved(canvas_.viewport().toDrawing(event.position()));
    if (gestureTool_) {
        gestureTool_->drag(forTool(event));
    } else if (!pressed_ && event.pointerType() != QPointingDevice::PointerType::Eraser) {
        canvas_.currentTool().hover(forTool(event));
    }
}

void PointerInput::release(const QSinglePointEvent& event) {
    if (!pressed_ || event.button() != lastPress_.button) {
        return;
    }
    if (event.position() != lastPixel_) {
        move(event);
    }
    const PointerEvent last = forTool(event);
    pressed_ = panning_ = false;
    if (Tool* tool = std::exchange(gestureTool_, nullptr)) {
        canvas_.clearPreview();
        tool->release(last);
        if (!last.dragged && !last.modifiers && dynamic_cast<SelectTool*>(tool) != nullptr) {
            canvas_.doubts().offerAt(last.position);
        }
    }
    emit moved(last.position);
    showCursor();
    canvas_.update();
}

void PointerInput::scroll(const QWheelEvent& event) {
    if (pressed_ || event.deviceType() == QInputDevice::DeviceType::TouchScreen) {
        return;
    }
    constexpr double notch = 120;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        zoom(std::pow(1.2, event.angleDelta().y() / notch), event.position());
    } else {
        const QPointF by =
            event.pixelDelta().isNull() ? QPointF(event.angleDelta()) / 2 : event.pixelDelta();
        pan(event.modifiers().testFlag(Qt::ShiftModifier) && by.x() == 0 ? by.transposed() : by);
    }
    canvas_.clearPreview();
    emit moved(canvas_.viewport().toDrawing(event.position()));
}

void PointerInput::pan(QPointF by) {
    Viewport viewport = canvas_.viewport();
    viewport.pan(by);
    canvas_.setViewport(viewport);
}

void PointerInput::zoom(double factor, QPointF anchor) {
    Viewport viewport = canvas_.viewport();
    viewport.zoomBy(factor, anchor);
    canvas_.setViewport(viewport);
}

/// Qt reports double clicks for the mouse only.
bool PointerInput::isDoubleTap(const QSinglePointEvent& event) const {
    return (isFromStylus(event) || isFromFinger(event)) && !dragged_ && lastPress_.time != 0 &&
           event.timestamp() - lastPress_.time < quint64(QApplication::doubleClickInterval()) &&
           pixelsBetween(event.position(), lastPress_.pixel) < stylusSlackPixels;
}

PointerEvent PointerInput::forTool(const QSinglePointEvent& event) const {
    PointerEvent result{.position = canvas_.viewport().toDrawing(event.position()),
                        .modifiers = event.modifiers(),
                        .dragged = pressed_ && dragged_};
    result.target = canvas_.targetAt(result.position);
    if (isFromStylus(event)) {
        result.pressure = event.points().front().pressure();
    }
    return result;
}

void PointerInput::showCursor() {
    const Qt::CursorShape idle =
        spaceHeld_ ? Qt::OpenHandCursor : canvas_.currentTool().info().cursor;
    canvas_.setCursor(panning_ ? Qt::ClosedHandCursor : idle);
}

} // namespace locant
