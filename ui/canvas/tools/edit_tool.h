#pragma once

#include "canvas/tools/tool.h"

namespace locant {

/// From the press to where the pointer is now. In a click the two are one.
struct Gesture {
    PointerEvent start;
    PointerEvent end;

    bool isDrag() const { return end.dragged; }
};

/// A tool whose whole effect is a function of the gesture. That one function gives the preview
/// while the button is down, and the undo step when it comes up.
class EditTool : public Tool {
public:
    using Tool::Tool;

    void press(const PointerEvent& event) override;
    void drag(const PointerEvent& event) override;
    void release(const PointerEvent& event) override;

protected:
    virtual void edit(Molecule& molecule, const Gesture& gesture) = 0;

    Document outcome(const Gesture& gesture);

private:
    Gesture gestureTo(const PointerEvent& event) const;

    PointerEvent start_;
};

/// The atom on which a gesture starts, or else a new carbon there.
AtomIndex startAtom(Molecule& molecule, const Gesture& gesture);

/// The end of a bond dragged from `from`: the atom under the pointer, or else one at the standard
/// length and a round angle. Shift frees it from both.
AtomIndex draggedEnd(Molecule& molecule, AtomIndex from, const PointerEvent& pointer);

} // namespace locant
