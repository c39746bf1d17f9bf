#include "vision/files/decoder_remarks.h"

#include <algorithm>
#include <atomic>
#include <mutex>

namespace locant::vision {
namespace {

thread_local QStringList* keptRemarks = nullptr;
std::atomic<QtMessageHandler> usualHandler = nullptr;
std::mutex handlerMutex;
int listenerCount = 0;

void keepRemark(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    if (keptRemarks != nullptr && type != QtFatalMsg) {
        keptRemarks->append(text);
    } else if (const QtMessageHandler usual = usualHandler) {
        usual(type, context, text);
    }
}

} // namespace

DecoderRemarks::DecoderRemarks() {
    const std::scoped_lock lock(handlerMutex);
    keptRemarks = &remarks_;
    if (listenerCount++ == 0) {
        usualHandler = qInstallMessageHandler(keepRemark);
    }
}

DecoderRemarks::~DecoderRemarks() {
    const std::scoped_lock lock(handlerMutex);
    keptRemarks = nullptr;
    if (--listenerCount == 0) {
        qInstallMessageHandler(usualHandler);
    }
}

bool DecoderRemarks::tellOfLostPixels() const {
    // Some cameras leave a few extraneous bytes between segments, which do no harm.
    return std::any_of(remarks_.cbegin(), remarks_.cend(), [](const QString& remark) {
        return remark.contains("Corrupt JPEG") && !remark.contains("extraneous");
    });
}

} // namespace locant::vision
