#include "panels/bar/name_completions.h"

#include "panels/parts/wording.h"

#include <QKeyEvent>

namespace locant {

NameCompletions::NameCompletions(QWidget& field, QWidget& host)
    : QListWidget(&host), field_(field) {
    setAccessibleName(tr("Name completions"));
    setFocusPolicy(Qt::NoFocus);
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
    field.installEventFilter(this);
    connect(this, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem* item) { emit chosen(item->text()); });
}

void NameCompletions::offer(const std::vector<std::string_view>& names) {
    constexpr int leastWidth = 220;
    constexpr int margin = 4;
    clear();
    setVisible(!names.empty());
    if (names.empty()) {
        return;
    }
    for (const std::string_view name : names) {
        addItem(shown(name));
    }
    const QWidget& host = *parentWidget();
    const QSize wanted(std::max(leastWidth, sizeHintForColumn(0) + 4 * margin),
                       count() * sizeHintForRow(0) + 2 * frameWidth());
    resize(wanted.boundedTo(host.size()));
    move(std::max(margin, host.mapFromGlobal(field_.mapToGlobal(QPoint())).x()),
         std::max(0, host.height() - height() - margin));
    raise();
}

bool NameCompletions::takeKey(int key) {
    const bool entered = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (key == Qt::Key_Down) {
        setCurrentRow((currentRow() + 1) % count());
    } else if (key == Qt::Key_Up) {
        setCurrentRow((std::max(0, currentRow()) + count() - 1) % count());
    } else if (key == Qt::Key_Tab || (entered && currentRow() >= 0)) {
        emit chosen(item(std::max(0, currentRow()))->text());
    } else if (key == Qt::Key_Escape) {
        hide();
    } else {
        return false;
    }
    return true;
}

bool NameCompletions::eventFilter(QObject* watched, QEvent* event) {
    if (watched == &field_ && !isHidden()) {
        if (event->type() == QEvent::KeyPress) {
            return takeKey(static_cast<QKeyEvent*>(event)->key());
        }
        if (event->type() == QEvent::FocusOut) {
            hide();
        }
    }
    return QListWidget::eventFilter(watched, event);
}

} // namespace locant
