#pragma once

#include <QDialog>

namespace locant {

/// One page of help, beside the editor rather than in its way. It deletes itself when closed.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    HelpWindow(const QString& title, const QString& html, QSize size, QWidget* parent);

signals:
    /// A link of the form `wln:QVR` was followed.
    void exampleChosen(const QString& notation);
};

} // namespace locant
