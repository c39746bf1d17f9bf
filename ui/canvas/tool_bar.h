#pragma once

#include <QToolBar>

class QButtonGroup;

namespace locant {

class Canvas;

/// The canvas's tools with their pickers and shortcuts, for the left edge of a window. In a low
/// window it takes more columns, so that every tool stays in sight.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(Canvas& canvas, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QButtonGroup* buttons_;
    QList<int> lines_;
};

} // namespace locant
