#include "window/help/help_pages.h"

#include "canvas/key_map.h"
#include "panels/parts/look.h"
#include "panels/parts/wording.h"
#include "wln/symbols.h"

#include <QApplication>
#include <QMenu>
#include <QMenuBar>
#include <QUrl>

namespace locant {
namespace {

struct HelpRow {
    QString section;
    /// HTML.
    QStringList cells;
};

QString fixedWidth(const QString& text) {
    return QStringLiteral("<span style=\"font-family: '%1'; white-space: pre\">%2</span>")
        .arg(QFontInfo(notationFont()).family(), text.toHtmlEscaped());
}

/// Sections flow down so many columns, and are never split.
QString inColumns(const std::vector<HelpRow>& rows, std::size_t columns) {
    const QString columnStart =
        QStringLiteral("<td width='%1%'><table cellpadding='1'>").arg(100 / columns);
    QString html = "<table width='100%' cellspacing='10'><tr>" + columnStart;
    std::size_t column = 1;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const QString& section = rows[row].section;
        if (row == 0 || section != rows[row - 1].section) {
            const std::size_t size =
                std::count_if(rows.begin(), rows.end(),
                              [&](const HelpRow& each) { return each.section == section; });
            if (row > 0 && (row + size / 2) * columns > column * rows.size()) {
                html += "</table></td>" + columnStart;
                ++column;
            }
            html += "<tr><td colspan='3' style='padding-top: 12px'><b>" + section.toHtmlEscaped() +
                    "</b></td></tr>";
        }
        html += "<tr><td style='padding-right: 12px'>" +
                rows[row].cells.join("</td><td style='padding-right: 12px'>") + "</td></tr>";
    }
    return html + "</table></td></tr></table>";
}

void addShortcuts(const QMenu& menu, std::vector<HelpRow>& rows) {
    for (const QAction* action : menu.actions()) {
        if (action->menu() != nullptr) {
            addShortcuts(*action->menu(), rows);
        } else if (!action->shortcut().isEmpty()) {
            const QString meaning =
                action->whatsThis().isEmpty() ? action->text().remove(u'&') : action->whatsThis();
            rows.push_back({QObject::tr("Menus"),
                            {fixedWidth(action->shortcut().toString(QKeySequence::NativeText)),
                             meaning.toHtmlEscaped()}});
        }
    }
}

} // namespace

QString keysPage(const Canvas& canvas, const QMenuBar& menus, int columns) {
    std::vector<HelpRow> rows;
    for (const KeyHelp& key : keyHelp(canvas)) {
        rows.push_back({key.section, {fixedWidth(key.keys), key.meaning.toHtmlEscaped()}});
    }
    for (const QAction* title : menus.actions()) {
        addShortcuts(*title->menu(), rows);
    }
    return inColumns(rows, columns);
}

QString symbolsPage(int columns) {
    std::vector<HelpRow> rows;
    for (const wln::ReferenceRow& row : wln::symbolReference()) {
        const QString example = shown(row.example);
        rows.push_back({shown(row.topic),
                        {fixedWidth(shown(row.symbol)), shown(row.meaning).toHtmlEscaped(),
                         QStringLiteral("<a style='text-decoration: none' href='wln:%1'>%2</a> %3")
                             .arg(QUrl::toPercentEncoding(example), fixedWidth(example),
                                  shown(row.exampleName).toHtmlEscaped())}});
    }
    return QObject::tr("<p style='margin-left: 12px'>Click an example to draw it.</p>") +
           inColumns(rows, columns);
}

QString aboutPage() {
    return QObject::tr(
               "<center><p><img src=':/icons/locant.svg'></p>"
               "<h2>Locant %1</h2>"
               "<p>A chemical structure editor that reads handwriting<br>"
               "and writes Wiswesser Line Notation.</p>"
               "<p>It follows the papers of Miller, Bowman, Eisman, Hiz, Welch and Granito,<br>"
               "and is built with Qt %2, RDKit, CoordGen and InChI.</p>"
               "<p>Free software under the MIT licence.</p></center>")
        .arg(QApplication::applicationVersion(), qVersion());
}

} // namespace locant
