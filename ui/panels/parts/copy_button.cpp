#include "panels/parts/copy_button.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>

namespace locant {

CopyButton::CopyButton(const QString& what, QWidget* parent) : QToolButton(parent) {
    setAccessibleName(tr("Copy %1").arg(what));
    setToolTip(accessibleName());
    setAutoRaise(true);
    setFixedSize(26, 26);
    setEnabled(false);
    tick_.setSingleShot(true);
    tick_.setInterval(1200);
    connect(&tick_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(this, &QToolButton::clicked, this, [this] {
        QGuiApplication::clipboard()->setText(copiedText_);
        tick_.start();
        update();
    });
}

void CopyButton::setCopiedText(const QString& text) {
    copiedText_ = text;
    setEnabled(!text.isEmpty());
}

void CopyButton::paintEvent(QPaintEvent* event) {
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    if (tick_.isActive()) {
        painter.setPen(QPen(palette().highlight(), 1.8, Qt::SolidLine, Qt::RoundCap));
        painter.drawPolyline(QPolygonF({{-5, 0}, {-1.5, 4}, {5, -4}}));
        return;
    }
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    painter.setPen(QPen(palette().placeholderText(), 1.1, Qt::SolidLine, Qt::RoundCap));
    painter.drawRoundedRect(QRectF(-2.5, -2.5, 8, 9), 1.5, 1.5);
    painter.drawPolyline(QPolygonF({{-5.5, 3}, {-5.5, -5.5}, {2, -5.5}}));
}

} // namespace locant
