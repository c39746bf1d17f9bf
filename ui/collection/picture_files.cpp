#include "collection/drawable.h"
#include "collection/picture_export.h"
#include "formats/safe_file.h"

#include <QDir>

namespace locant {
namespace {

QString unusedPath(const QDir& folder, const QString& stem, const QString& extension) {
    QString path = folder.filePath(stem + '.' + extension);
    for (int copy = 2; QFileInfo::exists(path) || QFileInfo(path).isSymLink(); ++copy) {
        path = folder.filePath(stem + QString(" (%1).").arg(copy) + extension);
    }
    return path;
}

Result<QByteArray> pictureOfEntry(const Entry& entry, PictureFormat format,
                                  const PictureOptions& options, Caption caption) {
    const Result<Document> document = drawable(entry);
    if (!document) {
        return document.problem();
    }
    QString wln;
    if (caption == Caption::Wln) {
        const Result<Writing> written = formatNamed("wln")->write(entry.document, {});
        wln = written ? QString::fromStdString(written->text) : QString();
    }
    return writePicture(*document, format,
                        captioned(options, caption, QString::fromStdString(document->name), wln));
}

} // namespace

Result<SaveReport> savePictures(const Excerpt& excerpt, const QString& folder, PictureFormat format,
                                const PictureOptions& options, Caption caption,
                                const Progress& progress) {
    const int digits = static_cast<int>(QString::number(excerpt.all.size()).size());
    const double count = static_cast<double>(excerpt.records.size());
    SaveReport report;
    int skipped = 0;
    std::string firstSkipped;
    for (const int record : excerpt.records) {
        if (!progress((report.written + skipped) / count)) {
            break;
        }
        const Entry& entry = *excerpt.all[record];
        const Result<QByteArray> bytes = pictureOfEntry(entry, format, options, caption);
        if (!bytes) {
            if (skipped++ == 0) {
                firstSkipped = std::to_string(record + 1) + ": " + bytes.problem().cause;
            }
            continue;
        }
        const QString stem = QString::number(record + 1).rightJustified(digits, '0') + '-' +
                             QString::fromStdString(safeFileName(entry.document.name));
        const QString path = unusedPath(folder, stem, extensionOf(format));
        if (const auto failure = saveFile(path.toStdString(), bytes->toStdString())) {
            return *failure;
        }
        ++report.written;
    }
    if (skipped > 0) {
        report.warnings.push_back(std::to_string(skipped) +
                                  " could not be drawn, the first being record " + firstSkipped);
    }
    return report;
}

} // namespace locant
