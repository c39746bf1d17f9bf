#include "canvas/tools/tool.h"
#include "desk.h"
#include "diagram/diagram.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QAction>
#include <QApplication>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>
#include <QWheelEvent>

using namespace locant;
using test::Desk;

namespace {

void turnWheel(const Desk& desk, Point place, Qt::KeyboardModifiers modifiers) {
    const QPointF pixel = desk.canvas.viewport().toWidget(place);
    QWheelEvent event(pixel, desk.canvas.mapToGlobal(pixel), {}, {0, 240}, {}, modifiers,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&desk.canvas, &event);
}

QImage pictureOf(const Desk& desk) {
    return desk.canvas.grab().toImage();
}

} // namespace

class ViewTest : public QObject {
    Q_OBJECT

private slots:
    void zoomKeepsWhatIsUnderThePointer() {
        Desk desk("CCCCO");
        const QPointF before = desk.canvas.viewport().toWidget(desk.atom(4));
        turnWheel(desk, desk.atom(4), Qt::ControlModifier);
        QVERIFY(desk.canvas.viewport().zoom() > 1.4);
        QCOMPARE(desk.canvas.viewport().toWidget(desk.atom(4)), before);
        desk.canvas.commands().actualSize->trigger();
        QCOMPARE(desk.canvas.viewport().zoom(), 1.0);
    }

    void panningEditsNothing() {
        Desk desk("CC");
        desk.choose("single");
        const auto origin = [&] { return desk.canvas.viewport().toWidget({}); };
        const QPointF start = origin();
        desk.mouse(QEvent::MouseButtonPress, {0, 0}, Qt::MiddleButton, Qt::MiddleButton);
        desk.mouse(QEvent::MouseMove, {1, 0}, Qt::NoButton, Qt::MiddleButton);
        desk.mouse(QEvent::MouseButtonRelease, {0, 0}, Qt::MiddleButton, Qt::NoButton);
        QTest::keyPress(&desk.canvas, Qt::Key_Space);
        desk.press({0, 0});
        desk.moveTo({1, 0});
        desk.release({0, 0});
        QTest::keyRelease(&desk.canvas, Qt::Key_Space);
        turnWheel(desk, {}, {});
        QCOMPARE(origin() - start, QPointF(2 * Viewport::usualBondPixels, 120));
        QCOMPARE(desk.steps(), 0);
    }

    void anOpenedDocumentIsInView() {
        const Desk desk("CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCO");
        QVERIFY(desk.canvas.viewport().visibleArea().contains(desk.canvas.diagram().bounds()));
    }

    /// CTest runs this file a second time on a screen scaled by 1.5.
    void aClickLandsOnWhatIsPaintedThere() {
        Desk desk("C1CC1");
        desk.choose("select");
        desk.canvas.commands().zoomToFit->trigger();
        QVERIFY(desk.colourAt(desk.bond(1)).lightness() < 100);
        const QPointF pixel = desk.canvas.viewport().toWidget(desk.bond(1));
        QTest::mouseClick(desk.window.windowHandle(), Qt::LeftButton, {},
                          desk.canvas.mapTo(&desk.window, pixel.toPoint()));
        QVERIFY(desk.document.selection() == Selection{.bonds = {1}});
    }

    void bondsShowOnADarkPalette() {
        Desk desk("CC");
        desk.canvas.setPalette(QPalette(QColor(40, 40, 44)));
        desk.canvas.zoomToFit();
        QCOMPARE(desk.canvas.theme(), Theme::Dark);
        QVERIFY(desk.colourAt(desk.bond(0)).lightness() > 180);
        QVERIFY(desk.colourAt({1, 1}).lightness() < 60);
    }

    void theWholeLabelIsItsAtom() {
        Desk desk("CCC");
        desk.hover(desk.atom(2));
        desk.type("TBS");
        desk.key(Qt::Key_Return);
        desk.hover({4, 4});
        const QSignalSpy hovers(&desk.canvas, &Canvas::hoveredAtomChanged);
        const QRectF label = desk.canvas.diagram().labelBox(2);
        desk.hover({label.left() + 0.05, label.center().y()});
        desk.hover({label.right() - 0.05, label.center().y()});
        desk.hover({4, 4});
        QCOMPARE(QList<QVariantList>(hovers), (QList<QVariantList>{{2}, {noAtom}}));
    }

