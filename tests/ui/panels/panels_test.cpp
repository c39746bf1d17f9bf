#include "rig/editor.h"
#include "support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QTest>
#include <QTreeWidget>

using namespace locant;
using test::Editor;

class PanelsTest : public QObject {
    Q_OBJECT

private slots:
    void factsOfAspirin_data() {
        QTest::addColumn<QString>("copied");
        QTest::newRow("WLN") << "QVR BOV1";
        QTest::newRow("SMILES") << "CC(=O)Oc1ccccc1C(=O)O";
        QTest::newRow("InChI")
            << "InChI=1S/C9H8O4/c1-6(10)13-8-5-3-2-4-7(8)9(11)12/h2-5H,1H3,(H,11,12)";
        QTest::newRow("InChIKey") << "BSYNRYMUTXBXSQ-UHFFFAOYSA-N";
        QTest::newRow("Formula") << "C9H8O4";
        QTest::newRow("Mol. weight") << "180.16";
        QTest::newRow("Exact mass") << "180.0423";
        QTest::newRow("[M+H]⁺") << "181.0495";
        QTest::newRow("Analysis") << "C, 60.00; H, 4.48; O, 35.52";
    }

    void factsOfAspirin() {
        QFETCH(QString, copied);
        Editor editor;
        editor.pasteInBar("QVR BOV1");
        editor.click("Copy " + QString(QTest::currentDataTag()));
        QCOMPARE(QApplication::clipboard()->text(), copied);
    }

    void factsAreOfTheSelection() {
        Editor editor;
        editor.pasteOnCanvas("[O-]S(=O)(=O)[O-].[Ca+2]");
        QCOMPARE(editor.widget<QLabel>("Formula").text(), "CaO₄S");
        editor.document().select({.atoms = {0, 1, 2, 3, 4}});
        editor.settle();
        QCOMPARE(editor.widget<QLabel>("Formula").text(), "O₄S²⁻");
        QVERIFY(!editor.widget("Copy [M+H]⁺").isEnabled());
    }

    void nameIsEditedAndStaysText() {
        Editor editor;
        editor.pasteOnCanvas("CCO");
        QTest::keyClicks(&editor.widget("Name"), "<b>spirit</b> [*]\r");
        QCOMPARE(editor.document().document().name, "<b>spirit</b> [*]");
        QVERIFY(editor.window.windowHandle()->title().startsWith("<b>spirit</b> [*]"));
        for (const QLabel* label : editor.window.findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("spirit") || label->textFormat() == Qt::PlainText);
        }
    }

    void explanationFollowsTheBarAndLightsIt() {
        Editor editor;
        editor.choose("View > Explain");
        editor.pasteOnCanvas("Oc1ccccc1");
        auto& list = editor.widget<QTreeWidget>("Explanation");
        QCOMPARE(list.topLevelItemCount(), 2);
        QVERIFY(list.topLevelItem(1)->text(1).contains("benzene"));
        editor.pointAt(*list.viewport(), list.visualItemRect(list.topLevelItem(1)).center());
        QVERIFY(editor.field().lit() == Span(1, 2));
        editor.pointAtAtom(0);
        QCOMPARE(list.currentItem(), list.topLevelItem(0));
    }

    void ringsPanelNamesTheRuleAndTracesThePath() {
        Editor editor;
        editor.pasteInBar("T66 BNJ");
        const QImage plain = editor.canvas().grab().toImage();
        editor.choose("View > Rings");
        QVERIFY(editor.widget<QLabel>("Choice of path").text().contains("Deciding rule"));
        QCOMPARE(editor.widget<QTreeWidget>("Cited rings").topLevelItemCount(), 2);
        QCOMPARE(editor.widget<QTreeWidget>("Ring atoms").topLevelItemCount(), 10);
        QVERIFY(editor.canvas().grab().toImage() != plain);
        editor.choose("View > Notations");
        QCOMPARE(editor.canvas().grab().toImage(), plain);
    }

    void locantsAreAViewOption() {
        Editor editor;
        editor.pasteInBar("T66 BNJ");
        const QImage plain = editor.canvas().grab().toImage();
        editor.choose("View > Locants on Rings");
        QVERIFY(editor.canvas().grab().toImage() != plain);
        editor.choose("View > Notation > SMILES");
        QVERIFY(editor.canvas().grab().toImage() != plain);
        editor.choose("View > Locants on Rings");
        QCOMPARE(editor.canvas().grab().toImage(), plain);
    }

    void tablesOfMillerAndHiz() {
        Editor editor;
        editor.pasteOnCanvas("C=O");
        editor.choose("View > Tables");
        const QAbstractItemModel& table = *editor.widget<QTableView>("Table").model();
        QCOMPARE(table.rowCount(), 2);
        QTest::keyClick(&editor.widget("Kind of table"), Qt::Key_Down);
        editor.document().select({.atoms = {1}});
        editor.settle();
        QCOMPARE(table.columnCount(), 4);
        QCOMPARE(table.headerData(0, Qt::Horizontal), "O");
    }
};

LOCANT_TEST(PanelsTest)
#include "panels_test.moc"
