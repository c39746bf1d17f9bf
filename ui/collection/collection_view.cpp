#include "collection/collection_view.h"

#include "collection/entry_text.h"
#include "collection/index_view.h"
#include "collection/job_bar.h"
#include "collection/record_grid.h"
#include "collection/record_table.h"
#include "collection/search_bar.h"

#include <QAction>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

namespace locant {
namespace {

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    return label;
}

/// It shows `face`, and leaves the action's own text to its tooltip.
QToolButton* buttonFor(QAction* action, const QString& face) {
    action->setIconText(face);
    if (!action->shortcut().isEmpty()) {
        action->setToolTip(action->toolTip() + " (" +
                           action->shortcut().toString(QKeySequence::NativeText) + ')');
    }
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + ".button");
    button->setAccessibleName(action->toolTip());
    button->setAutoRaise(true);
    return button;
}

} // namespace

CollectionView::CollectionView(RecordModel& records, CollectionFile& file, BackgroundJob& writing,
                               const CollectionActions& actions)
    : records_(records), file_(file), title_(plainLabel("title")), counts_(plainLabel("counts")),
      notice_(plainLabel("notice")), filter_(new QComboBox), searchBar_(new SearchBar(filter_)),
      grid_(new RecordGrid(records)), table_(new RecordTable(records, *grid_->selectionModel())),
      index_(new IndexView(records)), tabs_(new QTabWidget), details_(plainLabel("details")),
      stepper_(new QWidget), match_(plainLabel("match")), sheet_(new QComboBox) {
    notice_->setWordWrap(true);
    notice_->setFrameShape(QFrame::StyledPanel);
    notice_->setMargin(4);
    notice_->hide();
    filter_->setObjectName("filter");
    filter_->setAccessibleName(tr("Records to show"));
    // In the order of RecordFilter.
    filter_->addItems({tr("All records"), tr("Failed"), tr("Repaired"), tr("Duplicates")});
    searchBar_->setCollection(records.entries());
    for (QWidget* view : std::initializer_list<QWidget*>{grid_, table_}) {
        view->setContextMenuPolicy(Qt::ActionsContextMenu);
        view->addActions(actions.contextMenu);
    }
    index_->setContentsMargins(0, 4, 0, 0);
    tabs_->setDocumentMode(true);
    tabs_->addTab(grid_, tr("Diagrams"));
    tabs_->addTab(table_, tr("Table"));
    tabs_->addTab(index_, tr("Index"));

    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins(6, 4, 6, 4);
    lines->setSpacing(4);
    lines->addLayout(headingRow(actions));
    lines->addWidget(notice_);
    lines->addWidget(searchBar_);
    lines->addWidget(tabs_, 1);
    lines->addLayout(detailsRow(actions));
    const std::vector jobs{&writing, &file.job(), &records.job(), &index_->job()};
    lines->addWidget(new JobBar(jobs));

    for (const BackgroundJob* job : jobs) {
        connect(job, &BackgroundJob::failed, this, [this, job](const QString& cause) {
            showNotice(tr("%1 failed: %2.").arg(job->title(), cause));
        });
    }
    connect(&records.job(), &BackgroundJob::cancelled, this, &CollectionView::showAll);
    connect(filter_, &QComboBox::currentIndexChanged, this,
            [this](int index) { records_.setFilter(static_cast<RecordFilter>(index)); });
    connect(searchBar_, &SearchBar::queryChanged, &records, &RecordModel::setQuery);
    connect(index_, &IndexView::recordChosen, this, &CollectionView::goTo);
    connect(index_, &IndexView::recordChosen, this, &CollectionView::refreshDetails);
    connect(tabs_, &QTabWidget::currentChanged, this, &CollectionView::refreshDetails);
    connect(grid_, &RecordGrid::currentDetailsChanged, this, &CollectionView::refreshDetails);
    connect(&records, &RecordModel::modelReset, this, &CollectionView::refreshDetails);
    connect(&records, &RecordModel::rowsSettled, this, &CollectionView::refreshHeading);
    connect(&records, &RecordModel::rowsSettled, this, [this] {
        if (const std::optional<int> record = std::exchange(awaited_, std::nullopt)) {
            grid_->setCurrentIndex(records_.indexOf(*record));
        }
        if (records_.query() && records_.rowCount() > 0 && !grid_->currentIndex().isValid()) {
            grid_->setCurrentIndex(records_.index(0));
        }
    });
    connect(&file, &CollectionFile::changed, this, &CollectionView::refreshHeading);
    connect(&file, &CollectionFile::changed, this, &CollectionView::refreshSheets);
    connect(&file, &CollectionFile::notice, this, &CollectionView::showNotice);
    refreshDetails();
}

