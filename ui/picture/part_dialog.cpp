#include "picture/part_dialog.h"

#include "panels/parts/wording.h"
#include "picture/crop_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace locant {
namespace {

QPushButton* addButton(QBoxLayout& row, const QString& text) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    row.addWidget(button);
    return button;
}

QString boxHint() {
    return PartDialog::tr("Drag a box round the structure, or read all of the picture.");
}

} // namespace

PartDialog::PartDialog(const PictureSource& source, bool mayReplace, QWidget* parent)
    : QDialog(parent), view_(new CropView), hint_(new QLabel(boxHint())),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Read Part of a Picture"));
    view_->setSource(source);
    hint_->setTextFormat(Qt::PlainText);
    hint_->setWordWrap(true);

    auto* tools = new QHBoxLayout;
    if (source.pageCount > 1) {
        addPageControls(*tools);
    }
    tools->addStretch();
    connect(addButton(*tools, tr("Turn &Left")), &QPushButton::clicked, this,
            [this] { view_->turn(-1); });
    connect(addButton(*tools, tr("Turn &Right")), &QPushButton::clicked, this,
            [this] { view_->turn(1); });
    QPushButton* whole = addButton(*tools, tr("No &Box"));
    whole->setEnabled(!source.region.isNull());
    connect(whole, &QPushButton::clicked, view_, &CropView::clearBox);
    connect(view_, &CropView::boxChanged, whole,
            [this, whole] { whole->setEnabled(!view_->source().region.isNull()); });

    auto* foot = new QHBoxLayout;
    foot->addWidget(hint_, 1);
    foot->addWidget(buttons_);
    auto* column = new QVBoxLayout(this);
    column->addLayout(tools);
    column->addWidget(view_, 1);
    column->addLayout(foot);

    if (mayReplace) {
        addReadButton(tr("Read &Instead"), true);
    }
    addReadButton(mayReplace ? tr("&Add to Drawing") : tr("R&ead"), false);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void PartDialog::addPageControls(QBoxLayout& row) {
    const int pageCount = view_->source().pageCount;
    auto* page = new QSpinBox;
    page->setAccessibleName(tr("Page"));
    page->setRange(1, pageCount);
    page->setValue(view_->source().page);
    page->setSuffix(tr(" of %1").arg(pageCount));
    page->setButtonSymbols(QAbstractSpinBox::NoButtons);
    page->setKeyboardTracking(false);
    QPushButton* previous = addButton(row, tr("Previous"));
    row.addWidget(page);
    QPushButton* next = addButton(row, tr("Next"));
    previous->setShortcut(Qt::Key_PageUp);
    next->setShortcut(Qt::Key_PageDown);
    const auto enable = [=](int number) {
        previous->setEnabled(number > 1);
        next->setEnabled(number < pageCount);
    };
    enable(page->value());
    connect(previous, &QPushButton::clicked, page, &QSpinBox::stepDown);
    connect(next, &QPushButton::clicked, page, &QSpinBox::stepUp);
    connect(page, &QSpinBox::valueChanged, this, enable);
    connect(page, &QSpinBox::valueChanged, this, &PartDialog::showPage);
}

void PartDialog::addReadButton(const QString& text, bool replaces) {
    QPushButton* button = buttons_->addButton(text, QDialogButtonBox::AcceptRole);
    button->setDefault(buttons_->buttons().size() == 2);
    connect(button, &QPushButton::clicked, this, [this, replaces] {
        emit chosen(view_->source(), replaces);
        accept();
    });
}

void PartDialog::allowReading(bool allowed) {
    for (QAbstractButton* button : buttons_->buttons()) {
        button->setEnabled(allowed || buttons_->buttonRole(button) != QDialogButtonBox::AcceptRole);
    }
}

void PartDialog::showPage(int page) {
    allowReading(false);
    paging_.start([bytes = view_->source().bytes, page] { return sourceOfFile(bytes, page); },
                  [this](Result<PictureSource> source) {
                      hint_->setText(source ? boxHint() : sentence(source.problem().cause));
                      if (source) {
                          source->quarterTurns = view_->source().quarterTurns;
                          view_->setSource(*std::move(source));
                          allowReading(true);
                      }
                  });
}

} // namespace locant
