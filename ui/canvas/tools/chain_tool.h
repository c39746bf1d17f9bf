#pragma once

#include "canvas/tools/edit_tool.h"

namespace locant {

class ChainTool : public EditTool {
public:
    explicit ChainTool(Canvas& canvas);

    void release(const PointerEvent& event) override;
    void cancel() override { bonds_ = 0; }
    void paint(QPainter& painter) const override;

protected:
    void edit(Molecule& molecule, const Gesture& gesture) override;

private:
    /// Of the chain being dragged, shown at `tip_`.
    int bonds_ = 0;
    Point tip_;
};

} // namespace locant
