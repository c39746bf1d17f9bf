#include "collection/index_view.h"

#include <QApplication>
#include <QFontDatabase>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QVBoxLayout>

#include <algorithm>

namespace locant {
namespace {

/// Sets the two halves of a notation flush against each other, with the indexed symbol in bold.
class NotationHalves : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QApplication::style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter,
                                             option.widget);
        const QString text = index.data().toString();
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const int width = option.rect.width();
        painter->save();
        painter->setFont(option.font);
        painter->setPen(
            option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        if (index.column() == IndexModel::Before) {
            painter->drawText(option.rect,
                              Qt::AlignRight | Qt::AlignVCenter | Qt::TextIncludeTrailingSpaces,
                              option.fontMetrics.elidedText(text, Qt::ElideLeft, width));
        } else {
            const QString shown = option.fontMetrics.elidedText(text, Qt::ElideRight, width);
            painter->drawText(option.rect, Qt::AlignVCenter, ' ' + shown.mid(1));
            QFont bold = option.font;
            bold.setBold(true);
            painter->setFont(bold);
            painter->drawText(option.rect, Qt::AlignVCenter, shown.left(1));
        }
        painter->restore();
    }
};

} // namespace

IndexView::IndexView(const RecordModel& records, QWidget* parent)
    : QWidget(parent), records_(records), model_(new IndexModel(this)), fragment_(new QLineEdit),
      table_(new QTableView) {
    fragment_->setObjectName("fragment");
    fragment_->setAccessibleName(tr("Fragment to jump to"));
    fragment_->setPlaceholderText(tr("Jump to a fragment: T6NJ"));
    fragment_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    fragment_->setClearButtonEnabled(true);
    setFocusProxy(fragment_);
    setUpTable();
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins({});
    lines->addWidget(fragment_);
    lines->addWidget(table_);

    connect(fragment_, &QLineEdit::textChanged, this, &IndexView::jump);
    connect(fragment_, &QLineEdit::returnPressed, this, &IndexView::openCurrent);
    connect(table_, &QTableView::doubleClicked, this, &IndexView::openCurrent);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (const std::optional<int> record = currentRecord()) {
            emit recordChosen(*record);
        }
    });
    connect(&job_, &BackgroundJob::cancelled, this, [this] { stale_ = true; });
    connect(&records, &RecordModel::entriesChanged, this, [this] {
        // Its numbers may now name other records.
        job_.abandon();
        model_->setPermuted(std::make_shared<PermutedIndex>());
        stale_ = true;
    });
    connect(&records, &RecordModel::rowsSettled, this, &IndexView::refresh);
}

void IndexView::setUpTable() {
    table_->setObjectName("index");
    table_->setAccessibleName(tr("Permuted index"));
    table_->setModel(model_);
    table_->setFont(fragment_->font());
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setAlternatingRowColors(true);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    auto* halves = new NotationHalves(table_);
    table_->setItemDelegateForColumn(IndexModel::Before, halves);
    table_->setItemDelegateForColumn(IndexModel::After, halves);
    table_->installEventFilter(this);

    const QFontMetrics font = table_->fontMetrics();
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(font.height());
    table_->verticalHeader()->setDefaultSectionSize(font.height() + 4);
    QHeaderView* header = table_->horizontalHeader();
    header->setFont(this->font());
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    header->setStretchLastSection(true);
    constexpr std::array<int, IndexModel::ColumnCount> characters{7, 14, 20, 12, 24};
    for (int column = 0; column < IndexModel::ColumnCount; ++column) {
        header->resizeSection(column, characters[column] * font.horizontalAdvance('0'));
    }
}

void IndexView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

bool IndexView::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const QString typed = static_cast<QKeyEvent*>(event)->text();
    if (typed == "\r") {
        openCurrent();
        return true;
    }
    if (typed.isEmpty() || !typed[0].isPrint()) {
        return false;
    }
    fragment_->setFocus();
    fragment_->setText(typed);
    return true;
}

void IndexView::refresh() {
    if (!isVisible()) {
        return;
    }
    std::vector<int> shown = records_.shownRecords();
    std::ranges::sort(shown);
    if (!std::exchange(stale_, false) && shown == indexed_) {
        return;
    }
    indexed_ = shown;
    model_->setPermuted(std::make_shared<PermutedIndex>());
    job_.start(tr("Indexing"),
               [this, shown, entries = records_.entries()](const BackgroundJob::Line& line) {
                   const auto permuted = std::make_shared<PermutedIndex>(
                       PermutedIndex::ofRecords(entries, shown, line.progress));
                   return [this, permuted] {
                       model_->setPermuted(permuted);
                       jump();
                   };
               });
}

void IndexView::jump() {
    if (model_->rowCount() == 0) {
        return;
    }
    // WLN order begins with benzene rings that end a branch, "R&", and with other punctuation.
    // Nobody looks those up, so without a fragment it stands at the first letter.
    const QString fragment = fragment_->text();
    const int row = model_->permuted().find(fragment.isEmpty() ? "A" : fragment.toStdString());
    const QModelIndex found = model_->index(std::min(row, model_->rowCount() - 1), 0);
    if (!fragment.isEmpty()) {
        table_->setCurrentIndex(found);
    }
    table_->doItemsLayout();
    table_->scrollTo(found, QAbstractItemView::PositionAtTop);
}

std::optional<int> IndexView::currentRecord() const {
    const QModelIndex current = table_->currentIndex();
    if (!current.isValid()) {
        return std::nullopt;
    }
    return model_->permuted().row(current.row()).notation.record;
}

void IndexView::openCurrent() {
    if (const std::optional<int> record = currentRecord()) {
        emit openRequested(*record);
    }
}

} // namespace locant
