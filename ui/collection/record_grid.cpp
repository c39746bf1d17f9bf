#include "collection/record_grid.h"

#include "collection/record_card.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace locant {
namespace {

constexpr QSize smallestCard(144, 136);

bool isGridKey(const QKeyEvent& key) {
    return key.matches(QKeySequence::SelectAll) || key.matches(QKeySequence::Delete) ||
           (key.key() >= Qt::Key_Home && key.key() <= Qt::Key_PageDown);
}

} // namespace

RecordGrid::RecordGrid(RecordModel& records, QWidget* parent)
    : QAbstractItemView(parent), records_(records) {
    setModel(&records);
    setAccessibleName(tr("Records"));
    setSelectionMode(ExtendedSelection);
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    const auto refresh = [this] {
        viewport()->update();
        emit currentDetailsChanged();
    };
    connect(this, &RecordGrid::doubleClicked, this, &RecordGrid::openRequested);
    connect(&thumbnails_, &Thumbnails::ready, this, refresh);
    connect(&records, &RecordModel::rowsInserted, this, &RecordGrid::updateGeometries);
    connect(&records, &RecordModel::rowsSettled, this, refresh);
    connect(&records, &RecordModel::modelReset, &thumbnails_, &Thumbnails::forgetRequests);
    connect(&records, &RecordModel::queryChanged, this, [this, refresh] {
        thumbnails_.setQuery(records_.query());
        shownMatch_ = 0;
        refresh();
    });
}

void RecordGrid::setAppearance(const Style& style, const ViewOptions& view) {
    style_ = style;
    view_ = view;
    viewport()->update();
}

std::vector<int> RecordGrid::selectedRecords() const {
    QModelIndexList selected = selectedIndexes();
    std::sort(selected.begin(), selected.end());
    std::vector<int> records;
    records.reserve(selected.size());
    for (const QModelIndex& index : selected) {
        records.push_back(records_.row(index).record);
    }
    return records;
}

int RecordGrid::matchCount() {
    if (!records_.query() || !currentIndex().isValid()) {
        return 0;
    }
    const Thumbnail* first = thumbnails_.find(records_.entry(currentIndex()), 0);
    return first != nullptr ? first->matchCount : 0;
}

void RecordGrid::stepMatch(int step) {
    if (const int count = matchCount(); count > 0) {
        shownMatch_ = (shownMatch_ + step + count) % count;
        scrollTo(currentIndex());
        viewport()->update();
        emit currentDetailsChanged();
    }
}

int RecordGrid::columns() const {
    return std::max(1, viewport()->width() / smallestCard.width());
}

QSize RecordGrid::cardSize() const {
    return {std::max(1, viewport()->width() / columns()), smallestCard.height()};
}

int RecordGrid::rowAt(QPoint point) const {
    const int column = std::clamp(point.x() / cardSize().width(), 0, columns() - 1);
    return std::max(0, point.y() + verticalOffset()) / cardSize().height() * columns() + column;
}

QRect RecordGrid::visualRect(const QModelIndex& index) const {
    const QSize card = cardSize();
    const QPoint corner(index.row() % columns() * card.width(),
                        index.row() / columns() * card.height() - verticalOffset());
    return index.isValid() ? QRect(corner, card) : QRect();
}

void RecordGrid::scrollTo(const QModelIndex& index, ScrollHint /*hint*/) {
    const QRect card = visualRect(index);
    const int overhang = std::max(0, card.bottom() + 1 - viewport()->height());
    verticalScrollBar()->setValue(verticalOffset() + std::min(card.top(), overhang));
}

QModelIndex RecordGrid::indexAt(const QPoint& point) const {
    return records_.index(rowAt(point));
}

QSize RecordGrid::sizeHint() const {
    return smallestCard * 2.5;
}

