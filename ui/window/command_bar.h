#pragma once

#include <QToolBar>

class QMenuBar;

namespace locant {

/// Buttons for the everyday commands of the menus.
class CommandBar : public QToolBar {
    Q_OBJECT

public:
    explicit CommandBar(QWidget* parent = nullptr);

    /// Finds each command in the menus by its shortcut.
    void fillFrom(const QMenuBar& menus);
};

} // namespace locant
