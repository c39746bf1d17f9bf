#include "panels/explain_panel.h"

#include "panels/bar/notation_bar.h"
#include "panels/parts/look.h"
#include "panels/parts/wording.h"

#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace locant {
namespace {

constexpr int symbolColumns = 13;
constexpr int deepestIndent = 4;

/// Gives each row the height that its wrapped text needs, and lights it as the bar lights a symbol.
class PieceRows : public QStyledItemDelegate {
public:
    explicit PieceRows(QTreeWidget& list) : QStyledItemDelegate(&list), list_(list) {
        connect(list.header(), &QHeaderView::sectionResized, this,
                [this] { emit sizeHintChanged({}); });
    }

    QSize sizeHint(const QStyleOptionViewItem& given, const QModelIndex& index) const override {
        QStyleOptionViewItem option = given;
        option.rect = {0, 0, list_.columnWidth(index.column()), 1};
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 3);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& given,
               const QModelIndex& index) const override {
        QStyleOptionViewItem option = given;
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->fillRect(option.rect, litColour(option.palette));
        }
        option.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
        QStyledItemDelegate::paint(painter, option, index);
    }

private:
    QTreeWidget& list_;
};

/// A leading space is part of a locant, so it has to be seen.
QString symbolsOfPiece(const LinkedText& link, const ExplainedPiece& piece) {
    const std::string_view text = link.text;
    const auto begin = std::min<std::size_t>(piece.span.begin, text.size());
    return QString(std::min(piece.depth, deepestIndent), u' ') +
           shown(text.substr(begin, piece.span.end - piece.span.begin)).replace(u' ', u'␣');
}

} // namespace

ExplainPanel::ExplainPanel(NotationBar& bar, QWidget* parent)
    : QWidget(parent), bar_(bar),
      list_(plainList(tr("Explanation"), {tr("Symbols"), tr("Meaning")})), empty_(quietLabel()) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    list_->setHeaderHidden(true);
    list_->setWordWrap(true);
    list_->setItemDelegate(new PieceRows(*list_));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->header()->setSectionResizeMode(QHeaderView::Fixed);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    list_->viewport()->installEventFilter(this);
    empty_->setAlignment(Qt::AlignTop);
    empty_->setContentsMargins(6, 8, 14, 0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 0, 0);
    column->addWidget(list_);
    column->addWidget(empty_);

    connect(&bar, &NotationBar::linkChanged, this, &ExplainPanel::refresh);
    connect(&bar, &NotationBar::pointedAt, this, &ExplainPanel::selectRowAt);
    connect(list_, &QTreeWidget::entered, this,
            [this](const QModelIndex& index) { lightRow(index.row()); });
    connect(list_, &QTreeWidget::viewportEntered, this, [this] { lightRow(-1); });
    connect(list_, &QTreeWidget::currentItemChanged, this,
            [this](QTreeWidgetItem* item) { lightRow(list_->indexOfTopLevelItem(item)); });
}

void ExplainPanel::showEvent(QShowEvent*) {
    refresh();
}

bool ExplainPanel::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Leave) {
        lightRow(-1);
    }
    return false;
}

void ExplainPanel::refresh() {
    // While the next text is on its way the last stays up, or the panel would flicker.
    if (!isVisible() || bar_.isBusy()) {
        return;
    }
    const LinkedText& link = bar_.link();
    const QSignalBlocker silence(list_);
    list_->clear();
    const QFont symbolFont = notationFont();
    qsizetype widest = 2;
    for (const ExplainedPiece& piece : link.pieces) {
        auto* item =
            new QTreeWidgetItem(list_, {symbolsOfPiece(link, piece), shown(piece.meaning)});
        item->setFont(0, symbolFont);
        item->setToolTip(0, literalToolTip(item->text(0).trimmed()));
        widest = std::max(widest, item->text(0).size());
    }
    list_->setColumnWidth(0, QFontMetrics(symbolFont).horizontalAdvance(u'0') *
                                 (std::min<int>(widest, symbolColumns) + 2));
    list_->setVisible(!link.pieces.empty());
    empty_->setVisible(link.pieces.empty());
    empty_->setText(link.format != nullptr && link.format->explain == nullptr
                        ? tr("%1 is not explained. Choose WLN or a Polish notation in the bar.")
                              .arg(shown(link.format->title))
                        : tr("Draw a structure or type a notation, and each of its symbols is "
                             "explained here."));
}

void ExplainPanel::lightRow(int row) {
    const Explanation& pieces = bar_.link().pieces;
    bar_.light(row >= 0 && row < std::ssize(pieces) ? std::optional(pieces[row]) : std::nullopt);
}

void ExplainPanel::selectRowAt(std::optional<Span> place) {
    const Explanation& pieces = bar_.link().pieces;
    QTreeWidgetItem* innermost = nullptr;
    for (int row = 0; place && row < std::ssize(pieces); ++row) {
        const Span span = pieces[row].span;
        if (span.begin <= place->begin && place->end <= span.end) {
            innermost = list_->topLevelItem(row);
        }
    }
    const QSignalBlocker silence(list_);
    list_->setCurrentItem(innermost);
}

} // namespace locant
