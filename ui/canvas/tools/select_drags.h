#pragma once

// The things that a drag with the select tool can be.

#include "canvas/tools/tool.h"

#include <memory>

namespace locant {

class SelectDrag {
public:
    virtual ~SelectDrag() = default;

    virtual void follow(const PointerEvent& pointer) = 0;
    /// Comes after a last `follow`.
    virtual void drop() {}
    virtual void paint(QPainter& painter) const = 0;
};

enum class Outline { Box, Lasso };

/// Adds what it surrounds to the selection.
std::unique_ptr<SelectDrag> startOutline(Canvas& canvas, Point start, Outline outline);

/// Shift keeps it level or upright, Ctrl moves a copy, and atoms dropped on others merge. It
/// catches on the centre lines of its neighbours, unless Alt is held.
std::unique_ptr<SelectDrag> startMove(Canvas& canvas, Point start);

/// In steps of 15°, or freely with Shift.
std::unique_ptr<SelectDrag> startRotation(Canvas& canvas, Point start, Point centre);

/// It catches at the standard bond length, unless Shift is held.
std::unique_ptr<SelectDrag> startScaling(Canvas& canvas, Point start, Point centre);

/// Pulls a handle of the one selected object. Shift frees a line's angle.
std::unique_ptr<SelectDrag> startReshaping(Canvas& canvas, int handle);

} // namespace locant
