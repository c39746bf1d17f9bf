#include "canvas/canvas.h"

#include "canvas/commands.h"
#include "canvas/context_menu.h"
#include "canvas/key_map.h"
#include "canvas/label_editor.h"
#include "canvas/marks.h"
#include "canvas/pen/doubts.h"
#include "canvas/pointer_input.h"
#include "canvas/scene.h"
#include "canvas/tools/tool_set.h"
#include "molecule/valence.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

#include <algorithm>

namespace locant {

Canvas::Canvas(EditorDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), scene_(std::make_unique<Scene>(document)) {
    setAccessibleName(tr("Drawing canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 160);
    viewport_.resize(size());
    connect(scene_.get(), &Scene::changed, this, qOverload<>(&QWidget::update));
    connect(&document, &EditorDocument::changed, this, &Canvas::followDocument);
    connect(&document, &EditorDocument::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &EditorDocument::wasReset, this, [this] {
        viewport_.fit(scene_->bounds(), 1);
        setViewport(viewport_);
        keepInView_ = true;
    });

    input_ = new PointerInput(*this);
    connect(input_, &PointerInput::moved, this, &Canvas::setPointer);
    labelEditor_ = new LabelEditor(*this);
    commands_ = new Commands(*this);
    doubts_ = new Doubts(*this);
    tools_ = makeTools(*this);
    setTool(*tools_.front());
}

Canvas::~Canvas() {
    // These answer events, which a widget still gets after its own members have gone.
    delete input_;
    delete labelEditor_;
}

Tool* Canvas::tool(const QString& id) const {
    const auto found =
        std::ranges::find(tools_, id, [](const Tool* tool) { return tool->info().id; });
    return found == tools_.end() ? nullptr : *found;
}

void Canvas::setTool(Tool& tool) {
    if (currentTool_) {
        input_->cancelGesture();
        currentTool_->finish();
    }
    currentTool_ = &tool;
    clearPreview();
    showHint(usualHint());
    update();
    emit toolChanged();
}

void Canvas::setViewport(const Viewport& viewport) {
    const std::optional<QPointF> pixel =
        pointer_ ? std::optional(viewport_.toWidget(*pointer_)) : std::nullopt;
    viewport_ = viewport;
    keepInView_ = false;
    if (pixel) {
        setPointer(viewport_.toDrawing(*pixel));
    }
    update();
    emit viewportChanged();
}

void Canvas::zoomToFit() {
    Viewport fitted = viewport_;
    fitted.fit(scene_->bounds(), scene_->isBlank() ? 1 : 2.5);
    setViewport(fitted);
}

void Canvas::bringIntoView() {
    if (!viewport_.visibleArea().contains(scene_->bounds()) && !scene_->isBlank()) {
        Viewport fitted = viewport_;
        fitted.fit(scene_->bounds(), std::max(viewport_.zoom(), 1.0));
        setViewport(fitted);
    }
}

const Style& Canvas::drawingStyle() const {
    return scene_->style();
}

void Canvas::setDrawingStyle(const Style& style) {
    scene_->setStyle(style);
}

const ViewOptions& Canvas::viewOptions() const {
    return scene_->viewOptions();
}

void Canvas::setViewOptions(const ViewOptions& options) {
    scene_->setViewOptions(options);
}

Theme Canvas::theme() const {
    return themeOn(palette().color(QPalette::Base));
}

const Diagram& Canvas::diagram() const {
    return scene_->diagram();
}

void Canvas::setHighlightedAtoms(const std::vector<AtomIndex>& atoms) {
    scene_->setHighlighted(atoms);
}

void Canvas::setLocants(const std::vector<std::string>& labelOfAtom) {
    scene_->setLocants(labelOfAtom);
}

void Canvas::setLocantPaths(const std::vector<std::vector<AtomIndex>>& paths) {
    scene_->setLocantPaths(paths);
}

Target Canvas::targetAt(Point position) const {
    const Molecule& molecule = document_.molecule();
    const double reach = std::clamp(viewport_.pixels(12), 0.15, 0.45);
    const Target target = edit::targetAt(molecule, position, reach);
    for (AtomIndex atom = 0; !target.isAtom() && atom < molecule.atomCount(); ++atom) {
        if (scene_->documentDiagram().labelBox(atom).contains(toQt(position))) {
            return {.atom = atom};
        }
    }
    return target;
}

void Canvas::setPreview(Document preview, bool faint) {
    scene_->setOffer(faint ? std::optional(preview.molecule) : std::nullopt);
    scene_->setPreview(faint ? std::nullopt : std::optional(std::move(preview)));
}

void Canvas::clearPreview() {
    scene_->setOffer(std::nullopt);
    scene_->setPreview(std::nullopt);
}

void Canvas::setUnderlay(Underlay underlay) {
    scene_->setUnderlay(std::move(underlay));
}

void Canvas::editLabel(AtomIndex atom, const QString& typed) {
    labelEditor_->open(atom, document_.molecule().atom(atom).position);
    if (!typed.isEmpty()) {
        labelEditor_->setText(typed);
    }
}

void Canvas::editNewLabel(Point place) {
    labelEditor_->open(noAtom, place);
}

void Canvas::showHint(const QString& text) {
    if (text != hint_) {
        hint_ = text;
        emit hintChanged(hint_);
    }
}

QString Canvas::usualHint() const {
    const QString fault = faultUnderPointer();
    return fault.isEmpty() ? currentTool_->info().hint : fault;
}

QSize Canvas::sizeHint() const {
    return {760, 560};
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Base));
    painter.setRenderHint(QPainter::Antialiasing);
    if (scene_->isBlank() && !input_->wasTouched() && labelEditor_->isHidden()) {
        painter.save();
        QFont larger = font();
        larger.setPixelSize(fontInfo().pixelSize() * 4 / 3);
        painter.setFont(larger);
        painter.setPen(translucent(palette().color(QPalette::Text), 0.55));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Sketch here, or paste WLN, SMILES or a molfile"));
        painter.restore();
    }
    painter.setTransform(viewport_.transform());
    scene_->paint(painter, palette(), hovered_);
    if (const QString fault = faultUnderPointer(); !fault.isEmpty()) {
        // Below the bonds that the reason counts.
        const Molecule& molecule = document_.molecule();
        Point anchor = molecule.atom(hovered_.atom).position;
        for (const Neighbour& neighbour : molecule.neighbours(hovered_.atom)) {
            anchor.y = std::max(anchor.y, molecule.atom(neighbour.atom).position.y);
        }
        paintCallout(painter, anchor + Point{0, 0.35}, fault, faultColour(theme()));
    }
    doubts_->paint(painter);
    input_->activeTool().paint(painter);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.resize(size());
    if (keepInView_) {
        viewport_.fit(scene_->bounds(), 1);
    }
    emit viewportChanged();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (input_->inGesture()) {
        if (event->key() == Qt::Key_Escape) {
            input_->cancelGesture();
        }
    } else if (!currentTool_->keyPress(*event) && !applyKey(*this, *event)) {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (!input_->inGesture()) {
        currentTool_->finish();
        makeContextMenu(*this, targetAt(viewport_.toDrawing(event->pos())))
            ->popup(event->globalPos());
    }
}

void Canvas::followDocument() {
    keepInView_ = false;
    const bool wasOnAtom = std::exchange(hovered_, {}).isAtom();
    scene_->followDocument();
    input_->cancelGesture();
    labelEditor_->dismiss();
    if (wasOnAtom) {
        emit hoveredAtomChanged(noAtom);
    }
    setPointer(pointer_);
    showHint(usualHint());
}

void Canvas::setPointer(std::optional<Point> position) {
    pointer_ = position;
    const Target target = position && !input_->inGesture() ? targetAt(*position) : Target{};
    if (target == hovered_) {
        return;
    }
    const bool atomDiffers = std::exchange(hovered_, target).atom != target.atom;
    if (labelEditor_->isHidden()) {
        showHint(usualHint());
    }
    update();
    if (atomDiffers) {
        emit hoveredAtomChanged(target.atom);
    }
}

QString Canvas::faultUnderPointer() const {
    const std::optional<std::string> fault =
        hovered_.isAtom() ? valenceFault(document_.molecule(), hovered_.atom) : std::nullopt;
    const QString text = QString::fromStdString(fault.value_or(""));
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace locant
