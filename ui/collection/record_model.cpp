#include "collection/record_model.h"

#include "collection/entry_text.h"

#include <algorithm>

namespace locant {
namespace {

using Rows = std::vector<RecordModel::Row>;

Rows rowsPassing(const Collection& entries, RecordFilter filter, const Progress& progress) {
    Rows rows;
    if (filter == RecordFilter::Duplicates) {
        for (const std::vector<int>& alike : findDuplicates(entries, progress)) {
            for (const int record : alike) {
                rows.push_back({record, alike.front()});
            }
        }
        return rows;
    }
    const EntryState wanted =
        filter == RecordFilter::Failed ? EntryState::Failed : EntryState::Repaired;
    for (int record = 0; record < std::ssize(entries); ++record) {
        if (filter == RecordFilter::All || entries[record]->state == wanted) {
            rows.push_back({record});
        }
    }
    return rows;
}

std::vector<int> recordsOf(const Rows& rows) {
    std::vector<int> records;
    records.reserve(rows.size());
    for (const RecordModel::Row& row : rows) {
        records.push_back(row.record);
    }
    return records;
}

/// Those of the rows that are among `records`, in the order of those.
Rows rowsAmong(const Rows& rows, const std::vector<int>& records, std::size_t recordCount) {
    std::vector<const RecordModel::Row*> rowOf(recordCount);
    for (const RecordModel::Row& row : rows) {
        rowOf[row.record] = &row;
    }
    Rows chosen;
    for (const int record : records) {
        if (rowOf[record] != nullptr) {
            chosen.push_back(*rowOf[record]);
        }
    }
    return chosen;
}

Rows rowsFound(Rows rows, const Collection& entries, const Query& query, const Progress& progress) {
    if (!query.isRanked()) {
        const std::vector<int> hits = search(entries, query, progress);
        std::erase_if(rows, [&hits](const RecordModel::Row& row) {
            return !std::ranges::binary_search(hits, row.record);
        });
        return rows;
    }
    std::vector<int> hits;
    std::vector<double> similarities(entries.size());
    for (const auto& [record, similarity] : rankBySimilarity(entries, query, progress)) {
        hits.push_back(record);
        similarities[record] = similarity;
    }
    rows = rowsAmong(rows, hits, entries.size());
    for (RecordModel::Row& row : rows) {
        row.similarity = similarities[row.record];
    }
    return rows;
}

} // namespace

int RecordModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QVariant RecordModel::data(const QModelIndex& index, int role) const {
    switch (role) {
    case Qt::DisplayRole:
        return titleOf(*entry(index));
    case Qt::AccessibleTextRole:
        return description(row(index));
    case Qt::ToolTipRole: {
        constexpr int mostFields = 12;
        QString text = description(row(index));
        const std::vector<Field>& fields = entry(index)->document.fields;
        for (int at = 0; at < std::min<int>(mostFields, std::ssize(fields)); ++at) {
            text += '\n' + QString::fromStdString(fields[at].name.substr(0, 60) + ": " +
                                                  fields[at].value.substr(0, 200));
        }
        // A tooltip takes anything that looks like markup for markup.
        return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
    }
    default:
        return {};
    }
}

QModelIndex RecordModel::indexOf(int record) const {
    const auto found = std::ranges::find(rows_, record, &Row::record);
    return found == rows_.end() ? QModelIndex() : index(static_cast<int>(found - rows_.begin()));
}

QString RecordModel::description(const Row& row) const {
    const auto& [record, original, similarity] = row;
    const Entry& shown = *entries_[record];
    QStringList lines{QString::number(record + 1) + ". " + titleOf(shown)};
    if (!labelOf(shown).isEmpty() && !notationOf(shown).isEmpty()) {
        lines << notationOf(shown);
    }
    if (similarity) {
        lines << tr("%1 similar").arg(similarityText(similarity));
    }
    if (original && *original != record) {
        lines << tr("The same structure as record %1").arg(*original + 1);
    }
    if (!shown.problems.empty()) {
        lines << (shown.state == EntryState::Failed     ? tr("Failed: ")
                  : shown.state == EntryState::Repaired ? tr("Repaired: ")
                                                        : tr("Note: ")) +
                     problemsOf(shown);
    }
    return lines.join('\n');
}

void RecordModel::clear() {
    job_.abandon();
    beginResetModel();
    entries_ = {};
    rows_ = {};
    counts_ = {};
    order_.reset();
    endResetModel();
    emit entriesChanged();
}

void RecordModel::append(const Collection& more) {
    entries_.insert(entries_.end(), more.begin(), more.end());
    for (const auto& entry : more) {
        tally(*entry, 1);
    }
    emit entriesChanged();
    // A search that is under way looks again when it ends, or loading would never let it end.
    if (!job_.isRunning()) {
        chooseRows();
    }
}

void RecordModel::replace(int record, std::shared_ptr<const Entry> entry) {
    tally(*entries_[record], -1);
    tally(*entry, 1);
    entries_[record] = std::move(entry);
    if (const QModelIndex shown = indexOf(record); shown.isValid()) {
        emit dataChanged(shown, shown);
    }
    emit entriesChanged();
    chooseRows();
}

void RecordModel::remove(const std::vector<int>& records) {
    beginResetModel();
    for (const int record : records) {
        tally(*std::exchange(entries_[record], nullptr), -1);
    }
    std::erase(entries_, nullptr);
    rows_.clear();
    endResetModel();
    emit recordsRemoved(records);
    emit entriesChanged();
    chooseRows();
}

void RecordModel::insert(const std::vector<int>& records, const Collection& entries) {
    beginResetModel();
    Collection merged(entries_.size() + entries.size());
    for (std::size_t at = 0; at < records.size(); ++at) {
        merged[records[at]] = entries[at];
        tally(*entries[at], 1);
    }
    for (auto old = entries_.begin(); std::shared_ptr<const Entry> & entry : merged) {
        entry = entry ? entry : *old++;
    }
    entries_ = std::move(merged);
    rows_.clear();
    endResetModel();
    emit recordsInserted(records);
    emit entriesChanged();
    chooseRows();
}

std::vector<int> RecordModel::shownRecords() const {
    return recordsOf(rows_);
}

void RecordModel::setOrder(std::optional<Order> order) {
    if (order != order_) {
        order_ = std::move(order);
        chooseRows();
    }
}

void RecordModel::setQuery(std::optional<Query> query) {
    query_ = std::move(query);
    if (query_ && query_->isRanked()) {
        order_.reset();
    }
    emit queryChanged();
    chooseRows();
}

void RecordModel::setFilter(RecordFilter filter) {
    filter_ = filter;
    chooseRows();
}

void RecordModel::chooseRows() {
    if (!query_ && !order_ && filter_ != RecordFilter::Duplicates) {
        job_.abandon();
        showRows(rowsPassing(entries_, filter_, {}));
        return;
    }
    const auto work = [this, entries = entries_, filter = filter_, order = order_,
                       query = query_](const BackgroundJob::Line& line) -> BackgroundJob::Outcome {
        Rows rows = rowsPassing(entries, filter, line.progress);
        if (query) {
            rows = rowsFound(std::move(rows), entries, *query, line.progress);
        }
        if (order) {
            rows = rowsAmong(
                rows,
                sortedBy(entries, recordsOf(rows), order->column, order->descending, line.progress),
                entries.size());
        }
        return [this, rows = std::move(rows), searched = entries.size()] {
            showRows(rows);
            if (entries_.size() > searched) {
                chooseRows();
            }
        };
    };
    job_.start(query_ ? tr("Searching") : order_ ? tr("Sorting") : tr("Finding duplicates"), work);
}

void RecordModel::showRows(std::vector<Row> rows) {
    // Rows that only grow keep the selection and the place in the view.
    if (rows.size() < rows_.size() || !std::equal(rows_.begin(), rows_.end(), rows.begin())) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    } else if (rows.size() > rows_.size()) {
        beginInsertRows({}, rowCount(), static_cast<int>(rows.size()) - 1);
        rows_ = std::move(rows);
        endInsertRows();
    }
    emit rowsSettled();
}

} // namespace locant
