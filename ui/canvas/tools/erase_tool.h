#pragma once

#include "canvas/tools/tool.h"

namespace locant {

/// Removes what is clicked, or all that a drag passes over.
class EraseTool : public Tool {
public:
    explicit EraseTool(Canvas& canvas);

    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void cancel() override { doomed_ = {}; }
    void paint(QPainter& painter) const override;

private:
    void touch(Point place);

    Selection doomed_;
    Point last_;
};

} // namespace locant
