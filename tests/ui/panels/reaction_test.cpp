#include "edit/transform.h"
#include "page/scheme_layout.h"
#include "panels/reaction/conditions.h"
#include "panels/reaction/weights_model.h"
#include "rig/editor.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QApplication>
#include <QLabel>
#include <QTableView>
#include <QTest>

using namespace locant;
using test::Editor;

namespace {

/// Salicylic acid + acetic anhydride → aspirin, numbered.
void drawAspirin(const Editor& editor) {
    Document page = layOutReactions(
        {{.reactants = {test::laidOut("OC(=O)c1ccccc1O"), test::laidOut("CC(=O)OC(C)=O")},
          .products = {test::laidOut("CC(=O)Oc1ccccc1C(=O)O")}}});
    numberStructures(page);
    editor.document().reset(page);
    editor.canvas().setTool(*editor.canvas().tool("select"));
    editor.settle();
}

void clickAt(const Editor& editor, Point place) {
    editor.stroke({place});
    editor.settle();
}

void clickArrow(const Editor& editor) {
    const Document& page = editor.document().document();
    const Arrow& arrow = *page.objects[editor.document().scheme().steps[0].arrow].as<Arrow>();
    clickAt(editor, (arrow.tail + arrow.tip) / 2);
}

void clickStructure(const Editor& editor, int structure) {
    const AtomIndex atom = editor.document().scheme().structures[structure].atoms.front();
    clickAt(editor, editor.document().molecule().atom(atom).position);
}

QString labelOf(const Editor& editor, const QString& name) {
    return editor.widget<QLabel>(name).text();
}

void enter(QTableView& table, int row, int column, const QString& text) {
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(row, column)).center());
    QTest::keyClicks(QApplication::focusWidget(), text);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    QApplication::processEvents();
}

QString cellOf(const QTableView& table, int row, int column) {
    return table.model()->index(row, column).data().toString().trimmed();
}

} // namespace

class ReactionTest : public QObject {
    Q_OBJECT

private slots:
    void viewsShowTheStructureSelectedOrLastEdited() {
        const Editor editor;
        drawAspirin(editor);
        QCOMPARE(editor.notation(), "QVR BQ");
        clickStructure(editor, 2);
        editor.press(Qt::Key_Escape);
        QCOMPARE(editor.notation(), "QVR BOV1");
        QCOMPARE(labelOf(editor, "Formula"), "C₉H₈O₄");
        QCOMPARE(labelOf(editor, "Subject"), "Structure 3 of 3: 3");
        QCOMPARE(labelOf(editor, "Subject of the notation"), "Structure 3 of 3: 3");

        const AtomIndex methyl = editor.document().scheme().structures[1].atoms.front();
        editor.pointAtAtom(methyl);
        QTest::keyClick(&editor.canvas(), 'n');
        editor.settle();
        QCOMPARE(labelOf(editor, "Formula"), "C₃H₅NO₃");
        QVERIFY(editor.window.workspace().bar().link().spanOf(methyl));
        QVERIFY(!editor.window.workspace().bar().link().spanOf(0));
    }

    void typingReplacesOnlyThatStructure() {
        const Editor editor;
        drawAspirin(editor);
        clickStructure(editor, 1);
        editor.window.workspace().bar().beginTyping();
        editor.typeInBar("GV1");
        const Scheme& scheme = editor.document().scheme();
        QCOMPARE(scheme.structures.size(), 3U);
        QCOMPARE(test::smilesOf(moleculeOf(editor.document().document(), scheme, {1})),
                 test::canonical("CC(=O)Cl"));
        QCOMPARE(scheme.steps[0].reactants.size(), 2U);
        QCOMPARE(labelOf(editor, "Subject"), "Structure 2 of 3: 2");
    }

    void arrowShowsItsReactionAndWeights() {
        const Editor editor;
        drawAspirin(editor);
        clickArrow(editor);
        QVERIFY(labelOf(editor, "Reaction SMILES").endsWith(">>CC(=O)Oc1ccccc1C(=O)O"));
        QCOMPARE(labelOf(editor, "Products’ WLN"), "QVR BOV1");
        QVERIFY(labelOf(editor, "Reactants’ WLN").contains("1VOV1"));
        QVERIFY(editor.notation().endsWith("→  QVR BOV1"));

        auto& table = editor.widget<QTableView>("Weights");
        enter(table, 0, WeightsModel::Mass, "2 g");
        enter(table, 1, WeightsModel::Equivalents, "1.5");
        enter(table, 3, WeightsModel::Mass, "2100");
        QCOMPARE(cellOf(table, 0, WeightsModel::Amount), "14.48");
        QCOMPARE(cellOf(table, 1, WeightsModel::Mass), "2217");
        QCOMPARE(cellOf(table, 2, WeightsModel::Mass), "2609");
        QCOMPARE(cellOf(table, 3, WeightsModel::Name), "yield 80.5%");
        enter(table, 0, WeightsModel::Mass, "-3");
        QVERIFY(labelOf(editor, "Advice").contains("not a quantity"));

        clickStructure(editor, 0);
        QVERIFY(!editor.shows("Weights") && editor.shows("Formula"));
        clickArrow(editor);
        QCOMPARE(cellOf(table, 3, WeightsModel::Name), "yield 80.5%");
    }

