#include "picture/picture_card.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace locant {

PictureCard::PictureCard(QWidget& over)
    : Card(over, Qt::AlignBottom | Qt::AlignRight), part_(new QToolButton) {
    setAccessibleName(tr("Picture under the drawing"));
    auto* hide = new QToolButton;
    hide->setText(tr("Hide Picture"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(7, 5, 7, 5);
    for (QToolButton* button : {part_, hide}) {
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    }
    connect(part_, &QToolButton::clicked, this, &PictureCard::partWanted);
    connect(hide, &QToolButton::clicked, this, &PictureCard::dismissalWanted);
}

void PictureCard::offer(bool paged) {
    part_->setText(paged ? tr("Choose Another Part…") : tr("Crop or Turn…"));
    present();
}

} // namespace locant
