#pragma once

#include "canvas/tools/tool.h"

namespace locant {

/// Opens a text for editing, or starts a new one.
class TextTool : public Tool {
public:
    explicit TextTool(Canvas& canvas);

    void press(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void finish() override;

private:
    bool endsText_ = false;
};

} // namespace locant
