#include "window/files/file_types.h"

#include "formats/record.h"
#include "formats/text.h"
#include "panels/parts/wording.h"

#include <QObject>

#include <algorithm>

namespace locant {
namespace {

QString patternsOf(const Format& format) {
    QStringList patterns;
    for (const std::string_view extension : format.extensions) {
        patterns << "*." + shown(extension);
    }
    return patterns.join(u' ');
}

} // namespace

QStringList openFilters() {
    QStringList filters;
    QStringList patterns;
    for (const Format& format : allFormats()) {
        if (format.read != nullptr && !format.extensions.empty()) {
            filters << shown(format.title) + " (" + patternsOf(format) + ")";
            patterns << patternsOf(format);
        }
    }
    filters.prepend(
        QObject::tr("Structures (%1 *.csv *.tsv *.xlsx *.txt *.gz)").arg(patterns.join(u' ')));
    return filters << QObject::tr("Tables (*.csv *.tsv *.xlsx)") << QObject::tr("All files (*)");
}

std::vector<const Format*> savedFormats() {
    std::vector<const Format*> formats;
    for (const Format& format : allFormats()) {
        if (format.read != nullptr && format.write != nullptr && !format.extensions.empty()) {
            formats.push_back(&format);
        }
    }
    return formats;
}

const Format& formatToSuggest(const Document& document) {
    const Format& page = *formatNamed("cdxml");
    if (page.write != nullptr && !fitsSdRecord(document)) {
        return page;
    }
    return *formatNamed(document.fields.empty() ? "mol" : "sdf");
}

const Format* savedFormatOf(const QString& path) {
    const Format* format = formatOfFile(path.toStdString());
    const std::vector<const Format*> formats = savedFormats();
    return std::find(formats.begin(), formats.end(), format) == formats.end() ? nullptr : format;
}

Result<Writing> fileText(const Document& document, const Format& format,
                         const WriteOptions& options) {
    if (!format.isLineFormat()) {
        return writeDocument(document, format, options);
    }
    if (document.molecule.empty()) {
        return Problem{"there is no structure to write as " + std::string(format.title)};
    }
    auto writing = format.write(document, options);
    if (!writing) {
        return writing;
    }
    writing->text += (document.name.empty() ? "" : "\t" + onOneLine(document.name)) + "\n";
    const std::vector<Problem> losses = notKept(document, format.holds | Holds::Name);
    writing->warnings.insert(writing->warnings.end(), losses.begin(), losses.end());
    return writing;
}

} // namespace locant
