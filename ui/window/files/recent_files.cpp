#include "window/files/recent_files.h"

#include "panels/parts/wording.h"

#include <QDir>
#include <QSettings>

namespace locant {
namespace {

constexpr auto recentKey = "files/recent";
constexpr int mostRecentFiles = 10;

QStringList recentPaths() {
    return QSettings().value(recentKey).toStringList();
}

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(tr("Open &Recent"), parent) {
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::fill);
}

void RecentFiles::add(const QString& path) {
    QStringList paths = recentPaths();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentKey, paths.mid(0, mostRecentFiles));
}

QString RecentFiles::lastFolder() const {
    const QStringList paths = recentPaths();
    return paths.isEmpty() ? QDir::currentPath() : QFileInfo(paths.first()).path();
}

void RecentFiles::fill() {
    clear();
    const QStringList paths = recentPaths();
    for (const QString& path : paths) {
        addAction(literalLabel(QFileInfo(path).fileName()), this, [this, path] {
            emit chosen(path);
        })->setToolTip(literalToolTip(path));
    }
    addSeparator();
    addAction(tr("Clear the List"), [] {
        QSettings().remove(recentKey);
    })->setEnabled(!paths.isEmpty());
}

} // namespace locant
