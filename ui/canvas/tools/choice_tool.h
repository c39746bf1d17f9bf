#pragma once

#include "canvas/tools/edit_tool.h"
#include "canvas/tools/select_drags.h"
#include "molecule/result.h"

#include <functional>
#include <memory>
#include <vector>

namespace locant {

struct PageGesture : Gesture {
    /// What the press was on, and with a brush also what the pointer has passed over.
    Selection item;
    /// A few pixels, as a length in the drawing.
    double reach = 0;
};

/// One of the things that a `ChoiceTool` can make.
struct ToolChoice {
    QString name;
    QIcon icon;
    QString hint;
    /// Gives the preview and the undo step alike, and returns what is to be selected afterwards.
    std::function<Result<Selection>(Document&, const PageGesture&)> edit;
    /// What choosing it does to a selection, if anything.
    std::function<Result<Selection>(Document&, const Selection&)> editSelection;
    /// Has the first say when the button comes up; true if it has opened a field instead.
    std::function<bool(Canvas&, const PageGesture&)> ask;
};

/// A tool with a picker of kinds. What it has just drawn can be reshaped without leaving it.
class ChoiceTool : public Tool {
    Q_OBJECT

public:
    /// What a drag shows beside its preview. A brush gathers all that it passes over.
    enum class Trace { None, Box, Line, Brush };

    /// With more than one column, the picker shows icons only.
    ChoiceTool(Canvas& canvas, ToolInfo info, std::vector<ToolChoice> choices,
               Trace trace = Trace::None, int columns = 1);

    const std::vector<ToolChoice>& choices() const { return choices_; }
    /// Takes up the tool with this one of its choices.
    void choose(int index);

    void hover(const PointerEvent& event) override;
    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;
    void cancel() override;
    void paint(QPainter& painter) const override;
    Picker* picker() override;
    bool isReady() const override;

private:
    const ToolChoice& choice() const { return choices_[chosen_]; }
    void present();
    void commit(const Result<Selection>& outcome, Document next);

    std::vector<ToolChoice> choices_;
    int chosen_ = 0;
    Trace trace_;
    int columns_;
    Picker* picker_ = nullptr;
    PageGesture gesture_;
    std::unique_ptr<SelectDrag> reshaping_;
};

} // namespace locant
