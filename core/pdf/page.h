#pragma once

#include <QImage>

namespace locant::pdf {

struct Page {
    bool locked = false;
    /// 0 if the file could not be opened.
    int pageCount = 0;
    /// On white. Null if there is no such page.
    QImage image;
};

} // namespace locant::pdf

/// Draws the page of this number, from 1. It is all that the module exports.
extern "C" Q_DECL_EXPORT void locantDrawPdfPage(const QByteArray& bytes, int number,
                                                locant::pdf::Page& page);
