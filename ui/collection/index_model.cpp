#include "collection/index_model.h"

namespace locant {
namespace {

QString cellText(const PermutedIndex::Row& row, int column) {
    switch (column) {
    case IndexModel::Number:
        return QString::number(row.notation.record + 1);
    case IndexModel::Before:
        return QString::fromUtf8(QByteArrayView(row.before));
    case IndexModel::After:
        return QString::fromUtf8(QByteArrayView(row.after));
    case IndexModel::QuickScan:
        return QString::fromStdString(row.notation.quickScan);
    default:
        return QString::fromStdString(row.notation.name);
    }
}

} // namespace

void IndexModel::setPermuted(std::shared_ptr<const PermutedIndex> permuted) {
    beginResetModel();
    permuted_ = std::move(permuted);
    endResetModel();
}

int IndexModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : permuted_->rowCount();
}

int IndexModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant IndexModel::data(const QModelIndex& index, int role) const {
    return role == Qt::DisplayRole ? cellText(permuted_->row(index.row()), index.column())
                                   : QVariant();
}

QVariant IndexModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("No."), {}, tr("▾ Notation"), tr("Quick-scan"), tr("Name")}.value(
        section);
}

} // namespace locant
