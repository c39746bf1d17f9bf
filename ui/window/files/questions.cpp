#include "window/files/questions.h"

#include <QMessageBox>
#include <QPushButton>

namespace locant {
namespace {

/// All goes in the main text, since the informative text would be taken for markup.
void pose(QMessageBox& box, const QString& title, const QString& text) {
    box.setWindowTitle(title);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
}

} // namespace

UnsavedWork askAboutUnsavedWork(QWidget* parent, const QString& title) {
    QMessageBox box(parent);
    pose(box, QObject::tr("Unsaved Changes"), QObject::tr("Save the changes to “%1”?").arg(title));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Discard)->setText(QObject::tr("&Discard"));
    box.setDefaultButton(QMessageBox::Save);
    switch (box.exec()) {
    case QMessageBox::Save:
        return UnsavedWork::Save;
    case QMessageBox::Discard:
        return UnsavedWork::Discard;
    default:
        return UnsavedWork::Cancel;
    }
}

LossySave askAboutLosses(QWidget* parent, const QString& fileName, const QStringList& losses) {
    constexpr int mostListed = 12;
    QMessageBox box(parent);
    pose(box, QObject::tr("Something Would Be Lost"),
         QObject::tr("Saving “%1” would lose something:\n\n• %2")
             .arg(fileName, losses.mid(0, mostListed).join("\n• ")));
    const auto* proceed = box.addButton(QObject::tr("&Save Anyway"), QMessageBox::DestructiveRole);
    auto* another = box.addButton(QObject::tr("Save &As…"), QMessageBox::AcceptRole);
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(another);
    box.exec();
    if (box.clickedButton() == proceed) {
        return LossySave::Proceed;
    }
    return box.clickedButton() == another ? LossySave::ChooseAnother : LossySave::Cancel;
}

} // namespace locant
