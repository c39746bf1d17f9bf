#include "job/job.h"

#include <exception>
#include <utility>

namespace locant {

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    constexpr int noticeableMilliseconds = 200;
    // With two, a request need not wait for the slow one that it has cancelled.
    threads_.setMaxThreadCount(2);
    patience_.setSingleShot(true);
    patience_.setInterval(noticeableMilliseconds);
    connect(&patience_, &QTimer::timeout, this, &BackgroundJob::tookLong);
}

BackgroundJob::~BackgroundJob() {
    stop();
    threads_.waitForDone();
}

void BackgroundJob::start(const QString& title, std::function<Outcome(const Line&)> work) {
    if (!run_) {
        patience_.start();
    }
    stop();
    const auto run = run_ = std::make_shared<Run>();
    title_ = title;
    const auto progress = [run](double done) {
        run->done = done;
        return !run->stopped;
    };
    const auto send = [this, run](Outcome outcome) {
        QMetaObject::invokeMethod(this, [run, outcome = std::move(outcome)] {
            if (!run->stopped) {
                outcome();
            }
        });
    };
    threads_.start([this, line = Line{progress, send, &run->stopped}, work = std::move(work)] {
        Outcome outcome;
        try {
            outcome = work(line);
        } catch (const std::exception& error) {
            outcome = [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); };
        }
        line.send([this, outcome = std::move(outcome)] {
            abandon();
            outcome();
        });
    });
    emit runningChanged();
}

void BackgroundJob::abandon() {
    if (run_) {
        stop();
        patience_.stop();
        emit runningChanged();
    }
}

void BackgroundJob::cancel() {
    if (run_) {
        abandon();
        emit cancelled();
    }
}

void BackgroundJob::cancelAndWait() {
    cancel();
    threads_.waitForDone();
}

void BackgroundJob::stop() {
    threads_.clear();
    if (run_) {
        std::exchange(run_, nullptr)->stopped = true;
    }
}

} // namespace locant
