#pragma once

#include <QTimer>
#include <QToolButton>

namespace locant {

/// Puts a text on the clipboard, and shows a tick for a moment.
class CopyButton : public QToolButton {
    Q_OBJECT

public:
    /// `what` completes "Copy …" in the tooltip and the accessible name.
    explicit CopyButton(const QString& what, QWidget* parent = nullptr);

    /// The button is disabled while this is empty.
    void setCopiedText(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString copiedText_;
    QTimer tick_;
};

} // namespace locant
