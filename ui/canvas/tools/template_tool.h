#pragma once

#include "canvas/tools/ring_tool.h"

namespace locant {

/// Puts down a structure chosen from the template library.
class TemplateTool : public RingTool {
public:
    explicit TemplateTool(Canvas& canvas);

    Picker* picker() override;

private:
    Picker* picker_ = nullptr;
};

} // namespace locant
