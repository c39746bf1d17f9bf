#pragma once

#include "canvas/names.h"
#include "canvas/tools/edit_tool.h"

namespace locant {

class BondTool : public EditTool {
public:
    BondTool(Canvas& canvas, const NamedBond& bond);

protected:
    void edit(Molecule& molecule, const Gesture& gesture) override;

private:
    edit::BondKind kind_;
};

/// Changes the bond on which the gesture starts, or else draws one.
void drawBondBy(Molecule& molecule, const Gesture& gesture, edit::BondKind kind);

} // namespace locant
