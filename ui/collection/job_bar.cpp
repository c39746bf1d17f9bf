#include "collection/job_bar.h"

#include "job/job.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace locant {

JobBar::JobBar(std::vector<BackgroundJob*> jobs, QWidget* parent)
    : QWidget(parent), jobs_(std::move(jobs)), bar_(new QProgressBar) {
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName("cancelJob");
    bar_->setAccessibleName(tr("Progress"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(bar_, 1);
    row->addWidget(cancel);
    hide();

    tick_.setInterval(200);
    connect(&tick_, &QTimer::timeout, this, &JobBar::refresh);
    connect(cancel, &QPushButton::clicked, this, [this] {
        if (BackgroundJob* job = runningJob()) {
            job->cancel();
        }
    });
    for (const BackgroundJob* job : jobs_) {
        connect(job, &BackgroundJob::runningChanged, this, [this] {
            if (runningJob() == nullptr) {
                tick_.stop();
                hide();
            } else if (!tick_.isActive()) {
                tick_.start();
            }
        });
    }
}

BackgroundJob* JobBar::runningJob() const {
    const auto running = std::ranges::find_if(jobs_, &BackgroundJob::isRunning);
    return running == jobs_.end() ? nullptr : *running;
}

void JobBar::refresh() {
    if (const BackgroundJob* job = runningJob()) {
        bar_->setFormat(job->title() + " %p%");
        bar_->setValue(qRound(100 * job->done()));
        show();
    }
}

} // namespace locant
