#include "panels/bar/notation_bar.h"
#include "window/help/help_pages.h"
#include "window/help/help_window.h"
#include "window/menus/menus.h"
#include "window/workspace.h"

#include <QMenu>
#include <QMenuBar>

namespace locant {
namespace {

void showHelp(Workspace& workspace, const QString& title, const QString& html, QSize size) {
    for (HelpWindow* open : workspace.findChildren<HelpWindow*>()) {
        if (open->windowTitle() == title) {
            open->close();
        }
    }
    auto* help = new HelpWindow(title, html, size, &workspace);
    QObject::connect(
        help, &HelpWindow::exampleChosen, &workspace,
        [&workspace](const QString& text) { workspace.bar().type(text, wlnFormat()); });
    help->show();
}

} // namespace

void fillHelpMenu(QMenu& menu, Workspace& workspace, const QMenuBar& menus) {
    menu.addAction(QObject::tr("&Keys"), QKeySequence(Qt::Key_F1), [&] {
        showHelp(workspace, QObject::tr("Keys"), keysPage(workspace.canvas(), menus), {1100, 860});
    });
    menu.addAction(QObject::tr("WLN &Symbols"), QKeySequence(Qt::Key_F2), [&] {
        showHelp(workspace, QObject::tr("WLN Symbols"), symbolsPage(), {1180, 700});
    });
    menu.addSeparator();
    menu.addAction(QObject::tr("&About Locant"), [&] {
        showHelp(workspace, QObject::tr("About Locant"), aboutPage(), {580, 380});
    });
}

} // namespace locant
