#include "desk.h"
#include "edit/objects.h"
#include "edit/transform.h"
#include "molecule/brackets.h"
#include "molecule/formula.h"
#include "page/geometry.h"
#include "page/text.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QAction>
#include <QApplication>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using test::Desk;

namespace {

/// Benzene, an arrow and cyclohexane. Objects: 0 the arrow, 1 its conditions, 2 benzene's caption.
Document hydrogenation() {
    Document page;
    edit::insert(page.molecule, test::laidOut("c1ccccc1"), {-4, 0});
    edit::insert(page.molecule, test::laidOut("C1CCCCC1"), {4, 0});
    page.objects = {{.body = Arrow{{-1.5, 0}, {1.5, 0}}},
                    {.body = textBlock("H2, Ni", {0, -0.45}, TextAlignment::Centre)},
                    {.body = textBlock("1", {-4, 2}, TextAlignment::Centre)}};
    return page;
}

template <typename Body>
const Body& bodyOf(const Desk& desk, ObjectIndex index) {
    return std::get<Body>(desk.document.document().objects.at(index).body);
}

std::size_t objectCount(const Desk& desk) {
    return desk.document.document().objects.size();
}

bool isAbout(Point place, Point expected) {
    return distance(place, expected) < 0.02;
}

void take(const Desk& desk, const QString& tool, const QString& choice) {
    desk.choose(tool);
    if (QApplication::activePopupWidget() == nullptr) {
        desk.choose(tool);
    }
    Desk::pick(choice);
}

} // namespace

class PageTest : public QObject {
    Q_OBJECT

private slots:
    void arrowIsDrawnLevelReshapedAndChanged() {
        Desk desk;
        take(desk, "arrow", "Reaction Arrow");
        desk.drag({{-2, 0}, {2, 0.2}});
        QCOMPARE(bodyOf<Arrow>(desk, 0).tip.y, bodyOf<Arrow>(desk, 0).tail.y);
        QVERIFY(desk.colourAt({1.8, 0}) != desk.colourAt({0, 3}));
        desk.drag({{2, 0}, {4, 0.1}});
        QCOMPARE(objectCount(desk), 1U);
        QVERIFY(isAbout(bodyOf<Arrow>(desk, 0).tip, {4, 0}));
        take(desk, "arrow", "Equilibrium Arrow");
        desk.click({1, 0});
        QCOMPARE(bodyOf<Arrow>(desk, 0).kind, ArrowKind::Equilibrium);
        desk.click({1, 0});
        QVERIFY(isAbout(bodyOf<Arrow>(desk, 0).tip, {-2, 0}));
        QCOMPARE(desk.steps(), 4);
    }

    void curvedArrowStopsShortOfALabelAndHasHandles() {
        Desk desk("CC(C)=O");
        take(desk, "curved-arrow", "Electron Pair Arrow");
        desk.drag({desk.bond(2), desk.atom(3)});
        const CurvedArrow drawn = bodyOf<CurvedArrow>(desk, 0);
        QVERIFY(distance(drawn.points.back(), desk.atom(3)) > 0.3);
        QVERIFY(distance(drawn.points.front(), desk.bond(2)) < 0.3);
        const Point pulled = drawn.points[1] + Point{0.5, 0.5};
        desk.drag({drawn.points[1], pulled});
        QVERIFY(isAbout(bodyOf<CurvedArrow>(desk, 0).points[1], pulled));
        QCOMPARE(desk.smiles(), test::canonical("CC(C)=O"));
    }

    void curvedArrowBetweenStructuresKeepsToBoth() {
        Desk desk;
        desk.document.reset(hydrogenation());
        take(desk, "curved-arrow", "Electron Pair Arrow");
        desk.drag({desk.atom(0), desk.atom(6)});
        const CurvedArrow drawn = bodyOf<CurvedArrow>(desk, 3);
        desk.choose("select");
        desk.doubleClick(desk.atom(9));
        desk.drag({desk.atom(9), desk.atom(9) + Point{1, 3}}, Qt::AltModifier);
        QVERIFY(isAbout(bodyOf<CurvedArrow>(desk, 3).points.front(), drawn.points.front()));
        QVERIFY(
            isAbout(bodyOf<CurvedArrow>(desk, 3).points.back(), drawn.points.back() + Point{1, 3}));
    }

