#pragma once

#include "panels/parts/notice.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace locant {

/// Shows a notice in `label`, with a mark for its kind and a button for each offer.
class NoticeLine : public QWidget {
    Q_OBJECT

public:
    explicit NoticeLine(QLabel* label, QWidget* parent = nullptr);

    void setNotice(Notice notice);
    const Notice& notice() const { return notice_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Notice notice_;
    QLabel* label_;
    QHBoxLayout* offers_;
};

} // namespace locant
