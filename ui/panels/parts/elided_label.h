#pragma once

#include <QLabel>

namespace locant {

/// One line of plain text. What does not fit ends in an ellipsis, and the tooltip has it all.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;
    /// Lets it take a second line before the ellipsis, whenever it is given the height.
    void allowSecondLine() { wraps_ = true; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool wraps_ = false;
};

} // namespace locant
