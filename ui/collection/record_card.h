#pragma once

#include "collection/record_model.h"
#include "collection/thumbnails.h"

class QPainter;
class QStyleOptionViewItem;

namespace locant {

/// The part of a card, in these bounds and this font, that the diagram may fill.
QRect pictureAreaOf(const QRect& card, const QFontMetrics& font);

/// One cell of the grid: number, diagram or cause, title, and a word on what is special about it.
/// `thumbnail` is null while it is being drawn.
void paintCard(QPainter& painter, const QStyleOptionViewItem& option, const RecordModel::Row& row,
               const Entry& entry, const Thumbnail* thumbnail);

} // namespace locant
