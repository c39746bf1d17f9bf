#pragma once

#include "job/job.h"
#include "picture/source.h"

namespace locant {

class Banner;
class Canvas;
class PictureCard;

/// Looks after the picture from which a drawing was read: lays it faintly under the result until it
/// is dismissed, and reads other parts of it on request.
class PictureDesk : public QObject {
    Q_OBJECT

public:
    PictureDesk(Canvas& canvas, Banner& banner, QObject* parent);

    /// For a picture without a reading: asks which part to read, or says why it was refused.
    void takeUnread(const ReadPicture& picture);
    /// For a picture whose reading has just been put on the canvas, after what `before` holds.
    void accompany(const ReadPicture& picture, Document before);

    void dismiss();

private:
    void choosePart(const PictureSource& source);
    void read(const PictureSource& source, bool replaces);
    void insert(const ReadPicture& picture, bool replaces);
    void followHistory(int index);
    void setShown(bool shown);
    bool isUntouched() const;

    /// A picture, with the document before and after its reading.
    struct Laid {
        ReadPicture picture;
        Document before;
        Document after;
        int historyIndex = 0;
    };

    Canvas& canvas_;
    Banner& banner_;
    PictureCard* card_;
    std::optional<Laid> laid_;
    bool shown_ = false;
    BackgroundJob reading_{this};
};

} // namespace locant
