#pragma once

#include "canvas/tools/edit_tool.h"
#include "molecule/atom_label.h"

namespace locant {

/// Puts an element or a group on an atom, in empty space, or at the end of a dragged bond.
class AtomTool : public EditTool {
public:
    AtomTool(Canvas& canvas, Element element);

protected:
    AtomTool(Canvas& canvas, ToolInfo info);

    void edit(Molecule& molecule, const Gesture& gesture) override;
    void setLabel(const QString& text, AtomLabel label);
    void setElement(Element element);

private:
    AtomLabel label_;
};

/// Any element, from the periodic table.
class ElementTool : public AtomTool {
public:
    explicit ElementTool(Canvas& canvas);

    Picker* picker() override;

private:
    Picker* picker_ = nullptr;
};

/// Any abbreviation, from a list.
class GroupTool : public AtomTool {
public:
    explicit GroupTool(Canvas& canvas);

    Picker* picker() override;

private:
    void setGroup(const std::string& label);

    Picker* picker_ = nullptr;
};

} // namespace locant
