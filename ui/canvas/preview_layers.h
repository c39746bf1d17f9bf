#pragma once

#include "canvas/sprite.h"
#include "diagram/diagram.h"
#include "edit/selection.h"

#include <optional>

namespace locant {

/// The whole structures and the objects of `page` that are new or differ from those of `former`.
Selection changedIn(const Document& page, const Document& former);

/// Paints the previews of one gesture on a crowded page. What the gesture leaves alone is drawn
/// once, and so is what it merely moves.
class PreviewLayers {
public:
    using Draw = std::function<Diagram(const Document&)>;

    PreviewLayers(Draw draw, Theme theme) : draw_(std::move(draw)), theme_(theme) {}

    void paint(QPainter& painter, const Document& document, const Document& preview);

private:
    Sprite spriteOf(const Document& part) const;

    Draw draw_;
    Theme theme_;
    /// Of the preview. It only shrinks, so that a pointer that wavers costs no more drawing.
    Selection still_;
    std::optional<Sprite> stillSprite_;
    Document live_;
    std::optional<Sprite> liveSprite_;
};

} // namespace locant
