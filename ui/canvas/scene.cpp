#include "canvas/scene.h"

#include "canvas/ink_painter.h"
#include "canvas/marks.h"
#include "edit/transform.h"

#include <QPainter>
#include <QPalette>
#include <QtConcurrentRun>

#include <algorithm>
#include <utility>

namespace locant {

Scene::Scene(const EditorDocument& document) : document_(document), followed_(document.molecule()) {
    connect(&document, &EditorDocument::selectionChanged, this,
            [this] { selectionSprite_.reset(); });
    connect(&stereoSearch_, &QFutureWatcherBase::finished, this, [this] {
        if (!stereoSearch_.isCanceled()) {
            stereoLabels_ = stereoSearch_.result();
            redraw();
        }
    });
}

void Scene::followDocument() {
    preview_.reset();
    offer_.reset();
    hiddenText_ = noObject;
    if (followed_ != document_.molecule()) {
        followed_ = document_.molecule();
        overlays_ = {};
        findStereoLabels();
    }
    redraw();
}

void Scene::setStyle(const Style& style) {
    style_ = style;
    redraw();
}

void Scene::setViewOptions(const ViewOptions& view) {
    view_ = view;
    findStereoLabels();
    redraw();
}

void Scene::setHighlighted(const std::vector<AtomIndex>& atoms) {
    overlays_.highlighted = atoms;
    std::erase_if(overlays_.highlighted,
                  [this](AtomIndex atom) { return atom < 0 || atom >= followed_.atomCount(); });
    emit changed();
}

void Scene::setLocants(const std::vector<std::string>& locants) {
    overlays_.locants = locants;
    overlays_.locants.resize(std::min(locants.size(), followed_.atoms().size()));
    redraw();
}

void Scene::setLocantPaths(const std::vector<std::vector<AtomIndex>>& paths) {
    overlays_.locantPaths = paths;
    std::erase_if(overlays_.locantPaths, [this](const std::vector<AtomIndex>& path) {
        return std::ranges::any_of(
            path, [this](AtomIndex atom) { return atom < 0 || atom >= followed_.atomCount(); });
    });
    emit changed();
}

void Scene::setPreview(std::optional<Document> preview) {
    if (preview != preview_) {
        preview_ = std::move(preview);
        previewDiagram_.reset();
        if (!preview_) {
            layers_.reset();
        }
        emit changed();
    }
}

void Scene::setOffer(std::optional<Molecule> offer) {
    if (offer != offer_) {
        offer_ = std::move(offer);
        offerDiagram_.reset();
        emit changed();
    }
}

void Scene::setUnderlay(Underlay underlay) {
    underlay_ = std::move(underlay);
    emit changed();
}

void Scene::setHiddenText(ObjectIndex text) {
    if (std::exchange(hiddenText_, text) != text) {
        redraw();
    }
}

const Diagram& Scene::diagram() const {
    if (preview_ && !previewDiagram_) {
        previewDiagram_ = diagramOf(*preview_);
    }
    return preview_ ? *previewDiagram_ : documentDiagram();
}

const Diagram& Scene::documentDiagram() const {
    if (!documentDiagram_ && hiddenText_ != noObject) {
        Document page = document_.document();
        page.objects[hiddenText_].body = TextBlock{};
        documentDiagram_ = diagramOf(page);
    } else if (!documentDiagram_) {
        documentDiagram_ = diagramOf(document_.document());
    }
    return *documentDiagram_;
}

QRectF Scene::bounds() const {
    const Document& document = document_.document();
    const edit::Box box = edit::boundsOf(document, edit::everything(document));
    return QRectF(toQt(box.least), toQt(box.most)) | documentDiagram().bounds() | underlay_.bounds;
}

bool Scene::isBlank() const {
    return shown().isBlank() && !offer_ && !underlay_.paint;
}

bool Scene::isNumberedAlike(const Molecule& molecule) const {
    return molecule.atomCount() == followed_.atomCount() &&
           molecule.bondCount() == followed_.bondCount();
}

bool Scene::isCrowded() const {
    constexpr int fewAtoms = 400;
    constexpr int atomsPerObject = 5;
    const Document& page = document_.document();
    return page.molecule.atomCount() + atomsPerObject * std::ssize(page.objects) > fewAtoms;
}

Diagram Scene::diagramOf(const Document& page) const {
    std::vector<Annotation> annotations;
    if (isNumberedAlike(page.molecule)) {
        annotations = stereoLabels_;
        for (AtomIndex atom = 0; atom < std::ssize(overlays_.locants); ++atom) {
            if (const std::string& locant = overlays_.locants[atom]; !locant.empty()) {
                annotations.push_back({.atom = atom, .text = QString::fromStdString(locant)});
            }
        }
    }
    ViewOptions quickView = view_;
    quickView.stereoLabels = false;
    return Diagram(page, style_, quickView, annotations);
}

void Scene::findStereoLabels() {
    stereoLabels_.clear();
    stereoSearch_.cancel();
    if (view_.stereoLabels) {
        stereoSearch_.setFuture(QtConcurrent::run(stereoAnnotations, followed_));
    }
}

void Scene::redraw() {
    documentDiagram_.reset();
    previewDiagram_.reset();
    offerDiagram_.reset();
    pageSprite_.reset();
    selectionSprite_.reset();
    layers_.reset();
    emit changed();
}

void Scene::paint(QPainter& painter, const QPalette& palette, Target hovered) const {
    const Theme theme = themeOn(palette.color(QPalette::Base));
    const Molecule& molecule = shown().molecule;
    if (underlay_.paint) {
        painter.save();
        underlay_.paint(painter);
        painter.restore();
    }
    if (std::exchange(paletteKey_, palette.cacheKey()) != palette.cacheKey()) {
        pageSprite_.reset();
        selectionSprite_.reset();
        layers_.reset();
    }
    if (preview_ && isCrowded()) {
        if (!layers_) {
            layers_.emplace([this](const Document& part) { return diagramOf(part); }, theme);
        }
        layers_->paint(painter, document_.document(), *preview_);
    } else {
        // What is being dragged goes bare, which shows better where it will land.
        if (!preview_) {
            paintSelected(painter, palette);
        }
        if (isNumberedAlike(molecule)) {
            paintIndexedMarks(painter, palette, hovered);
        }
        paintOffer(painter, theme);
        paintPage(painter, theme);
    }
    for (const Stroke& stroke : shown().ink) {
        paintInk(painter, stroke, accentColour(theme));
    }
}

void Scene::paintOffer(QPainter& painter, Theme theme) const {
    if (!offer_) {
        return;
    }
    if (!offerDiagram_) {
        const Document offered{.molecule = *offer_, .style = document_.document().style};
        offerDiagram_ = diagramOf(
            isCrowded() ? edit::excerpt(offered, changedIn(offered, {.molecule = followed_}))
                        : offered);
    }
    painter.setOpacity(0.35);
    offerDiagram_->paint(painter, theme);
    painter.setOpacity(1);
}

void Scene::paintSelected(QPainter& painter, const QPalette& palette) const {
    const auto paint = [this, colour = washOf(pointerColour(palette), palette)](QPainter& on) {
        paintSelection(on, diagram(), shown(), document_.selection(), colour);
    };
    if (!isCrowded() || document_.selection().empty()) {
        paint(painter);
        return;
    }
    if (!selectionSprite_) {
        selectionSprite_.emplace(paint, bounds());
    }
    selectionSprite_->paint(painter);
}

void Scene::paintPage(QPainter& painter, Theme theme) const {
    const auto paint = [this, theme](QPainter& on) {
        paintFaults(on, diagram(), shown().molecule, theme);
        diagram().paint(on, theme);
    };
    if (!isCrowded()) {
        paint(painter);
        return;
    }
    if (!pageSprite_) {
        pageSprite_.emplace(paint, diagram().bounds());
    }
    pageSprite_->paint(painter);
}

void Scene::paintIndexedMarks(QPainter& painter, const QPalette& palette, Target hovered) const {
    const Theme theme = themeOn(palette.color(QPalette::Base));
    const Molecule& molecule = shown().molecule;
    if (!overlays_.highlighted.empty()) {
        diagram().paintHighlight(painter, overlays_.highlighted, highlightColour(theme));
    }
    for (const std::vector<AtomIndex>& path : overlays_.locantPaths) {
        paintLocantPath(painter, molecule, path, accentColour(theme));
    }
    if (hovered.isAtom() && faultOf(molecule, hovered).isEmpty()) {
        paintHalo(painter, haloOf(diagram(), molecule, hovered.atom), pointerColour(palette));
    } else if (hovered.isBond()) {
        diagram().paintHighlight(painter, {}, {hovered.bond},
                                 translucent(pointerColour(palette), 0.25));
    }
}

} // namespace locant
