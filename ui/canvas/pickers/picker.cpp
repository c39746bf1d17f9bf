#include "canvas/pickers/picker.h"

#include "canvas/canvas.h"

#include <QGridLayout>
#include <QGuiApplication>
#include <QScreen>
#include <QTabWidget>
#include <QToolButton>

namespace locant {

Picker::Picker(const QString& name, Canvas& canvas) : QFrame(&canvas, Qt::Popup), canvas_(canvas) {
    setAccessibleName(name);
    setFrameShape(QFrame::StyledPanel);
    setCursor(Qt::ArrowCursor);
    // The click that closes it must not go on to draw.
    setAttribute(Qt::WA_NoMouseReplay);
    (new QVBoxLayout(this))->setContentsMargins(6, 6, 6, 6);
}

void Picker::addPage(const QString& title) {
    auto* page = new QWidget;
    grid_ = new QGridLayout(page);
    grid_->setContentsMargins(2, 2, 2, 2);
    grid_->setSpacing(2);
    grid_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    if (title.isEmpty()) {
        layout()->addWidget(page);
        return;
    }
    if (!tabs_) {
        tabs_ = new QTabWidget;
        tabs_->setDocumentMode(true);
        layout()->addWidget(tabs_);
    }
    tabs_->addTab(page, title);
}

QToolButton* Picker::addChoice(const QString& text, int row, int column,
                               const std::function<void()>& choose) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAccessibleName(text);
    button->setAutoRaise(true);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    connect(button, &QToolButton::clicked, this, [this, choose] {
        choose();
        close();
        canvas_.showHint(canvas_.usualHint());
    });
    grid_->addWidget(button, row, column);
    return button;
}

void Picker::showAt(QPoint globalPosition) {
    ensurePolished();
    layout()->activate();
    resize(sizeHint());
    const QScreen* under = QGuiApplication::screenAt(globalPosition);
    const QRect room = (under ? under : screen())->availableGeometry();
    move(std::max(room.left(), std::min(globalPosition.x(), room.right() - width())),
         std::max(room.top(), std::min(globalPosition.y(), room.bottom() - height())));
    show();
}

} // namespace locant
