#include "window/files/file_types.h"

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
        QObject::tr("Structures (%1 *.csv *.tsv *.txt *.svg *.png)").arg(patterns.join(u' ')));
    return filters << QObject::tr("Tables (*.csv *.tsv)")
                   << QObject::tr("Pictures from Locant (*.svg *.png)")
                   << QObject::tr("All files (*)");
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

const Format* savedFormatOf(const QString& path) {
    const Format* format = formatOfFile(path.toStdString());
    const std::vector<const Format*> formats = savedFormats();
    return std::find(formats.begin(), formats.end(), format) == formats.end() ? nullptr : format;
}

Result<Writing> fileText(const Document& document, const Format& format,
                         const WriteOptions& options) {
    if (!format.isLineFormat()) {
        return format.write(document, options);
    }
    if (document.molecule.empty()) {
        return Problem{"there is no structure to write as " + std::string(format.title)};
    }
    auto writing = format.write({.molecule = document.molecule}, options);
    if (!writing) {
        return writing;
    }
    writing->text += (document.name.empty() ? "" : "\t" + onOneLine(document.name)) + "\n";
    if (!document.ink.empty()) {
        writing->warnings.push_back({"ink that has not been read is left out"});
    }
    if (!document.notes.empty() || !document.fields.empty()) {
        writing->warnings.push_back({"notes and data fields are left out"});
    }
    return writing;
}

} // namespace locant
