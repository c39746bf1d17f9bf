#pragma once

#include "diagram/plate.h"

#include <QFrame>

namespace locant {

/// Shows a plate on its own background, whatever the theme; chequers stand for transparency.
class PicturePreview : public QFrame {
public:
    explicit PicturePreview(QWidget* parent = nullptr);

    void setPlate(Plate plate, bool transparent);
    QSize sizeHint() const override { return {460, 340}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Plate plate_;
    bool transparent_ = false;
};

} // namespace locant
