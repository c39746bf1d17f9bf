#pragma once

#include "job/job.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;

namespace locant {

/// The progress of the first job that is running, with a button to cancel it. It stays hidden for
/// work that is soon done.
class JobBar : public QWidget {
    Q_OBJECT

public:
    explicit JobBar(std::vector<BackgroundJob*> jobs, QWidget* parent = nullptr);

private:
    BackgroundJob* runningJob() const;
    void refresh();

    std::vector<BackgroundJob*> jobs_;
    QProgressBar* bar_;
    QTimer tick_;
};

} // namespace locant
