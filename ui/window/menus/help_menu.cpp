#include "panels/bar/notation_bar.h"
#include "window/help/help_pages.h"
#include "window/help/help_window.h"
#include "window/help/manual_window.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QMenu>
#include <QMenuBar>

namespace locant {
namespace {

void showHelp(Workspace& workspace, const QString& title, const std::function<QString(int)>& page,
              int mostColumns, QSize size) {
    for (HelpWindow* open : workspace.findChildren<HelpWindow*>()) {
        if (open->windowTitle() == title) {
            open->close();
        }
    }
    auto* help = new HelpWindow(title, page, mostColumns, size, &workspace);
    QObject::connect(
        help, &HelpWindow::exampleChosen, &workspace,
        [&workspace](const QString& text) { workspace.bar().type(text, wlnFormat()); });
    help->show();
}

} // namespace

void fillHelpMenu(QMenu& menu, Workspace& workspace, const QMenuBar& menus) {
    menu.addAction(QObject::tr("&Manual"), QKeySequence("Shift+F1"), [&] {
        auto* manual = workspace.findChild<ManualWindow*>();
        if (manual == nullptr) {
            manual = new ManualWindow(&workspace);
        }
        manual->show();
        manual->raise();
        manual->activateWindow();
    });
    menu.addAction(QObject::tr("&Keys"), QKeySequence(Qt::Key_F1), [&] {
        showHelp(workspace, QObject::tr("Keys"),
                 [&](int columns) { return keysPage(workspace.canvas(), menus, columns); }, 3,
                 {1100, 860});
    });
    menu.addAction(QObject::tr("WLN &Symbols"), QKeySequence(Qt::Key_F2), [&] {
        showHelp(workspace, QObject::tr("WLN Symbols"), symbolsPage, 2, {1180, 700});
    });
    menu.addSeparator();
    menu.addAction(QObject::tr("&About Locant"), [&] {
        showHelp(workspace, QObject::tr("About Locant"), [](int) { return aboutPage(); }, 1,
                 {580, 380});
    });
}

} // namespace locant
