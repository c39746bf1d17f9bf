#include "dialogs/dialogs.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QTest>
#include <QTimer>

namespace locant::test {

void whenDialogOpens(const char* className, const std::function<void(QDialog&)>& answer) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, [=] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr && dialog->inherits(className)) {
            watch->stop();
            watch->deleteLater();
            answer(*dialog);
        }
    });
    watch->start(10);
}

void answerFileDialog(const QString& path) {
    whenDialogOpens("QFileDialog", [path](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void answerQuestion(QMessageBox::StandardButton button) {
    whenDialogOpens("QMessageBox", [button](QDialog& dialog) {
        QTest::mouseClick(static_cast<QMessageBox&>(dialog).button(button), Qt::LeftButton);
    });
}

} // namespace locant::test
