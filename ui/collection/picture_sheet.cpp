#include "collection/drawable.h"
#include "collection/entry_text.h"
#include "collection/picture_export.h"
#include "diagram/diagram.h"
#include "formats/safe_file.h"

#include <QIODevice>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace locant {
namespace {

constexpr int sheetColumns = 3;
constexpr int sheetRows = 5;
constexpr int cellsPerPage = sheetColumns * sheetRows;
/// Painter units to the point. Fonts come in whole units, so these must be small.
constexpr int sheetUnits = 10;
/// An SVG is one page, which viewers cannot show past this.
constexpr int mostCellsInSvg = 1500;
constexpr int sheetLine = 10 * sheetUnits;

/// Lets the PDF go to the disk page by page.
class SafeDevice : public QIODevice {
public:
    explicit SafeDevice(SafeFile& file) : file_(file) { QIODevice::open(WriteOnly); }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        file_.write({data, static_cast<std::size_t>(size)});
        return size;
    }

private:
    SafeFile& file_;
};

/// XML cannot hold control characters, even escaped.
QString printable(QString text) {
    return text.removeIf([](QChar each) { return each < u' ' || each.unicode() >= 0xFFFE; });
}

void writeLine(QPainter& painter, const QRectF& area, int alignment, const QString& family,
               const QString& text) {
    QFont font(family);
    // A notation is of little use without its end, so the type shrinks before the text is cut.
    constexpr double usualSize = 7.5 * sheetUnits;
    font.setPixelSize(static_cast<int>(usualSize));
    const double room = area.width() / (QFontMetricsF(font).horizontalAdvance(text) + sheetLine);
    font.setPixelSize(static_cast<int>(usualSize * std::clamp(room, 0.6, 1.0)));
    painter.setFont(font);
    painter.setPen(Qt::black);
    painter.drawText(
        area, alignment,
        painter.fontMetrics().elidedText(printable(text), Qt::ElideRight, qRound(area.width())));
}

void paintSheetCell(QPainter& painter, const QRectF& cell, int record, const Entry& entry,
                    const PictureOptions& options) {
    painter.setPen(QPen(Qt::lightGray, 0.3 * sheetUnits));
    painter.drawRect(cell);
    constexpr int padding = 5 * sheetUnits;
    const QRectF inside = cell.adjusted(padding, padding, -padding, -padding);
    const QString& family = options.style.fontFamily;
    writeLine(painter, inside, Qt::AlignTop, family,
              QString::number(record + 1) + "  " + labelOf(entry));
    writeLine(painter, inside, Qt::AlignBottom, "Courier New", notationOf(entry));
    const QRectF picture = inside.adjusted(0, 1.2 * sheetLine, 0, -1.2 * sheetLine);
    const Result<Document> document = drawable(entry);
    if (!document) {
        painter.drawText(picture, Qt::AlignCenter | Qt::TextWordWrap,
                         printable(QString::fromStdString(document.problem().cause)));
        return;
    }
    const Diagram diagram(*document, options.style, options.view);
    painter.save();
    diagram.fit(painter, picture, options.style.bondLength * sheetUnits);
    diagram.paint(painter);
    painter.restore();
}

std::optional<Problem> writeSvgSheet(const Excerpt& excerpt, SafeFile& file,
                                     const PictureOptions& options, const Progress& progress) {
    const int count = static_cast<int>(excerpt.records.size());
    if (count > mostCellsInSvg) {
        return Problem{"an SVG sheet holds at most 1,500 diagrams; choose PDF"};
    }
    constexpr QSize cell(170 * sheetUnits, 150 * sheetUnits);
    const QRect page(0, 0, std::clamp(count, 1, sheetColumns) * cell.width() + 2 * sheetLine,
                     (count + sheetColumns - 1) / sheetColumns * cell.height() + 2 * sheetLine);
    SafeDevice device(file);
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setTitle("Sheet of diagrams");
    svg.setDescription("Made by Locant");
    svg.setResolution(72 * sheetUnits);
    svg.setSize(page.size());
    svg.setViewBox(page);
    QPainter painter(&svg);
    painter.fillRect(page, Qt::white);
    for (int at = 0; at < count; ++at) {
        if (!progress(static_cast<double>(at) / count)) {
            return Problem{"cancelled"};
        }
        const auto [row, column] = std::div(at, sheetColumns);
        const QPoint corner(sheetLine + column * cell.width(), sheetLine + row * cell.height());
        const int record = excerpt.records[at];
        paintSheetCell(painter, QRect(corner, cell), record, *excerpt.all[record], options);
    }
    return std::nullopt;
}

std::optional<Problem> writePdfSheet(const Excerpt& excerpt, SafeFile& file, const QString& title,
                                     const PictureOptions& options, const Progress& progress) {
    SafeDevice device(file);
    QPdfWriter pdf(&device);
    pdf.setCreator("Locant");
    pdf.setTitle(title);
    pdf.setResolution(72 * sheetUnits);
    const bool letter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    pdf.setPageLayout({QPageSize(letter ? QPageSize::Letter : QPageSize::A4), QPageLayout::Portrait,
                       QMarginsF(40, 40, 40, 40)});
    QPainter painter(&pdf);
    const QRectF page(0, 0, pdf.width(), pdf.height());
    const QSizeF cell(page.width() / sheetColumns, (page.height() - 2 * sheetLine) / sheetRows);
    const int count = static_cast<int>(excerpt.records.size());
    for (int at = 0; at < count && !file.failure(); ++at) {
        if (!progress(static_cast<double>(at) / count)) {
            return Problem{"cancelled"};
        }
        const int place = at % cellsPerPage;
        if (place == 0) {
            if (at > 0) {
                pdf.newPage();
            }
            const QString& family = options.style.fontFamily;
            writeLine(painter, page.adjusted(0, 0, -6 * sheetLine, 0), Qt::AlignBottom, family,
                      title);
            writeLine(
                painter, page, Qt::AlignBottom | Qt::AlignRight, family,
                QString("%1 / %2").arg(at / cellsPerPage + 1).arg((count - 1) / cellsPerPage + 1));
        }
        const auto [row, column] = std::div(place, sheetColumns);
        const int record = excerpt.records[at];
        paintSheetCell(painter, QRectF({column * cell.width(), row * cell.height()}, cell), record,
                       *excerpt.all[record], options);
    }
    return std::nullopt;
}

} // namespace

Result<SaveReport> saveSheet(const Excerpt& excerpt, const QString& path, const QString& title,
                             const PictureOptions& options, const Progress& progress) {
    SafeFile file(path.toStdString());
    const std::optional<Problem> problem =
        pictureFormatOfFile(path) == PictureFormat::Svg
            ? writeSvgSheet(excerpt, file, options, progress)
            : writePdfSheet(excerpt, file, title, options, progress);
    if (problem || file.commit()) {
        return problem ? *problem : *file.failure();
    }
    return SaveReport{static_cast<int>(excerpt.records.size())};
}

} // namespace locant
