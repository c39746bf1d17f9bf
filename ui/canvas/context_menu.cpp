#include "canvas/context_menu.h"

#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "canvas/key_map.h"
#include "canvas/property_menus.h"
#include "canvas/text/text_commands.h"
#include "canvas/text/text_editor.h"
#include "edit/groups.h"
#include "molecule/hidden_atoms.h"

#include <QMenu>

#include <algorithm>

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

void addSelectionEntries(QMenu& menu, Canvas& canvas) {
    const Commands& commands = canvas.commands();
    const Selection& selection = canvas.document().selection();
    const Chosen chosen = [kept = selection] { return Selection(kept); };
    const auto& objects = canvas.document().document().objects;
    if (std::ranges::any_of(selection.objects,
                            [&](int at) { return objects[at].as<TextBlock>(); })) {
        canvas.textEditor().commands().fill(*menu.addMenu(Canvas::tr("Text")));
    }
    if (!selection.brackets.empty()) {
        menu.addAction(Canvas::tr("Edit Bracket Text\tEnter"), &canvas,
                       [&canvas, selection] { canvas.editBracket(selection.brackets.front()); });
        fillBracketMenu(menu, canvas, chosen);
    }
    menu.addActions({commands.selectAll, commands.cleanUp, commands.flipHorizontally,
                     commands.flipVertically, commands.contractAbbreviations,
                     commands.expandAbbreviations});
    if (!selection.empty()) {
        menu.addSeparator();
        menu.addMenu(Canvas::tr("Arrange"))
            ->addActions(commands.arrange + QList{commands.group, commands.ungroup,
                                                  commands.bringToFront, commands.sendToBack});
        addColourMenus(menu, canvas, chosen);
        menu.addAction(commands.duplicate);
    }
    menu.addSeparator();
    menu.addAction(commands.deleteSelection);
}

} // namespace

QMenu* makeContextMenu(Canvas& canvas, Target target) {
    return makeContextMenu(canvas, edit::selectionOf(canvas.document().molecule(), target));
}

QMenu* makeContextMenu(Canvas& canvas, const Selection& item) {
    auto* menu = new QMenu(&canvas);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    EditorDocument& document = canvas.document();
    // The entries name atoms by index.
    QObject::connect(&document, &EditorDocument::changed, menu, &QMenu::close);
    const bool isSelected = edit::includes(document.selection(), item);
    if ((item.atoms.empty() && item.bonds.empty()) ||
        (isSelected && document.selection() != item)) {
        if (!isSelected) {
            document.select(item);
        }
        addSelectionEntries(*menu, canvas);
        return menu;
    }
    const Chosen chosen = [item] { return item; };
    if (item.atoms.empty()) {
        addBindings(*menu, document, KeyPlace::Bond, item.bonds.front());
    } else {
        const AtomIndex atom = shownAtoms(document.molecule())[item.atoms.front()];
        addLabelEntries(*menu, canvas, atom);
        addBindings(*menu, document, KeyPlace::Atom, atom);
        addStereoGroupMenu(*menu, canvas, chosen);
    }
    addQueryMenu(*menu, canvas, chosen);
    addColourMenus(*menu, canvas, chosen);
    menu->addSeparator();
    menu->addAction(Canvas::tr("Delete"), &document, [&document, item] { document.erase(item); });
    return menu;
}

} // namespace locant
