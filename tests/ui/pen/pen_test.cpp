#include "../canvas/desk.h"
#include "canvas/pen/pen_tool.h"
#include "handwriting/hand.h"
#include "ink/geometry/path.h"
#include "molecule/placement.h"
#include "molecule/valence.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QAction>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using test::Desk;
using test::Hand;

namespace {

constexpr Point chainEnd{0.73, 0};

Hand propane() {
    return Hand().line({{-1, 0}, {-0.13, -0.5}, chainEnd});
}

/// Propane's last atom is left for a label at `chainEnd`.
Hand ethyl() {
    return Hand().line({{-1, 0}, {-0.13, -0.5}, {0.47, -0.15}});
}

PenTool& penOf(const Desk& desk) {
    return *qobject_cast<PenTool*>(desk.canvas.tool("pen"));
}

void drawWithMouse(const Desk& desk, const Hand& hand) {
    for (const Stroke& stroke : hand.strokes) {
        desk.drag(ink::pathOf(stroke));
    }
}

void drawWithStylus(const Desk& desk, const Hand& hand,
                    QPointingDevice::PointerType end = QPointingDevice::PointerType::Pen) {
    for (const Stroke& stroke : hand.strokes) {
        desk.stylus(QEvent::TabletPress, stroke.front().position, end);
        for (const InkPoint& point : stroke) {
            desk.stylus(QEvent::TabletMove, point.position, end);
        }
        desk.stylus(QEvent::TabletRelease, stroke.back().position, end);
    }
}

/// Enter reads the ink as a pause would.
void sketchNow(const Desk& desk, const Hand& hand) {
    drawWithStylus(desk, hand);
    desk.key(Qt::Key_Return);
}

/// Clicks that entry of the menu that is open, and returns whether it has one.
bool chooseReading(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* action : menu ? menu->actions() : QList<QAction*>()) {
        if (action->text() == text) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            return true;
        }
    }
    return false;
}

QPoint pixelAt(const Desk& desk, Point place) {
    return desk.canvas.mapTo(&desk.window, desk.canvas.viewport().toWidget(place).toPoint());
}

} // namespace

class PenTest : public QObject {
    Q_OBJECT

private slots:
    void isTheFirstTool() { QCOMPARE(Desk().canvas.currentTool().info().id, "pen"); }

    void showsInkAndReadsItAfterAPause() {
        const Desk desk;
        const Point place{-2, 1.5};
        const QColor paper = desk.colourAt(place);
        desk.drag({place - Point{0.5, 0}, place, place + Point{0.5, 0}});
        QVERIFY(desk.colourAt(place) != paper);
        QVERIFY(desk.molecule().empty());
        QTRY_COMPARE(desk.smiles(), std::string("CC"));
        QVERIFY(distance(desk.bond(0), place) < 0.1);
    }

    void givesTheInkBackOnUndo() {
        const Desk desk;
        drawWithMouse(desk, Hand().ring({}).circle({}, 0.55));
        QTRY_COMPARE(desk.smiles(), std::string("c1ccccc1"));
        sketchNow(desk, Hand().line({{0, -1}, {0, -1.7}}).write("OH", {0, -2}));
        QCOMPARE(desk.smiles(), test::canonical("Oc1ccccc1"));
        QCOMPARE(desk.steps(), 4);
        desk.document.undoStack()->undo();
        QCOMPARE(desk.smiles().c_str(), "c1ccccc1");
        QCOMPARE(desk.document.document().ink.size(), 5U);
        desk.document.undoStack()->undo();
        QVERIFY(desk.document.document().ink.empty());
        sketchNow(desk, Hand().line({{0, 1}, {0, 2}}));
        QCOMPARE(desk.smiles(), test::canonical("Cc1ccccc1"));
    }

