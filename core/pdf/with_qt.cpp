#include "pdf/page.h"
#include "pdf/resolution.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfDocument>

namespace {

QImage drawnOnWhite(QPdfDocument& document, int index) {
    const QSizeF points = document.pagePointSize(index);
    if (points.isEmpty()) {
        return {};
    }
    const double scale = locant::pdf::scaleFor(points);
    const QImage ink = document.render(index, (points * scale).toSize().expandedTo({1, 1}));
    QImage paper(ink.size(), QImage::Format_RGB32);
    if (!paper.isNull()) {
        paper.fill(Qt::white);
        QPainter(&paper).drawImage(0, 0, ink);
    }
    return paper;
}

} // namespace

void locantDrawPdfPage(const QByteArray& bytes, int number, locant::pdf::Page& page) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    QPdfDocument document(nullptr);
    document.load(&buffer);
    page.locked = document.error() == QPdfDocument::Error::IncorrectPassword ||
                  document.error() == QPdfDocument::Error::UnsupportedSecurityScheme;
    page.pageCount = document.pageCount();
    if (number >= 1 && number <= page.pageCount) {
        page.image = drawnOnWhite(document, number - 1);
    }
}
