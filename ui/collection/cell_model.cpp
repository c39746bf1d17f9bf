#include "collection/cell_model.h"

#include "collection/entry_text.h"

#include <algorithm>

namespace locant {

CellModel::CellModel(RecordModel& records, QObject* parent)
    : QAbstractTableModel(parent), records_(records) {
    connect(&records, &RecordModel::modelAboutToBeReset, this, [this] { beginResetModel(); });
    connect(&records, &RecordModel::modelReset, this, [this] { endResetModel(); });
    connect(&records, &RecordModel::rowsAboutToBeInserted, this,
            [this](const QModelIndex&, int first, int last) { beginInsertRows({}, first, last); });
    connect(&records, &RecordModel::rowsInserted, this, [this] { endInsertRows(); });
    connect(&records, &RecordModel::dataChanged, this, [this](const QModelIndex& changed) {
        emit dataChanged(index(changed.row(), 0), index(changed.row(), columnCount() - 1));
    });
    connect(&records, &RecordModel::entriesChanged, this, &CellModel::refreshColumns);
    connect(&records, &RecordModel::queryChanged, this, &CellModel::refreshColumns);

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &CellModel::deriveWanted);
    // So that sorting by a derived column need not wait, once loading and the first screen are
    // done.
    atRest_.setSingleShot(true);
    atRest_.setInterval(700);
    connect(&atRest_, &QTimer::timeout, this, [this] {
        ahead_.start(
            [entries = records_.entries()](const BackgroundJob::Line& line) {
                return deriveCells(entries, line.progress);
            },
            [](bool) {});
    });
}

void CellModel::setWatched(bool watched) {
    watched_ = watched;
    refreshColumns();
}

void CellModel::refreshColumns() {
    ahead_.abandon();
    atRest_.stop();
    if (!watched_) {
        return;
    }
    atRest_.start();
    std::vector<Column> columns = columnsOf(records_.entries());
    const bool ranked = records_.query() && records_.query()->isRanked();
    if (columns != columns_ || ranked != ranked_) {
        beginResetModel();
        columns_ = std::move(columns);
        ranked_ = ranked;
        endResetModel();
    }
}

void CellModel::deriveWanted() {
    if (wanted_.empty() || inView_.isRunning()) {
        return;
    }
    // Those asked for earlier have scrolled out of view.
    constexpr std::ptrdiff_t mostInView = 100;
    const Collection latest(wanted_.end() - std::min(mostInView, std::ssize(wanted_)),
                            wanted_.end());
    wanted_.clear();
    inView_.start([latest] { return deriveCells(latest); },
                  [this](bool) {
                      if (rowCount() > 0) {
                          emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
                      }
                      soon_.start();
                  });
}

const Column* CellModel::columnAt(int section) const {
    const int own = section - firstOwnSection();
    return own >= 0 && own < std::ssize(columns_) ? &columns_[own] : nullptr;
}

int CellModel::sortedSection() const {
    const auto found =
        records_.order() ? std::ranges::find(columns_, records_.order()->column) : columns_.end();
    return found == columns_.end() ? -1
                                   : firstOwnSection() + static_cast<int>(found - columns_.begin());
}

int CellModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : records_.rowCount();
}

int CellModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : firstOwnSection() + static_cast<int>(columns_.size());
}

QString CellModel::cellText(const QModelIndex& index) const {
    const QModelIndex record = records_.index(index.row());
    const Column* column = columnAt(index.column());
    if (column == nullptr) {
        return index.column() == diagramColumn ? QString()
                                               : similarityText(records_.row(record).similarity);
    }
    const std::shared_ptr<const Entry>& entry = records_.entry(record);
    if (column->kind == Column::Wln && !hasDerivedCells(*entry)) {
        if (wanted_.empty() || wanted_.back() != entry) {
            wanted_.push_back(entry);
        }
        soon_.start();
        return QStringLiteral("…");
    }
    return QString::fromStdString(cellOf(*entry, *column));
}

QVariant CellModel::data(const QModelIndex& index, int role) const {
    constexpr qsizetype longestShown = 400;
    const Column* column = columnAt(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(index).left(longestShown);
    case Qt::EditRole:
        return cellText(index);
    case Qt::TextAlignmentRole: {
        bool number = column == nullptr || column->kind == Column::Weight;
        if (!number && column->kind == Column::Field) {
            cellText(index).replace(',', '.').toDouble(&number);
        }
        return QVariant::fromValue(Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft));
    }
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return index.column() == diagramColumn  ? records_.data(records_.index(index.row()), role)
               : role == Qt::AccessibleTextRole ? cellText(index).left(longestShown)
                                                : QVariant();
    default:
        return {};
    }
}

QVariant CellModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const QModelIndex record = records_.index(section);
        return record.isValid() ? QString::number(records_.row(record).record + 1) : QString();
    }
    const Column* column = columnAt(section);
    if (column == nullptr) {
        return section == diagramColumn ? tr("Diagram") : tr("Similarity");
    }
    const QString heading = QString::fromStdString(column->heading).simplified();
    const auto sharesHeading = [&](const Column& other) {
        return !other.isDerived() &&
               heading.compare(other.heading.c_str(), Qt::CaseInsensitive) == 0;
    };
    return column->isDerived() && std::ranges::any_of(columns_, sharesHeading)
               ? tr("%1 (Locant)").arg(heading)
               : heading;
}

Qt::ItemFlags CellModel::flags(const QModelIndex& index) const {
    const Column* column = columnAt(index.column());
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, editable_ && column != nullptr && !column->isDerived());
}

bool CellModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    if (value.toString() != cellText(index)) {
        // A copy, since the edit may change the columns.
        const Column column = *columnAt(index.column());
        emit cellEdited(records_.row(records_.index(index.row())).record, column, value.toString());
    }
    return true;
}

void CellModel::sort(int section, Qt::SortOrder order) {
    std::optional<RecordModel::Order> wanted;
    if (const Column* column = columnAt(section)) {
        wanted = {*column, order == Qt::DescendingOrder};
    }
    records_.setOrder(wanted);
}

} // namespace locant
