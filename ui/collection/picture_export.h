#pragma once

#include "diagram/picture.h"
#include "export/picture_form.h"
#include "search/collection.h"

namespace locant {

/// Some records of a collection, which keep their numbers.
struct Excerpt {
    Collection all;
    std::vector<int> records;
};

/// A picture of each record, named by its number and name. No file is overwritten, and a record
/// that cannot be drawn is named in a warning.
Result<SaveReport> savePictures(const Excerpt& excerpt, const QString& folder, PictureFormat format,
                                const PictureOptions& options, Caption caption,
                                const Progress& progress);

/// Numbered diagrams with their names or IDs, at true size where they fit: one SVG if the path
/// says so, and else a paged PDF.
Result<SaveReport> saveSheet(const Excerpt& excerpt, const QString& path, const QString& title,
                             const PictureOptions& options, const Progress& progress);

} // namespace locant
