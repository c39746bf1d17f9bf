#pragma once

#include <QFrame>

#include <functional>

class QGridLayout;
class QTabWidget;
class QToolButton;

namespace locant {

class Canvas;

/// A popup of buttons in grids. It closes on a choice.
class Picker : public QFrame {
    Q_OBJECT

public:
    Picker(const QString& name, Canvas& canvas);

    /// Later choices go on this page. A picker has one page without a title, or several with.
    void addPage(const QString& title = {});
    QToolButton* addChoice(const QString& text, int row, int column,
                           const std::function<void()>& choose);
    QGridLayout& grid() const { return *grid_; }

    /// With its top left corner there, or as near as the screen allows.
    void showAt(QPoint globalPosition);

protected:
    Canvas& canvas() const { return canvas_; }

private:
    Canvas& canvas_;
    QTabWidget* tabs_ = nullptr;
    QGridLayout* grid_ = nullptr;
};

} // namespace locant
