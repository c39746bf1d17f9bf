#pragma once

#include <QToolBar>

namespace locant {

class Canvas;

/// The canvas's tools with their pickers and shortcuts, for the left edge of a window.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(Canvas& canvas, QWidget* parent = nullptr);
};

} // namespace locant
