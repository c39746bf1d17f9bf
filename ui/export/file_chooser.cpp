#include "export/file_chooser.h"

#include "formats/safe_file.h"

#include <QFileDialog>
#include <QSettings>

namespace locant {
namespace {

constexpr QLatin1StringView lastFolderKey("export/folder");

QString lastFolder() {
    return QSettings().value(lastFolderKey).toString();
}

} // namespace

std::optional<ChosenFile> chooseFileToSave(QWidget* parent, const QString& title,
                                           const QString& baseName, const QList<FileKind>& kinds,
                                           const QString& folder) {
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QString("%1 (*.%2)").arg(kind.title, kind.extension);
    }
    QFileDialog dialog(parent, title, folder.isEmpty() ? lastFolder() : folder);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().extension);
    dialog.selectFile(QString::fromStdString(safeFileName(baseName.toStdString())) + '.' +
                      kinds.front().extension);
    const auto chosenKind = [&] {
        return std::max(0, static_cast<int>(filters.indexOf(dialog.selectedNameFilter())));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&] { dialog.setDefaultSuffix(kinds[chosenKind()].extension); });
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return ChosenFile{path, chosenKind()};
}

std::optional<QString> chooseFolder(QWidget* parent, const QString& title) {
    QString folder = QFileDialog::getExistingDirectory(parent, title, lastFolder());
    if (folder.isEmpty()) {
        return std::nullopt;
    }
    QSettings().setValue(lastFolderKey, folder);
    return folder;
}

} // namespace locant
