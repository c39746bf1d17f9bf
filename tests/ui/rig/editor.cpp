#include "rig/editor.h"

#include "panels/parts/banner.h"
#include "panels/parts/notice_line.h"
#include "structures/structures.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTest>

namespace locant::test {
namespace {

constexpr int patience = 60'000;

QAction& itemOf(const QWidget& menu, const QString& text) {
    for (QAction* action : menu.actions()) {
        if (action->text().remove(u'&') == text) {
            return *action;
        }
    }
    qFatal("no menu item %s", qPrintable(text));
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF pixel, Qt::MouseButton button,
               Qt::MouseButtons held) {
    QMouseEvent event(type, pixel, widget.mapToGlobal(pixel), button, held, {});
    QApplication::sendEvent(&widget, &event);
}

} // namespace

QString canonicalSmiles(const char* smiles) {
    return QString::fromStdString(canonical(smiles));
}

Editor::Forgetting::Forgetting(Memory memory) {
    if (memory == Fresh) {
        QSettings().clear();
    }
}

Editor::Editor(Memory memory) : forgetting_(memory), window(theme) {
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] { handleDialog(); });
    dialogWatch_.start(5);
}

QWidget& Editor::widgetNamed(const QString& name) const {
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->accessibleName() == name) {
            return *widget;
        }
    }
    qFatal("no widget named %s", qPrintable(name));
}

bool Editor::shows(const QString& name) const {
    const auto widgets = window.findChildren<QWidget*>();
    return std::any_of(widgets.begin(), widgets.end(), [&](const QWidget* widget) {
        return widget->isVisible() && widget->accessibleName() == name;
    });
}

QString Editor::smiles() const {
    return QString::fromStdString(smilesOf(document().molecule()));
}

Notice Editor::status() const {
    return widget<NoticeLine>("Status").notice();
}

Notice Editor::banner() const {
    return window.workspace().banner().notice();
}

void Editor::settle() const {
    const auto isIdle = [this] {
        const auto jobs = window.findChildren<BackgroundJob*>();
        return std::none_of(jobs.begin(), jobs.end(), std::mem_fn(&BackgroundJob::isBusy));
    };
    QVERIFY(QTest::qWaitFor(isIdle, patience));
    QApplication::processEvents();
}

void Editor::choose(const QString& item) const {
    QStringList way = item.split(" > ");
    QAction& title = itemOf(*window.menuBar(), way.takeFirst());
    QTest::mouseClick(window.menuBar(), Qt::LeftButton, {},
                      window.menuBar()->actionGeometry(&title).center());
    QMenu* menu = title.menu();
    for (const QString& text : way) {
        QAction& action = itemOf(*menu, text);
        QVERIFY2(action.isEnabled(), qPrintable(item));
        QMenu* submenu = action.menu();
        menu->setActiveAction(&action);
        QTest::keyClick(menu, Qt::Key_Return);
        menu = submenu;
    }
    settle();
}

void Editor::click(const QString& label, const QWidget* within) const {
    for (auto* button : (within != nullptr ? within : &window)->findChildren<QAbstractButton*>()) {
        if (button->isVisible() &&
            (button->text().remove(u'&').startsWith(label) || button->accessibleName() == label)) {
            QTest::mouseClick(button, Qt::LeftButton);
            if (within == nullptr) {
                settle();
            }
            return;
        }
    }
    qFatal("no button %s", qPrintable(label));
}

void Editor::press(const QKeySequence& keys) const {
    window.windowHandle()->requestActivate();
    QVERIFY(QTest::qWaitForWindowActive(window.windowHandle()));
    QTest::keySequence(window.windowHandle(), keys);
    settle();
}

void Editor::typeInBar(const QString& text) const {
    field().setFocus();
    for (const QChar character : text) {
        QTest::keyClicks(&field(), character);
        settle();
    }
}

void Editor::pasteInBar(const QString& text) const {
    QApplication::clipboard()->setText(text);
    press(QKeySequence("Ctrl+L"));
    press(QKeySequence::Paste);
}

void Editor::pasteOnCanvas(const QString& text) const {
    QApplication::clipboard()->setText(text);
    canvas().setFocus();
    press(QKeySequence::Paste);
}

void Editor::drop(const QMimeData& data, Point place) const {
    const QPoint pixel = canvas().mapTo(&window, canvas().viewport().toWidget(place).toPoint());
    // Newer Qt wants a QPointF here, and older a QPoint.
    const std::conditional_t<(QT_VERSION < QT_VERSION_CHECK(6, 12, 0)), QPoint, QPointF> at = pixel;
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &enter);
    QDropEvent drop(pixel, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &drop);
    settle();
}

void Editor::pointAt(QWidget& widget, QPointF pixel) const {
    sendMouse(widget, QEvent::MouseMove, pixel, Qt::NoButton, {});
    settle();
}

void Editor::pointAtAtom(AtomIndex atom) const {
    pointAt(canvas(), canvas().viewport().toWidget(document().molecule().atom(atom).position));
}

void Editor::stroke(const std::vector<Point>& corners) const {
    constexpr int samples = 10;
    const auto send = [&](QEvent::Type type, Point place, Qt::MouseButton button,
                          Qt::MouseButtons held) {
        sendMouse(canvas(), type, canvas().viewport().toWidget(place), button, held);
    };
    send(QEvent::MouseButtonPress, corners.front(), Qt::LeftButton, Qt::LeftButton);
    for (std::size_t corner = 1; corner < corners.size(); ++corner) {
        const Point along = corners[corner] - corners[corner - 1];
        for (int sample = 1; sample <= samples; ++sample) {
            send(QEvent::MouseMove, corners[corner - 1] + along * sample / samples, Qt::NoButton,
                 Qt::LeftButton);
        }
    }
    send(QEvent::MouseButtonRelease, corners.back(), Qt::LeftButton, {});
}

void Editor::willHandle(std::function<void(QDialog&)> handle) {
    handlers_.push_back(std::move(handle));
}

void Editor::willPickFile(const QString& path) {
    willHandle([path](QDialog& dialog) {
        auto* name = dynamic_cast<QFileDialog&>(dialog).findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void Editor::willAnswer(const QString& label) {
    willHandle([this, label](QDialog& dialog) {
        lastQuestion = dynamic_cast<QMessageBox&>(dialog).text();
        click(label, &dialog);
    });
}

void Editor::handleDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("handled").toBool()) {
        return;
    }
    dialog->setProperty("handled", true);
    if (handlers_.empty()) {
        dialog->reject();
        QFAIL(qPrintable("unexpected dialog: " + dialog->windowTitle()));
    }
    // From a timer of its own, since the handler may bring up the next dialog.
    QTimer::singleShot(0, dialog, [dialog, handle = handlers_.front()] { handle(*dialog); });
    handlers_.erase(handlers_.begin());
}

QString Editor::writeFile(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly)) {
        qFatal("cannot write %s", qPrintable(file.fileName()));
    }
    file.write(bytes);
    return file.fileName();
}

QByteArray Editor::readFile(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void Editor::open(const QString& name) {
    willPickFile(path(name));
    choose("File > Open…");
}

} // namespace locant::test
