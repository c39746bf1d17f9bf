#include "canvas/pen/pen_tool.h"

#include "canvas/canvas.h"
#include "canvas/icons.h"
#include "canvas/ink_painter.h"
#include "ink/geometry/path.h"
#include "ink/recogniser.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"

#include <QAction>
#include <QKeyEvent>

#include <utility>

namespace locant {
namespace {

constexpr int pauseMilliseconds = 500;
constexpr double clickPixels = 4;
/// How long people draw a bond when nothing on the canvas shows them a size.
constexpr double freehandBondPixels = 50;
/// Past this many strokes, a sketch is left as it was read and a new one begins on top of it.
constexpr std::size_t longestSketch = 250;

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
    : Tool(canvas, penInfo()), recogniser_(std::make_unique<ink::Recogniser>()),
      hold_(new QAction(tr("&Hold Ink Until Enter"), this)),
      recognise_(new QAction(tr("Recognise In&k"), this)), doubts_(canvas) {
    hold_->setCheckable(true);
    hold_->setStatusTip(tr("Leave what you draw as ink until you press Enter."));
    recognise_->setStatusTip(tr("Turn the ink on the canvas into atoms and bonds."));
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &PenTool::finish);
    connect(hold_, &QAction::toggled, this, &PenTool::followHold);
    connect(recognise_, &QAction::triggered, this, &PenTool::recognise);
    connect(&document(), &EditorDocument::changed, this, &PenTool::updateHint);
    connect(&document(), &EditorDocument::wasReset, this, &PenTool::forgetSketch);
}

PenTool::~PenTool() = default;

std::vector<Stroke> PenTool::sketch() const {
    std::vector<Stroke> strokes = sketch_.strokes;
    for (const Stroke& stroke : document().document().ink) {
        if (std::ranges::count(sketch_.strokes, stroke) == 0) {
            strokes.push_back(stroke);
        }
    }
    strokes.insert(strokes.end(), fresh_.begin(), fresh_.end());
    return strokes;
}

void PenTool::press(const PointerEvent& event) {
    pause_.stop();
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
        return ink::distanceToPath(event.position, ink::pathOf(other)) < 0.5;
    };
    const bool isInk =
        !isClick() || std::ranges::any_of(fresh_, isNear) ||
        (hold_->isChecked() && std::ranges::any_of(document().document().ink, isNear));
    Stroke stroke = std::exchange(stroke_, {});
    if (isInk) {
        fresh_.push_back(std::move(stroke));
    } else if (fresh_.empty() && event.target.isAtom()) {
        doubts_.offerReadings(event.target.atom);
    }
    if (hold_->isChecked()) {
        keepAsInk();
    } else if (!fresh_.empty()) {
        pause_.start();
    }
}

/// Two quick strokes from one place look like a double click, so it counts only with no ink about.
void PenTool::doubleClick(const PointerEvent& event) {
    const bool isWriting =
        !fresh_.empty() || (hold_->isChecked() && !document().document().ink.empty());
    if (!isWriting && event.target.isAtom()) {
        canvas().editLabel(event.target.atom);
    } else {
        press(event);
    }
}

bool PenTool::keyPress(const QKeyEvent& event) {
    const bool isEnter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    const bool hasInk = !fresh_.empty() || (!document().document().ink.empty() &&
                                            sketch_.revision != document().revision());
    if (isEnter && hasInk) {
        recognise();
    }
    return isEnter && hasInk;
}

void PenTool::cancel() {
    stroke_.clear();
    if (!fresh_.empty()) {
        pause_.start();
    }
}

void PenTool::finish() {
    if (!fresh_.empty()) {
        recognise();
    }
}

void PenTool::paint(QPainter& painter) const {
    doubts_.paint(painter);
    const QColor colour = canvas().palette().color(QPalette::Text);
    for (const Stroke& stroke : fresh_) {
        paintInk(painter, stroke, colour);
    }
    if (!stroke_.empty()) {
        paintInk(painter, stroke_, colour);
    }
}

void PenTool::recognise() {
    pause_.stop();
    if (sketch_.revision != document().revision() || sketch_.strokes.size() > longestSketch) {
        if (fresh_.empty() && document().document().ink.empty()) {
            return;
        }
        sketch_ = {document().molecule(), document().document().ink};
        doubts_.settle();
    }
    sketch_.strokes.insert(sketch_.strokes.end(), fresh_.begin(), fresh_.end());
    const double usualLength =
        sketch_.base.empty() ? canvas().viewport().pixels(freehandBondPixels) : 1;
    ink::Recognition found = recogniser_->recognise(sketch_.strokes, sketch_.base, usualLength);
    if (heavyAtomCount(found.molecule) > limits::heavyAtoms) {
        keepAsInk();
        canvas().showHint(tr("The ink was not read: a structure may have at most %L1 atoms.")
                              .arg(limits::heavyAtoms));
        return;
    }
    fresh_.clear();
    fitToStandardBonds(found);

    Document next = document().document();
    next.molecule = found.molecule;
    next.ink = found.unread;
    doubts_.replaceRecent(found);
    document().apply(tr("Sketch"), std::move(next));
    sketch_.revision = document().revision();
    updateHint();
    canvas().update();
}

/// Labels and the other tools are sized for bonds of length 1. So a first sketch is scaled to that,
/// and the view by as much the other way, which leaves the drawing in its place on the screen.
void PenTool::fitToStandardBonds(ink::Recognition& found) {
    if (!sketch_.base.empty() || found.molecule.bondCount() < 2 ||
        std::abs(std::log(found.bondLength)) < 0.22) {
        return;
    }
    const Point anchor = sketch_.strokes.front().front().position;
    Viewport viewport = canvas().viewport();
    viewport.zoomBy(found.bondLength, viewport.toWidget(anchor));
    const double factor = canvas().viewport().zoom() / viewport.zoom();
    const auto scale = [&](Point& point) { point = anchor + (point - anchor) * factor; };
    for (AtomIndex atom = 0; atom < found.molecule.atomCount(); ++atom) {
        scale(found.molecule.atom(atom).position);
    }
    for (std::vector<Stroke>* strokes : {&sketch_.strokes, &found.unread}) {
        for (Stroke& stroke : *strokes) {
            for (InkPoint& point : stroke) {
                scale(point.position);
            }
        }
    }
    canvas().setViewport(viewport);
}

void PenTool::updateHint() {
    ToolInfo next = penInfo();
    if (!document().document().ink.empty() && sketch_.revision == document().revision()) {
        next.hint =
            tr("Some ink could not be read. Add to it, or scribble over it and draw it again.");
    } else if (doubts_.anyShown()) {
        next.hint = tr("Click a label with a dotted line under it for other readings.");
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
    Document next = document().document();
    next.ink.insert(next.ink.end(), fresh_.begin(), fresh_.end());
    fresh_.clear();
    document().apply(tr("Ink"), std::move(next));
}

void PenTool::followHold() {

    if (hold_->isChecked()) {
        keepAsInk();
    }
    updateHint();
}

void PenTool::forgetSketch() {
    pause_.stop();
    fresh_.clear();
    sketch_ = {};
    doubts_.clear();
}

} // namespace locant
