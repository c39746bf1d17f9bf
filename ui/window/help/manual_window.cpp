#include "window/help/manual_window.h"

#include <QDesktopServices>
#include <QDir>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>

namespace locant {
namespace {

constexpr auto manualFolder = ":/manual/";
constexpr int fileNameRole = Qt::UserRole;

QString manualText(const QString& fileName) {
    QFile file(manualFolder + fileName);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// The user guide, then the pages in the order in which it first points to them, then the rest.
QStringList manualPages() {
    const QString first = QStringLiteral("user-guide.md");
    const QString guide = first + manualText(first);
    QStringList pages = QDir(manualFolder).entryList({"*.md"}, QDir::Files, QDir::Name);
    std::ranges::stable_sort(pages, {}, [&](const QString& page) {
        return page == first ? 0 : static_cast<std::size_t>(guide.indexOf('(' + page));
    });
    return pages;
}

/// What a link calls the heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// Markdown comes without any room round its headings and table cells.
void giveRoom(QTextDocument& document, const QPalette& palette) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() == 1 ? 0 : 18);
            format.setBottomMargin(8);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(palette.alternateBase());
            format.setNonBreakableLines(false);
        }
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette.mid());
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
}

/// Shrinks the screenshots to the page.
class ManualPage : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QImage image(manualFolder + name.path());
        if (type != QTextDocument::ImageResource || image.isNull()) {
            return {};
        }
        const int room = std::max(viewport()->width() - 60, 200);
        if (image.width() > room) {
            image =
                image.scaledToWidth(qRound(room * devicePixelRatio()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent), search_(new QLineEdit), contents_(new QListWidget), page_(new ManualPage) {
    setWindowTitle(tr("Locant Manual"));
    search_->setAccessibleName(tr("Search the manual"));
    search_->setPlaceholderText(search_->accessibleName());
    contents_->setAccessibleName(tr("Contents"));
    contents_->setFrameShape(QFrame::NoFrame);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const QString& fileName : manualPages()) {
        auto* item =
            new QListWidgetItem(manualText(fileName).section(u'\n', 0, 0).mid(2), contents_);
        item->setData(fileNameRole, fileName);
    }
    page_->setAccessibleName(tr("Manual"));
    page_->setFrameShape(QFrame::NoFrame);
    page_->setOpenLinks(false);
    page_->setWordWrapMode(QTextOption::WordWrap);
    page_->document()->setDocumentMargin(18);

    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(contents_, 1, 0);
    grid->addWidget(page_, 0, 1, 2, 1);
    grid->setColumnStretch(1, 1);
    for (QWidget* side : std::initializer_list<QWidget*>{search_, contents_}) {
        side->setFixedWidth(std::min(contents_->sizeHintForColumn(0) + 16, 220));
    }
    resize(QSize(1020, 760).boundedTo(screen()->availableSize() * 0.92));

    connect(contents_, &QListWidget::currentRowChanged, this, &ManualWindow::showPage);
    connect(page_, &QTextBrowser::anchorClicked, this, &ManualWindow::follow);
    connect(search_, &QLineEdit::textChanged, this, &ManualWindow::search);
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    // Once the page has its width, which the pictures take.
    QMetaObject::invokeMethod(this, [this] { contents_->setCurrentRow(0); }, Qt::QueuedConnection);
}

void ManualWindow::showPage() {
    if (const QListWidgetItem* item = contents_->currentItem()) {
        page_->setMarkdown(manualText(item->data(fileNameRole).toString()));
        giveRoom(*page_->document(), palette());
        page_->moveCursor(QTextCursor::Start);
        page_->find(search_->text());
    }
}

void ManualWindow::follow(const QUrl& link) {
    if (link.scheme() == "https") {
        QDesktopServices::openUrl(link);
        return;
    }
    search_->clear();
    for (int row = 0; row < contents_->count(); ++row) {
        if (contents_->item(row)->data(fileNameRole) == link.path()) {
            contents_->setCurrentRow(row);
        }
    }
    for (QTextBlock block = page_->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment()) {
            // From below, so that the heading comes to the top.
            page_->moveCursor(QTextCursor::End);
            page_->setTextCursor(QTextCursor(block));
            break;
        }
    }
}

void ManualWindow::search() {
    QListWidgetItem* first = nullptr;
    for (int row = contents_->count() - 1; row >= 0; --row) {
        QListWidgetItem* item = contents_->item(row);
        item->setHidden(!manualText(item->data(fileNameRole).toString())
                             .contains(search_->text(), Qt::CaseInsensitive));
        first = item->isHidden() ? first : item;
    }
    const QListWidgetItem* current = contents_->currentItem();
    if (first != nullptr && (current == nullptr || current->isHidden())) {
        contents_->setCurrentItem(first);
    } else if (!search_->text().isEmpty()) {
        page_->moveCursor(QTextCursor::Start);
        page_->find(search_->text());
    }
}

void ManualWindow::findNext() {
    if (search_->text().isEmpty() || page_->find(search_->text())) {
        return;
    }
    for (int step = 1; step <= contents_->count(); ++step) {
        const int row = (contents_->currentRow() + step) % contents_->count();
        if (!contents_->item(row)->isHidden()) {
            row == contents_->currentRow() ? showPage() : contents_->setCurrentRow(row);
            return;
        }
    }
}

} // namespace locant
