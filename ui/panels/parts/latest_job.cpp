#include "panels/parts/latest_job.h"

namespace locant {

LatestJob::LatestJob(QObject* parent) : QObject(parent) {
    // With two, a request need not wait for the slow one that it has cancelled.
    pool_.setMaxThreadCount(2);
    patience_.setSingleShot(true);
    patience_.setInterval(200);
    connect(&patience_, &QTimer::timeout, this, &LatestJob::tookLong);
}

LatestJob::~LatestJob() {
    cancelAndWait();
}

void LatestJob::cancelAndWait() {
    cancel();
    pool_.waitForDone();
}

void LatestJob::cancel() {
    pool_.clear();
    patience_.stop();
    busy_ = false;
    ++latest_;
}

void LatestJob::enqueue(std::function<Delivery()> job) {
    pool_.clear();
    if (!busy_) {
        patience_.start();
    }
    busy_ = true;
    pool_.start([this, job = std::move(job), request = ++latest_] {
        QMetaObject::invokeMethod(this, [this, request, deliver = job()] {
            if (request == latest_) {
                patience_.stop();
                busy_ = false;
                deliver();
            }
        });
    });
}

} // namespace locant
