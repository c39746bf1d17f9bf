#pragma once

#include <QElapsedTimer>
#include <QEvent>
#include <QPointF>

#include <functional>

class QTouchEvent;

namespace locant {

/// Makes a pointer of one finger, and a pan and a zoom of two. While a stylus is in use, touches
/// are the hand that holds it.
class FingerInput {
public:
    struct Outputs {
        /// With the type of the like mouse event.
        std::function<void(QEvent::Type, const QTouchEvent&, QPointF)> point;
        /// What the finger began was no gesture after all.
        std::function<void()> cancel;
        std::function<void(QPointF shift, double factor, QPointF anchor)> pinch;
    };

    explicit FingerInput(Outputs outputs) : outputs_(std::move(outputs)) {}

    void take(const QTouchEvent& event);
    /// Call it for each event of a stylus, before acting on that.
    void yieldToStylus();
    bool isPointing() const { return state_ == State::Pointing; }

private:
    enum class State { Idle, Pointing, Pinching, Resting };

    void stopPointing(State next);

    Outputs outputs_;
    State state_ = State::Idle;
    QElapsedTimer sinceStylus_;
    /// Between two fingers, when they were last seen.
    QPointF middle_;
    double spread_ = 0;
};

} // namespace locant
