#include "canvas/finger_input.h"

#include <QLineF>
#include <QTouchEvent>

#include <algorithm>
#include <utility>

namespace locant {
namespace {

/// A hand stays on the screen between two strokes of its stylus.
constexpr int stylusGraceMilliseconds = 1000;
/// A wider contact is a palm.
constexpr double widestFingerPixels = 90;

} // namespace

void FingerInput::yieldToStylus() {
    sinceStylus_.start();
    stopPointing(state_ == State::Idle ? State::Idle : State::Resting);
}

void FingerInput::stopPointing(State next) {
    if (std::exchange(state_, next) == State::Pointing) {
        outputs_.cancel();
    }
}

void FingerInput::take(const QTouchEvent& event) {
    const QList<QEventPoint>& points = event.points();
    if (event.type() == QEvent::TouchCancel || points.isEmpty()) {
        stopPointing(State::Idle);
        return;
    }
    const auto isPalm = [](const QEventPoint& point) {
        return std::max(point.ellipseDiameters().width(), point.ellipseDiameters().height()) >
               widestFingerPixels;
    };
    const bool isStylusNear =
        sinceStylus_.isValid() && sinceStylus_.elapsed() < stylusGraceMilliseconds;
    if (event.type() == QEvent::TouchBegin) {
        stopPointing(isStylusNear ? State::Resting : State::Idle);
    }
    const bool ends = event.type() == QEvent::TouchEnd;
    if (state_ == State::Resting || points.size() > 2 || std::ranges::any_of(points, isPalm)) {
        stopPointing(State::Resting);
    } else if (points.size() == 2) {
        const QLineF span(points[0].position(), points[1].position());
        if (state_ == State::Pinching && spread_ > 0 && span.length() > 0) {
            outputs_.pinch(span.center() - middle_, span.length() / spread_, span.center());
        }
        stopPointing(State::Pinching);
        middle_ = span.center();
        spread_ = span.length();
    } else if (state_ == State::Pinching) {
        // The finger that stays behind draws nothing.
        spread_ = 0;
    } else {
        const bool begins = std::exchange(state_, State::Pointing) == State::Idle;
        outputs_.point(begins ? QEvent::MouseButtonPress
                       : ends ? QEvent::MouseButtonRelease
                              : QEvent::MouseMove,
                       event, points[0].position());
    }
    state_ = ends ? State::Idle : state_;
}

} // namespace locant
