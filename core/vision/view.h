#pragma once

#include "molecule/result.h"
#include "vision/network/network.h"

namespace locant::vision {

/// The inked part of a picture at one zoom, as the network perceives it.
struct View {
    /// The place in the picture of the view's top left corner.
    Point origin;
    /// Pixels of the view for each one of the picture, across and down.
    Point zoom;
    Perception perception;

    Point fromPicture(Point place) const {
        return {(place.x - origin.x) * zoom.x, (place.y - origin.y) * zoom.y};
    }
    Point toPicture(Point place) const {
        return origin + Point{place.x / zoom.x, place.y / zoom.y};
    }
    double meanZoom() const { return std::sqrt(zoom.x * zoom.y); }
};

/// An ink map, and the views that can be taken of it.
class InkedPage {
public:
    explicit InkedPage(Plane ink);

    const Plane& ink() const { return ink_; }
    /// The number of pixels that a view at this zoom has.
    double areaAt(double zoom) const;
    View viewAt(Point zoom) const;
    /// The view in which bonds and letters have the size that the network was trained on.
    Result<View> focusedView() const;

private:
    Plane ink_;
    Point corner_;
    Point extent_;
    double strokeWidth_ = 1;
};

} // namespace locant::vision
