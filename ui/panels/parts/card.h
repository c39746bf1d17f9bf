#pragma once

#include <QWidget>

namespace locant {

/// A small panel that floats over an edge of another widget. It comes and goes without moving what
/// lies beneath, which matters under a pen.
class Card : public QWidget {
    Q_OBJECT

public:
    /// It starts hidden.
    Card(QWidget& over, Qt::Alignment place);

protected:
    /// Shows the card at the size that its contents need.
    void present();
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();

    Qt::Alignment place_;
};

} // namespace locant
