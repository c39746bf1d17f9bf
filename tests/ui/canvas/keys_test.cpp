#include "canvas/key_map.h"
#include "canvas/tools/tool.h"
#include "desk.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTest>
#include <QUndoStack>

#include <set>

using namespace locant;
using test::canonical;
using test::Desk;

class KeysTest : public QObject {
    Q_OBJECT

    static void keyRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
        QTest::addColumn<QString>("product");
        for (const auto& [keys, product] : rows) {
            QTest::newRow(keys) << QString::fromStdString(canonical(product));
        }
    }

private slots:
    void overAnAtom_data() {
        keyRows({{"nc", "CC"},       {"n", "NC"},          {"o", "OC"},         {"O", "OC"},
                 {"s", "SC"},        {"p", "PC"},          {"f", "FC"},         {"i", "IC"},
                 {"h", "C"},         {"l", "ClC"},         {"B", "BrC"},        {"b", "BC"},
                 {"S", "[SiH3]C"},   {"n+", "[NH3+]C"},    {"o-", "[O-]C"},     {"n+n", "[NH3+]C"},
                 {"n+o", "OC"},      {".", "[CH2]C"},      {"r", "[*:1]C"},     {"*", "*CC"},
                 {"1", "CCC"},       {"111", "CC(C)(C)C"}, {"2", "O=CC"},       {"3", "C#CC"},
                 {"a", "Cc1ccccc1"}, {"5", "CC1CCCC1"},    {"oa", "COc1ccccc1"}});
    }
    void overAnAtom() {
        Desk desk("CC");
        desk.hover(desk.atom(0));
        desk.type(QTest::currentDataTag());
        QTEST(QString::fromStdString(desk.smiles()), "product");
    }

    void overABond_data() {
        keyRows({{"2", "C1=CCCCCCC1"},
                 {"3", "C1#CCCCCCC1"},
                 {"31", "C1CCCCCCC1"},
                 {"4", "C1CCCC2CCC2CC1"},
                 {"5", "C1CCCC2CCCC2CC1"},
                 {"6", "C1CCCC2CCCCC2CC1"},
                 {"7", "C1CCCC2CCCCCC2CC1"},
                 {"8", "C1CCCC2CCCCCCC2CC1"},
                 {"a", "C1CCCc2ccccc2CC1"}});
    }
    void overABond() {
        Desk desk;
        desk.choose("ring8");
        desk.click({0, 0});
        desk.hover(desk.bond(0));
        desk.type(QTest::currentDataTag());
        Molecule flat = desk.molecule();
        flat.hasLayout = false;
        QTEST(QString::fromStdString(test::smilesOf(flat)), "product");
    }

    void stereoKeysOverABond() {
        Desk desk("OC(N)C");
        desk.hover(desk.bond(0));
        desk.type("w");
        const std::string wedged = desk.smiles();
        desk.type("h");
        QCOMPARE((std::set{wedged, desk.smiles()}),
                 (std::set{canonical("O[C@H](N)C"), canonical("O[C@@H](N)C")}));
        desk.type("y");
        QCOMPARE(desk.molecule().bond(0).wedge, Wedge::Wavy);
    }

    void theyWorkWithEveryTool() {
        Desk desk("CC");
        for (Tool* tool : desk.canvas.tools()) {
            desk.canvas.setTool(*tool);
            desk.hover(desk.atom(0));
            desk.type("n");
            QCOMPARE(desk.smiles(), "CN");
            QCOMPARE(&desk.canvas.currentTool(), tool);
            desk.document.undoStack()->undo();
        }
    }

    void theyReachALoneSelectedAtom() {
        Desk desk("CC");
        desk.choose("select");
        desk.click(desk.atom(0));
        desk.hover({4, 4});
        desk.type("o");
        QCOMPARE(desk.smiles(), "CO");
    }

    void enterOrAnotherCapitalStartsALabel() {
        Desk desk("CCC");
        desk.hover(desk.atom(0));
        desk.key(Qt::Key_Return);
        desk.type("NO2");
        desk.key(Qt::Key_Return);
        desk.hover(desk.atom(2));
        desk.type("TMS");
        desk.key(Qt::Key_Return);
        desk.key(Qt::Key_Return);
        desk.type("Br");
        desk.key(Qt::Key_Escape);
        QCOMPARE(desk.smiles(), canonical("[O-][N+](=O)C[Si](C)(C)C"));
        QVERIFY(desk.canvas.hasFocus());
    }

    void theContextMenuOffersTheSameEdits() {
        Desk desk("CC");
        const QPoint pixel = desk.canvas.viewport().toWidget(desk.bond(0)).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, desk.canvas.mapToGlobal(pixel));
        QApplication::sendEvent(&desk.canvas, &event);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->actions().at(1)).center());
        QCOMPARE(desk.smiles(), "C=C");
    }

    void helpListsEveryKeyOnce() {
        const Desk desk;
        QSet<QString> seen;
        const std::vector<KeyHelp> rows = keyHelp(desk.canvas);
        for (const KeyHelp& row : rows) {
            QVERIFY(!row.keys.isEmpty() && !row.meaning.isEmpty());
            seen << row.section + ": " + row.keys;
        }
        QCOMPARE(seen.size(), std::ssize(rows));
        QVERIFY(seen.contains("Over an atom: l") && seen.contains("Over a bond: y"));
    }
};

LOCANT_TEST(KeysTest)
#include "keys_test.moc"
