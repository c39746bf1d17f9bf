#include "panels/tables_panel.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "panels/parts/copy_button.h"
#include "panels/parts/look.h"
#include "panels/parts/subject.h"
#include "panels/parts/wording.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>

namespace locant {

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(polish::Table table) {
        beginResetModel();
        table_ = std::move(table);
        endResetModel();
    }

    int rowCount(const QModelIndex&) const override { return static_cast<int>(table_.rows.size()); }

    int columnCount(const QModelIndex&) const override {
        return static_cast<int>(table_.header.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return Qt::AlignCenter;
        }
        return role == Qt::DisplayRole ? shown(table_.rows[index.row()][index.column()])
                                       : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const bool isHeading = role == Qt::DisplayRole && orientation == Qt::Horizontal &&
                               section < std::ssize(table_.header);
        return isHeading ? shown(table_.header[section]) : QVariant();
    }

private:
    polish::Table table_;
};

TablesPanel::TablesPanel(Canvas& canvas, QWidget* parent)
    : DrawingPanel(canvas.document(), parent), canvas_(canvas), subject_(new SubjectLabel),
      chooser_(new QComboBox), copy_(new CopyButton(tr("the table"))), legend_(quietLabel()),
      model_(new TableModel(this)), view_(new QTableView) {
    chooser_->setAccessibleName(tr("Kind of table"));
    chooser_->addItems({tr("Miller’s connection table"), tr("Hiz’s short-form matrix")});
    view_->setAccessibleName(tr("Table"));
    view_->setModel(model_);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setShowGrid(false);
    view_->setAlternatingRowColors(true);
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setTabKeyNavigation(false);
    view_->setMouseTracking(true);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setMinimumSectionSize(24);
    view_->horizontalHeader()->setResizeContentsPrecision(0);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 14, 8, 0);
    grid->setVerticalSpacing(10);
    grid->addWidget(subject_, 0, 0, 1, 2);
    grid->addWidget(chooser_, 1, 0);
    grid->addWidget(copy_, 1, 1);
    grid->addWidget(legend_, 2, 0, 1, 2);
    grid->addWidget(view_, 3, 0, 1, 2);

    connect(chooser_, &QComboBox::currentIndexChanged, this, &TablesPanel::invalidate);
    connect(&document_, &EditorDocument::selectionChanged, this, [this] {
        if (showsMatrix()) {
            invalidate();
        }
    });
    connect(&job_, &BackgroundJob::tookLong, this, [this] { showTable({}, {}); });
    connect(view_, &QTableView::entered, this, [this](const QModelIndex& index) {
        if (!showsMatrix() && !job_.isBusy() &&
            index.row() < std::ssize(document_.subject().atoms)) {
            canvas_.setHighlightedAtoms({document_.subject().atoms[index.row()]});
        }
    });
}

bool TablesPanel::showsMatrix() const {
    return chooser_->currentIndex() == 1;
}

void TablesPanel::leaveEvent(QEvent*) {
    canvas_.setHighlightedAtoms({});
}

void TablesPanel::refresh() {
    legend_->setText(showsMatrix()
                         ? tr("A column for each atom: its number, then its neighbours, once for "
                              "each bond. Select an atom to start there.")
                         : tr("A row for each atom, with its neighbours and bonds. Point at a row "
                              "to see its atom."));
    subject_->follow(document_);
    if (document_.molecule().empty()) {
        showTable({}, {});
        return;
    }
    job_.start(
        [molecule = document_.subjectMolecule(), matrix = showsMatrix(),
         start = startAtomIn(document_)] {
            polish::Table table = matrix ? polish::shortFormMatrix(molecule, start)
                                         : polish::connectionTable(molecule);
            const QString text = shown(polish::textOf(table));
            return std::pair(std::move(table), text);
        },
        [this](std::pair<polish::Table, QString> made) {
            showTable(std::move(made.first), made.second);
        });
}

void TablesPanel::showTable(polish::Table table, const QString& text) {
    // Measuring each of the thousands of columns of a large matrix would take longer than a frame.
    constexpr std::size_t mostMeasured = 200;
    const bool measured = table.header.size() <= mostMeasured;
    view_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0000000"));
    model_->setTable(std::move(table));
    if (measured) {
        view_->resizeColumnsToContents();
    }
    copy_->setCopiedText(text);
}

} // namespace locant
