#pragma once

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <functional>
#include <memory>
#include <type_traits>

namespace locant {

/// Runs one piece of work at a time off the GUI thread. Newer work cancels the older: if that has
/// not begun it never does, and if it has, nothing more is heard from it.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread.
    using Outcome = std::function<void()>;

    /// How the work keeps in touch.
    struct Line {
        /// Takes the share that is done, and answers false once the work is no longer wanted.
        std::function<bool(double done)> progress;
        /// For results that come before the end.
        std::function<void(Outcome)> send;
        /// For `ReadOptions::cancelled`.
        const std::atomic<bool>* cancelled = nullptr;
    };

    explicit BackgroundJob(QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// `work` must own all that it reads, and may take a `Line`. `take` gets its result on the GUI
    /// thread.
    template <typename Work, typename Take>
        requires std::is_invocable_v<Work> || std::is_invocable_v<Work, const Line&>
    void start(Work work, Take take) {
        start(QString(),
              [work = std::move(work), take = std::move(take)](const Line& line) -> Outcome {
                  return
                      [take, result = perform(work, line)]() mutable { take(std::move(result)); };
              });
    }
    /// For work whose progress is shown under `title`.
    void start(const QString& title, std::function<Outcome(const Line&)> work);

    /// Stops the work without a word.
    void abandon();
    /// Stops it, and says so.
    void cancel();
    /// Also waits for work that has begun to end.
    void cancelAndWait();

    bool isRunning() const { return run_ != nullptr; }
    bool isBusy() const { return isRunning(); }
    const QString& title() const { return title_; }
    /// From 0 to 1.
    double done() const { return run_ ? run_->done.load() : 1; }

signals:
    void runningChanged();
    /// The wait has become long enough to notice, so what is on show should not pass for current.
    void tookLong();
    void cancelled();
    /// The work ran out of memory, or met some other exception.
    void failed(const QString& cause);

private:
    struct Run {
        std::atomic<bool> stopped = false;
        std::atomic<double> done = 0;
    };

    template <typename Work>
    static auto perform(const Work& work, const Line& line) {
        if constexpr (std::is_invocable_v<Work>) {
            return work();
        } else {
            return work(line);
        }
    }

    void stop();

    std::shared_ptr<Run> run_;
    QString title_;
    QTimer patience_;
    QThreadPool threads_;
};

} // namespace locant
