#pragma once

#include "canvas/tools/edit_tool.h"

namespace locant {

/// Puts down a ring or another ready-made fragment, and shows beforehand where it would go.
class RingTool : public EditTool {
public:
    /// Supplies the hint.
    RingTool(Canvas& canvas, ToolInfo info, Molecule fragment);

    void hover(const PointerEvent& event) override;

protected:
    void edit(Molecule& molecule, const Gesture& gesture) override;
    void setFragment(Molecule fragment) { fragment_ = std::move(fragment); }

private:
    Molecule fragment_;
};

} // namespace locant
