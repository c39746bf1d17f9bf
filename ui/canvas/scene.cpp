#include "canvas/scene.h"

#include "canvas/ink_painter.h"
#include "canvas/marks.h"
#include "edit/transform.h"
#include "molecule/valence.h"

#include <QPainter>
#include <QPalette>
#include <QtConcurrentRun>

#include <algorithm>

namespace locant {

Scene::Scene(const EditorDocument& document) : document_(document), followed_(document.molecule()) {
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

const Diagram& Scene::diagram() const {
    if (preview_ && !previewDiagram_) {
        previewDiagram_ = diagramOf(preview_->molecule);
    }
    return preview_ ? *previewDiagram_ : documentDiagram();
}

const Diagram& Scene::documentDiagram() const {
    if (!documentDiagram_) {
        documentDiagram_ = diagramOf(document_.molecule());
    }
    return *documentDiagram_;
}

QRectF Scene::bounds() const {
    const Document& document = document_.document();
    const edit::Box box = edit::boundsOf(document, edit::everything(document));
    return QRectF(toQt(box.least), toQt(box.most)) | documentDiagram().bounds() | underlay_.bounds;
}

bool Scene::isBlank() const {
    return shown().molecule.empty() && shown().ink.empty() && !offer_ && !underlay_.paint;
}

bool Scene::isNumberedAlike(const Molecule& molecule) const {
    return molecule.atomCount() == followed_.atomCount() &&
           molecule.bondCount() == followed_.bondCount();
}

Diagram Scene::diagramOf(const Molecule& molecule) const {
    std::vector<Annotation> annotations;
    if (isNumberedAlike(molecule)) {
        annotations = stereoLabels_;
        for (AtomIndex atom = 0; atom < std::ssize(overlays_.locants); ++atom) {
            if (const std::string& locant = overlays_.locants[atom]; !locant.empty()) {
                annotations.push_back({.atom = atom, .text = QString::fromStdString(locant)});
            }
        }
    }
    ViewOptions quickView = view_;
    quickView.stereoLabels = false;
    return Diagram(molecule, style_, quickView, annotations);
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
    if (isNumberedAlike(molecule)) {
        paintIndexedMarks(painter, palette, hovered);
    }
    if (offer_) {
        if (!offerDiagram_) {
            offerDiagram_ = diagramOf(*offer_);
        }
        painter.setOpacity(0.35);
        offerDiagram_->paint(painter, theme);
        painter.setOpacity(1);
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (valenceFault(molecule, atom) && diagram().isShown(atom)) {
            paintHalo(painter, haloOf(diagram(), molecule, atom), faultColour(theme));
        }
    }
    diagram().paint(painter, theme);
    for (const Stroke& stroke : shown().ink) {
        paintInk(painter, stroke, accentColour(theme));
    }
}

void Scene::paintIndexedMarks(QPainter& painter, const QPalette& palette, Target hovered) const {
    const Theme theme = themeOn(palette.color(QPalette::Base));
    const Molecule& molecule = shown().molecule;
    // What is being dragged goes bare, which shows better where it will land.
    if (!preview_) {
        paintSelection(painter, diagram(), shown(), document_.selection(),
                       washOf(pointerColour(palette), palette));
    }
    if (!overlays_.highlighted.empty()) {
        diagram().paintHighlight(painter, overlays_.highlighted, highlightColour(theme));
    }
    for (const std::vector<AtomIndex>& path : overlays_.locantPaths) {
        paintLocantPath(painter, molecule, path, accentColour(theme));
    }
    if (hovered.isAtom() && !valenceFault(molecule, hovered.atom)) {
        paintHalo(painter, haloOf(diagram(), molecule, hovered.atom), pointerColour(palette));
    } else if (hovered.isBond()) {
        diagram().paintHighlight(painter, {}, {hovered.bond},
                                 translucent(pointerColour(palette), 0.25));
    }
}

} // namespace locant