    void aToolDrawsAtOnceAndShowsItsKindsWhenChosenAgain() {
        Desk desk;
        desk.type("A");
        QVERIFY(!QApplication::activePopupWidget());
        desk.drag({{-2, 0}, {2, 0}});
        QVERIFY(isAbout(bodyOf<Arrow>(desk, 0).tip, {2, 0}));
        desk.choose("arrow");
        Desk::pick("Equilibrium Arrow");
    }

    void bracketsTakeASideRingWhole() {
        Desk desk;
        Molecule polystyrene = test::fromSmiles("*CC(*)c1ccccc1");
        polystyrene.hasLayout = true;
        const std::array<Point, 10> places{{{1.7, 0},
                                            {0.87, -0.5},
                                            {0, 0},
                                            {-0.87, -0.5},
                                            {0, 1},
                                            {0.87, 1.5},
                                            {0.87, 2.5},
                                            {0, 3},
                                            {-0.87, 2.5},
                                            {-0.87, 1.5}}};
        for (AtomIndex atom = 0; atom < std::ssize(places); ++atom) {
            polystyrene.atom(atom).position = places.at(atom);
        }
        desk.document.reset({polystyrene});
        desk.type("b");
        desk.drag({{-0.45, -1.2}, {1.3, 3.6}});
        QCOMPARE(desk.molecule().groups.at(0).atoms.size(), 8U);
    }

    void signsAndShapesArePlacedAndErased() {
        Desk desk("CO");
        take(desk, "symbol", "Lone Pair");
        desk.click(desk.atom(1));
        QCOMPARE(desk.molecule().atom(1).marks->lonePairs, 1);
        take(desk, "symbol", "Plus Sign");
        desk.click({3, 3});
        take(desk, "shape", "Oval");
        desk.drag({{-5, 2}, {-2, 4}});
        desk.drag({{-2, 2}, {-1, 1}});
        QVERIFY(isAbout(bodyOf<Figure>(desk, 1).points[0], {-5, 1}));
        QVERIFY(isAbout(bodyOf<Figure>(desk, 1).points[1], {-1, 4}));
        desk.choose("erase");
        desk.click({3, 3});
        QCOMPARE(objectCount(desk), 1U);
        QCOMPARE(bodyOf<Figure>(desk, 0).kind, Figure::Kind::Oval);
    }

