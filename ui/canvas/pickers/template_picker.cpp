#include "canvas/pickers/template_picker.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/icons.h"
#include "canvas/names.h"
#include "canvas/pickers/own_templates.h"
#include "canvas/pickers/template_library.h"
#include "exchange/names/name_text.h"

#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QToolButton>

#include <algorithm>

namespace locant {
namespace {

constexpr QSize cardPicture{116, 80};
constexpr int cardWidth = 138;
constexpr int mostCardsInARow = 4;

QString ownFamily() {
    return TemplatePicker::tr("My Templates");
}

/// Every word must be there; "alpha" finds α, and "C60" finds C₆₀.
bool holdsWords(const QString& text, const QString& words) {
    const auto keyOf = [](const QString& some) {
        return names::keyOf(some.normalized(QString::NormalizationForm_KC).toStdString());
    };
    const std::string whole = keyOf(text);
    return std::ranges::all_of(words.split(u' ', Qt::SkipEmptyParts), [&](const QString& word) {
        return whole.find(keyOf(word)) != std::string::npos;
    });
}

} // namespace

TemplatePicker::TemplatePicker(const QString& name, Canvas& canvas,
                               std::function<void(const Molecule&)> take)
    : Picker(name, canvas), take_(std::move(take)), search_(new QLineEdit),
      families_(new QListWidget), scroller_(new QScrollArea), shelf_(new QGridLayout(new QWidget)),
      message_(new QLabel), ownName_(new QLineEdit), add_(new QPushButton(tr("Add Selection"))) {
    for (const TemplateFamily& family : templateLibrary()) {
        families_->addItem(family.title);
        for (const Template& entry : family.templates) {
            addCard(entry.name, family.title, [entry] { return entry.structure(); });
        }
    }
    families_->addItem(ownFamily());
    families_->setCurrentRow(0);
    arrange();

    connect(search_, &QLineEdit::textChanged, this, &TemplatePicker::showMatches);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (const QLayoutItem* first = shelf_->itemAt(0)) {
            static_cast<QToolButton*>(first->widget())->click();
        }
    });
    const auto showFamily = [this] {
        search_->clear();
        showMatches();
    };
    connect(families_, &QListWidget::currentRowChanged, this, showFamily);
    connect(families_, &QListWidget::clicked, this, showFamily);
    connect(ownName_, &QLineEdit::returnPressed, this, &TemplatePicker::addSelection);
    connect(add_, &QPushButton::clicked, this, &TemplatePicker::addSelection);
}

void TemplatePicker::arrange() {
    constexpr int longestOwnName = 60;
    search_->setAccessibleName(tr("Search templates"));
    search_->setPlaceholderText(search_->accessibleName());
    families_->setAccessibleName(tr("Families of templates"));
    families_->setFrameShape(QFrame::NoFrame);
    families_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    families_->setFixedWidth(families_->sizeHintForColumn(0) + 6);
    shelf_->setContentsMargins({});
    shelf_->setSpacing(0);
    shelf_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    scroller_->setWidget(shelf_->parentWidget());
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    message_->setAccessibleName(tr("Template message"));
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    ownName_->setAccessibleName(tr("Name for the new template"));
    ownName_->setMaxLength(longestOwnName);

    auto* foot = new QHBoxLayout;
    foot->addWidget(ownName_);
    foot->addWidget(add_);
    auto* grid = new QGridLayout;
    grid->addWidget(search_, 0, 0, 1, 2);
    grid->addWidget(families_, 1, 0, 2, 1);
    grid->addWidget(scroller_, 1, 1);
    grid->addWidget(message_, 2, 1);
    grid->addLayout(foot, 3, 0, 1, 2);
    grid->setRowStretch(1, 1);
    static_cast<QBoxLayout*>(layout())->addLayout(grid);
}

QSize TemplatePicker::sizeHint() const {
    return QSize(families_->width() + mostCardsInARow * cardWidth + 36, 520)
        .boundedTo(canvas().screen()->availableSize());
}

void TemplatePicker::showEvent(QShowEvent* /*event*/) {
    const bool selected = !canvas().document().selection().atoms.empty();
    ownName_->clear();
    ownName_->setPlaceholderText(selected ? tr("Name for the new template")
                                          : tr("Select a structure to add it to My Templates"));
    ownName_->setEnabled(selected);
    add_->setEnabled(selected);
    // Another window may have changed them.
    readOwnTemplates();
    search_->clear();
    showMatches();
    search_->setFocus();
}

