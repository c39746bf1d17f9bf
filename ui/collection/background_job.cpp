#include "collection/background_job.h"

namespace locant {

BackgroundJob::~BackgroundJob() {
    if (run_) {
        run_->stopped = true;
    }
    threads_.waitForDone();
}

void BackgroundJob::start(const QString& title, std::function<Outcome(const Line&)> work) {
    if (run_) {
        run_->stopped = true;
    }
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
    threads_.start([this, line = Line{progress, send}, work = std::move(work)] {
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
        std::exchange(run_, nullptr)->stopped = true;
        emit runningChanged();
    }
}

void BackgroundJob::cancel() {
    if (run_) {
        abandon();
        emit cancelled();
    }
}

} // namespace locant
