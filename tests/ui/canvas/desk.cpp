#include "desk.h"

#include "structures/structures.h"

#include <QApplication>
#include <QTabletEvent>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>

namespace locant::test {

Desk::Desk(const char* smiles) : canvas(*new Canvas(document)), toolBar(*new ToolBar(canvas)) {
    window.setCentralWidget(&canvas);
    window.addToolBar(Qt::LeftToolBarArea, &toolBar);
    window.resize(780, 600);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        qFatal("the window did not become active");
    }
    canvas.setFocus();
    if (smiles) {
        document.reset({laidOut(smiles)});
    }
}

std::string Desk::smiles() const {
    return smilesOf(molecule());
}

int Desk::steps() const {
    return document.undoStack()->index();
}

Point Desk::bond(BondIndex index) const {
    return (atom(molecule().bond(index).begin) + atom(molecule().bond(index).end)) / 2;
}

QColor Desk::colourAt(Point place) const {
    const QImage image = canvas.grab().toImage();
    return image.pixelColor(
        (canvas.viewport().toWidget(place) * image.devicePixelRatio()).toPoint());
}

void Desk::choose(const QString& toolId) const {
    QTest::mouseClick(toolBar.findChild<QToolButton*>(toolId), Qt::LeftButton);
}

void Desk::pick(const QString& name) {
    QVERIFY(QApplication::activePopupWidget());
    for (QToolButton* button : QApplication::activePopupWidget()->findChildren<QToolButton*>()) {
        if (button->accessibleName() == name) {
            QTest::mouseClick(button, Qt::LeftButton);
        }
    }
    QVERIFY(!QApplication::activePopupWidget());
}

void Desk::hover(Point place) const {
    mouse(QEvent::MouseMove, place, Qt::NoButton, Qt::NoButton);
}

void Desk::press(Point place, Qt::KeyboardModifiers modifiers) const {
    hover(place);
    mouse(QEvent::MouseButtonPress, place, Qt::LeftButton, Qt::LeftButton, modifiers);
}

void Desk::moveTo(Point place, Qt::KeyboardModifiers modifiers) const {
    mouse(QEvent::MouseMove, place, Qt::NoButton, Qt::LeftButton, modifiers);
}

void Desk::release(Point place, Qt::KeyboardModifiers modifiers) const {
    mouse(QEvent::MouseButtonRelease, place, Qt::LeftButton, Qt::NoButton, modifiers);
}

void Desk::click(Point place, Qt::KeyboardModifiers modifiers) const {
    drag({place}, modifiers);
}

void Desk::doubleClick(Point place) const {
    click(place);
    mouse(QEvent::MouseButtonDblClick, place, Qt::LeftButton, Qt::LeftButton);
    release(place);
}

void Desk::drag(const std::vector<Point>& path, Qt::KeyboardModifiers modifiers) const {
    press(path.front(), modifiers);
    for (const Point place : path) {
        moveTo(place, modifiers);
    }
    release(path.back(), modifiers);
}

void Desk::mouse(QEvent::Type type, Point place, Qt::MouseButton button, Qt::MouseButtons held,
                 Qt::KeyboardModifiers modifiers) const {
    const QPointF pixel = canvas.viewport().toWidget(place);
    QMouseEvent event(type, pixel, canvas.mapToGlobal(pixel), button, held, modifiers);
    QApplication::sendEvent(&canvas, &event);
}

void Desk::stylus(QEvent::Type type, Point place, QPointingDevice::PointerType end) const {
    const QPointingDevice device("stylus", 1, QInputDevice::DeviceType::Stylus, end,
                                 QInputDevice::Capability::Pressure, 1, 3);
    const QPointF pixel = canvas.viewport().toWidget(place);
    QTabletEvent event(type, &device, pixel, canvas.mapToGlobal(pixel), 0.7, 0, 0, 0, 0, 0, {},
                       type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                       type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
    QApplication::sendEvent(&canvas, &event);
}

void Desk::type(const QString& text) const {
    for (const QChar letter : text) {
        QTest::keyClick(window.focusWidget(), letter.toLatin1(),
                        letter.isUpper() ? Qt::ShiftModifier : Qt::NoModifier);
    }
}

void Desk::key(Qt::Key key) const {
    QTest::keyClick(window.focusWidget(), key);
}

} // namespace locant::test
