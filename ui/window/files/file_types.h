#pragma once

// The table of formats as file dialogs and saving need it.

#include "formats/format.h"

#include <QStringList>

namespace locant {

QStringList openFilters();

/// Those that can be both written and read back.
std::vector<const Format*> savedFormats();

/// A molfile for a structure, an SD file if it has fields, and CDXML for anything more.
const Format& formatToSuggest(const Document& document);

/// The format that saves a drawing under this name; null if there is none.
const Format* savedFormatOf(const QString& path);

/// The whole text of a file. Its warnings name all of the document that it lacks.
Result<Writing> fileText(const Document& document, const Format& format,
                         const WriteOptions& options);

} // namespace locant
