#pragma once

#include "collection/cell_model.h"
#include "collection/thumbnails.h"

#include <QTableView>

namespace locant {

/// The records as rows, which can be sorted and edited. It costs nothing until it is first shown.
class RecordTable : public QTableView {
    Q_OBJECT

public:
    /// `selection` is that of the grid, which the table follows and changes.
    RecordTable(RecordModel& records, QItemSelectionModel& selection, QWidget* parent = nullptr);

    CellModel& cells() { return *cells_; }
    void setAppearance(const Style& style, const ViewOptions& view);
    /// Takes what is being typed into a cell.
    void finishEditing();

signals:
    void openRequested();
    void removalRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Cells;

    void attach();
    void fitColumns();
    void showOrder();
    void followSelection();
    void passOnSelection();
    void paintDiagram(QPainter& painter, const QStyleOptionViewItem& option, int row);

    RecordModel& records_;
    QItemSelectionModel& shared_;
    CellModel* cells_;
    Thumbnails thumbnails_;
    Style style_;
    ViewOptions view_;
    QStringList fittedHeadings_;
    int lastColumn_ = 0;
    bool mirroring_ = false;
};

} // namespace locant
