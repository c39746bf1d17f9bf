#include "panels/parts/notice_line.h"

#include "panels/parts/elided_label.h"
#include "panels/parts/look.h"
#include "panels/parts/wording.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace locant {
namespace {

constexpr int markSize = 14;
/// In letters.
constexpr int longestHint = 150;

} // namespace

NoticeLine::NoticeLine(QLabel* label, QWidget* parent)
    : QWidget(parent), label_(label), offers_(new QHBoxLayout) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(10);
    row->addWidget(label_);
    row->addLayout(offers_);
    row->addStretch();
    offers_->setSpacing(6);
    setMinimumHeight(fontMetrics().height() + 10);
}

void NoticeLine::setNotice(Notice notice) {
    notice_ = std::move(notice);
    const bool marked = notice_.kind >= Notice::Warning;
    label_->setText(notice_.text);
    label_->setForegroundRole(notice_.kind == Notice::Hint ? QPalette::PlaceholderText
                                                           : QPalette::WindowText);
    setAccessibleDescription(notice_.text);
    layout()->setContentsMargins(marked ? markSize + 7 : 0, 0, 0, 0);
    while (QLayoutItem* item = offers_->takeAt(0)) {
        // Later, since a click on this very button may be what brought the new notice.
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const Offer& offer : notice_.offers) {
        auto* button = new QPushButton(literalLabel(offer.label));
        button->setFixedHeight(fontMetrics().height() + 8);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, offer.take);
        offers_->addWidget(button);
        button->show();
    }
    update();
}

/// The height follows the width and not the text, so that the canvas does not jump with each hint.
void NoticeLine::resizeEvent(QResizeEvent*) {
    if (auto* elided = qobject_cast<ElidedLabel*>(label_)) {
        const QFontMetrics metrics = fontMetrics();
        const bool narrow = width() < longestHint * metrics.averageCharWidth();
        elided->allowSecondLine();
        setMinimumHeight(metrics.height() + (narrow ? metrics.height() : 10));
    }
}

void NoticeLine::paintEvent(QPaintEvent*) {
    if (notice_.kind < Notice::Warning) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(markSize / 2.0, height() / 2.0);
    painter.setPen(Qt::NoPen);
    if (notice_.kind == Notice::Error) {
        painter.setBrush(errorColour(palette()));
        painter.drawEllipse(QPointF(), markSize / 2.0, markSize / 2.0);
    } else {
        painter.setBrush(warningColour(palette()));
        painter.drawPolygon(QPolygonF({{0, -8}, {7, 6}, {-7, 6}}));
    }
    painter.setPen(QPen(palette().base(), 1.7, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(0, -3.2), QPointF(0, 0.6));
    painter.drawPoint(QPointF(0, 3.6));
}

} // namespace locant