QModelIndex RecordGrid::moveCursor(CursorAction action, Qt::KeyboardModifiers /*modifiers*/) {
    const int last = records_.rowCount() - 1;
    if (!currentIndex().isValid()) {
        return records_.index(action == MoveEnd ? last : 0);
    }
    const int page = columns() * std::max(1, viewport()->height() / cardSize().height());
    const std::map<CursorAction, int> steps{
        {MoveLeft, -1},       {MovePrevious, -1},    {MoveRight, 1},      {MoveNext, 1},
        {MoveUp, -columns()}, {MoveDown, columns()}, {MovePageUp, -page}, {MovePageDown, page},
        {MoveHome, -last},    {MoveEnd, last}};
    return records_.index(std::clamp(currentIndex().row() + steps.at(action), 0, last));
}

int RecordGrid::verticalOffset() const {
    return verticalScrollBar()->value();
}

void RecordGrid::setSelection(const QRect& rect, QItemSelectionModel::SelectionFlags flags) {
    // The corners are where the gesture began and ended; all between them in reading order is
    // meant.
    const int from = rowAt(rect.topLeft());
    const int to = rowAt(rect.bottomRight());
    const int last = std::min(std::max(from, to), records_.rowCount() - 1);
    selectionModel()->select(
        QItemSelection(records_.index(std::min(from, to)), records_.index(last)), flags);
}

QRegion RecordGrid::visualRegionForSelection(const QItemSelection& /*selection*/) const {
    return viewport()->rect();
}

void RecordGrid::updateGeometries() {
    const qint64 lines = (records_.rowCount() + columns() - 1) / columns();
    const qint64 hidden = lines * cardSize().height() - viewport()->height();
    verticalScrollBar()->setRange(0, static_cast<int>(std::clamp<qint64>(hidden, 0, INT_MAX / 2)));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(cardSize().height() / 5);
    QAbstractItemView::updateGeometries();
}

void RecordGrid::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    shownMatch_ = 0;
    QAbstractItemView::currentChanged(current, previous);
    emit currentDetailsChanged();
}

void RecordGrid::scrollContentsBy(int /*across*/, int /*down*/) {
    // Painting asks again for those that are still in view.
    thumbnails_.forgetRequests();
    viewport()->update();
}

bool RecordGrid::event(QEvent* event) {
    // These keys are the grid's while it has the focus, though the window has shortcuts for them.
    if (event->type() == QEvent::ShortcutOverride && isGridKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QAbstractItemView::event(event);
}

void RecordGrid::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit openRequested();
    } else if (event->matches(QKeySequence::Delete)) {
        emit removalRequested();
    } else {
        QAbstractItemView::keyPressEvent(event);
    }
}

void RecordGrid::paintEvent(QPaintEvent* /*event*/) {
    const QSize picture = pictureAreaOf(QRect({}, cardSize()), fontMetrics()).size();
    thumbnails_.setLook({style_, view_, themeOn(palette().base().color()),
                         picture.expandedTo({20, 20}), devicePixelRatio()});
    thumbnails_.setViewSize(viewport()->size());
    QPainter painter(viewport());
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    fullyDrawn_ = records_.rowCount() > 0;
    const int last = std::min(rowAt(viewport()->rect().bottomRight()), records_.rowCount() - 1);
    for (int row = rowAt({}); row <= last; ++row) {
        const QModelIndex index = records_.index(row);
        const bool current = index == currentIndex();
        option.rect = visualRect(index);
        option.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(index));
        option.state.setFlag(QStyle::State_HasFocus, current && hasFocus());
        const Thumbnail* thumbnail =
            thumbnails_.find(records_.entry(index), current ? shownMatch_ : 0);
        fullyDrawn_ = fullyDrawn_ && thumbnail != nullptr;
        paintCard(painter, option, records_.row(index), *records_.entry(index), thumbnail);
    }
    if (records_.rowCount() == 0 && records_.isNarrowed() && !records_.job().isRunning()) {
        painter.setPen(palette().placeholderText().color());
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("No such records"));
    }
}

} // namespace locant
