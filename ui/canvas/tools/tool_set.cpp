#include "canvas/tools/tool_set.h"

#include "canvas/icons.h"
#include "canvas/pen/pen_tool.h"
#include "canvas/tools/atom_tool.h"
#include "canvas/tools/bond_tool.h"
#include "canvas/tools/chain_tool.h"
#include "canvas/tools/click_tool.h"
#include "canvas/tools/erase_tool.h"
#include "canvas/tools/page_tools.h"
#include "canvas/tools/select_tool.h"
#include "canvas/tools/template_tool.h"
#include "canvas/tools/text_tool.h"
#include "edit/atoms.h"
#include "edit/fragments.h"

namespace locant {
namespace {

Tool* ringTool(Canvas& canvas, const QString& id, const QString& name, const Molecule& ring,
               const QKeySequence& shortcut) {
    return new RingTool(
        canvas, {.id = id, .name = name, .icon = icons::ring(ring), .shortcut = shortcut}, ring);
}

Tool* chargeTool(Canvas& canvas, int change) {
    const bool up = change > 0;
    return new ClickTool(canvas,
                         {.id = up ? "plus" : "minus",
                          .name = up ? Tool::tr("Raise Charge") : Tool::tr("Lower Charge"),
                          .hint = Tool::tr("Click an atom to change its charge by one."),
                          .icon = icons::charge(change),
                          .shortcut = up ? Qt::Key_Plus : Qt::Key_Minus},
                         [change](Molecule& molecule, AtomIndex atom) {
                             edit::changeCharge(molecule, atom, change);
                         });
}

Tool* radicalTool(Canvas& canvas) {
    return new ClickTool(canvas,
                         {.id = "radical",
                          .name = Tool::tr("Radical"),
                          .hint = Tool::tr("Click an atom for one unpaired electron, two or none."),
                          .icon = icons::radical(),
                          .shortcut = Qt::Key_Period},
                         edit::cycleRadical);
}

Tool* rGroupTool(Canvas& canvas) {
    return new ClickTool(
        canvas,
        {.id = "r-group",
         .name = Tool::tr("R-Group"),
         .hint = Tool::tr("Click an atom to make it an R-group, and again for the next number."),
         .icon = icons::rGroup(),
         .shortcut = Qt::Key_R},
        edit::makeRGroup);
}

Tool* attachmentTool(Canvas& canvas) {
    return new ClickTool(
        canvas,
        {.id = "attachment",
         .name = Tool::tr("Attachment Point"),
         .hint = Tool::tr("Click an atom to give it an open bond or take it away."),
         .icon = icons::attachmentPoint(),
         .shortcut = Qt::Key_Asterisk},
        edit::toggleAttachmentPoint);
}

} // namespace

QList<Tool*> makeTools(Canvas& canvas) {
    QList<Tool*> tools{new PenTool(canvas), new SelectTool(canvas, Outline::Box),
                       new SelectTool(canvas, Outline::Lasso), new EraseTool(canvas)};
    for (const NamedBond& bond : namedBonds()) {
        tools << new BondTool(canvas, bond);
    }
    tools << new ChainTool(canvas) << attachmentTool(canvas) << bondStyleTool(canvas)
          << queryTool(canvas);

    tools << ringTool(canvas, "benzene", Tool::tr("Benzene"), edit::benzene(), Qt::Key_A);
    for (const int size : {6, 5, 7, 3, 4, 8}) {
        // 3 is the triple bond's.
        tools << ringTool(canvas, QStringLiteral("ring%1").arg(size), ringTitle(size),
                          edit::ring(size), QString::number(size == 3 ? 9 : size));
    }
    tools << new TemplateTool(canvas);

    for (const Element element : {Element::C, Element::N, Element::O, Element::H}) {
        tools << new AtomTool(canvas, element);
    }
    tools << new ElementTool(canvas) << new GroupTool(canvas);

    tools << chargeTool(canvas, 1) << chargeTool(canvas, -1) << radicalTool(canvas)
          << new IsotopeTool(canvas) << rGroupTool(canvas) << new LabelTool(canvas);

    tools << arrowTool(canvas) << curvedArrowTool(canvas) << new TextTool(canvas)
          << symbolTool(canvas) << shapeTool(canvas) << bracketTool(canvas) << mapTool(canvas)
          << colourTool(canvas);
    return tools;
}

} // namespace locant
