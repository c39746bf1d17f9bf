#pragma once

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <functional>

namespace locant {

/// Runs work off the GUI thread. A newer request cancels the older: if that has not begun it never
/// does, and if it has, its result is dropped.
class LatestJob : public QObject {
    Q_OBJECT

public:
    explicit LatestJob(QObject* parent = nullptr);
    ~LatestJob() override;

    /// `work` must own all that it reads. `take` gets its result on the GUI thread.
    template <typename Work, typename Take>
    void start(Work work, Take take) {
        enqueue([work = std::move(work), take = std::move(take)]() -> Delivery {
            return [take, result = work()]() mutable { take(std::move(result)); };
        });
    }
    void cancel();
    /// Also waits for work that has begun to end.
    void cancelAndWait();
    bool isBusy() const { return busy_; }

signals:
    /// The wait has become long enough to notice, so what is on show should not pass for current.
    void tookLong();

private:
    using Delivery = std::function<void()>;

    void enqueue(std::function<Delivery()> job);

    int latest_ = 0;
    bool busy_ = false;
    QTimer patience_;
    QThreadPool pool_;
};

} // namespace locant
