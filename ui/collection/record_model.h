#pragma once

#include "job/job.h"
#include "search/columns.h"
#include "search/query.h"

#include <QAbstractListModel>

namespace locant {

enum class RecordFilter { All, Failed, Repaired, Duplicates };

/// The records of a collection. Its rows are those that pass the filter and the search; a
/// `record` is an index in the whole collection.
class RecordModel : public QAbstractListModel {
    Q_OBJECT

public:
    struct Row {
        int record = 0;
        /// Among duplicates, the first record of the same structure.
        std::optional<int> original;
        /// In a search for similar structures.
        std::optional<double> similarity;

        bool operator==(const Row&) const = default;
    };

    struct Order {
        Column column;
        bool descending = false;

        bool operator==(const Order&) const = default;
    };

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

    const Collection& entries() const { return entries_; }
    const Row& row(const QModelIndex& index) const { return rows_[index.row()]; }
    const std::shared_ptr<const Entry>& entry(const QModelIndex& index) const {
        return entries_[row(index).record];
    }
    /// Invalid if the record is not shown.
    QModelIndex indexOf(int record) const;
    int count(EntryState state) const { return counts_[static_cast<int>(state)]; }
    /// The number, the name, the notation and any problems, on a line each.
    QString description(const Row& row) const;

    void clear();
    void append(const Collection& more);
    void replace(int record, std::shared_ptr<const Entry> entry);
    void remove(const std::vector<int>& records);
    /// The reverse of `remove`: the entries come to have these rising numbers.
    void insert(const std::vector<int>& records, const Collection& entries);
    /// In the order shown.
    std::vector<int> shownRecords() const;

    /// Of the rows, not of the file. Nothing means the order of the file, or of similarity.
    const std::optional<Order>& order() const { return order_; }
    void setOrder(std::optional<Order> order);

    const std::optional<Query>& query() const { return query_; }
    void setQuery(std::optional<Query> query);
    void setFilter(RecordFilter filter);
    bool isNarrowed() const { return query_ || filter_ != RecordFilter::All; }
    BackgroundJob& job() { return job_; }

signals:
    void entriesChanged();
    void recordsRemoved(const std::vector<int>& records);
    void recordsInserted(const std::vector<int>& records);
    void queryChanged();
    /// The rows now answer to the entries, the filter and the query.
    void rowsSettled();

private:
    void tally(const Entry& entry, int step) { counts_[static_cast<int>(entry.state)] += step; }
    void chooseRows();
    void showRows(std::vector<Row> rows);

    Collection entries_;
    std::array<int, 3> counts_{};
    std::vector<Row> rows_;
    RecordFilter filter_ = RecordFilter::All;
    std::optional<Query> query_;
    std::optional<Order> order_;
    BackgroundJob job_;
};

} // namespace locant