    void textsMoveWithTheirArrowAndStructure() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.choose("select");
        desk.drag({{1, 0}, {1, 3}});
        QVERIFY(isAbout(bodyOf<TextBlock>(desk, 1).position, {0, 2.55}));
        desk.doubleClick(desk.atom(0));
        desk.drag({desk.atom(0), desk.atom(0) + Point{-1, -2}});
        QVERIFY(isAbout(bodyOf<TextBlock>(desk, 2).position, {-5, 0}));
        desk.document.undoStack()->setIndex(0);
        QVERIFY(desk.document.document() == hydrogenation());
    }

    void guideCatchesOnANeighboursCentreLine() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.choose("select");
        desk.doubleClick(desk.atom(6));
        desk.drag({desk.atom(6), desk.atom(6) + Point{1, 0.08}});
        const auto centre = [&] {
            return edit::boundsOf(desk.document.document(), desk.document.selection()).centre();
        };
        QVERIFY(isAbout(centre(), {5, 0}));
        desk.drag({desk.atom(6), desk.atom(6) + Point{1, 0.08}}, Qt::AltModifier);
        QVERIFY(isAbout(centre(), {6, 0.08}));
    }

    void everythingIsSelectedCopiedAndDeleted() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.choose("select");
        desk.drag({{-6, -2}, {6, 2.6}});
        QCOMPARE(desk.document.selection(), edit::everything(desk.document.document()));
        desk.drag({{1, 0}, {1, 4.5}}, Qt::ControlModifier);
        QCOMPARE(objectCount(desk), 6U);
        QCOMPARE(desk.document.scheme().steps.size(), 2U);
        desk.key(Qt::Key_Delete);
        QVERIFY(desk.document.document() == hydrogenation());
    }

    void arrowRotatesAndItsTextStaysLevel() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.choose("select");
        desk.click({1, 0});
        const double top = edit::boundsOf(desk.document.document(), {.objects = {0}}).least.y;
        desk.drag({{0, top - 0.2 - desk.canvas.viewport().pixels(30)}, {2, 0}});
        QVERIFY(isAbout(bodyOf<Arrow>(desk, 0).tip, {0, 1.5}));
        QCOMPARE(bodyOf<TextBlock>(desk, 1).angle, 0);
    }

    void alignmentTakesArrowsAndCarriesTexts() {
        Desk desk;
        Document page = hydrogenation();
        edit::move(page, {.objects = {0, 1}}, {0, 0.6});
        desk.document.reset(page);
        desk.canvas.commands().arrange[4]->trigger();
        const double line = edit::boundsOf(desk.molecule(), {0, 1, 2, 3, 4, 5}).centre().y;
        QVERIFY(std::abs(bodyOf<Arrow>(desk, 0).tip.y - line) < 0.02);
        QVERIFY(isAbout(bodyOf<TextBlock>(desk, 1).position, {0, line - 0.45}));
    }

    void cleanUpLengthensAnArrowToItsText() {
        Desk desk;
        Document page = hydrogenation();
        page.objects[1].body =
            textBlock("H2 (50 bar), Raney Ni", {0, -0.45}, TextAlignment::Centre);
        desk.document.reset(page);
        desk.canvas.commands().cleanUp->trigger();
        QTRY_COMPARE(desk.steps(), 1);
        const Arrow& arrow = bodyOf<Arrow>(desk, 0);
        QVERIFY(arrow.tip.x - arrow.tail.x > objectBounds(page.objects[1]).width());
        QVERIFY(desk.document.scheme().steps.front().isComplete());
        desk.canvas.commands().numberStructures->trigger();
        QCOMPARE(captionOf(desk.document.document(), desk.document.scheme().structures[1]), "2");
    }

    void groupIsSelectedAsOne() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.canvas.commands().selectAll->trigger();
        desk.canvas.commands().group->trigger();
        desk.choose("select");
        desk.key(Qt::Key_Escape);
        desk.click({1, 0});
        QCOMPARE(desk.document.selection(), edit::everything(desk.document.document()));
    }

    void repeatUnitIsLabelledGrowsAndIsDeletedAlone() {
        Desk desk("*CC*");
        take(desk, "bracket", "Repeat Unit");
        const Point middle = desk.bond(1);
        desk.drag({middle - Point{0.8, 1.5}, middle + Point{0.8, 1.5}});
        QCOMPARE(desk.molecule().groups.at(0).atoms, (std::vector{1, 2}));
        const Point bracket = bracketsOf(desk.molecule(), desk.molecule().groups[0]).back().to;
        desk.click(bracket);
        desk.type("m");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.molecule().groups[0].label, "m");
        desk.hover(desk.atom(1));
        desk.type("1");
        QCOMPARE(desk.molecule().groups[0].atoms.size(), 3U);
        desk.choose("erase");
        desk.click(bracketsOf(desk.molecule(), desk.molecule().groups[0]).back().to);
        QVERIFY(desk.molecule().groups.empty());
        QCOMPARE(desk.molecule().atomCount(), 5);
    }

    void multipleGroupFollowsEditsOfTheCopyShown() {
        Desk desk("FCCCl");
        desk.document.select(edit::selectionOf(desk.molecule(), std::vector{1, 2}));
        take(desk, "bracket", "Multiple Group");
        QCOMPARE(desk.smiles(), test::canonical("FCCCCCl"));
        desk.key(Qt::Key_Return);
        desk.type("x");
        desk.key(Qt::Key_Return);
        QVERIFY(desk.canvas.hint().contains("whole number"));
        desk.key(Qt::Key_Backspace);
        desk.type("3");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.smiles(), test::canonical("FCCCCCCCl"));
        desk.hover(desk.atom(1));
        desk.type("n");
        QCOMPARE(desk.smiles(), test::canonical("FNCNCNCCl"));
        desk.type("1");
        QCOMPARE(desk.smiles(), test::canonical("FN(C)CN(C)CN(C)CCl"));
        desk.hover(desk.atom(4));
        desk.key(Qt::Key_Delete);
        QCOMPARE(desk.smiles(), test::canonical("FNCNCNCCl"));
    }

    void atomsAreMappedByDragOrNumber() {
        Desk desk;
        desk.document.reset(hydrogenation());
        desk.choose("map");
        desk.drag({desk.atom(0), desk.atom(7)});
        desk.click(desk.atom(1));
        desk.type("12");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.molecule().atom(0).marks->mapNumber, 1);
        QCOMPARE(desk.molecule().atom(7).marks->mapNumber, 1);
        QCOMPARE(desk.molecule().atom(1).marks->mapNumber, 12);
    }

    void queriesAndBondStylesAreSet() {
        Desk desk("CCC=CC");
        take(desk, "query", "Any Heteroatom");
        desk.click(desk.atom(0));
        QCOMPARE(desk.molecule().atom(0).marks->query->atomClass, AtomClass::Hetero);
        take(desk, "query", "Atom List");
        desk.click(desk.atom(4));
        desk.type("N,O]");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.molecule().atom(4).marks->query->elements,
                 (std::vector{Element::N, Element::O}));
        take(desk, "query", "Any Bond");
        desk.click(desk.bond(1));
        QCOMPARE(desk.molecule().bond(1).query.bondClass, BondClass::Any);
        take(desk, "bond-style", "Bold Bond");
        desk.click(desk.bond(2));
        QCOMPARE(desk.molecule().bond(2).style, BondStyle::Bold);
        QCOMPARE(desk.molecule().bond(2).order, BondOrder::Double);
    }

    void hydrogenBondChangesNoFormula() {
        Desk desk("OCCCO");
        take(desk, "bond-style", "Hydrogen Bond");
        desk.drag({desk.atom(0), desk.atom(4)});
        QVERIFY(desk.molecule().bond(4).isHydrogenBond());
        QCOMPARE(formulaOf(desk.molecule()), "C3H8O2");
    }

    void colourAndHighlightShow() {
        Desk desk;
        desk.document.reset(hydrogenation());
        take(desk, "colour", "Red");
        desk.drag({{1, -0.1}, {1, 0.1}});
        desk.click(desk.bond(0));
        QVERIFY(desk.document.document().objects[0].colour && desk.molecule().bond(0).colour);
        take(desk, "colour", "Yellow Highlight");
        desk.click({4, 0});
        QCOMPARE(desk.colourAt({4, 0}), QColor(255, 238, 156));
        take(desk, "colour", "No Highlight");
        desk.click({4, 0});
        QVERIFY(desk.molecule().groups.empty());
    }

    void aHashDrawnOppositeAWedgeIsMarked() {
        Molecule cross;
        cross.hasLayout = true;
        cross.addAtom({});
        for (int turn = 0;
             const Element element : {Element::F, Element::Cl, Element::Br, Element::I}) {
            cross.addBond(0, cross.addAtom({.element = element,
                                            .position = direction(std::numbers::pi / 2 * turn++)}));
        }
        cross.bond(0).wedge = Wedge::Solid;
        Desk desk;
        desk.document.reset({cross});
        desk.choose("hash");
        desk.drag({desk.atom(0), desk.atom(3)});
        desk.hover(desk.atom(0));
        QVERIFY(desk.canvas.hint().contains("contradict"));
        desk.choose("wedge");
        desk.drag({desk.atom(0), desk.atom(3)});
        desk.hover(desk.atom(0));
        QVERIFY(!desk.canvas.hint().contains("contradict"));
    }

    void contradictedCentreIsMarkedUntilItIsWedgedAgain() {
        Desk desk;
        Document page{.molecule = test::laidOut("CC(N)O")};
        page.molecule.atom(1).marks.edit().stereoContradicted = true;
        desk.document.reset(page);
        desk.hover(desk.atom(1));
        QVERIFY(desk.canvas.hint().contains("contradict"));
        desk.choose("wedge");
        desk.drag({desk.atom(1), desk.atom(2)});
        desk.hover(desk.atom(1));
        QVERIFY(!desk.canvas.hint().contains("contradict"));
    }

    void crowdedPageShowsADragWhereItWillLand() {
        Desk desk;
        Document page = hydrogenation();
        for (int copy = 1; copy <= 40; ++copy) {
            edit::insert(page, hydrogenation(), Point{0, 20.0 * copy});
        }
        page.molecule.groups = {{.kind = AtomGroup::Kind::RingFill,
                                 .atoms = {6, 7, 8, 9, 10, 11},
                                 .colour = Colour{255, 238, 156}}};
        const Viewport view = desk.canvas.viewport();
        desk.document.reset(page);
        desk.canvas.setViewport(view);
        desk.choose("select");
        desk.doubleClick(desk.atom(6));
        const QColor paper = desk.colourAt({0, 4});
        desk.press(desk.atom(6));
        for (const double drop : {3.0, -3.0}) {
            desk.moveTo(desk.atom(6) + Point{0, drop});
            QCOMPARE(desk.colourAt({4, drop}), QColor(255, 238, 156));
            QCOMPARE(desk.colourAt({4.3, 0.2}), paper);
            QVERIFY(desk.colourAt({1.3, 0}) != paper);
        }
    }
};

LOCANT_TEST(PageTest)
#include "page_test.moc"
