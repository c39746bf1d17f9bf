#pragma once

#include "canvas/tools/tool.h"

#include <functional>

namespace locant {

/// Changes the atom that is clicked: its charge, its radical, and the like.
class ClickTool : public Tool {
public:
    using Change = std::function<void(Molecule&, AtomIndex)>;

    ClickTool(Canvas& canvas, ToolInfo info, Change change);

    void release(const PointerEvent& event) override;

private:
    Change change_;
};

/// Steps through the usual isotopes, or asks for the mass number if the element has none.
class IsotopeTool : public Tool {
public:
    explicit IsotopeTool(Canvas& canvas);

    void release(const PointerEvent& event) override;
};

/// Opens the field in which a label is typed.
class LabelTool : public Tool {
public:
    explicit LabelTool(Canvas& canvas);

    void release(const PointerEvent& event) override;
};

} // namespace locant
