#pragma once

#include <QMenu>

namespace locant {

/// The files last opened or saved, shared by all windows through the settings.
class RecentFiles : public QMenu {
    Q_OBJECT

public:
    explicit RecentFiles(QWidget* parent);

    void add(const QString& path);
    /// Where a file dialog should start.
    QString lastFolder() const;

signals:
    void chosen(const QString& path);

private:
    void fill();
};

} // namespace locant
