#pragma once

#include <QLabel>

namespace locant {

/// One line of plain text. What does not fit ends in an ellipsis, and the tooltip has it all.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace locant
