#pragma once

#include "job/job.h"

#include <QEventLoop>
#include <QGuiApplication>

#include <optional>

namespace locant {

/// Does work off the GUI thread for a command that cannot go on without the result, such as saving
/// before a close. Meanwhile the window is painted, and the user's input waits.
template <typename Work>
auto awaited(Work work) {
    std::optional<decltype(work())> result;
    BackgroundJob job;
    job.start(std::move(work), [&](auto value) { result = std::move(value); });
    QGuiApplication::setOverrideCursor(Qt::BusyCursor);
    while (job.isBusy()) {
        QGuiApplication::processEvents(QEventLoop::ExcludeUserInputEvents |
                                       QEventLoop::WaitForMoreEvents);
    }
    QGuiApplication::restoreOverrideCursor();
    return std::move(result).value();
}

} // namespace locant
