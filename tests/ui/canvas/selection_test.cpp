#include "desk.h"
#include "edit/transform.h"
#include "molecule/input_limits.h"
#include "molecule/placement.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QAction>
#include <QTest>
#include <QThreadPool>
#include <QUndoStack>

using namespace locant;
using test::canonical;
using test::Desk;
using Indices = std::vector<int>;

namespace {

/// Where the frame round a selection of carbons has its corners.
edit::Box frameOf(const Desk& desk) {
    const edit::Box box = edit::boundsOf(desk.document.document(), desk.document.selection());
    return {box.least - Point{0.38, 0.38}, box.most + Point{0.38, 0.38}};
}

} // namespace

class SelectionTest : public QObject {
    Q_OBJECT

private slots:
    void clicksSelectAndShiftToggles() {
        Desk desk("CCC.O");
        desk.choose("select");
        desk.click(desk.atom(0));
        desk.click(desk.atom(3), Qt::ShiftModifier);
        QCOMPARE(desk.document.selection().atoms, (Indices{0, 3}));
        desk.click(desk.atom(0), Qt::ShiftModifier);
        QCOMPARE(desk.document.selection().atoms, Indices{3});
        desk.click(desk.bond(1));
        QVERIFY(desk.document.selection() == Selection{.bonds = {1}});
        desk.doubleClick(desk.bond(0));
        QCOMPARE(test::smilesOf(desk.document.selectedMolecule()), "CCC");
        desk.click({5, 5});
        QVERIFY(desk.document.selection().empty());
        QCOMPARE(desk.steps(), 0);
    }

    void aBoxAndALassoTakeWhatTheySurround() {
        Desk desk("CCCCC");
        desk.choose("select");
        desk.drag({{-6, -3}, {6, 3}});
        QCOMPARE(desk.document.selection().bonds.size(), 4);
        desk.key(Qt::Key_Escape);
        desk.choose("lasso");
        const Point at = desk.atom(2);
        desk.drag({at + Point{0, -2}, at + Point{0.5, 2}, at + Point{-0.5, 2}});
        QCOMPARE(desk.document.selection().atoms, Indices{2});
    }

    void aMoveIsOneStepAndKeepsTheSelection() {
        Desk desk("CCC");
        const Point before = desk.atom(2);
        desk.canvas.commands().selectAll->trigger();
        desk.drag({desk.atom(0), {3, 3}, desk.atom(0) + Point{2, 0.5}}, Qt::ShiftModifier);
        QVERIFY(distance(desk.atom(2), before + Point{2, 0}) < 1e-9);
        QCOMPARE(desk.document.selection().atoms.size(), 3);
        QCOMPARE(desk.steps(), 1);
    }

    void controlDragsACopy() {
        Desk desk("C[C@H](N)O");
        desk.canvas.commands().selectAll->trigger();
        desk.drag({desk.atom(0), desk.atom(0) + Point{0, 4}}, Qt::ControlModifier);
        QCOMPARE(desk.smiles(), canonical("C[C@H](N)O.C[C@H](N)O"));
    }

    void droppedAtomsMerge() {
        Desk desk("CCCCCC");
        desk.choose("select");
        desk.drag({desk.atom(5), desk.atom(0) + Point{0.1, 0.1}});
        QCOMPARE(desk.smiles(), "C1CCCC1");
        QCOMPARE(desk.steps(), 1);
    }

    void theHandlesRotateAndScale() {
        Desk desk("CCCC");
        const Point span = desk.atom(3) - desk.atom(0);
        desk.canvas.commands().selectAll->trigger();
        const Point centre = frameOf(desk).centre();
        desk.drag({{centre.x, frameOf(desk).least.y - 0.5}, centre + Point{3, 0.1}});
        QVERIFY(distance(desk.atom(3) - desk.atom(0), perpendicular(span)) < 1e-9);
        desk.drag({frameOf(desk).most, centre + (frameOf(desk).most - centre) * 2});
        QVERIFY(std::abs(typicalBondLength(desk.molecule()) - 2) < 0.01);
        QCOMPARE(desk.steps(), 2);
    }