    void survivesAPauseAfterEveryStroke() {
        const Desk desk;
        const Hand whole = ethyl().write("CO2H", chainEnd);
        for (const Stroke& stroke : whole.strokes) {
            Hand one;
            one.strokes = {stroke};
            drawWithStylus(desk, one);
            penOf(desk).recogniseAction()->trigger();
        }
        QCOMPARE(desk.smiles(), test::canonical("CCC(=O)O"));
        QVERIFY(desk.document.document().ink.empty());
    }

    void drawsOnAPastedStructure() {
        const Desk desk("c1ccccc1");
        const Point atom = desk.atom(0);
        const Point outward = direction(freestAngle(desk.molecule(), 0));
        sketchNow(desk, Hand().line({atom, atom + outward * 0.7}).write("F", atom + outward));
        QCOMPARE(desk.smiles(), test::canonical("Fc1ccccc1"));
        QVERIFY(desk.atom(0) == atom);
    }

    void keepsALargeSketchInPlaceWithStandardBonds() {
        const Desk desk;
        const QPointF end = desk.canvas.viewport().toWidget({3.2, -1});
        sketchNow(desk, Hand().line({{-2, 0}, {-0.27, -1}, {1.46, 0}, {3.2, -1}}));
        QCOMPARE(desk.smiles().c_str(), "CCCC");
        QVERIFY(std::abs(typicalBondLength(desk.molecule()) - 1) < 0.05);
        QVERIFY(desk.canvas.targetAt(desk.canvas.viewport().toDrawing(end)).isAtom());
        desk.document.undoStack()->undo();
        QVERIFY(distance(desk.document.document().ink.at(0).back().position,
                         desk.canvas.viewport().toDrawing(end)) < 0.1);
    }

    void typesOverAnAtomThatIsStillInk() {
        const Desk desk;
        drawWithMouse(desk, propane());
        desk.type("o");
        QCOMPARE(desk.smiles().c_str(), "CCO");
    }

