#pragma once

#include "collection/collection_actions.h"
#include "collection/collection_file.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabWidget;

namespace locant {

class IndexView;
class RecordGrid;
class RecordTable;
class SearchBar;

/// The widgets of the collection panel, kept in step with its records.
class CollectionView : public QWidget {
    Q_OBJECT

public:
    CollectionView(RecordModel& records, CollectionFile& file, BackgroundJob& writing,
                   const CollectionActions& actions);

    RecordGrid& grid() const { return *grid_; }
    RecordTable& table() const { return *table_; }
    SearchBar& searchBar() const { return *searchBar_; }
    IndexView& index() const { return *index_; }

    void showDiagrams();
    void showTable();
    void showIndex();
    void setFilter(RecordFilter filter);
    /// Shows every record, in the order of the file.
    void showAll();
    /// Selects the record and scrolls to it, if it is among those shown.
    void goTo(int record);
    /// Empty text takes the notice away.
    void showNotice(const QString& text);

signals:
    void sheetChosen(const QString& name);

private:
    QLayout* headingRow(const CollectionActions& actions);
    QLayout* detailsRow(const CollectionActions& actions);
    void refreshHeading();
    void refreshSheets();
    void refreshDetails();

    RecordModel& records_;
    const CollectionFile& file_;
    QLabel* title_;
    QLabel* counts_;
    QLabel* notice_;
    QComboBox* filter_;
    SearchBar* searchBar_;
    RecordGrid* grid_;
    RecordTable* table_;
    IndexView* index_;
    QTabWidget* tabs_;
    QLabel* details_;
    QWidget* stepper_;
    QLabel* match_;
    QComboBox* sheet_;
    /// The record to go to once a search or a sort has ended.
    std::optional<int> awaited_;
};

} // namespace locant
