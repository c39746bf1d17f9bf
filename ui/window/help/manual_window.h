#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace locant {

/// The pages of docs/, which are part of the program, with their list and a search through them.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

private:
    void follow(const QUrl& link);
    void showPage();
    void search();
    void findNext();

    QLineEdit* search_;
    QListWidget* contents_;
    QTextBrowser* page_;
};

} // namespace locant
