#pragma once

#include "panels/parts/card.h"
#include "panels/parts/notice.h"

#include <QTimer>

class QLabel;

namespace locant {

class NoticeLine;

/// Tells, over the top of the canvas, how a command went.
class Banner : public Card {
    Q_OBJECT

public:
    explicit Banner(QWidget& over);

    /// Stays until it is dismissed. A notice without text dismisses the last.
    void tell(Notice notice);
    /// A remark that leaves by itself.
    void mention(const QString& text);
    void dismiss();
    const Notice& notice() const;

signals:
    /// The notice has gone, or given way to another.
    void dismissed();

private:
    QLabel* label_;
    NoticeLine* line_;
    QTimer stay_;
};

} // namespace locant
