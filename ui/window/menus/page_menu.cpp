#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/property_menus.h"
#include "canvas/text/text_commands.h"
#include "canvas/text/text_editor.h"
#include "canvas/tools/choice_tool.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QMenu>

namespace locant {
namespace {

/// The choices behind the tools' buttons, for those who look in menus or use the keyboard.
void fillDrawMenu(QMenu& menu, Canvas& canvas) {
    for (const char* id : {"arrow", "curved-arrow", "text", "symbol", "shape", "bracket", "map",
                           "bond-style", "query"}) {
        Tool* tool = canvas.tool(QString::fromLatin1(id));
        auto* chooser = qobject_cast<ChoiceTool*>(tool);
        if (!chooser || chooser->choices().size() < 2) {
            menu.addAction(tool->info().icon, tool->info().name, tool,
                           [&canvas, tool] { canvas.setTool(*tool); });
            continue;
        }
        QMenu* submenu = menu.addMenu(tool->info().name);
        for (int index = 0; index < std::ssize(chooser->choices()); ++index) {
            const ToolChoice& choice = chooser->choices()[index];
            submenu->addAction(choice.icon, choice.name, tool,
                               [chooser, index] { chooser->choose(index); });
        }
    }
}

} // namespace

void fillPageMenu(QMenu& menu, Workspace& workspace) {
    Canvas& canvas = workspace.canvas();
    const Commands& commands = canvas.commands();
    fillDrawMenu(*menu.addMenu(QObject::tr("&Draw")), canvas);
    menu.addAction(commands.numberStructures);
    menu.addSeparator();
    canvas.textEditor().commands().fill(*menu.addMenu(QObject::tr("&Text")));
    addColourMenus(menu, canvas, [&workspace] { return workspace.document().selection(); });
    menu.addSeparator();
    menu.addActions({commands.group, commands.ungroup, commands.bringToFront, commands.sendToBack});
}

} // namespace locant
