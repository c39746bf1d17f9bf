#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "collection/collection_panel.h"
#include "panels/bar/notation_bar.h"
#include "panels/locant_overlay.h"
#include "window/menus/actions.h"
#include "window/menus/menus.h"
#include "window/theme/theme_switch.h"
#include "window/workspace.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>
#include <QTabWidget>

namespace locant {
namespace {

constexpr auto styleKey = "view/style";

void setAppearance(Workspace& workspace, const Style& style, const ViewOptions& view) {
    workspace.canvas().setDrawingStyle(style);
    workspace.canvas().setViewOptions(view);
    workspace.collection().setAppearance(workspace.canvas().drawingStyle(), view);
}

void addViewOptions(QMenu& menu, Workspace& workspace) {
    const auto add = [&](const QString& text, const char* key, bool ViewOptions::* option) {
        addRememberedSwitch(menu, text, key, false, [&workspace, option](bool on) {
            ViewOptions view = workspace.canvas().viewOptions();
            view.*option = on;
            setAppearance(workspace, Style(workspace.canvas().drawingStyle()), view);
        });
    };
    addRememberedSwitch(menu, QObject::tr("&Locants on Rings"), "view/locants", false,
                        [&workspace](bool on) { workspace.locants().setAlwaysShown(on); })
        ->setShortcut(QKeySequence("Ctrl+Shift+L"));
    add(QObject::tr("&R/S and E/Z Labels"), "view/stereoLabels", &ViewOptions::stereoLabels);
    add(QObject::tr("Aromatic &Circles"), "view/aromaticCircles", &ViewOptions::aromaticCircles);
    add(QObject::tr("Atom Colo&urs"), "view/atomColours", &ViewOptions::atomColours);
    add(QObject::tr("Explicit &Hydrogens"), "view/hydrogens", &ViewOptions::explicitHydrogens);
}

void fillStyleMenu(QMenu& menu, Workspace& workspace) {
    const auto adopt = [&workspace](const Style& style) {
        setAppearance(workspace, style, ViewOptions(workspace.canvas().viewOptions()));
    };
    const Style last = styleNamed(QSettings().value(styleKey).toString());
    adopt(last);
    auto* group = new QActionGroup(&menu);
    for (const Style& style : stylePresets()) {
        QAction* action = menu.addAction(style.name, [adopt, style] {
            QSettings().setValue(styleKey, style.name);
            adopt(style);
        });
        action->setCheckable(true);
        action->setChecked(style == last);
        group->addAction(action);
    }
}

void fillThemeMenu(QMenu& menu, ThemeSwitch& theme) {
    const auto add = [&](const QString& text, ThemeSwitch::Choice choice, QActionGroup* group) {
        QAction* action = menu.addAction(text, [&theme, choice] { theme.choose(choice); });
        action->setCheckable(true);
        group->addAction(action);
        const auto follow = [action, &theme, choice] {
            action->setChecked(theme.choice() == choice);
        };
        QObject::connect(&theme, &ThemeSwitch::choiceChanged, action, follow);
        follow();
    };
    auto* group = new QActionGroup(&menu);
    add(QObject::tr("As the &System"), ThemeSwitch::FollowSystem, group);
    add(QObject::tr("&Light"), ThemeSwitch::Light, group);
    add(QObject::tr("&Dark"), ThemeSwitch::Dark, group);
}

void addPanels(QMenu& menu, Workspace& workspace) {
    QAction* shown = addRememberedSwitch(menu, QObject::tr("Side &Panels"), "view/panels", true,
                                         [&workspace](bool on) { workspace.setPanelsShown(on); });
    shown->setShortcut(Qt::Key_F9);
    QTabWidget& panels = workspace.panels();
    for (int index = 0; index < panels.count(); ++index) {
        menu.addAction(panels.tabText(index), QKeySequence(QString("Ctrl+%1").arg(index + 1)),
                       [shown, &panels, index] {
                           shown->setChecked(true);
                           panels.setCurrentIndex(index);
                       });
    }
}

} // namespace

void fillViewMenu(QMenu& menu, Workspace& workspace, ThemeSwitch& theme) {
    const Commands& commands = workspace.canvas().commands();
    menu.addActions({commands.zoomIn, commands.zoomOut, commands.actualSize, commands.zoomToFit});
    menu.addSeparator();
    addViewOptions(menu, workspace);
    menu.addSeparator();
    menu.addMenu(workspace.bar().formatMenu());
    fillStyleMenu(*menu.addMenu(QObject::tr("Drawing &Style")), workspace);
    fillThemeMenu(*menu.addMenu(QObject::tr("&Theme")), theme);
    menu.addSeparator();
    addPanels(menu, workspace);
}

} // namespace locant