QLayout* CollectionView::headingRow(const CollectionActions& actions) {
    QFont bold = title_->font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    sheet_->setObjectName("sheet");
    sheet_->setAccessibleName(tr("Sheet of the workbook"));
    sheet_->hide();
    connect(sheet_, &QComboBox::activated, this, [this](int index) {
        // It shows the sheet that is open, until another really is.
        const QString name = sheet_->itemText(index);
        refreshSheets();
        if (index != sheet_->currentIndex()) {
            emit sheetChosen(name);
        }
    });
    auto* row = new QHBoxLayout;
    row->addWidget(title_, 1);
    row->addWidget(sheet_);
    row->addWidget(counts_);
    row->addWidget(buttonFor(actions.close, "×"));
    return row;
}

QLayout* CollectionView::detailsRow(const CollectionActions& actions) {
    // Its height is fixed, or the grid would shift between the two clicks that open a record.
    details_->setWordWrap(true);
    details_->setAlignment(Qt::AlignTop);
    details_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    details_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    details_->setFixedHeight(3 * details_->fontMetrics().lineSpacing() + 8);
    auto* steps = new QHBoxLayout(stepper_);
    steps->setContentsMargins({});
    steps->setSpacing(0);
    steps->addWidget(buttonFor(actions.previousMatch, "‹"));
    steps->addWidget(match_);
    steps->addWidget(buttonFor(actions.nextMatch, "›"));
    auto* putBack = new QPushButton;
    putBack->setObjectName("putBack");
    connect(putBack, &QPushButton::clicked, actions.putBack, &QAction::trigger);
    putBack->hide();
    connect(actions.putBack, &QAction::changed, putBack, [putBack, action = actions.putBack] {
        putBack->setText(action->iconText());
        putBack->setVisible(action->isEnabled());
    });

    auto* controls = new QVBoxLayout;
    controls->setSpacing(0);
    controls->addWidget(stepper_, 0, Qt::AlignRight | Qt::AlignTop);
    controls->addWidget(putBack, 0, Qt::AlignRight | Qt::AlignBottom);
    auto* row = new QHBoxLayout;
    row->addWidget(details_, 1);
    row->addLayout(controls);
    return row;
}

void CollectionView::showDiagrams() {
    tabs_->setCurrentIndex(0);
}

void CollectionView::showTable() {
    tabs_->setCurrentWidget(table_);
    table_->setFocus();
}

void CollectionView::showIndex() {
    tabs_->setCurrentWidget(index_);
    index_->setFocus();
}

void CollectionView::setFilter(RecordFilter filter) {
    filter_->setCurrentIndex(static_cast<int>(filter));
}

void CollectionView::showAll() {
    searchBar_->clear();
    setFilter(RecordFilter::All);
    records_.setOrder(std::nullopt);
}

void CollectionView::goTo(int record) {
    awaited_ = records_.job().isRunning() ? std::optional(record) : std::nullopt;
    grid_->setCurrentIndex(records_.indexOf(record));
    grid_->scrollTo(grid_->currentIndex());
}

void CollectionView::showNotice(const QString& text) {
    notice_->setText(text);
    notice_->setVisible(!text.isEmpty());
}

void CollectionView::refreshHeading() {
    title_->setText(file_.title() + (file_.isModified() ? " •" : ""));
    const QLocale locale;
    QString counts = countOfRecords(std::ssize(records_.entries()));
    if (records_.isNarrowed()) {
        counts = tr("%1 of %2").arg(locale.toString(records_.rowCount()), counts);
    } else {
        if (const int failed = records_.count(EntryState::Failed); failed > 0) {
            counts += tr(", %1 failed").arg(locale.toString(failed));
        }
        if (const int repaired = records_.count(EntryState::Repaired); repaired > 0) {
            counts += tr(", %1 repaired").arg(locale.toString(repaired));
        }
    }
    counts_->setText(counts);
}

void CollectionView::refreshSheets() {
    const CollectionHome& home = file_.home();
    sheet_->clear();
    sheet_->addItems(home.sheets);
    sheet_->setCurrentIndex(home.source ? home.source->shape().sheet.value_or(-1) : -1);
    sheet_->setVisible(home.sheets.size() > 1);
}

void CollectionView::refreshDetails() {
    const QModelIndex current = grid_->currentIndex();
    std::optional<RecordModel::Row> row;
    if (const auto indexed = index_->currentRecord(); indexed && tabs_->currentWidget() == index_) {
        row = {*indexed};
    } else if (current.isValid()) {
        row = records_.row(current);
    }
    details_->setText(row && row->record < std::ssize(records_.entries())
                          ? records_.description(*row)
                          : tr("Double-click a record to open it on the canvas."));
    const int matches = grid_->matchCount();
    stepper_->setVisible(matches > 0);
    match_->setText(tr("match %1 of %2").arg(grid_->shownMatch() + 1).arg(matches));
}

} // namespace locant
