#include "panels/reaction/reaction_panel.h"

#include "canvas/editor_document.h"
#include "panels/bar/linked_text.h"
#include "panels/facts.h"
#include "panels/parts/copy_button.h"
#include "panels/parts/elided_label.h"
#include "panels/parts/look.h"
#include "panels/parts/subject.h"
#include "panels/parts/wording.h"
#include "panels/reaction/reaction_facts.h"
#include "panels/reaction/weights_model.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QTableView>

#include <algorithm>

namespace locant {
namespace {

Fact factOfWriting(const Result<Writing>& writing) {
    if (!writing) {
        return {sentence(writing.problem().cause)};
    }
    const QString text = shown(writing->text).trimmed();
    return {text.isEmpty() ? ReactionPanel::tr("None drawn.") : text, text};
}

} // namespace

struct ReactionPanel::Findings {
    std::array<Fact, 3> notations;
    std::vector<Weights::Compound> compounds;
};

ReactionPanel::ReactionPanel(EditorDocument& document, QWidget* parent)
    : DrawingPanel(document, parent), title_(plainLabel()), model_(new WeightsModel(this)),
      table_(new QTableView), copyTable_(new CopyButton(tr("the weights"))), advice_(quietLabel()) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 12, 8, 8);
    grid->setHorizontalSpacing(10);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    QFont heading = font();
    heading.setBold(true);
    title_->setFont(heading);
    title_->setMinimumHeight(28);
    grid->addWidget(title_, 0, 0, 1, 3);

    const QStringList titles{tr("Reaction SMILES"), tr("Reactants’ WLN"), tr("Products’ WLN")};
    for (int line = 0; line < titles.size(); ++line) {
        Row& row = rows_.at(line) = {new ElidedLabel, new CopyButton(titles[line])};
        row.value->setAccessibleName(titles[line]);
        row.value->setFont(line > 0 ? notationFont() : font());
        QLabel* caption = quietLabel(titles[line]);
        caption->setWordWrap(false);
        grid->addWidget(caption, line + 1, 0);
        grid->addWidget(row.value, line + 1, 1);
        grid->addWidget(row.copy, line + 1, 2);
    }

    table_->setAccessibleName(tr("Weights"));
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::AllEditTriggers);
    table_->setWordWrap(false);
    table_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("000.000") +
                                                      4);
    table_->horizontalHeader()->setSectionResizeMode(WeightsModel::Name, QHeaderView::Stretch);
    table_->horizontalHeader()->setHighlightSections(false);
    advice_->setAccessibleName(tr("Advice"));
    grid->setRowMinimumHeight(4, 8);
    grid->addWidget(table_, 5, 0, 1, 3);
    grid->addWidget(advice_, 6, 0, 1, 2);
    grid->addWidget(copyTable_, 6, 2, Qt::AlignTop);
    grid->setRowStretch(7, 1);

    connect(model_, &WeightsModel::dataChanged, this, [this] {
        entered_.insert_or_assign(reactionOnShow_, model_->weights());
        followTable();
    });
    connect(model_, &WeightsModel::refused, advice_, &QLabel::setText);
    connect(&document, &EditorDocument::wasReset, this, [this] { entered_.clear(); });
    connect(&job_, &BackgroundJob::tookLong, this, [this] { showFindings({}); });
}

void ReactionPanel::refresh() {
    if (document_.subject().arrow == noObject) {
        showFindings({});
        return;
    }
    title_->setText(reactionTitle(document_));
    job_.start(
        [reaction = selectedReaction(document_)] {
            return Findings{{factOfWriting(reactionNotation(reaction, *formatNamed("smiles"))),
                             factOfWriting(sideNotation(reaction.parts.reactants, wlnFormat())),
                             factOfWriting(sideNotation(reaction.parts.products, wlnFormat()))},
                            compoundsOf(reaction)};
        },
        [this](const Findings& findings) { showFindings(findings); });
}

void ReactionPanel::showFindings(const Findings& findings) {
    for (std::size_t line = 0; line < rows_.size(); ++line) {
        const Fact& fact = findings.notations.at(line);
        rows_.at(line).value->setText(fact.shown);
        rows_.at(line).value->setForegroundRole(fact.copied.isEmpty() ? QPalette::PlaceholderText
                                                                      : QPalette::Text);
        rows_.at(line).copy->setCopiedText(fact.copied);
    }
    reactionOnShow_ = findings.notations.front().shown;
    Weights weights(findings.compounds);
    const auto isSame = [](const Weights::Compound& first, const Weights::Compound& second) {
        return first.role == second.role && first.molecularWeight == second.molecularWeight &&
               first.usualEquivalents() == second.usualEquivalents();
    };
    if (const auto former = entered_.find(reactionOnShow_);
        former != entered_.end() &&
        std::ranges::equal(former->second.compounds(), findings.compounds, isSame)) {
        weights = former->second;
        weights.rename(findings.compounds);
    }
    model_->setWeights(std::move(weights));
    followTable();
}

void ReactionPanel::followTable() {
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           table_->verticalHeader()->length() + 2 * table_->frameWidth());
    copyTable_->setCopiedText(model_->text());
    const bool hasGeneric = std::ranges::any_of(model_->weights().compounds(),
                                                [](const auto& it) { return !it.molecularWeight; });
    advice_->setText(
        tr("Enter one mass and the equivalents, and the rest follows. The mass isolated gives the "
           "yield. These figures are not saved with the page.") +
        (hasGeneric ? tr(" A compound whose formula is incomplete has no weight.") : QString()));
}

} // namespace locant
