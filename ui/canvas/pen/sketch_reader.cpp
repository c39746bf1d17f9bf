#include "canvas/pen/sketch_reader.h"

#include "canvas/canvas.h"
#include "ink/recogniser.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"
#include "page/geometry.h"

#include <algorithm>
#include <mutex>

namespace locant {
namespace {

/// How long people draw a bond when nothing on the canvas shows them a size.
constexpr double freehandBondPixels = 50;
/// Past this many strokes, a sketch is left as it was read and a new one begins on top of it.
constexpr std::size_t longestSketch = 250;
/// A command waits for the reading of a sketch with no more strokes and points than these.
constexpr std::size_t mostAwaitedStrokes = 120;
constexpr std::size_t mostAwaitedPoints = 20'000;
/// Bonds within this logarithm of the standard length are left as they were drawn.
constexpr double nearStandard = 0.22;

} // namespace

/// A reading that was abandoned may still be winding up when the next begins.
class SketchReader::SharedRecogniser {
public:
    std::optional<ink::Recognition> read(const Sketch& sketch, double usualBondLength,
                                         const std::function<bool()>& isUnwanted = {}) {
        const std::lock_guard lock(turn_);
        return recogniser_.recognise(sketch.strokes, sketch.base, usualBondLength, sketch.rulings,
                                     isUnwanted);
    }

private:
    std::mutex turn_;
    ink::Recogniser recogniser_;
};

SketchReader::SketchReader(Canvas& canvas)
    : canvas_(canvas), recogniser_(std::make_shared<SharedRecogniser>()) {
    canvas.doubts().setRereader([this](AtomIndex atom) { return rereadingsAt(atom); });
    connect(&document(), &EditorDocument::changed, this, &SketchReader::abandon);
    connect(&document(), &EditorDocument::wasReset, this, [this] { sketch_ = {}; });
    connect(&job_, &BackgroundJob::failed, this, &SketchReader::refused);
}

SketchReader::~SketchReader() = default;

EditorDocument& SketchReader::document() const {
    return canvas_.document();
}

bool SketchReader::isCurrent() const {
    return sketch_.revision == document().revision();
}

void SketchReader::beginIfNeeded() {
    if (!isCurrent()) {
        canvas_.doubts().settle();
        const Document& page = document().document();
        sketch_ = {.base = page.molecule,
                   .objects = page.objects,
                   .strokes = page.ink,
                   .revision = document().revision()};
    }
}

void SketchReader::add(const std::vector<Stroke>& strokes) {
    if (strokes.empty()) {
        return;
    }
    if (sketch_.strokes.size() > longestSketch) {
        sketch_.revision = -1;
    }
    beginIfNeeded();
    sketch_.strokes.insert(sketch_.strokes.end(), strokes.begin(), strokes.end());
    Document next = document().document();
    next.ink.insert(next.ink.end(), strokes.begin(), strokes.end());
    inkStep_ = document().apply(tr("Ink"), std::move(next));
    sketch_.revision = document().revision();
    isBehind_ = true;
}

double SketchReader::usualBondLength() const {
    return sketch_.base.empty() ? canvas_.viewport().pixels(freehandBondPixels) : 1;
}

void SketchReader::start() {
    if (!isCurrent() && document().document().ink.empty()) {
        return;
    }
    beginIfNeeded();
    if (std::ssize(sketch_.strokes) > limits::sketchStrokes) {
        isBehind_ = false;
        emit refused(tr("The ink was not read: a sketch may have at most %L1 strokes.")
                         .arg(limits::sketchStrokes));
        return;
    }
    isBehind_ = true;
    job_.start(
        [recogniser = recogniser_, sketch = sketch_,
         usual = usualBondLength()](const BackgroundJob::Line& line) {
            return recogniser->read(sketch, usual, [&] { return !line.progress(0); });
        },
        [this](std::optional<ink::Recognition> found) {
            if (found && isCurrent()) {
                take(*std::move(found));
            }
        });
}

void SketchReader::readNow() {
    const std::vector<Stroke>& strokes = isCurrent() ? sketch_.strokes : document().document().ink;
    std::size_t points = 0;
    for (const Stroke& stroke : strokes) {
        points += stroke.size();
    }
    if (strokes.empty() || strokes.size() > mostAwaitedStrokes || points > mostAwaitedPoints) {
        start();
        return;
    }
    abandon();
    beginIfNeeded();
    take(*recogniser_->read(sketch_, usualBondLength()));
}

void SketchReader::take(ink::Recognition found) {
    isBehind_ = false;
    if (heavyAtomCount(found.molecule) > limits::heavyAtoms) {
        emit refused(tr("The ink was not read: a structure may have at most %L1 atoms.")
                         .arg(limits::heavyAtoms));
        return;
    }
    fitToStandardBonds(found);
    Document next = document().document();
    next.molecule = found.molecule;
    next.ink = std::move(found.unread);
    next.objects = sketch_.objects;
    next.objects.insert(next.objects.end(), found.objects.begin(), found.objects.end());
    document().apply(tr("Recognition"), std::move(next));
    sketch_.revision = document().revision();
    sketch_.rereadings = std::move(found.rereadings);
    canvas_.doubts().replaceRecent(found);
    emit wasRead();
}

/// Labels and the other tools are sized for bonds of length 1. So a first sketch is scaled to that,
/// and the view by as much the other way, which leaves the drawing in its place on the screen.
void SketchReader::fitToStandardBonds(ink::Recognition& found) {
    if (!sketch_.base.empty() || !sketch_.objects.empty() || found.molecule.bondCount() < 2 ||
        std::abs(std::log(found.bondLength)) < nearStandard) {
        return;
    }
    const Point anchor = sketch_.strokes.front().front().position;
    Viewport viewport = canvas_.viewport();
    viewport.zoomBy(found.bondLength, viewport.toWidget(anchor));
    const double factor = canvas_.viewport().zoom() / viewport.zoom();
    const auto scaled = [&](Point point) { return anchor + (point - anchor) * factor; };
    const auto scaleInk = [&](std::vector<Stroke>& strokes) {
        for (Stroke& stroke : strokes) {
            for (InkPoint& point : stroke) {
                point.position = scaled(point.position);
            }
        }
    };
    const auto scaleAll = [&](Molecule& molecule, std::vector<Stroke>& ink,
                              std::vector<PageObject>& objects) {
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            molecule.atom(atom).position = scaled(molecule.atom(atom).position);
        }
        scaleInk(ink);
        for (PageObject& object : objects) {
            transformObject(object, scaled);
        }
    };
    scaleInk(sketch_.strokes);
    scaleAll(found.molecule, found.unread, found.objects);
    // The ink that Undo gives back must stay in its place too.
    if (document().isLatest(inkStep_)) {
        Document inked = document().document();
        scaleAll(inked.molecule, inked.ink, inked.objects);
        document().replace(inkStep_, tr("Ink"), std::move(inked));
    }
    canvas_.setViewport(viewport);
}

std::vector<Doubts::Rereading> SketchReader::rereadingsAt(AtomIndex atom) {
    std::vector<Doubts::Rereading> offers;
    for (const ink::Rereading& other : sketch_.rereadings) {
        if (other.atom == atom && isCurrent() && !isBehind_) {
            offers.push_back({other.ruling.label, [this, ruling = other.ruling] { obey(ruling); }});
        }
    }
    return offers;
}

void SketchReader::obey(const ink::Ruling& ruling) {
    std::erase_if(sketch_.rulings, [&](const ink::Ruling& earlier) {
        return std::ranges::find_first_of(earlier.strokes, ruling.strokes) != earlier.strokes.end();
    });
    sketch_.rulings.push_back(ruling);
    readNow();
}

} // namespace locant
