#pragma once

#include "search/permuted_index.h"

#include <QAbstractTableModel>

namespace locant {

/// The permuted index as a table, in which the notations meet at the line between two columns.
class IndexModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Before, After, QuickScan, Name, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    const PermutedIndex& permuted() const { return *permuted_; }
    void setPermuted(std::shared_ptr<const PermutedIndex> permuted);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const PermutedIndex> permuted_ = std::make_shared<PermutedIndex>();
};

} // namespace locant
