#pragma once

#include "collection/index_model.h"
#include "collection/record_model.h"

#include <QWidget>

class QLineEdit;
class QTableView;

namespace locant {

/// Granito's permuted index of the records that are shown, made when it is first shown. Typing, in
/// the field or in the table, jumps to a fragment.
class IndexView : public QWidget {
    Q_OBJECT

public:
    explicit IndexView(const RecordModel& records, QWidget* parent = nullptr);

    BackgroundJob& job() { return job_; }
    std::optional<int> currentRecord() const;

signals:
    void recordChosen(int record);
    void openRequested(int record);

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setUpTable();
    void refresh();
    void jump();
    void openCurrent();

    const RecordModel& records_;
    IndexModel* model_;
    QLineEdit* fragment_;
    QTableView* table_;
    bool stale_ = true;
    /// Rising.
    std::vector<int> indexed_;
    BackgroundJob job_;
};

} // namespace locant