QToolButton* TemplatePicker::addCard(const QString& name, const QString& family,
                                     const std::function<Result<Molecule>()>& structure) {
    auto* button = new QToolButton(shelf_->parentWidget());
    button->hide();
    button->setAccessibleName(name);
    button->setText(
        button->fontMetrics().elidedText(name, Qt::ElideRight, cardWidth - 10).replace(u'&', "&&"));
    button->setToolTip("<p style='white-space: pre'>" + name.toHtmlEscaped() + "</p>");
    button->setIcon(icons::structure([structure] {
        const Result<Molecule> made = structure();
        return made ? *made : Molecule();
    }));
    button->setIconSize(cardPicture);
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setAutoRaise(true);
    button->setFixedWidth(cardWidth);
    connect(button, &QToolButton::clicked, this, [this, structure] {
        if (const Result<Molecule> made = structure()) {
            take_(*made);
            close();
            canvas().showHint(canvas().usualHint());
        } else {
            tell(made.problem());
        }
    });
    cards_.push_back({button, family});
    return button;
}

void TemplatePicker::readOwnTemplates() {
    while (cards_.back().family == ownFamily()) {
        // Later, since its own menu may be what asked for this.
        cards_.back().button->hide();
        cards_.back().button->setAccessibleName({});
        cards_.back().button->deleteLater();
        cards_.pop_back();
    }
    for (const QString& name : ownTemplateNames()) {
        QToolButton* button = addCard(name, ownFamily(), [name] { return ownTemplate(name); });
        button->setContextMenuPolicy(Qt::ActionsContextMenu);
        QAction* remove = button->addAction(tr("Remove Template"), QKeySequence::Delete);
        remove->setShortcutContext(Qt::WidgetShortcut);
        connect(remove, &QAction::triggered, this, [this, name] {
            const std::optional<Problem> problem = removeOwnTemplate(name);
            readOwnTemplates();
            showMatches();
            if (problem) {
                tell(*problem);
            }
        });
    }
}

void TemplatePicker::showMatches() {
    while (const QLayoutItem* item = shelf_->takeAt(0)) {
        delete item;
    }
    const QString words = search_->text().trimmed();
    const QString family = families_->currentItem()->text();
    const int columns = std::max(1, (width() - families_->width() - 30) / cardWidth);
    std::vector<QToolButton*> matches;
    for (const Card& card : cards_) {
        const bool matching =
            words.isEmpty() ? card.family == family
                            : holdsWords(card.button->accessibleName() + ' ' + card.family, words);
        card.button->setVisible(matching);
        if (matching) {
            matches.push_back(card.button);
        }
    }
    // Enter takes the first, so a name goes before a family, and a short name before a long one.
    std::ranges::stable_sort(matches, {}, [&](const QToolButton* button) {
        const QString name = button->accessibleName();
        return !words.isEmpty() && holdsWords(name, words) ? name.size() : QWIDGETSIZE_MAX;
    });
    for (int place = 0; place < std::ssize(matches); ++place) {
        shelf_->addWidget(matches[place], place / columns, place % columns);
    }
    const bool ownShown = words.isEmpty() && family == ownFamily();
    message_->setText(ownShown
                          ? (matches.empty() ? tr("You have no templates of your own yet.")
                                             : tr("Right-click a template to remove it."))
                          : tr("No template has that name. The notation bar knows many more."));
    message_->setVisible(ownShown || matches.empty());
}

void TemplatePicker::addSelection() {
    const QString name = ownName_->text().simplified();
    if (name.isEmpty()) {
        tell({"give the template a name first"});
        ownName_->setFocus();
    } else if (const auto problem = addOwnTemplate(name, canvas().document().selectedMolecule())) {
        tell(*problem);
    } else {
        ownName_->clear();
        search_->clear();
        readOwnTemplates();
        families_->setCurrentRow(families_->count() - 1);
        showMatches();
    }
}

void TemplatePicker::tell(const Problem& problem) {
    message_->setText(sentenceOf(problem));
    message_->show();
}

} // namespace locant
