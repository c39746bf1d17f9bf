#pragma once

#include "collection/record_model.h"

#include <QAbstractTableModel>

namespace locant {

/// The rows of a `RecordModel` in columns: the diagram, any similarity, then `columnsOf`.
class CellModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int diagramColumn = 0;

    explicit CellModel(RecordModel& records, QObject* parent = nullptr);

    /// Null for the diagram and the similarity.
    const Column* columnAt(int section) const;
    /// -1 while the rows are in the order of the file or of similarity.
    int sortedSection() const;
    /// While it is not, the columns are not kept up to date and nothing is worked out ahead.
    void setWatched(bool watched);
    void setEditable(bool editable) { editable_ = editable; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int section, Qt::SortOrder order) override;

signals:
    void cellEdited(int record, const locant::Column& column, const QString& text);

private:
    int firstOwnSection() const { return ranked_ ? 2 : 1; }
    QString cellText(const QModelIndex& index) const;
    void refreshColumns();
    void deriveWanted();

    RecordModel& records_;
    std::vector<Column> columns_;
    bool ranked_ = false;
    bool watched_ = false;
    bool editable_ = true;
    /// Entries whose derived cells have been asked for.
    mutable Collection wanted_;
    mutable QTimer soon_;
    QTimer atRest_;
    BackgroundJob inView_;
    BackgroundJob ahead_;
};

} // namespace locant
