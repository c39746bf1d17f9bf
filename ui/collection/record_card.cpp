#include "collection/record_card.h"

#include "collection/entry_text.h"

#include <QFontDatabase>
#include <QPainter>
#include <QStyleOptionViewItem>

namespace locant {
namespace {

constexpr QMargins cardPadding(8, 5, 8, 6);

QColor faded(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

/// The red of oxygen and the orange of phosphorus already suit both themes.
QColor colourOfState(EntryState state, const QPalette& palette) {
    if (state == EntryState::Sound) {
        return faded(palette.text().color(), 0.62F);
    }
    return inkColour(themeOn(palette.base().color()),
                     state == EntryState::Failed ? Element::O : Element::P);
}

QString remarkOn(const RecordModel::Row& row, const Entry& entry, const Thumbnail* thumbnail) {
    QStringList remarks;
    if (entry.state != EntryState::Sound) {
        remarks << (entry.state == EntryState::Failed ? QObject::tr("failed")
                                                      : QObject::tr("repaired"));
    }
    if (row.similarity) {
        remarks << similarityText(row.similarity);
    }
    if (row.original && *row.original != row.record) {
        remarks << QObject::tr("same as %1").arg(*row.original + 1);
    }
    if (thumbnail != nullptr && thumbnail->matchCount > 1) {
        remarks << QObject::tr("%1 matches").arg(thumbnail->matchCount);
    }
    return remarks.join(", ");
}

void paintFrame(QPainter& painter, const QStyleOptionViewItem& option) {
    const QColor highlight = option.palette.color(QPalette::Active, QPalette::Highlight);
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const bool focused = option.state.testFlag(QStyle::State_HasFocus);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(selected || focused ? highlight : faded(option.palette.text().color(), 0.14F));
    painter.setBrush(faded(highlight, selected ? 0.14F : 0));
    painter.drawRoundedRect(QRectF(option.rect).adjusted(2.5, 2.5, -2.5, -2.5), 5, 5);
}

} // namespace

QRect pictureAreaOf(const QRect& card, const QFontMetrics& font) {
    return card.adjusted(4, font.height(), -4, -font.height() - cardPadding.bottom());
}

void paintCard(QPainter& painter, const QStyleOptionViewItem& option, const RecordModel::Row& row,
               const Entry& entry, const Thumbnail* thumbnail) {
    painter.save();
    paintFrame(painter, option);
    const QRect inside = option.rect.marginsRemoved(cardPadding);
    const QRect picture = pictureAreaOf(option.rect, option.fontMetrics);
    QFont small = option.font;
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(colourOfState(EntryState::Sound, option.palette));
    painter.drawText(inside, Qt::AlignTop | Qt::AlignLeft, QString::number(row.record + 1));
    painter.setPen(colourOfState(entry.state, option.palette));
    painter.drawText(inside, Qt::AlignTop | Qt::AlignRight, remarkOn(row, entry, thumbnail));
    if (thumbnail != nullptr && thumbnail->image.isNull()) {
        painter.drawText(picture.marginsRemoved(cardPadding), Qt::AlignCenter | Qt::TextWordWrap,
                         thumbnail->problem);
    } else if (thumbnail != nullptr) {
        painter.drawImage(picture.topLeft(), thumbnail->image);
    }
    QFont titleFont = option.font;
    if (labelOf(entry).isEmpty()) {
        titleFont = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        titleFont.setPointSizeF(small.pointSizeF());
    }
    painter.setFont(titleFont);
    painter.setPen(option.palette.text().color());
    painter.drawText(
        inside, Qt::AlignBottom | Qt::AlignHCenter,
        painter.fontMetrics().elidedText(titleOf(entry), Qt::ElideRight, inside.width()));
    painter.restore();
}

} // namespace locant
