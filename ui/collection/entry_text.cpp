#include "collection/entry_text.h"

#include "formats/name_detection.h"
#include "search/columns.h"
#include "search/query.h"

#include <QLocale>
#include <QObject>

namespace locant {
namespace {

/// No view has room for more, and a record can hold megabytes.
QString shortened(const std::string& text) {
    constexpr qsizetype longest = 400;
    const QString start =
        QString::fromUtf8(text.data(), std::min<qsizetype>(std::ssize(text), longest));
    return std::ssize(text) > longest ? start + "…" : start;
}

} // namespace

QString notationOf(const Entry& entry) {
    const Format* format = entry.source.format;
    return format != nullptr && format->isLineFormat() ? shortened(entry.source.text) : QString();
}

QString labelOf(const Entry& entry) {
    const Document& document = entry.document;
    if (document.name.empty() && entry.source.format == &nameFormat()) {
        return shortened(entry.source.text);
    }
    return shortened(document.name.empty() ? std::string(identifierOf(document)) : document.name)
        .simplified();
}

QString titleOf(const Entry& entry) {
    const QString label = labelOf(entry);
    return label.isEmpty() ? notationOf(entry) : label;
}

QString problemsOf(const Entry& entry) {
    QStringList causes;
    for (const Problem& problem : entry.problems) {
        causes << shortened(problem.cause);
        if (problem.place) {
            causes.back() += QObject::tr(" (line %1)")
                                 .arg(QString::fromStdString(placeInFile(entry.source, problem))
                                          .replace(':', QObject::tr(", column ")));
        }
    }
    return causes.join("; ");
}

QString countOfRecords(qsizetype count) {
    return count == 1 ? QObject::tr("1 record")
                      : QObject::tr("%1 records").arg(QLocale().toString(count));
}

QString similarityText(std::optional<double> similarity) {
    return similarity ? QString::number(percentOf(*similarity)) + '%' : QString();
}

} // namespace locant
