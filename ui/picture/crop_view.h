#pragma once

#include "picture/source.h"

#include <QWidget>

namespace locant {

/// Shows a picture whole, and lets the user drag a box round a part of it.
class CropView : public QWidget {
    Q_OBJECT

public:
    explicit CropView(QWidget* parent = nullptr);

    /// With the turn and the box as they are now.
    const PictureSource& source() const { return source_; }
    void setSource(PictureSource source);
    void turn(int quarterTurns);
    void clearBox();

    /// Where a pixel of the picture is shown.
    QTransform toWidget() const;
    QSize sizeHint() const override;

signals:
    void boxChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QRectF shownBox() const;
    void setShownBox(const QRectF& box);

    PictureSource source_;
    /// The corner that stays, while another is dragged.
    std::optional<QPointF> anchor_;
};

} // namespace locant
