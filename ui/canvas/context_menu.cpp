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

void addLabelEntries(QMenu& menu, Canvas& canvas, AtomIndex atom) {
    menu.addAction(Canvas::tr("Edit Label\tEnter"), &canvas,
                   [&canvas, atom] { canvas.editLabel(atom); });
    if (edit::groupAt(canvas.document().molecule(), atom)) {
        const QString name = Canvas::tr("Expand Abbreviation");
        menu.addAction(name, &canvas, [&canvas, name, atom] {
            canvas.document().edit(
                name, [atom](Molecule& molecule) { edit::expandGroups(molecule, {atom}); });
        });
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
    const bool onLargerSelection =
        document.selection() != under && edit::includes(document.selection(), under);
    if (target.empty() || onLargerSelection) {
        menu->addActions({commands.selectAll, commands.cleanUp, commands.flipHorizontally,
                          commands.flipVertically, commands.contractAbbreviations,
                          commands.expandAbbreviations});
        menu->addSeparator();
        menu->addAction(commands.deleteSelection);
        return menu;
    }
    if (target.isBond()) {
        addBindings(*menu, document, KeyPlace::Bond, target.bond);
    } else {
        addLabelEntries(*menu, canvas, target.atom);
        addBindings(*menu, document, KeyPlace::Atom, target.atom);
    }
    menu->addSeparator();
    menu->addAction(Canvas::tr("Delete"), &document, [&document, under] { document.erase(under); });
    return menu;
}

} // namespace locant
