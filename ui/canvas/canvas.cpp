#include "canvas/canvas.h"

#include "canvas/commands.h"
#include "canvas/context_menu.h"
#include "canvas/key_map.h"
#include "canvas/label_editor.h"
#include "canvas/marks.h"
#include "canvas/pen/doubts.h"
#include "canvas/pointer_input.h"
#include "canvas/scene.h"
#include "canvas/text/text_editor.h"
#include "canvas/tools/selection_frame.h"
#include "canvas/tools/tool_set.h"
#include "edit/brackets.h"
#include "edit/objects.h"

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
    textEditor_ = new TextEditor(*this);
    connect(textEditor_, &TextEditor::standsInFor, scene_.get(), &Scene::setHiddenText);
    commands_ = new Commands(*this);
    doubts_ = new Doubts(*this);
    tools_ = makeTools(*this);
    setTool(*tools_.front());
}

Canvas::~Canvas() {
    // These answer events, which a widget still gets after its own members have gone.
    delete input_;
    delete labelEditor_;
    delete textEditor_;
}

Tool* Canvas::tool(const QString& id) const {
    const auto found =
        std::ranges::find(tools_, id, [](const Tool* tool) { return tool->info().id; });
    return found == tools_.end() ? nullptr : *found;
}

bool Canvas::holdsPen() const {
    return currentTool_ == tool(QStringLiteral("pen"));
}

void Canvas::setTool(Tool& tool) {
    if (currentTool_) {
        input_->cancelGesture();
        currentTool_->finish();
    }
    // Whoever takes up the pen means to draw, on what was selected too.
    if (std::exchange(currentTool_, &tool) != &tool && holdsPen()) {
        document_.select({});
    }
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

Selection Canvas::itemAt(Point position) const {
    const Document& page = document_.document();
    const double reach = viewport_.pixels(8);
    const Target target = targetAt(position);
    // Electrons, curved arrows and brackets lie close to atoms and bonds, so a hit on one wins.
    const double close = target.empty() ? reach : reach / 2;
    const ObjectIndex object = edit::objectNear(page, position, close);
    const bool isOnAtom =
        target.isAtom() && distance(position, page.molecule.atom(target.atom).position) < close;
    if (object != noObject && !isOnAtom && (target.empty() || !page.objects[object].as<Figure>())) {
        return {.objects = {object}};
    }
    const bool isOnBond = edit::targetAt(page.molecule, position, close).isBond();
    if (const int bracket = edit::bracketNear(page.molecule, position, close);
        bracket != edit::noBracket && !isOnAtom && !isOnBond) {
        return {.brackets = {bracket}};
    }
    return target.empty() ? Selection{.strokes = edit::strokesNear(page.ink, position, reach)}
                          : edit::selectionOf(page.molecule, target);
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

void Canvas::editMapNumber(AtomIndex atom) {
    labelEditor_->openMapNumber(atom);
}

void Canvas::editBracket(int bracket) {
    labelEditor_->openBracket(bracket);
}

void Canvas::editText(ObjectIndex text) {
    takeUpTextTool();
    textEditor_->open(text, document_.document().objects[text]);
}

void Canvas::editNewText(Point place) {
    takeUpTextTool();
    textEditor_->open(noObject, {.body = edit::textAt(document_.document(), place)});
}

bool Canvas::editWordsOf(const Selection& item) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): editing changes the selection
    const Selection one = item;
    if (one.brackets.size() == 1 && one == Selection{.brackets = one.brackets}) {
        editBracket(one.brackets.front());
        return true;
    }
    if (one.objects.size() == 1 && one == Selection{.objects = one.objects} &&
        document_.document().objects[one.objects.front()].as<TextBlock>()) {
        editText(one.objects.front());
        return true;
    }
    return false;
}

void Canvas::takeUpTextTool() {
    Tool* text = tool(QStringLiteral("text"));
    Tool* former = currentTool_;
    if (former != text) {
        setTool(*text);
    }
    textEditor_->setToolAfterwards(former != text ? former : nullptr);
    document_.select({});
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
    if (scene_->isBlank() && !input_->wasTouched() && labelEditor_->isHidden() &&
        textEditor_->isHidden()) {
        painter.save();
        QFont larger = font();
        larger.setPixelSize(fontInfo().pixelSize() * 4 / 3);
        painter.setFont(larger);
        painter.setPen(translucent(palette().color(QPalette::Text), 0.55));
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Sketch here, or paste a name, WLN, SMILES or a molfile"));
        painter.restore();
    }
    painter.setTransform(viewport_.transform());
    scene_->paint(painter, palette(), hovered_);
    if (const QString fault = faultUnderPointer(); !fault.isEmpty()) {
        // Below the bonds that the reason counts.
        const Molecule& molecule = document_.molecule();
        const AtomIndex atom =
            hovered_.isAtom() ? hovered_.atom : molecule.bond(hovered_.bond).begin;
        Point anchor = molecule.atom(atom).position;
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            anchor.y = std::max(anchor.y, molecule.atom(neighbour.atom).position.y);
        }
        paintCallout(painter, anchor + Point{0, 0.35}, fault, faultColour(theme()));
    }
    doubts_->paint(painter);
    if (holdsPen() && !input_->inGesture() && !document_.selection().empty()) {
        painter.save();
        SelectionFrame(*this).paint(painter);
        painter.restore();
    }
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
        makeContextMenu(*this, itemAt(viewport_.toDrawing(event->pos())))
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
    if (labelEditor_->isHidden() && textEditor_->isHidden()) {
        showHint(usualHint());
    }
    update();
    if (atomDiffers) {
        emit hoveredAtomChanged(target.atom);
    }
}

QString Canvas::faultUnderPointer() const {
    return faultOf(document_.molecule(), hovered_);
}

} // namespace locant
