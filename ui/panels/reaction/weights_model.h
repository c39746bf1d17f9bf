#pragma once

#include "panels/reaction/weights.h"

#include <QAbstractTableModel>

namespace locant {

/// A row for each compound, and under each product one for what was isolated of it.
class WeightsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, MolecularWeight, Equivalents, Amount, Mass, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    const Weights& weights() const { return weights_; }
    void setWeights(Weights weights);
    /// With tabs between the cells, for a spreadsheet.
    QString text() const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const QString& why);

private:
    struct Row {
        int compound = 0;
        bool isIsolated = false;
    };

    QString cell(Row row, int column) const;

    Weights weights_;
    std::vector<Row> rows_;
};

} // namespace locant
