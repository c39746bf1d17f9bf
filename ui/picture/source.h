#pragma once

// A picture on its way to becoming a drawing. Any thread may make and read these.

#include "page/notation.h"

#include <QImage>
#include <QTransform>

namespace locant {

/// One page of a picture, and the part of it that is wanted.
struct PictureSource {
    /// The file, if other pages may be needed from it.
    QByteArray bytes;
    QImage image;
    /// `image`, small enough to be painted in a frame.
    QImage preview;
    int page = 1;
    int pageCount = 1;
    int quarterTurns = 0;
    /// In the pixels of `image`, however that is turned; null for all of it.
    QRect region;

    /// Whether it is a document, of which the user chooses a part before anything is read.
    bool isPaged() const { return !bytes.isEmpty(); }
};

Result<PictureSource> sourceOfFile(const QByteArray& bytes, int page = 1);
Result<PictureSource> sourceOfImage(const QImage& image);

/// Takes the pixels of a picture of this size to where they lie once it is turned clockwise.
QTransform turning(QSize size, int quarterTurns);

struct ReadPicture {
    PictureSource source;
    /// None until the user has chosen a part.
    std::optional<Result<Reading>> reading;
    /// The part that was read, small enough to be painted in a frame.
    QImage underlay;
};

ReadPicture readPart(PictureSource source, const std::atomic<bool>* cancelled = nullptr);

} // namespace locant
