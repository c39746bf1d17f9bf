#include "canvas/tools/select_drags.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "canvas/tools/selection_frame.h"
#include "edit/arrange.h"
#include "edit/merge.h"
#include "edit/objects.h"
#include "edit/room.h"
#include "edit/transform.h"
#include "molecule/placement.h"

#include <QPainter>

#include <algorithm>

namespace locant {
namespace {

bool hasShift(const PointerEvent& pointer) {
    return pointer.modifiers.testFlag(Qt::ShiftModifier);
}

class OutlineDrag : public SelectDrag {
public:
    OutlineDrag(Canvas& canvas, Point start, Outline outline)
        : canvas_(canvas), outline_(outline), corners_{start},
          before_(canvas.document().selection()) {}

    void follow(const PointerEvent& pointer) override {
        const Point start = corners_.front();
        const Point end = pointer.position;
        if (outline_ == Outline::Lasso) {
            corners_.push_back(end);
        } else {
            corners_ = {start, {end.x, start.y}, end, {start.x, end.y}};
        }
        EditorDocument& document = canvas_.document();
        const Selection both = edit::withGroupmates(
            document.document(),
            edit::united(before_, edit::enclosedBy(document.document(), corners_)));
        document.select(edit::united(both, edit::selectionOf(document.molecule(), both.atoms)));
    }

    void paint(QPainter& painter) const override {
        QPolygonF polygon;
        for (const Point corner : corners_) {
            polygon << toQt(corner);
        }
        const QColor colour = pointerColour(canvas_.palette());
        painter.setPen(screenPen(painter, colour));
        painter.setBrush(translucent(colour, 0.08));
        painter.drawPolygon(polygon);
    }

private:
    Canvas& canvas_;
    Outline outline_;
    std::vector<Point> corners_;
    Selection before_;
};

class MoveDrag : public SelectDrag {
public:
    MoveDrag(Canvas& canvas, Point start) : canvas_(canvas), start_(start) {}

    void follow(const PointerEvent& pointer) override {
        Point way = pointer.position - start_;
        if (hasShift(pointer)) {
            way = std::abs(way.x) > std::abs(way.y) ? Point{way.x, 0} : Point{0, way.y};
        }
        const bool copying = pointer.modifiers.testFlag(Qt::ControlModifier) && length(way) > 0.5;
        if (!guides_ || copying != copying_) {
            takeHold(copying);
        }
        const bool guided = !pointer.modifiers.testFlag(Qt::AltModifier);
        snap_ = guides_->snapped(way, guided ? canvas_.viewport().pixels(guideReachPixels) : 0);
        next_ = held_;
        edit::move(next_, moved_, snap_.way);
        const Molecule& molecule = next_.molecule;
        overlaps_ = edit::overlaps(molecule, movedAtoms_);
        if (!overlaps_.empty()) {
            snap_.lines.clear();
            edit::move(next_, moved_,
                       molecule.atom(overlaps_.front().fixed).position -
                           molecule.atom(overlaps_.front().moved).position);
            overlaps_ = edit::overlaps(molecule, movedAtoms_);
        }
        edit::stretchCurves(held_, next_);
        canvas_.setPreview(next_);
    }

    void drop() override {
        if (!overlaps_.empty()) {
            edit::merge(next_.molecule, overlaps_);
            selected_ = {};
        }
        canvas_.document().apply(copying_ ? Tool::tr("Duplicate") : Tool::tr("Move"), next_,
                                 selected_);
    }

    void paint(QPainter& painter) const override {
        const QColor colour = pointerColour(canvas_.palette());
        for (const edit::Overlap& overlap : overlaps_) {
            constexpr double radius = 0.34;
            const Point place = next_.molecule.atom(overlap.fixed).position;
            paintHalo(painter, QRectF(place.x - radius, place.y - radius, 2 * radius, 2 * radius),
                      colour);
        }
        QPen dashed = screenPen(painter, colour);
        dashed.setDashPattern({4, 4});
        painter.setPen(dashed);
        for (const auto& [from, to] : snap_.lines) {
            const Point beyond = unit(to - from) * 1.5;
            painter.drawLine(toQt(from - beyond), toQt(to + beyond));
        }
    }

private:
    static constexpr double guideReachPixels = 5;

    /// Works out once what goes along, since that is too slow for each frame of a full page.
    void takeHold(bool copying) {
        copying_ = copying;
        held_ = canvas_.document().document();
        selected_ = canvas_.document().selection();
        guides_.emplace(held_, selected_, copying);
        moved_ = edit::withFollowers(held_, selected_);
        if (copying) {
            moved_ = selected_ = edit::insert(held_, edit::excerpt(held_, moved_));
        }
        movedAtoms_ = edit::atomsOf(held_.molecule, moved_);
    }

