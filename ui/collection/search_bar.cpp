#include "collection/search_bar.h"

#include "molecule/formula.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace locant {

SearchBar::SearchBar(QWidget* filter, QWidget* parent)
    : QWidget(parent), text_(new QLineEdit), language_(new QComboBox),
      exact_(new QCheckBox(tr("Exact"))), similar_(new QCheckBox(tr("Similar"))),
      least_(new QSpinBox), remark_(new QLabel) {
    text_->setObjectName("query");
    text_->setAccessibleName(tr("Substructure to search for"));
    text_->setPlaceholderText(tr("Name, ID, SMARTS, WLN or Welch"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setClearButtonEnabled(true);
    setFocusProxy(text_);
    language_->setObjectName("queryLanguage");
    language_->setAccessibleName(tr("Notation of the query"));
    // After the first, in the order of QueryLanguage.
    language_->addItems({tr("Auto"), "SMARTS", "SMILES", "WLN", "Welch", tr("Text")});
    language_->setMinimumContentsLength(9);
    language_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    exact_->setObjectName("exact");
    exact_->setToolTip(tr("Find the whole structure or text, not a part"));
    similar_->setObjectName("similar");
    similar_->setToolTip(tr("Rank the records by how like the structure they are"));
    least_->setObjectName("leastSimilarity");
    least_->setAccessibleName(tr("Least similarity"));
    least_->setRange(0, 100);
    least_->setSingleStep(5);
    least_->setPrefix("≥ ");
    least_->setSuffix("%");
    least_->setValue(qRound(100 * Query::usualLeastSimilarity));
    least_->hide();
    remark_->setObjectName("queryRemark");
    remark_->setTextFormat(Qt::PlainText);
    remark_->setWordWrap(true);
    remark_->hide();
    auto* useDrawing = new QPushButton;
    useDrawing->setObjectName("useDrawing");
    useDrawing->setText(tr("Find Drawing"));
    useDrawing->setToolTip(tr("Search for the drawing, or for its selection"));

    auto* first = new QHBoxLayout;
    first->addWidget(text_, 1);
    first->addWidget(language_);
    auto* second = new QHBoxLayout;
    second->addWidget(useDrawing);
    second->addWidget(exact_);
    second->addWidget(similar_);
    second->addWidget(least_);
    second->addStretch();
    second->addWidget(filter);
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins({});
    lines->addLayout(first);
    lines->addLayout(second);
    lines->addWidget(remark_);

    pause_.setSingleShot(true);
    pause_.setInterval(300);
    connect(&pause_, &QTimer::timeout, this, &SearchBar::apply);
    connect(text_, &QLineEdit::textEdited, this, [this] {
        drawing_.reset();
        pause_.start();
    });
    connect(text_, &QLineEdit::returnPressed, this, &SearchBar::apply);
    connect(language_, &QComboBox::currentIndexChanged, this, &SearchBar::apply);
    for (const auto& [box, kind] :
         {std::pair(exact_, Matching::Exact), {similar_, Matching::Similar}}) {
        connect(box, &QCheckBox::clicked, this, [this, chosen = kind](bool checked) {
            setMatching(checked ? chosen : Matching::Substructure);
            apply();
        });
    }
    connect(least_, &QSpinBox::valueChanged, &pause_, qOverload<>(&QTimer::start));
    connect(useDrawing, &QPushButton::clicked, this, &SearchBar::drawingWanted);
}

void SearchBar::searchFor(Molecule drawing, Matching matching) {
    if (drawing.empty()) {
        showRemark(tr("Draw a structure to search for."));
        return;
    }
    text_->setText(tr("drawing of %1").arg(QString::fromStdString(formulaOf(drawing))));
    setMatching(matching);
    drawing_ = std::move(drawing);
    apply();
}

Matching SearchBar::matching() const {
    return exact_->isChecked()     ? Matching::Exact
           : similar_->isChecked() ? Matching::Similar
                                   : Matching::Substructure;
}

void SearchBar::setMatching(Matching matching) {
    exact_->setChecked(matching == Matching::Exact);
    similar_->setChecked(matching == Matching::Similar);
    least_->setVisible(matching == Matching::Similar);
}

void SearchBar::clear() {
    drawing_.reset();
    text_->clear();
    apply();
}

void SearchBar::apply() {
    pause_.stop();
    language_->setItemText(0, tr("Auto"));
    if (text_->text().trimmed().isEmpty()) {
        showRemark({});
        emit queryChanged(std::nullopt);
        return;
    }
    std::optional<QueryLanguage> language;
    if (language_->currentIndex() > 0) {
        language = static_cast<QueryLanguage>(language_->currentIndex() - 1);
    }
    const std::string text = text_->text().toStdString();
    const Result<Query> query = drawing_ ? Query::of(*drawing_, matching())
                                : language || collection_ == nullptr
                                    ? Query::read(text, language, matching())
                                    : Query::guess(text, *collection_, matching());
    if (!query) {
        const auto& [cause, place] = query.problem();
        showRemark("⚠ " + QString::fromStdString(cause) +
                   (place ? tr(" (character %1)").arg(place->begin + 1) : QString()));
        return;
    }
    if (const std::optional<QueryLanguage> detected = query->language(); detected && !language) {
        language_->setItemText(
            0, tr("Auto: %1").arg(language_->itemText(static_cast<int>(*detected) + 1)));
    }
    showRemark({});
    emit queryChanged(query->withLeastSimilarity(least_->value() / 100.0));
}

void SearchBar::showRemark(const QString& remark) {
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
}

} // namespace locant
