#pragma once

#include <QStringList>

namespace locant::vision {

/// While it lives, what Qt would print on this thread is kept here instead. Qt reports a corrupt
/// JPEG in no other way, and its remarks on colour profiles are of no use to a chemist.
class DecoderRemarks {
public:
    DecoderRemarks();
    DecoderRemarks(const DecoderRemarks&) = delete;
    DecoderRemarks& operator=(const DecoderRemarks&) = delete;
    ~DecoderRemarks();

    bool tellOfLostPixels() const;

private:
    mutable QStringList remarks_;
};

} // namespace locant::vision