    void holdsInkUntilEnter() {
        const Desk desk;
        penOf(desk).holdAction()->setChecked(true);
        drawWithStylus(desk, ethyl().write("O", chainEnd));
        desk.choose("select");
        desk.choose("pen");
        QVERIFY(desk.molecule().empty());
        QCOMPARE(desk.document.document().ink.size(), 2U);
        QCOMPARE(desk.document.document().ink[0][0].pressure, 0.7);
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.smiles().c_str(), "CCO");
        desk.document.undoStack()->undo();
        QCOMPARE(desk.document.document().ink.size(), 2U);
    }

    void keepsUnreadInkWithAHintUntilItMakesSense() {
        const Desk desk("CC");
        sketchNow(desk, Hand().circle({0, 3}, 0.55));
        QCOMPARE(desk.document.document().ink.size(), 1U);
        desk.hover(desk.atom(0));
        QVERIFY(desk.canvas.hint().contains("could not be read"));
        sketchNow(desk, Hand().ring({0, 3}));
        QCOMPARE(desk.smiles(), test::canonical("CC.c1ccccc1"));
        QVERIFY(desk.document.document().ink.empty());
    }

    void offersOtherReadingsOfADoubtfulLabel() {
        const Desk desk;
        sketchNow(desk, ethyl().write("NH3", chainEnd));
        desk.hover({3, 3});
        QVERIFY2(desk.canvas.hint().contains("other readings"), desk.smiles().c_str());
        desk.click(chainEnd);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        const QList<QAction*> actions = menu->actions();
        const bool readAsAmine = actions[0]->text() == "NH2";
        const auto other =
            std::ranges::find(actions, QString(readAsAmine ? "NH3" : "NH2"), &QAction::text);
        QVERIFY(other != actions.end());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*other).center());
        QCOMPARE(hydrogenCount(desk.molecule(), desk.canvas.targetAt(chainEnd).atom),
                 readAsAmine ? 3 : 2);
        desk.click(chainEnd);
        QVERIFY(!QApplication::activePopupWidget());
    }

    void offersBondsForALetterAndTheReverse() {
        const Desk desk;
        Hand hand;
        hand.letterHeight = 0.7;
        const Point letter{2.7, -0.45};
        sketchNow(desk, hand.line({{0, 0}, {0.87, -0.5}, {1.73, 0}})
                            .line({{1.73, 0}, {2.4, -0.1}})
                            .write("N", letter));
        QCOMPARE(desk.smiles().c_str(), "CCCN");
        desk.click(letter);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QVERIFY(chooseReading("Bonds"));
        QVERIFY(desk.smiles().size() > 4 && desk.smiles().find('N') == std::string::npos);
        desk.click(std::ranges::max(desk.molecule().atoms(), {}, [](const Atom& atom) {
                       return atom.position.x;
                   }).position);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QVERIFY(chooseReading("N"));
        QCOMPARE(desk.smiles().c_str(), "CCCN");
    }

    void marksTheDoubtsOfAPictureUnderAnyTool() {
        Desk desk("CCCO");
        desk.choose("select");
        const Point beside = desk.bond(0) + perpendicular(desk.atom(1) - desk.atom(0)) * 0.15;
        const QColor paper = desk.colourAt(beside);
        desk.canvas.doubts().mark(
            {{Doubt::Kind::Bond, 0, 1, {}, {{BondOrder::Single}, {BondOrder::Double}}},
             {Doubt::Kind::Label, 3, noAtom, {"OH", "SH"}}});
        QVERIFY(desk.colourAt(beside) != paper);
        desk.click(desk.bond(0));
        QVERIFY(chooseReading("Double Bond"));
        QCOMPARE(desk.smiles().c_str(), "C=CCO");
        QCOMPARE(desk.canvas.doubts().shown().size(), 1U);
        desk.document.undoStack()->undo();
        desk.document.edit("Move", [](Molecule& molecule) { molecule.atom(3).position.y += 0.2; });
        QCOMPARE(desk.canvas.doubts().shown().size(), 2U);
        desk.click(desk.atom(3));
        QVERIFY(chooseReading("SH"));
        QCOMPARE(desk.smiles().c_str(), "CCCS");
        desk.click(desk.bond(0));
        QVERIFY(chooseReading("Single Bond"));
        QVERIFY(desk.canvas.doubts().shown().empty());
    }

    void closesAMarkedGapWithOneChoice() {
        const Desk desk;
        sketchNow(desk, Hand().line({{0, -1},
                                     {0.87, -0.5},
                                     {0.87, 0.5},
                                     {0, 1},
                                     {-0.87, 0.5},
                                     {-0.87, -0.5},
                                     {-0.2, -1.4}}));
        desk.click({-0.1, -1.2});
        QVERIFY(chooseReading("One Atom"));
        QCOMPARE(desk.smiles().c_str(), "C1CCCCC1");
    }

    void readsAReaction() {
        const Desk desk;
        Hand hand;
        for (const double x : {-6.0, -3.0, 2.0}) {
            hand.line({{x, 0}, {x + 0.87, -0.5}, {x + 1.73, 0}});
        }
        hand.line({{-3.8, -0.2}, {-3.4, -0.2}}).line({{-3.6, -0.4}, {-3.6, 0}});
        sketchNow(
            desk,
            hand.line({{-0.7, -0.2}, {1.4, -0.2}}).line({{1.1, -0.4}, {1.4, -0.2}, {1.1, 0}}));
        QCOMPARE(desk.smiles().c_str(), "CCC.CCC.CCC");
        const std::vector<PageObject>& objects = desk.document.document().objects;
        QCOMPARE(objects.size(), 2U);
        QVERIFY(objects[0].as<PlusSign>() && objects[1].as<Arrow>());
    }

    void readsOffTheGuiThreadUntilANewStroke() {
        Desk desk;
        Hand tangle;
        for (int stroke = 0; stroke < 300; ++stroke) {
            const Point start{stroke % 20 * 0.5 - 5, std::floor(stroke / 20.0) * 0.5 - 4};
            tangle.line({start, start + direction(stroke)});
        }
        desk.document.reset({.ink = tangle.strokes});
        desk.key(Qt::Key_Return);
        QVERIFY(penOf(desk).isReading());
        desk.press({});
        QVERIFY(!penOf(desk).isReading());
        QVERIFY(desk.document.document().ink == tangle.strokes);
    }

    void drawsWithOneFingerAndZoomsWithTwo() {
        const Desk desk;
        QPointingDevice* screen = QTest::createTouchDevice();
        QWindow* window = desk.window.windowHandle();
        const auto touch = [&] { return QTest::touchEvent(window, screen); };
        touch().press(0, pixelAt(desk, {0, 0}), window);
        touch().move(0, pixelAt(desk, {0.87, -0.5}), window);
        touch().move(0, pixelAt(desk, {1.73, 0}), window);
        touch().release(0, pixelAt(desk, {1.73, 0}), window);
        QTRY_COMPARE(desk.smiles(), std::string("CCC"));

        const double zoom = desk.canvas.viewport().zoom();
        const QPoint middle = pixelAt(desk, {0, 2});
        const QPoint step(40, 0);
        const QPoint shift(0, 30);
        touch().press(0, middle - step, window);
        touch().move(0, middle - step, window).press(1, middle + step, window);
        touch()
            .move(0, middle + shift - 2 * step, window)
            .move(1, middle + shift + 2 * step, window);
        touch()
            .move(0, middle + shift - 2 * step, window)
            .release(1, middle + shift + 2 * step, window);
        touch().release(0, middle, window);
        QCOMPARE(desk.canvas.viewport().zoom(), 2 * zoom);
        QVERIFY((pixelAt(desk, {0, 2}) - middle - shift).manhattanLength() <= 2);
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.steps(), 2);
    }

    void dropsTheInvitationAtTheFirstTouch() {
        const Desk desk;
        const auto middle = [&] {
            return desk.canvas
                .grab(QRect(0, desk.canvas.height() / 2 - 20, desk.canvas.width(), 40))
                .toImage();
        };
        const QImage inviting = middle();
        desk.drag({{0, 3}, {1, 3}});
        QVERIFY(middle() != inviting);
    }

    void replacesALabelThatIsWrittenOver() {
        const Desk desk;
        sketchNow(desk, ethyl().write("OH", chainEnd));
        sketchNow(desk, Hand().write("Br", chainEnd));
        QCOMPARE(desk.smiles().c_str(), "CCBr");
    }

    void erasesUnderAScribble() {
        const Desk desk;
        sketchNow(desk, propane());
        sketchNow(desk, Hand().scribble({0.45, -0.2}, 0.5, 0.6));
        QCOMPARE(desk.smiles().c_str(), "CC");
        QVERIFY(desk.document.document().ink.empty());
    }

    void erasesWithTheEraserEnd() {
        const Desk desk;
        drawWithStylus(desk, propane());
        drawWithStylus(desk, Hand().line({chainEnd}), QPointingDevice::PointerType::Eraser);
        QCOMPARE(desk.smiles().c_str(), "CC");
    }

    void leavesNoInkForAClickOrAStrokeGivenUp() {
        const Desk desk;
        desk.click({});
        desk.press({1, 1});
        desk.moveTo({2, 1});
        desk.key(Qt::Key_Escape);
        desk.release({2, 1});
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.steps(), 0);
    }

    void opensALabelOnADoubleClick() {
        const Desk desk("CCC");
        desk.doubleClick(desk.atom(0));
        QVERIFY(qobject_cast<QLineEdit*>(desk.window.focusWidget()));
    }

    void keepsTheSketchForSavingUntilANewDocument() {
        Desk desk;
        sketchNow(desk, ethyl().write("O", chainEnd));
        drawWithMouse(desk, Hand().line({{-1, 0}, {-1, 1}}));
        QCOMPARE(penOf(desk).sketch().size(), 3U);
        desk.document.reset();
        QVERIFY(penOf(desk).sketch().empty());
    }
};

LOCANT_TEST(PenTest)
#include "pen_test.moc"
