#pragma once

#include "collection/record_model.h"
#include "collection/thumbnails.h"

#include <QAbstractItemView>

namespace locant {

/// The records as cards, drawn as they scroll into view. Every card has one size, so that its
/// place is a sum: QListView would walk all the records for each batch that is loaded.
class RecordGrid : public QAbstractItemView {
    Q_OBJECT

public:
    explicit RecordGrid(RecordModel& records, QWidget* parent = nullptr);

    void setAppearance(const Style& style, const ViewOptions& view);
    /// In the order shown.
    std::vector<int> selectedRecords() const;
    /// Whether every card in view had its diagram when last painted.
    bool isFullyDrawn() const { return fullyDrawn_; }

    /// How often the query occurs in the current record; 0 until that is known.
    int matchCount();
    int shownMatch() const { return shownMatch_; }
    /// Goes round from the last to the first.
    void stepMatch(int step);

    QRect visualRect(const QModelIndex& index) const override;
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    QModelIndex indexAt(const QPoint& point) const override;
    QSize sizeHint() const override;

signals:
    /// By a double click or Enter, whatever the desktop's habit: a single click only selects.
    void openRequested();
    void removalRequested();
    /// The current record, its match, or the count of its matches may have changed.
    void currentDetailsChanged();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    int horizontalOffset() const override { return 0; }
    int verticalOffset() const override;
    bool isIndexHidden(const QModelIndex&) const override { return false; }
    void setSelection(const QRect& rect, QItemSelectionModel::SelectionFlags flags) override;
    QRegion visualRegionForSelection(const QItemSelection&) const override;
    void updateGeometries() override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void scrollContentsBy(int across, int down) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int columns() const;
    QSize cardSize() const;
    /// The row of the model whose card is, or would be, at this point of the viewport.
    int rowAt(QPoint point) const;

    RecordModel& records_;
    Thumbnails thumbnails_;
    Style style_;
    ViewOptions view_;
    int shownMatch_ = 0;
    bool fullyDrawn_ = false;
};

} // namespace locant
