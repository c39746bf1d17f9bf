#include "canvas/context_menu.h"

#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "canvas/key_map.h"
#include "edit/groups.h"

#include <QMenu>

namespace locant {
namespace {

void addBindings(QMenu& menu, EditorDocument& document, KeyPlace place, int index) {
    QMenu* submenu = nullptr;
    for (const KeyBinding& binding : keyMap()) {
        if (binding.place != place) {
            continue;
        }
        if (!binding.family.isEmpty() && (!submenu || submenu->title() != binding.family)) {
            submenu = menu.addMenu(binding.family);
        }
        (binding.family.isEmpty() ? menu : *submenu)
            .addAction(binding.meaning + '\t' + binding.key, &document,
                       [&document, &binding, index] { applyBinding(document, binding, index); });
    }
}

} // namespace

QMenu* makeContextMenu(Canvas& canvas, Target target) {
    auto* menu = new QMenu(&canvas);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    EditorDocument& document = canvas.document();
    // The entries name atoms by index.
    QObject::connect(&document, &EditorDocument::changed, menu, &QMenu::close);
    const Commands& commands = canvas.commands();
    const Selection under = edit::selectionOf(document.molecule(), target);
    if (!edit::includes(document.selection(), under)) {
        document.select(under);
    }
    if (target.empty() || document.selection() != under) {
        menu->addActions({commands.selectAll, commands.cleanUp, commands.flipHorizontally,
                          commands.flipVertically, commands.contractAbbreviations,
                          commands.expandAbbreviations});
    } else if (target.isBond()) {
        addBindings(*menu, document, KeyPlace::Bond, target.bond);
    } else {
        menu->addAction(Canvas::tr("Edit Label\tEnter"), &canvas,
                        [&canvas, target] { canvas.editLabel(target.atom); });
        if (edit::groupAt(document.molecule(), target.atom)) {
            menu->addAction(commands.expandAbbreviations);
        }
        addBindings(*menu, document, KeyPlace::Atom, target.atom);
    }
    menu->addSeparator();
    menu->addAction(commands.deleteSelection);
    return menu;
}

} // namespace locant
