#pragma once

#include "canvas/tools/select_drags.h"

namespace locant {

/// Selects, and moves, rotates or scales the selection.
class SelectTool : public Tool {
public:
    SelectTool(Canvas& canvas, Outline outline);

    void hover(const PointerEvent& event) override;
    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void doubleClick(const PointerEvent& event) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    Outline outline_;
    /// What the press will be if the pointer goes on to drag, and what it selects if not.
    std::unique_ptr<SelectDrag> drag_;
    Selection afterClick_;
    bool dragging_ = false;
};

} // namespace locant
