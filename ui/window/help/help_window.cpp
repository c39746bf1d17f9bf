#include "window/help/help_window.h"

#include <QScreen>
#include <QTextBrowser>
#include <QVBoxLayout>

#include <algorithm>

namespace locant {

HelpWindow::HelpWindow(const QString& title, const QString& html, QSize size, QWidget* parent)
    : HelpWindow(title, [html](int) { return html; }, 1, size, parent) {}

HelpWindow::HelpWindow(const QString& title, std::function<QString(int columns)> page,
                       int mostColumns, QSize size, QWidget* parent)
    : QDialog(parent), browser_(new QTextBrowser), page_(std::move(page)),
      mostColumns_(mostColumns), narrowestColumn_(size.width() * 9 / 10 / mostColumns) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    browser_->setAccessibleName(title);
    browser_->setFrameShape(QFrame::NoFrame);
    browser_->setOpenLinks(false);
    browser_->setWordWrapMode(QTextOption::WordWrap);
    browser_->document()->setDocumentMargin(12);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(browser_);
    resize(size.boundedTo(screen()->availableSize() * 0.92));
    connect(browser_, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { emit exampleChosen(link.path()); });
}

void HelpWindow::resizeEvent(QResizeEvent* event) {
    QDialog::resizeEvent(event);
    const int columns = std::clamp(width() / narrowestColumn_, 1, mostColumns_);
    if (std::exchange(columns_, columns) != columns) {
        browser_->setHtml(page_(columns));
    }
}

} // namespace locant
