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

/// A paged PDF of numbered diagrams with their names, at true size where they fit.
Result<SaveReport> saveSheet(const Excerpt& excerpt, const QString& path, const QString& title,
                             const PictureOptions& options, const Progress& progress);

} // namespace locant
