#pragma once

#include <QDialog>

#include <functional>

class QTextBrowser;

namespace locant {

/// One page of help, beside the editor rather than in its way. It deletes itself when closed.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    HelpWindow(const QString& title, const QString& html, QSize size, QWidget* parent);
    /// The page is asked for in as many columns as the window has room for. `size` suits
    /// `mostColumns`.
    HelpWindow(const QString& title, std::function<QString(int columns)> page, int mostColumns,
               QSize size, QWidget* parent);

signals:
    /// A link of the form `wln:QVR` was followed.
    void exampleChosen(const QString& notation);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QTextBrowser* browser_;
    std::function<QString(int columns)> page_;
    int mostColumns_;
    int narrowestColumn_;
    int columns_ = 0;
};

} // namespace locant
