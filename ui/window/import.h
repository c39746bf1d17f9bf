#pragma once

// Finds out what a file or a pasted text holds. Any thread may do it.

#include "formats/detection.h"

#include <QString>

#include <memory>

class QImage;

namespace locant {

struct ReadPicture;

struct Import {
    enum Kind {
        Structure,
        /// More than one record, or a table: for the collection.
        Records,
        /// Running text with notations in it.
        Prose,
        /// A picture that was refused, or of which a part has yet to be chosen.
        UnreadPicture,
    };

    Kind kind = Structure;
    /// Of a `Structure`, the likeliest first, each with a layout.
    std::vector<Interpretation> readings;
    /// Of pasted `Records`, and of `Prose`.
    std::string text;
    /// Of an `UnreadPicture`, and of a `Structure` that was read from pixels.
    std::shared_ptr<const ReadPicture> picture;
};

/// Among several sound readings, `preferred` comes first.
Result<Import> importText(const std::string& text, const Format* preferred);

/// The drawing that a picture file carries, or else the one that it shows.
Result<Import> importPicture(const QByteArray& bytes);
Result<Import> importImage(const QImage& image);

/// The bytes of one record of a format that is known.
Result<Import> importRecord(const Format& format, std::string bytes);

Result<Import> importFile(const QString& path);

} // namespace locant
