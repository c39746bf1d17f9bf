#pragma once

// A structure as the clipboard holds it. Any thread may make and read these.

#include "diagram/picture.h"
#include "window/import.h"

#include <QMap>

class QMimeData;

namespace locant {

/// Bytes by MIME type.
using Flavours = QMap<QString, QByteArray>;

struct Copy {
    Flavours flavours;
    std::vector<Problem> warnings;
};

/// CDXML, CDX, KET, molfile, SVG, PNG, and SMILES or reaction SMILES, which is also the plain text.
Result<Copy> copyOfEverything(const Document& document, const PictureOptions& picture);
/// Under the format's own MIME types and as plain text, which for a binary format is base64.
Result<Copy> copyAsText(const Document& document, const Format& format,
                        const WriteOptions& options);
Result<Copy> copyAsPicture(const Document& document, PictureFormat format,
                           const PictureOptions& picture);

/// The caller owns the result.
QMimeData* mimeDataOf(const Flavours& flavours);

/// Those of a paste or a drop that may hold a structure.
Flavours flavoursOf(const QMimeData& data);
/// The files of a paste or a drop that are on this computer.
QStringList filesIn(const QMimeData& data);
bool mayHoldStructure(const QMimeData& data);

/// Reads the richest flavour that can be read.
Result<Import> importFlavours(const Flavours& flavours, const Format* preferred);

} // namespace locant
