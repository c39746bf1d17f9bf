#include "formats/in_order.h"

#include <QThread>

#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace locant {
namespace {

class OrderedRun {
public:
    explicit OrderedRun(const std::function<Job()>& nextJob) : nextJob_(nextJob) {}

    bool run() {
        work();
        // Once the source is closed, no more threads are started.
        std::unique_lock source(sourceMutex_);
        exhausted_ = true;
        source.unlock();
        helpers_.clear();
        if (exception_) {
            std::rethrow_exception(exception_);
        }
        return !stopped_;
    }

private:
    void work() {
        try {
            for (long long number = 0; const Job job = take(number);) {
                deliver(number, job());
            }
        } catch (...) {
            const std::scoped_lock lock(mutex_);
            exception_ = std::current_exception();
            stopped_ = true;
            delivered_.notify_all();
        }
    }

    Job take(long long& number) {
        const std::scoped_lock source(sourceMutex_);
        {
            // One slow job must not let the finished ones behind it pile up.
            std::unique_lock lock(mutex_);
            delivered_.wait(lock, [&] { return stopped_ || taken_ - due_ < 8 * threadCount_; });
            exhausted_ = exhausted_ || stopped_;
        }
        Job job = exhausted_ ? Job() : nextJob_();
        exhausted_ = !job;
        number = taken_++;
        if (job && std::ssize(helpers_) + 1 < threadCount_) {
            helpers_.emplace_back([this] { work(); });
        }
        return job;
    }

    /// Whoever finishes the job that is due delivers it, and all that wait behind it.
    void deliver(long long number, Delivery delivery) {
        std::unique_lock lock(mutex_);
        finished_.emplace(number, std::move(delivery));
        while (!stopped_ && finished_.contains(due_)) {
            const Delivery due = std::move(finished_.extract(due_).mapped());
            lock.unlock();
            const bool goOn = due();
            lock.lock();
            stopped_ = stopped_ || !goOn;
            ++due_;
            delivered_.notify_all();
        }
    }

    const std::function<Job()>& nextJob_;
    const int threadCount_ = QThread::idealThreadCount();

    std::mutex sourceMutex_;
    long long taken_ = 0;
    bool exhausted_ = false;

    std::mutex mutex_;
    std::condition_variable delivered_;
    std::map<long long, Delivery> finished_;
    long long due_ = 0;
    bool stopped_ = false;
    std::exception_ptr exception_;

    std::vector<std::jthread> helpers_;
};

} // namespace

bool runInOrder(const std::function<Job()>& nextJob) {
    return OrderedRun(nextJob).run();
}

} // namespace locant
