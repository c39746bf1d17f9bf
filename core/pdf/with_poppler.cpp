// For builds without Qt PDF, such as conda-forge's. Poppler is GPL, so it is run and not linked.

#include "pdf/page.h"
#include "pdf/resolution.h"

#include <QProcess>
#include <QRegularExpression>

namespace {

struct Answer {
    QByteArray output;
    QByteArray errors;
};

/// `arguments` are followed by the dash that makes the program read its standard input.
Answer ask(const QString& program, QStringList arguments, const QByteArray& bytes) {
    constexpr int patienceMilliseconds = 30'000;
    QProcess process;
    process.start(program, arguments << "-");
    process.write(bytes);
    process.closeWriteChannel();
    if (!process.waitForFinished(patienceMilliseconds)) {
        process.kill();
        process.waitForFinished();
        return {};
    }
    return {process.readAllStandardOutput(), process.readAllStandardError()};
}

/// The last line that fits, since a document's title is printed first and may say anything.
QRegularExpressionMatch lastLine(const QByteArray& text, const QString& pattern) {
    QRegularExpressionMatch last;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption)
             .globalMatch(QString::fromUtf8(text))) {
        last = match;
    }
    return last;
}

} // namespace

void locantDrawPdfPage(const QByteArray& bytes, int number, locant::pdf::Page& page) {
    const QStringList range{"-f", QString::number(number), "-l", QString::number(number)};
    const Answer about = ask(LOCANT_PDFINFO, {}, bytes);
    page.locked = about.errors.contains("password");
    page.pageCount = lastLine(about.output, R"(^Pages: +(\d+))").captured(1).toInt();
    if (number < 1 || number > page.pageCount) {
        return;
    }
    const QRegularExpressionMatch size =
        lastLine(ask(LOCANT_PDFINFO, range, bytes).output, R"(^Page +\d+ size: +(\S+) x (\S+))");
    const QSizeF points(size.captured(1).toDouble(), size.captured(2).toDouble());
    if (!points.isEmpty()) {
        const QString dotsPerInch = QString::number(72 * locant::pdf::scaleFor(points));
        page.image.loadFromData(
            ask(LOCANT_PDFTOPPM, range + QStringList{"-cropbox", "-r", dotsPerInch}, bytes).output,
            "ppm");
    }
}
