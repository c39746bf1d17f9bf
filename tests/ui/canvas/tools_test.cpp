#include "bridges/cip.h"
#include "canvas/pickers/template_library.h"
#include "canvas/tools/tool.h"
#include "desk.h"
#include "molecule/formula.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QApplication>
#include <QLineEdit>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>

using namespace locant;
using test::canonical;
using test::Desk;

class ToolsTest : public QObject {
    Q_OBJECT

private slots:
    void aClickIsOneStep_data() {
        QTest::addColumn<QString>("tool");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("on");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* tool, const char* before, const char* on,
                            const char* after) {
            QTest::addRow("%s on %s of %s", tool, on, before)
                << tool << QByteArray(before) << on << QByteArray(after);
        };
        row("single", "O", "space", "O.CC");
        row("single", "OC", "atom", "COC");
        row("single", "CC", "bond", "C=C");
        row("single", "C=C", "bond", "C#C");
        row("single", "C#C", "bond", "CC");
        row("double", "CC", "atom", "C=CC");
        row("triple", "CC", "bond", "C#C");
        row("chain", "CC", "atom", "CCC");
        row("erase", "OCC", "atom", "CC");
        row("erase", "C1CC1", "bond", "CCC");
        row("benzene", "O", "space", "O.c1ccccc1");
        row("benzene", "c1ccccc1", "atom", "c1ccccc1-c1ccccc1");
        row("benzene", "C1CCCC1", "bond", "C1Cc2ccccc2C1");
        row("ring3", "C1CCC1", "atom", "C1CCC12CC2");
        row("ring4", "C1CCC1", "bond", "C1CC2CCC12");
        row("ring5", "CC", "atom", "CC1CCCC1");
        row("ring6", "c1ccccc1", "bond", "c1ccc2CCCCc2c1");
        row("ring7", "O", "space", "O.C1CCCCCC1");
        row("ring8", "CC", "bond", "C1CCCCCCC1");
        row("C", "OC", "atom", "CC");
        row("N", "CC", "atom", "NC");
        row("O", "CC", "space", "CC.O");
        row("H", "CCO", "atom", "CO");
        row("plus", "NC", "atom", "[NH3+]C");
        row("minus", "OC", "atom", "[O-]C");
        row("radical", "CC", "atom", "[CH2]C");
        row("isotope", "CC", "atom", "[13CH3]C");
        row("isotope", "[18F]C", "atom", "FC");
        row("r-group", "CC[*:1]", "atom", "[*:2]C[*:1]");
        row("attachment", "OC", "atom", "*OC");
        row("attachment", "O(*)C", "atom", "OC");
    }
    void aClickIsOneStep() {
        QFETCH(QString, tool);
        QFETCH(QByteArray, before);
        QFETCH(QString, on);
        QFETCH(QByteArray, after);
        Desk desk(before);
        const Document original = desk.document.document();
        desk.choose(tool);
        desk.click(on == "atom" ? desk.atom(0) : (on == "bond" ? desk.bond(0) : Point{4, 3}));
        QCOMPARE(desk.smiles(), canonical(after.data()));
        QCOMPARE(desk.steps(), 1);
        desk.document.undoStack()->undo();
        QVERIFY(desk.document.document() == original);
    }

    void aGestureThatChangesNothingIsNoStep() {
        Desk desk("C=CN");
        for (const char* tool : {"erase", "plus", "radical", "select", "lasso", "isotope"}) {
            desk.choose(tool);
            desk.click({4, 3});
            desk.drag({{4, 3}, {5, 4}});
        }
        desk.choose("double");
        desk.click(desk.bond(0));
        desk.choose("N");
        desk.click(desk.atom(2));
        desk.choose("select");
        desk.drag({desk.atom(0), {4, 3}, desk.atom(0)});
        QCOMPARE(desk.steps(), 0);
    }

    void aDraggedBondSnapsUnlessShiftIsHeld() {
        Desk desk;
        desk.choose("single");
        desk.drag({{0, 0}, {2, -1.05}});
        QVERIFY(distance(desk.atom(1), {std::sqrt(0.75), -0.5}) < 1e-9);
        desk.drag({desk.atom(1), {2.5, 1.1}}, Qt::ShiftModifier);
        QVERIFY(distance(desk.atom(2), {2.5, 1.1}) < 1e-9);
        desk.drag({desk.atom(2), desk.atom(0) + Point{0.1, 0}});
        QCOMPARE(desk.smiles(), "C1CC1");
        QCOMPARE(desk.steps(), 3);
    }

    void aStereoBondStartsWhereTheDragDoes_data() {
        QTest::addColumn<Wedge>("wedge");
        QTest::newRow("wedge") << Wedge::Solid;
        QTest::newRow("hash") << Wedge::Hashed;
        QTest::newRow("wavy") << Wedge::Wavy;
    }
    void aStereoBondStartsWhereTheDragDoes() {
        Desk desk("CC");
        desk.choose(QTest::currentDataTag());
        desk.drag({desk.atom(1), desk.atom(0)});
        QTEST(desk.molecule().bond(0).wedge, "wedge");
        QCOMPARE(desk.molecule().bond(0).begin, 1);
        desk.click(desk.bond(0));
        QCOMPARE(desk.molecule().bond(0).begin, 0);
    }

    void escapeGivesUpADrag() {
        Desk desk;
        desk.choose("chain");
        desk.press({0, 0});
        desk.moveTo({4, 0});
        desk.key(Qt::Key_Escape);
        desk.release({4, 0});
        QVERIFY(desk.molecule().empty());
    }

    void aChainIsAsLongAsTheDrag() {
        Desk desk;
        desk.choose("chain");
        desk.drag({{-3, 0}, {5, 0}, {2.2, 0.1}});
        QCOMPARE(desk.smiles(), "CCCCCCC");
        QCOMPARE(desk.steps(), 1);
    }

    void aRingIsShownBeforeItIsPutDown() {
        Desk desk("O");
        desk.choose("ring4");
        const QColor blank = desk.colourAt({3.5, 2});
        desk.hover({3, 2});
        QVERIFY(desk.colourAt({3.5, 2}) != blank);
        QCOMPARE(desk.smiles(), "O");
        desk.choose("select");
        QCOMPARE(desk.colourAt({3.5, 2}), blank);
    }

    void shiftJoinsARingByANewBond() {
        Desk desk("C1CCCCC1");
        desk.choose("ring6");
        desk.click(desk.atom(0), Qt::ShiftModifier);
        QCOMPARE(desk.smiles(), canonical("C1CCCCC1C1CCCCC1"));
    }

    void theEraserSweepsAtomsAndInk() {
        Desk desk("OCCN");
        Document inked = desk.document.document();
        inked.ink = {{{{-5, 3}}, {{5, 3}}}, {{{-5, 5}}, {{5, 5}}}};
        desk.document.reset(inked);
        desk.choose("erase");
        desk.drag({desk.atom(0), desk.atom(0) + Point{0, 4}});
        QCOMPARE(desk.smiles(), "CCN");
        QCOMPARE(desk.document.document().ink.size(), 1);
        QCOMPARE(desk.steps(), 1);
    }

    void thePickersSupplyTheirTools() {
        Desk desk("CCC");
        desk.choose("element");
        Desk::pick("Selenium");
        desk.click(desk.atom(1));
        desk.choose("group");
        Desk::pick("CO₂H");
        desk.drag({desk.atom(0), desk.atom(0) + Point{-2, 1}});
        desk.choose("template");
        Desk::pick("Pyridine");
        desk.click(desk.atom(2));
        QCOMPARE(desk.smiles(), canonical("OC(=O)C[Se]c1ccncc1"));
        QCOMPARE(desk.molecule().abbreviations.size(), 1);
    }

    void everyTemplateIsDrawnAsItsSmilesSays() {
        for (const TemplateFamily& family : templateLibrary()) {
            for (const Template& entry : family.templates) {
                // A sandwich has bonds to its rings, which the SMILES of its ions leaves out.
                if (entry.view == Template::View::Sandwich) {
                    QCOMPARE(formulaOf(entry.structure()),
                             formulaOf(test::fromSmiles(entry.smiles)));
                } else {
                    QCOMPARE(test::smilesOf(entry.structure()), canonical(entry.smiles));
                }
            }
        }
    }

    void theAminoAcidsAreL() {
        const std::vector<TemplateFamily> library = templateLibrary();
        const auto acids = std::ranges::find(library, "Amino Acids", &TemplateFamily::title);
        for (const Template& acid : acids->templates) {
            std::string letters;
            for (const auto& label : bridges::cipLabels(acid.structure()).atoms) {
                letters += label.letter;
            }
            const QMap<QString, std::string> unusual{
                {"Glycine", ""}, {"Cysteine", "R"}, {"Isoleucine", "SS"}, {"Threonine", "SR"}};
            QCOMPARE(letters, unusual.value(acid.name, "S"));
        }
    }

    void anyLabelCanBeTyped() {
        Desk desk("CC");
        desk.choose("label");
        desk.click(desk.atom(0));
        desk.type("Qx");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.molecule().atom(0).marks->label, "Qx");
        desk.click(desk.atom(0));
        desk.type("CO2-");
        desk.key(Qt::Key_Return);
        desk.click({4, 3});
        desk.type("Na+");
        desk.canvas.setFocus();
        QCOMPARE(desk.smiles(), canonical("CC(=O)[O-].[Na+]"));
        QCOMPARE(desk.steps(), 3);
    }

    void anUnusualIsotopeIsTyped() {
        Desk desk("[Tc]");
        desk.choose("isotope");
        desk.click(desk.atom(0));
        desk.type("99Tc");
        desk.key(Qt::Key_Return);
        QCOMPARE(desk.molecule().atom(0).isotope, 99);
    }

    void everyToolHasAButtonAndAKeyOfItsOwn() {
        Desk desk;
        for (Tool* tool : desk.canvas.tools()) {
            const auto* button = desk.toolBar.findChild<QToolButton*>(tool->info().id);
            QVERIFY(button->isVisible());
            QVERIFY(!button->accessibleName().isEmpty());
            QVERIFY(button->toolTip().contains(tool->info().shortcut.toString()));
            const QKeyCombination keys = tool->info().shortcut[0];
            QTest::keyClick(&desk.canvas, keys.key(), keys.keyboardModifiers());
            QCOMPARE(desk.canvas.currentTool().info().id, tool->info().id);
            QVERIFY(button->isChecked());
            QCOMPARE(std::ranges::count_if(desk.toolBar.findChildren<QToolButton*>(),
                                           &QToolButton::isChecked),
                     1);
            QVERIFY(!desk.canvas.hint().isEmpty());
            if (QWidget* picker = QApplication::activePopupWidget()) {
                picker->close();
            }
        }
    }
};

LOCANT_TEST(ToolsTest)
#include "tools_test.moc"
