#pragma once

// Finds out what a file or a pasted text holds. Any thread may do it.

#include "formats/detection.h"

#include <QString>

namespace locant {

struct Import {
    enum Kind {
        Structure,
        /// More than one record, or a table: for the collection.
        Records,
        /// Running text with notations in it.
        Prose,
    };

    Kind kind = Structure;
    /// Of a `Structure`, the likeliest first, each with a layout.
    std::vector<Interpretation> readings;
    /// Of pasted `Records`, and of `Prose`.
    std::string text;
};

/// Among several sound readings, `preferred` comes first.
Result<Import> importText(const std::string& text, const Format* preferred);

/// The structure inside an SVG or PNG that Locant wrote.
Result<Import> importPicture(const QByteArray& bytes);

Result<Import> importFile(const QString& path);

} // namespace locant