    void conditionsNameReagents_data() {
        QTest::addColumn<QString>("conditions");
        QTest::addColumn<QString>("found");
        QTest::newRow("plain") << "NaBH4, MeOH, 0 °C, 2 h" << "NaBH4 0, MeOH 0";
        QTest::newRow("steps")
            << "1. K2CO3 (2.5 equiv, dried)\nii) 5 mol% DMAP in THF; then aq. HCl"
            << "K2CO3 2.5, DMAP 0.05, THF 0, HCl 0";
        QTest::newRow("formula") << "PhCH2CH2Br (1.2 eq.)" << "PhCH2CH2Br 1.2";
        QTest::newRow("unclear amounts") << "Et3N (1,5 equiv), LDA (2-3 eq)" << "Et3N 0, LDA 0";
        QTest::newRow("no compounds") << "rt, heat, 85%, 3a, Ar, hν, ONSF, RMgBr, Pd/C" << "";
    }

    void conditionsNameReagents() {
        QFETCH(QString, conditions);
        QStringList reagents;
        for (const WrittenReagent& reagent : reagentsIn(conditions)) {
            reagents << reagent.name + ' ' + QString::number(reagent.equivalents.value_or(0));
        }
        QTEST(reagents.join(", "), "found");
    }

    void reagentInTheConditionsIsWeighed() {
        const Editor editor;
        editor.document().reset(layOutReactions({{.reactants = {test::laidOut("CC(=O)c1ccccc1")},
                                                  .products = {test::laidOut("CC(O)c1ccccc1")},
                                                  .above = "NaBH4 (1.5 equiv)",
                                                  .below = "MeOH, 0 °C"}}));
        editor.canvas().setTool(*editor.canvas().tool("select"));
        clickArrow(editor);
        auto& table = editor.widget<QTableView>("Weights");
        enter(table, 0, WeightsModel::Amount, "2");
        QCOMPARE(cellOf(table, 1, WeightsModel::Mass), "113.5");
        QCOMPARE(cellOf(table, 2, WeightsModel::Name), "MeOH");
        QCOMPARE(cellOf(table, 2, WeightsModel::Mass), "");
    }

    void yieldIsOfTheLimitingReactant() {
        using Role = Weights::Role;
        Weights weights({{Role::Reactant, "A", 100},
                         {Role::Reactant, "B", 50, 2},
                         {Role::Agent, "catalyst", 10},
                         {Role::Product, "AB2", 200}});
        weights.setMass(0, 100);
        weights.setEquivalents(2, 0.05);
        QCOMPARE(weights.mass(1).value(), 100);
        QCOMPARE(weights.mass(3).value(), 200);
        weights.setMass(1, 50);
        weights.setIsolated(3, 75);
        QCOMPARE(weights.equivalents(1), 1);
        QCOMPARE(weights.yield(3).value(), 75);
    }

    void freeLabelMakesTheFormulaIncomplete() {
        const Editor editor;
        editor.document().reset({test::laidOut("COc1ccccc1")});
        editor.canvas().editLabel(0, "PG");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        editor.settle();
        QVERIFY(labelOf(editor, "Formula").endsWith("(incomplete)"));
        QVERIFY(labelOf(editor, "Remarks").contains("incomplete: PG"));
    }

    void stereoGroupAndMultiCentreBondComeFromTheMenu() {
        const Editor editor;
        editor.document().reset({test::laidOut("C[C@H](N)C1CCCC1")});
        editor.choose("Structure > Stereo Group > New “And” Group (Racemic)");
        QVERIFY((editor.document().molecule().atom(1).marks->stereoGroup ==
                 StereoGroup{StereoGroup::Kind::And, 1}));
        QVERIFY(!editor.document().molecule().atom(0).marks->stereoGroup);
        editor.document().select({.atoms = {3, 4, 5, 6, 7}});
        editor.choose("Structure > Add Multi-Centre Bond");
        QCOMPARE(editor.document().molecule().groups.at(0).atoms.size(), 6U);
        editor.document().erase({.atoms = {9}});
        QCOMPARE(editor.document().molecule().atomCount(), 8);
    }
};

LOCANT_TEST(ReactionTest)
#include "reaction_test.moc"
