#pragma once

#include "search/collection.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>

namespace locant {

/// Runs one piece of work at a time off the GUI thread. Newer work cancels it, and nothing more is
/// heard from work that was cancelled.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread.
    using Outcome = std::function<void()>;

    /// How the work keeps in touch.
    struct Line {
        Progress progress;
        /// For results that come before the end.
        std::function<void(Outcome)> send;
    };

    ~BackgroundJob() override;

    void start(const QString& title, std::function<Outcome(const Line&)> work);
    /// Stops the work without a word.
    void abandon();
    /// Stops it because the user asked.
    void cancel();

    bool isRunning() const { return run_ != nullptr; }
    const QString& title() const { return title_; }
    /// From 0 to 1.
    double done() const { return run_ ? run_->done.load() : 1; }

signals:
    void runningChanged();
    void cancelled();
    /// The work ran out of memory, or met some other exception.
    void failed(const QString& cause);

private:
    struct Run {
        std::atomic<bool> stopped = false;
        std::atomic<double> done = 0;
    };

    std::shared_ptr<Run> run_;
    QString title_;
    QThreadPool threads_;
};

} // namespace locant