    Canvas& canvas_;
    Point start_;
    Document held_;
    Document next_;
    Selection selected_;
    Selection moved_;
    std::vector<AtomIndex> movedAtoms_;
    std::optional<edit::Guides> guides_;
    edit::Guides::Snap snap_;
    std::vector<edit::Overlap> overlaps_;
    bool copying_ = false;
};

class ReshapeDrag : public SelectDrag {
public:
    ReshapeDrag(Canvas& canvas, int handle)
        : canvas_(canvas), object_(canvas.document().selection().objects.front()), handle_(handle) {
    }

    void follow(const PointerEvent& pointer) override {
        next_ = canvas_.document().document();
        edit::dragHandle(next_, object_, handle_, pointer.position, hasShift(pointer));
        canvas_.setPreview(next_);
    }

    void drop() override {
        canvas_.document().apply(Tool::tr("Reshape"), next_, {.objects = {object_}});
    }

    void paint(QPainter& painter) const override {
        paintHandles(painter, canvas_, next_.objects[object_]);
    }

private:
    Canvas& canvas_;
    ObjectIndex object_;
    int handle_;
    Document next_;
};

/// Rotating and scaling: both pull a handle about the centre, and show a figure at the pointer.
class HandleDrag : public SelectDrag {
public:
    struct Pull {
        double angle = 0;
        double scale = 1;
        QString figure;
    };
    using Measure = std::function<Pull(const PointerEvent&)>;

    HandleDrag(Canvas& canvas, QString name, Point centre, Measure measure)
        : canvas_(canvas), name_(std::move(name)), centre_(centre), measure_(std::move(measure)) {}

    void follow(const PointerEvent& pointer) override {
        pull_ = measure_(pointer);
        pointer_ = pointer.position;
        next_ = canvas_.document().document();
        if (std::abs(pull_.angle) > 1e-9 || std::abs(pull_.scale - 1) > 1e-9) {
            edit::turn(next_, canvas_.document().selection(), centre_, pull_.angle, pull_.scale);
            edit::stretchCurves(canvas_.document().document(), next_);
        }
        canvas_.setPreview(next_);
    }

    void drop() override { canvas_.document().apply(name_, next_, canvas_.document().selection()); }

    void paint(QPainter& painter) const override {
        paintCallout(painter, pointer_ + Point{0, canvas_.viewport().pixels(14)}, pull_.figure,
                     pointerColour(canvas_.palette()));
    }

private:
    Canvas& canvas_;
    QString name_;
    Point centre_;
    Measure measure_;
    Pull pull_;
    Point pointer_;
    Document next_;
};

} // namespace

std::unique_ptr<SelectDrag> startOutline(Canvas& canvas, Point start, Outline outline) {
    return std::make_unique<OutlineDrag>(canvas, start, outline);
}

std::unique_ptr<SelectDrag> startMove(Canvas& canvas, Point start) {
    return std::make_unique<MoveDrag>(canvas, start);
}

std::unique_ptr<SelectDrag> startRotation(Canvas& canvas, Point start, Point centre) {
    const auto measure = [=](const PointerEvent& pointer) {
        const double turn = angleOf(rotated(pointer.position - centre, -angleOf(start - centre)));
        const double angle = hasShift(pointer) ? turn : edit::snappedAngle(turn);
        return HandleDrag::Pull{.angle = angle,
                                .figure = Tool::tr("%1°").arg(qRound(angle / edit::degrees(1)))};
    };
    return std::make_unique<HandleDrag>(canvas, Tool::tr("Rotate"), centre, measure);
}

std::unique_ptr<SelectDrag> startScaling(Canvas& canvas, Point start, Point centre) {
    const EditorDocument& document = canvas.document();
    const double bondLength = document.selection().bonds.empty()
                                  ? 1
                                  : std::max(typicalBondLength(document.selectedMolecule()), 0.01);
    const auto measure = [=](const PointerEvent& pointer) {
        const Point arm = start - centre;
        const double pulled = dot(pointer.position - centre, arm) / dot(arm, arm) * bondLength;
        const bool catches = std::abs(pulled - 1) < 0.05 && !hasShift(pointer);
        const double wanted = catches ? 1 : std::clamp(pulled, 0.3, 10.0);
        return HandleDrag::Pull{.scale = wanted / bondLength,
                                .figure = Tool::tr("%1%").arg(qRound(100 * wanted))};
    };
    return std::make_unique<HandleDrag>(canvas, Tool::tr("Scale"), centre, measure);
}

std::unique_ptr<SelectDrag> startReshaping(Canvas& canvas, int handle) {
    return std::make_unique<ReshapeDrag>(canvas, handle);
}

} // namespace locant
