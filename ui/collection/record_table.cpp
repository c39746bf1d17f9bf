#include "collection/record_table.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace locant {
namespace {

constexpr QSize diagramCell(124, 76);

bool isNotationColumn(const Column* column) {
    return column != nullptr && (column->kind == Column::Notation || column->kind == Column::Wln);
}

bool isTableKey(const QKeyEvent& key) {
    const bool typed = !key.text().isEmpty() && key.text().front().isPrint() &&
                       !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier));
    return typed || key.matches(QKeySequence::SelectAll) || key.matches(QKeySequence::Delete) ||
           key.key() == Qt::Key_F2 || key.key() == Qt::Key_Return ||
           (key.key() >= Qt::Key_Home && key.key() <= Qt::Key_PageDown);
}

/// The same rows of another model.
QItemSelection rowsIn(const QAbstractItemModel& model, const QItemSelection& selection) {
    QItemSelection rows;
    const int last = qobject_cast<const CellModel*>(&model) ? model.columnCount() - 1 : 0;
    for (const QItemSelectionRange& range : selection) {
        rows.select(model.index(range.top(), 0), model.index(range.bottom(), last));
    }
    return rows;
}

} // namespace

class RecordTable::Cells : public QStyledItemDelegate {
public:
    explicit Cells(RecordTable& table) : QStyledItemDelegate(&table), table_(table) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        if (index.column() == CellModel::diagramColumn) {
            table_.paintDiagram(*painter, option, index.row());
        } else {
            QStyledItemDelegate::paint(painter, option, index);
        }
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(parent);
        editor->setMaxLength(INT_MAX);
        editor->setFont(fontOf(index, option.font));
        editor->setAccessibleName(tr("Cell"));
        return editor;
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->font = fontOf(index, option->font);
        option->fontMetrics = QFontMetrics(option->font);
        // A line break in a notation would hide a space that means something.
        if (isNotationColumn(table_.cells_->columnAt(index.column()))) {
            option->features.setFlag(QStyleOptionViewItem::WrapText, false);
        }
    }

private:
    QFont fontOf(const QModelIndex& index, const QFont& usual) const {
        if (!isNotationColumn(table_.cells_->columnAt(index.column()))) {
            return usual;
        }
        QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        fixed.setPointSizeF(QFontInfo(usual).pointSizeF() * 0.9);
        return fixed;
    }

    RecordTable& table_;
};

RecordTable::RecordTable(RecordModel& records, QItemSelectionModel& selection, QWidget* parent)
    : QTableView(parent), records_(records), shared_(selection),
      cells_(new CellModel(records, this)) {
    setObjectName("table");
    setAccessibleName(tr("Table of records"));
    setItemDelegate(new Cells(*this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    setCornerButtonEnabled(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(diagramCell.height());
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    connect(&thumbnails_, &Thumbnails::ready, viewport(), qOverload<>(&QWidget::update));
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        // Painting asks again for those that are still in view.
        thumbnails_.forgetRequests();
        viewport()->update();
    });
    connect(&records, &RecordModel::queryChanged, this, [this] {
        thumbnails_.setQuery(records_.query());
        viewport()->update();
    });
    connect(this, &QTableView::doubleClicked, this, [this](const QModelIndex& index) {
        if (!index.flags().testFlag(Qt::ItemIsEditable)) {
            emit openRequested();
        }
    });
}

void RecordTable::attach() {
    setModel(cells_);
    showOrder();
    setSortingEnabled(true);
    connect(cells_, &CellModel::modelReset, this, &RecordTable::fitColumns);
    connect(cells_, &CellModel::modelReset, this, &RecordTable::showOrder);
    connect(cells_, &CellModel::rowsInserted, this, &RecordTable::fitColumns);
    connect(&records_, &RecordModel::rowsSettled, this, &RecordTable::showOrder);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &QTableView::scrollToTop);
    connect(&shared_, &QItemSelectionModel::selectionChanged, this, &RecordTable::followSelection);
    connect(&shared_, &QItemSelectionModel::currentChanged, this, &RecordTable::followSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &RecordTable::passOnSelection);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this,
            &RecordTable::passOnSelection);
}