    void aValenceErrorIsMarkedWithItsReason() {
        Desk desk("C(C)(C)(C)C");
        desk.hover(desk.atom(0));
        desk.type("n");
        QVERIFY(desk.canvas.hint().startsWith("Nitrogen has 4 bonds"));
        desk.hover({4, 4});
        const Point beside = desk.atom(0) + Point{0, 0.3};
        const QColor marked = desk.colourAt(beside);
        QVERIFY(marked.red() > marked.blue() + 15);
        desk.hover(desk.atom(0));
        desk.type("+");
        QCOMPARE(desk.canvas.hint(), desk.canvas.currentTool().info().hint);
    }

    void overlaysShowUntilTheMoleculeChanges() {
        Desk desk("c1ccncc1");
        const Document pyridine = desk.document.document();
        const QImage plain = pictureOf(desk);
        desk.canvas.setHighlightedAtoms({0, 1, 99});
        const QImage highlighted = pictureOf(desk);
        QVERIFY(highlighted != plain);
        desk.canvas.setLocants({"A", "B"});
        const QImage lettered = pictureOf(desk);
        QVERIFY(lettered != highlighted);
        desk.canvas.setLocantPaths({{3, 4, 5}, {7, 8}});
        QVERIFY(pictureOf(desk) != lettered);
        desk.document.apply("Clear", {});
        desk.document.apply("Draw", pyridine);
        QCOMPARE(pictureOf(desk), plain);
    }

    void stereoLabelsArriveWithoutAnEdit() {
        Desk desk("C[C@H](N)O");
        const QImage plain = pictureOf(desk);
        desk.canvas.setViewOptions({.stereoLabels = true});
        QTRY_VERIFY(pictureOf(desk) != plain);
        desk.canvas.setViewOptions({});
        QCOMPARE(pictureOf(desk), plain);
    }

    void theStylusDrawsAndItsOtherEndErases() {
        Desk desk;
        desk.choose("chain");
        desk.stylus(QEvent::TabletPress, {0, 0});
        desk.stylus(QEvent::TabletMove, {2.6, 0});
        desk.stylus(QEvent::TabletRelease, {2.6, 0});
        QCOMPARE(desk.smiles(), "CCCC");
        const Point end = desk.atom(3);
        desk.stylus(QEvent::TabletPress, end, QPointingDevice::PointerType::Eraser);
        desk.stylus(QEvent::TabletRelease, end, QPointingDevice::PointerType::Eraser);
        QCOMPARE(desk.smiles(), "CCC");
        QCOMPARE(desk.canvas.currentTool().info().id, "chain");
    }

    void aRestingPalmNeitherDrawsNorPans() {
        Desk desk;
        desk.choose("single");
        const QTransform view = desk.canvas.viewport().transform();
        QPointingDevice* screen = QTest::createTouchDevice();
        QWindow* window = desk.window.windowHandle();
        QTest::touchEvent(window, screen).press(0, {400, 400}, window);
        desk.stylus(QEvent::TabletPress, {0, 0});
        QTest::touchEvent(window, screen).move(0, {460, 430}, window);
        desk.click({3, 3});
        desk.stylus(QEvent::TabletRelease, {1, 0});
        QTest::touchEvent(window, screen).release(0, {460, 430}, window);
        QCOMPARE(desk.smiles(), "CC");
        QCOMPARE(desk.canvas.viewport().transform(), view);
    }

    /// Qt presses a button for the stylus only if nothing has taken the stylus's own event.
    void theToolBarLeavesStylusEventsToBecomeClicks() {
        const Desk desk;
        QVERIFY(QApplication::testAttribute(Qt::AA_SynthesizeMouseForUnhandledTabletEvents));
        QTabletEvent event(QEvent::TabletPress, QPointingDevice::primaryPointingDevice(), {5, 5},
                           {5, 5}, 0.7, 0, 0, 0, 0, 0, {}, Qt::LeftButton, Qt::LeftButton);
        QApplication::sendEvent(desk.toolBar.findChild<QToolButton*>("erase"), &event);
        QVERIFY(!event.isAccepted());
    }
};

LOCANT_TEST(ViewTest)
#include "view_test.moc"
