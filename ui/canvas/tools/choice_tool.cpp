#include "canvas/tools/choice_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "canvas/marks.h"
#include "canvas/names.h"
#include "canvas/pickers/picker.h"
#include "canvas/tools/selection_frame.h"

#include <QPainter>
#include <QToolButton>

#include <utility>

namespace locant {

ChoiceTool::ChoiceTool(Canvas& canvas, ToolInfo info, std::vector<ToolChoice> choices, Trace trace,
                       int columns)
    : Tool(canvas, std::move(info)), choices_(std::move(choices)), trace_(trace),
      columns_(columns) {
    present();
}

void ChoiceTool::present() {
    ToolInfo next = info();
    next.hint = choice().hint;
    next.icon = choices_.size() > 1 ? icons::withPicker(choice().icon) : choice().icon;
    setInfo(next);
}

void ChoiceTool::choose(int index) {
    chosen_ = index;
    present();
    canvas().setTool(*this);
    if (choice().editSelection && !document().selection().empty()) {
        Document next = document().document();
        const Result<Selection> outcome = choice().editSelection(next, document().selection());
        commit(outcome, std::move(next));
    }
}

void ChoiceTool::hover(const PointerEvent& event) {
    const bool onHandle = SelectionFrame(canvas()).objectHandleAt(event.position) >= 0;
    canvas().setCursor(onHandle ? Qt::PointingHandCursor : info().cursor);
}

void ChoiceTool::press(const PointerEvent& event) {
    gesture_ = {{event, event}, itemAt(event.position), canvas().viewport().pixels(10)};
    // An atom under a handle is more likely the start of the next curved arrow.
    const int handle = SelectionFrame(canvas()).objectHandleAt(event.position);
    if (handle >= 0 && (event.target.empty() || !gesture_.item.objects.empty())) {
        reshaping_ = startReshaping(canvas(), handle);
    } else {
        document().select({});
    }
}

void ChoiceTool::drag(const PointerEvent& event) {
    if (!event.dragged) {
        return;
    }
    const Point last = std::exchange(gesture_.end, event).position;
    canvas().update();
    if (reshaping_) {
        reshaping_->follow(event);
        return;
    }
    if (trace_ == Trace::Brush) {
        // A quick hand leaves gaps between events.
        const int steps = 1 + static_cast<int>(distance(last, event.position) / gesture_.reach);
        for (int step = 1; step <= steps; ++step) {
            gesture_.item =
                edit::united(gesture_.item, itemAt(last + (event.position - last) * step / steps));
        }
    }
    Document next = document().document();
    next.molecule.hasLayout = true;
    if (choice().edit(next, gesture_)) {
        canvas().setPreview(std::move(next));
    } else {
        canvas().clearPreview();
    }
}

void ChoiceTool::release(const PointerEvent& /*event*/) {
    const PageGesture gesture = std::exchange(gesture_, {});
    if (const auto reshaping = std::move(reshaping_); reshaping && gesture.isDrag()) {
        reshaping->drop();
    } else if (!choice().ask || !choice().ask(canvas(), gesture)) {
        Document next = document().document();
        next.molecule.hasLayout = true;
        const Result<Selection> outcome = choice().edit(next, gesture);
        commit(outcome, std::move(next));
    }
}

void ChoiceTool::commit(const Result<Selection>& outcome, Document next) {
    if (outcome) {
        document().apply(choice().name, std::move(next), *outcome);
    } else {
        canvas().showHint(sentenceOf(outcome.problem()));
    }
}

void ChoiceTool::cancel() {
    gesture_ = {};
    reshaping_.reset();
}

void ChoiceTool::paint(QPainter& painter) const {
    if (!gesture_.isDrag()) {
        SelectionFrame(canvas()).paintObjectHandles(painter);
        return;
    }
    const QLineF way(toQt(gesture_.start.position), toQt(gesture_.end.position));
    painter.setPen(screenPen(painter, pointerColour(canvas().palette())));
    painter.setBrush(Qt::NoBrush);
    if (reshaping_) {
        reshaping_->paint(painter);
    } else if (trace_ == Trace::Box) {
        painter.drawRect(QRectF(way.p1(), way.p2()));
    } else if (trace_ == Trace::Line) {
        painter.drawLine(way);
    }
}

bool ChoiceTool::isReady() const {
    return !choice().editSelection || document().selection().empty();
}

Picker* ChoiceTool::picker() {
    if (picker_ || choices_.size() < 2) {
        return picker_;
    }
    picker_ = new Picker(info().name, canvas());
    picker_->addPage();
    for (int index = 0; index < std::ssize(choices_); ++index) {
        const ToolChoice& offered = choices_[index];
        QToolButton* button = picker_->addChoice(offered.name, index / columns_, index % columns_,
                                                 [this, index] { choose(index); });
        button->setIcon(offered.icon);
        button->setIconSize({24, 24});
        button->setToolTip(columns_ > 1 ? offered.name : QString());
        button->setToolButtonStyle(columns_ > 1 ? Qt::ToolButtonIconOnly
                                                : Qt::ToolButtonTextBesideIcon);
    }
    return picker_;
}

} // namespace locant
