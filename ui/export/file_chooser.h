#pragma once

// File dialogs that start in the folder of the last export.

#include <QStringList>

#include <optional>

class QWidget;

namespace locant {

/// One line of a file dialog's list of types.
struct FileKind {
    QString title;
    QString extension;
};

struct ChosenFile {
    QString path;
    /// The index of its `FileKind`.
    int kind = 0;
};

/// A name typed without an extension gets that of the chosen kind. It starts in `folder`, if given.
std::optional<ChosenFile> chooseFileToSave(QWidget* parent, const QString& title,
                                           const QString& baseName, const QList<FileKind>& kinds,
                                           const QString& folder = {});

std::optional<QString> chooseFolder(QWidget* parent, const QString& title);

} // namespace locant
