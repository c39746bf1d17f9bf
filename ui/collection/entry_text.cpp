#include "collection/entry_text.h"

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

QString titleOf(const Entry& entry) {
    return entry.document.name.empty() ? notationOf(entry)
                                       : shortened(entry.document.name).simplified();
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

} // namespace locant
