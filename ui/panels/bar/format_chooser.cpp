#include "panels/bar/format_chooser.h"

#include "panels/bar/linked_text.h"
#include "panels/parts/wording.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace locant {
namespace {

constexpr auto formatKey = "bar/format";
constexpr auto contractionKey = "bar/contraction";
constexpr auto parenthesesKey = "bar/parentheses";

} // namespace

FormatChooser::FormatChooser(QWidget* parent)
    : QPushButton(parent), format_(&wlnFormat()), formats_(new QActionGroup(this)) {
    setAccessibleName(tr("Notation format"));
    setToolTip(tr("Choose the notation and its contractions"));
    setFlat(true);
    setFocusPolicy(Qt::TabFocus);
    setMenu(new QMenu(tr("&Notation"), this));
    addFormats();
    menu()->addSeparator();
    addContractions();
    menu()->addSeparator();
    addParentheses();

    setFormat(wlnFormat());
    if (const Format* last = formatNamed(QSettings().value(formatKey).toString().toStdString())) {
        setFormat(*last);
    }
}

void FormatChooser::addFormats() {
    for (const Format& format : allFormats()) {
        if (!format.isLineFormat() || format.read == nullptr || format.write == nullptr) {
            continue;
        }
        QAction* action = formats_->addAction(shown(format.title));
        action->setData(shown(format.name));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, &format] {
            setFormat(format);
            QSettings().setValue(formatKey, shown(format.name));
            emit chosen();
        });
    }
    menu()->addActions(formats_->actions());
}

void FormatChooser::addContractions() {
    const std::pair<Contraction, QString> choices[] = {
        {Contraction::None, tr("WLN in Full")},
        {Contraction::Methyls, tr("Contract Methyls")},
        {Contraction::All, tr("Contract Methyls and Repeats")},
    };
    const int last = QSettings().value(contractionKey).toInt();
    auto* group = new QActionGroup(this);
    for (const auto& [contraction, title] : choices) {
        QAction* action = group->addAction(title);
        action->setCheckable(true);
        if (contraction == Contraction::None || static_cast<int>(contraction) == last) {
            action->setChecked(true);
            options_.contraction = contraction;
        }
        connect(action, &QAction::triggered, this, [this, chosenOne = contraction] {
            options_.contraction = chosenOne;
            QSettings().setValue(contractionKey, static_cast<int>(chosenOne));
            emit chosen();
        });
    }
    menu()->addActions(group->actions());
}

void FormatChooser::addParentheses() {
    options_.parentheses = QSettings().value(parenthesesKey).toBool();
    QAction* action = menu()->addAction(tr("Parentheses in Eisman and Welch"));
    action->setCheckable(true);
    action->setChecked(options_.parentheses);
    connect(action, &QAction::toggled, this, [this](bool wanted) {
        options_.parentheses = wanted;
        QSettings().setValue(parenthesesKey, wanted);
        emit chosen();
    });
}

void FormatChooser::setFormat(const Format& format) {
    for (QAction* action : formats_->actions()) {
        if (action->data() == shown(format.name)) {
            format_ = &format;
            action->setChecked(true);
            setText(shown(format.title));
        }
    }
}

} // namespace locant
