#pragma once

#include <QMainWindow>

namespace locant {

class Autosave;
class DrawingFile;
class ThemeSwitch;
class Transfer;
class Workspace;

/// The editor: a workspace, its menus, and the file behind its drawing.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The theme must outlive the window.
    explicit MainWindow(ThemeSwitch& theme);

    Workspace& workspace() const { return *workspace_; }
    void open(const QString& path);
    /// Files and folders, as one collection.
    void openAll(const QStringList& paths);
    /// Takes one of `Autosave::abandonedFiles`.
    void recover(const QString& path);

signals:
    void windowWanted(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addMenus(ThemeSwitch& theme);
    void connectCollection();
    void showTitle();

    Workspace* workspace_;
    DrawingFile* file_;
    Transfer* transfer_;
    Autosave* autosave_;
};

} // namespace locant
