#pragma once

#include "canvas/editor_document.h"
#include "canvas/preview_layers.h"
#include "canvas/underlay.h"
#include "diagram/diagram.h"

#include <QFutureWatcher>

#include <optional>

class QPalette;

namespace locant {

/// Marks on the diagram that are no part of the document. They name atoms by index.
struct Overlays {
    std::vector<AtomIndex> highlighted;
    std::vector<std::string> locants;
    std::vector<std::vector<AtomIndex>> locantPaths;
};

/// All that a canvas shows, in the drawing's coordinates. Diagrams are built when first needed.
class Scene : public QObject {
    Q_OBJECT

public:
    explicit Scene(const EditorDocument& document);

    /// Call after each change to the document.
    void followDocument();

    const Style& style() const { return style_; }
    void setStyle(const Style& style);
    const ViewOptions& viewOptions() const { return view_; }
    void setViewOptions(const ViewOptions& view);

    void setHighlighted(const std::vector<AtomIndex>& atoms);
    void setLocants(const std::vector<std::string>& locants);
    void setLocantPaths(const std::vector<std::vector<AtomIndex>>& paths);

    void setPreview(std::optional<Document> preview);
    /// A faint diagram beneath the document's.
    void setOffer(std::optional<Molecule> offer);
    void setUnderlay(Underlay underlay);
    /// Leaves out a text, while an editor stands in for it.
    void setHiddenText(ObjectIndex text);

    /// Of the preview if there is one.
    const Diagram& diagram() const;
    /// Of the document, whatever is previewed.
    const Diagram& documentDiagram() const;
    /// Round the document's diagram and ink.
    QRectF bounds() const;
    bool isBlank() const;

    void paint(QPainter& painter, const QPalette& palette, Target hovered) const;

signals:
    void changed();

private:
    const Document& shown() const { return preview_ ? *preview_ : document_.document(); }
    /// Whether an index into the document's molecule means the same in this one.
    bool isNumberedAlike(const Molecule& molecule) const;
    /// Whether painting it afresh would take much of a frame.
    bool isCrowded() const;
    Diagram diagramOf(const Document& page) const;
    void findStereoLabels();
    void redraw();
    void paintOffer(QPainter& painter, Theme theme) const;
    void paintSelected(QPainter& painter, const QPalette& palette) const;
    void paintPage(QPainter& painter, Theme theme) const;
    void paintIndexedMarks(QPainter& painter, const QPalette& palette, Target hovered) const;

    const EditorDocument& document_;
    /// The molecule to which the overlays and stereo labels belong.
    Molecule followed_;
    Style style_;
    ViewOptions view_;
    Overlays overlays_;
    std::vector<Annotation> stereoLabels_;
    QFutureWatcher<std::vector<Annotation>> stereoSearch_;
    Underlay underlay_;
    std::optional<Document> preview_;
    std::optional<Molecule> offer_;
    ObjectIndex hiddenText_ = noObject;
    mutable std::optional<Diagram> documentDiagram_;
    mutable std::optional<Diagram> previewDiagram_;
    mutable std::optional<Diagram> offerDiagram_;
    // For a crowded page, in the colours of the palette with this key.
    mutable qint64 paletteKey_ = 0;
    mutable std::optional<Sprite> pageSprite_;
    mutable std::optional<Sprite> selectionSprite_;
    mutable std::optional<PreviewLayers> layers_;
};

} // namespace locant
