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
    const auto& [record, original] = row;
    const Entry& shown = *entries_[record];
    QStringList lines{QString::number(record + 1) + ". " + titleOf(shown)};
    if (!shown.document.name.empty() && !notationOf(shown).isEmpty()) {
        lines << notationOf(shown);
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
    emit entriesChanged();
    chooseRows();
}

void RecordModel::setQuery(std::optional<Query> query) {
    query_ = std::move(query);
    emit queryChanged();
    chooseRows();
}

void RecordModel::setFilter(RecordFilter filter) {
    filter_ = filter;
    chooseRows();
}

void RecordModel::chooseRows() {
    if (!query_ && filter_ != RecordFilter::Duplicates) {
        job_.abandon();
        showRows(rowsPassing(entries_, filter_, {}));
        return;
    }
    const auto work = [this, entries = entries_, filter = filter_,
                       query = query_](const BackgroundJob::Line& line) -> BackgroundJob::Outcome {
        Rows rows = rowsPassing(entries, filter, line.progress);
        if (query) {
            const std::vector<int> hits = search(entries, *query, line.progress);
            std::erase_if(rows, [&hits](const Row& row) {
                return !std::ranges::binary_search(hits, row.record);
            });
        }
        return [this, rows = std::move(rows), searched = entries.size()] {
            showRows(rows);
            if (entries_.size() > searched) {
                chooseRows();
            }
        };
    };
    job_.start(query_ ? tr("Searching") : tr("Finding duplicates"), work);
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
