#include "window/help/help_window.h"

#include <QScreen>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace locant {

HelpWindow::HelpWindow(const QString& title, const QString& html, QSize size, QWidget* parent)
    : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    auto* page = new QTextBrowser;
    page->setAccessibleName(title);
    page->setFrameShape(QFrame::NoFrame);
    page->setOpenLinks(false);
    page->document()->setDocumentMargin(12);
    page->setHtml(html);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(page);
    resize(size.boundedTo(screen()->availableSize() * 0.92));
    connect(page, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { emit exampleChosen(link.path()); });
}

} // namespace locant