    void deleteTakesTheSelectionOrElseWhatIsHovered() {
        Desk desk("OCCN");
        desk.choose("select");
        desk.click(desk.atom(0));
        desk.hover(desk.atom(3));
        desk.key(Qt::Key_Delete);
        QCOMPARE(desk.smiles(), "CCN");
        desk.key(Qt::Key_Backspace);
        QCOMPARE(desk.smiles(), "CC");
        QVERIFY(!desk.canvas.commands().deleteSelection->isEnabled());
        desk.canvas.commands().selectAll->trigger();
        desk.canvas.commands().deleteSelection->trigger();
        QVERIFY(desk.document.document() == Document{});
    }

    void flipsAndAbbreviationsKeepTheCompound() {
        Desk desk("COc1ccccc1[C@H](N)C");
        const std::string compound = desk.smiles();
        const Commands& commands = desk.canvas.commands();
        for (QAction* action : {commands.flipHorizontally, commands.contractAbbreviations,
                                commands.flipVertically, commands.expandAbbreviations}) {
            action->trigger();
            QCOMPARE(desk.smiles(), compound);
        }
        QCOMPARE(desk.steps(), 4);
    }

    void cleanUpRedrawsOnlyTheSelection() {
        Desk desk("C[C@H](N)CC.CCCC");
        const std::string compound = desk.smiles();
        desk.document.edit("Spoil", [](Molecule& molecule) {
            molecule.atom(4).position += {0.3, 0.4};
            molecule.atom(8).position += {0.3, 0.4};
        });
        const Point spoilt = desk.atom(8);
        desk.choose("select");
        desk.doubleClick(desk.atom(0));
        desk.canvas.commands().cleanUp->trigger();
        QTRY_COMPARE(desk.steps(), 2);
        QVERIFY(std::abs(distance(desk.atom(3), desk.atom(4)) - 1) < 0.01);
        QVERIFY(desk.atom(8) == spoilt);
        QCOMPARE(desk.smiles(), compound);

        desk.canvas.commands().cleanUp->trigger();
        QTRY_VERIFY(desk.canvas.hint().contains("nothing to change"));
        QCOMPARE(desk.steps(), 2);
    }

    void anEditOvertakesACleanUp() {
        Desk desk("CCCC");
        desk.document.edit("Spoil", [](Molecule& molecule) { molecule.atom(0).position.y += 1; });
        desk.canvas.commands().cleanUp->trigger();
        desk.hover(desk.atom(0));
        desk.type("o");
        QThreadPool::globalInstance()->waitForDone();
        QCoreApplication::processEvents();
        QCOMPARE(desk.smiles(), "CCCO");
        QCOMPARE(desk.steps(), 2);
    }

    void anInsertionIsSelectedBesideTheRestAndCanBeAligned() {
        Desk desk("c1ccccc1");
        Commands& commands = desk.canvas.commands();
        QVERIFY(!commands.arrange.front()->isEnabled());
        commands.insert("Paste", test::laidOut("CCCCCCCCCCCCCCCCCCO"));
        QCOMPARE(desk.document.selection().atoms.size(), 19);
        const edit::Box added = edit::boundsOf(desk.document.document(), desk.document.selection());
        QVERIFY(added.least.x > 2.5);
        QVERIFY(desk.canvas.viewport().visibleArea().right() > added.most.x);
        desk.key(Qt::Key_Escape);
        commands.arrange.front()->trigger();
        QCOMPARE(edit::boundsOf(desk.molecule(), {6, 24}).least.x,
                 edit::boundsOf(desk.molecule(), {0, 1, 2, 3, 4, 5}).least.x);
    }

    void anInsertionPastTheLimitIsRefused() {
        Desk desk("CC");
        Molecule dust;
        for (int i = 0; i < limits::heavyAtoms; ++i) {
            dust.addAtom({});
        }
        desk.canvas.commands().insert("Paste", dust);
        QCOMPARE(desk.steps(), 0);
        QVERIFY(desk.canvas.hint().startsWith("Nothing was added"));
    }
};

LOCANT_TEST(SelectionTest)
#include "selection_test.moc"
