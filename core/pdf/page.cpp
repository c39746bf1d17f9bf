#include "pdf/page.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfDocument>

#include <algorithm>
#include <cmath>

namespace {

/// A journal's bond then has 60 pixels, and the smallest of its letters 15.
constexpr double dotsPerInch = 300;
/// A poster, or a photograph with a point to the pixel, is drawn more coarsely.
constexpr double mostPixels = 16e6;
constexpr double longestSide = 16'000;

QImage drawnOnWhite(QPdfDocument& document, int index) {
    const QSizeF points = document.pagePointSize(index);
    if (points.isEmpty()) {
        return {};
    }
    const double scale =
        std::min({dotsPerInch / 72, std::sqrt(mostPixels / (points.width() * points.height())),
                  longestSide / std::max(points.width(), points.height())});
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