void RecordTable::showEvent(QShowEvent* event) {
    cells_->setWatched(true);
    if (model() == nullptr) {
        attach();
    }
    fitColumns();
    QTableView::showEvent(event);
    followSelection();
}

void RecordTable::hideEvent(QHideEvent* event) {
    cells_->setWatched(false);
    QTableView::hideEvent(event);
}

void RecordTable::setAppearance(const Style& style, const ViewOptions& view) {
    style_ = style;
    view_ = view;
    viewport()->update();
}

void RecordTable::finishEditing() {
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

/// Once for each set of columns, so that widths set by the user stay.
void RecordTable::fitColumns() {
    QStringList headings;
    for (int section = 0; section < cells_->columnCount(); ++section) {
        headings << cells_->headerData(section, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    if (cells_->rowCount() == 0 || std::exchange(fittedHeadings_, headings) == headings) {
        return;
    }
    constexpr int measuredRows = 30;
    constexpr int widestColumn = 180;
    setColumnWidth(CellModel::diagramColumn, diagramCell.width());
    for (int section = 1; section < cells_->columnCount(); ++section) {
        const Column* column = cells_->columnAt(section);
        int width = column != nullptr && column->kind == Column::Wln ? widestColumn : 0;
        for (int row = 0; row < std::min(measuredRows, cells_->rowCount()) && width < widestColumn;
             ++row) {
            width = std::max(width, sizeHintForIndex(cells_->index(row, section)).width() + 6);
        }
        setColumnWidth(section, std::max(horizontalHeader()->sectionSizeHint(section),
                                         std::min(width, widestColumn)));
    }
}

void RecordTable::showOrder() {
    const QSignalBlocker quiet(horizontalHeader());
    const bool descending = records_.order() && records_.order()->descending;
    horizontalHeader()->setSortIndicator(cells_->sortedSection(),
                                         descending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void RecordTable::followSelection() {
    if (mirroring_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(mirroring_, true);
    const int column = std::min(lastColumn_, cells_->columnCount() - 1);
    selectionModel()->setCurrentIndex(cells_->index(shared_.currentIndex().row(), column),
                                      QItemSelectionModel::NoUpdate);
    selectionModel()->select(rowsIn(*cells_, shared_.selection()),
                             QItemSelectionModel::ClearAndSelect);
}

void RecordTable::passOnSelection() {
    if (mirroring_ || !isVisible()) {
        return;
    }
    const QScopedValueRollback guard(mirroring_, true);
    lastColumn_ = currentIndex().isValid() ? currentIndex().column() : lastColumn_;
    shared_.setCurrentIndex(records_.index(currentIndex().row()), QItemSelectionModel::NoUpdate);
    shared_.select(rowsIn(records_, selectionModel()->selection()),
                   QItemSelectionModel::ClearAndSelect);
}

void RecordTable::paintDiagram(QPainter& painter, const QStyleOptionViewItem& option, int row) {
    thumbnails_.setLook({style_, view_, themeOn(palette().base().color()),
                         option.rect.size().expandedTo({20, 20}), devicePixelRatio()});
    thumbnails_.setViewSize(viewport()->size());
    // The full highlight, which the view has already painted, would hide the lines.
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter.fillRect(option.rect, option.palette.base());
        QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
        tint.setAlphaF(0.14F);
        painter.fillRect(option.rect, tint);
    }
    const Thumbnail* thumbnail = thumbnails_.find(records_.entry(records_.index(row)), 0);
    if (thumbnail != nullptr && thumbnail->image.isNull()) {
        painter.save();
        painter.setPen(inkColour(themeOn(palette().base().color()), Element::O));
        painter.drawText(option.rect, Qt::AlignCenter, tr("failed"));
        painter.restore();
    } else if (thumbnail != nullptr) {
        painter.drawImage(option.rect.topLeft(), thumbnail->image);
    }
}

bool RecordTable::event(QEvent* event) {
    // These keys are the table's while it has the focus, though the window has shortcuts for them.
    if (event->type() == QEvent::ShortcutOverride && isTableKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void RecordTable::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (enter && state() != EditingState) {
        emit openRequested();
    } else if (event->matches(QKeySequence::Delete)) {
        emit removalRequested();
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace locant
