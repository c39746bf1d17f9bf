#include "canvas/pen/pen_tool.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "canvas/ink_painter.h"
#include "ink/geometry/path.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>

#include <utility>

namespace locant {
namespace {

constexpr int pauseMilliseconds = 500;
constexpr double clickPixels = 4;
/// In bonds, from the dot of an i to other ink.
constexpr double dotReach = 0.5;

ToolInfo penInfo() {
    return {.id = "pen",
            .name = PenTool::tr("Pen"),
            .hint = PenTool::tr(
                "Draw bonds and write labels as on paper. Scribble over something to erase it."),
            .icon = icons::pen(),
            .shortcut = Qt::Key_D};
}

} // namespace

PenTool::PenTool(Canvas& canvas)
    : Tool(canvas, penInfo()), reader_(canvas),
      hold_(new QAction(tr("&Hold Ink Until Enter"), this)),
      recognise_(new QAction(tr("Recognise In&k"), this)) {
    hold_->setCheckable(true);
    hold_->setStatusTip(tr("Leave what you draw as ink until you press Enter."));
    recognise_->setStatusTip(tr("Turn the ink on the canvas into atoms and bonds."));
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, [this] {
        keepAsInk();
        if (reader_.isBehind()) {
            reader_.start();
        }
    });
    click_.setSingleShot(true);
    connect(&click_, &QTimer::timeout, this,
            [this] { this->canvas().doubts().offerReadings(clicked_); });
    connect(&reader_, &SketchReader::wasRead, this, &PenTool::updateHint);
    connect(&reader_, &SketchReader::refused, &canvas, &Canvas::showHint);
    connect(&canvas.doubts(), &Doubts::changed, this, &PenTool::updateHint);
    connect(&document(), &EditorDocument::changed, &click_, &QTimer::stop);
    connect(hold_, &QAction::toggled, this, &PenTool::followHold);
    connect(recognise_, &QAction::triggered, this, &PenTool::recognise);
    connect(&document(), &EditorDocument::changed, this, &PenTool::updateHint);
    connect(&document(), &EditorDocument::wasReset, this, [this] {
        pause_.stop();
        fresh_.clear();
    });
}

PenTool::~PenTool() = default;

std::vector<Stroke> PenTool::sketch() const {
    std::vector<Stroke> strokes = reader_.strokes();
    for (const Stroke& stroke : document().document().ink) {
        if (std::ranges::count(reader_.strokes(), stroke) == 0) {
            strokes.push_back(stroke);
        }
    }
    strokes.insert(strokes.end(), fresh_.begin(), fresh_.end());
    return strokes;
}

void PenTool::press(const PointerEvent& event) {
    pause_.stop();
    click_.stop();
    reader_.abandon();
    stroke_ = {{event.position, event.pressure}};
}

void PenTool::drag(const PointerEvent& event) {
    if (!stroke_.empty() && event.position != stroke_.back().position) {
        stroke_.push_back({event.position, event.pressure});
        canvas().update();
    }
}

bool PenTool::isClick() const {
    return ink::boxOf(ink::pathOf(stroke_)).size() < canvas().viewport().pixels(clickPixels);
}

void PenTool::release(const PointerEvent& event) {
    if (stroke_.empty()) {
        return;
    }
    // In the midst of writing a click is the dot of an i.
    const auto isNear = [&](const Stroke& other) {
        return ink::distanceToPath(event.position, ink::pathOf(other)) < dotReach;
    };
    const bool isInk =
        !isClick() || std::ranges::any_of(fresh_, isNear) ||
        (hold_->isChecked() && std::ranges::any_of(document().document().ink, isNear));
    Stroke stroke = std::exchange(stroke_, {});
    if (isInk) {
        fresh_.push_back(std::move(stroke));
    } else if (fresh_.empty() && !reader_.isBehind()) {
        offerReadings(event);
    }
    awaitPause();
}

void PenTool::offerReadings(const PointerEvent& event) {
    if (!canvas().doubts().offerAt(event.position) && event.target.isAtom()) {
        clicked_ = event.target.atom;
        click_.start(QApplication::doubleClickInterval());
    }
}

void PenTool::awaitPause() {
    if (hold_->isChecked()) {
        keepAsInk();
    } else if (!fresh_.empty() || reader_.isBehind()) {
        pause_.start();
    }
}

/// Two quick strokes from one place look like a double click, so it counts only with no ink about.
void PenTool::doubleClick(const PointerEvent& event) {
    const bool isWriting =
        !fresh_.empty() || (hold_->isChecked() && !document().document().ink.empty());
    if (!isWriting && event.target.isAtom()) {
        click_.stop();
        canvas().editLabel(event.target.atom);
    } else {
        press(event);
    }
}

bool PenTool::keyPress(const QKeyEvent& event) {
    const bool isEnter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    const bool hasInk = !fresh_.empty() || (!document().document().ink.empty() &&
                                            (!reader_.isCurrent() || reader_.isBehind()));
    if (isEnter && hasInk) {
        recognise();
    }
    return isEnter && hasInk;
}

void PenTool::cancel() {
    stroke_.clear();
    if (!fresh_.empty() || (reader_.isBehind() && !hold_->isChecked())) {
        pause_.start();
    }
}

void PenTool::finish() {
    click_.stop();
    if (!fresh_.empty() || (reader_.isBehind() && !hold_->isChecked())) {
        recognise();
    }
}

void PenTool::paint(QPainter& painter) const {
    const QColor colour = canvas().palette().color(QPalette::Text);
    for (const Stroke& stroke : fresh_) {
        paintInk(painter, stroke, colour);
    }
    if (!stroke_.empty()) {
        paintInk(painter, stroke_, colour);
    }
}

void PenTool::recognise() {
    keepAsInk();
    reader_.readNow();
}

void PenTool::updateHint() {
    ToolInfo next = penInfo();
    if (!document().document().ink.empty() && reader_.isCurrent() && !reader_.isBehind()) {
        next.hint =
            tr("Some ink could not be read. Add to it, or scribble over it and draw it again.");
    } else if (canvas().doubts().anyShown()) {
        next.hint = tr("Click what has a dotted ring round it for other readings.");
    } else if (hold_->isChecked()) {
        next.hint = tr("Draw bonds and write labels, then press Enter.");
    }
    if (next.hint != info().hint) {
        setInfo(std::move(next));
        canvas().showHint(canvas().usualHint());
    }
}

void PenTool::keepAsInk() {
    pause_.stop();
    reader_.add(std::exchange(fresh_, {}));
}

void PenTool::followHold() {
    if (hold_->isChecked()) {
        keepAsInk();
        reader_.abandon();
    }
    updateHint();
}

} // namespace locant
