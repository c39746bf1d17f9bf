#include "panels/bar/name_completions.h"
#include "rig/editor.h"
#include "support/suite.h"

#include <QLabel>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using test::canonicalSmiles;
using test::Editor;

class NamesInWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aTypedNameBecomesItsStructure() {
        Editor editor;
        editor.typeInBar("aspirin");
        QCOMPARE(editor.smiles(), canonicalSmiles("CC(=O)Oc1ccccc1C(=O)O"));
        QVERIFY(!editor.shows("Name completions"));
        editor.press(Qt::Key_Return);
        QCOMPARE(editor.notation(), "QVR BOV1");
        QCOMPARE(editor.document().undoStack()->count(), 1);
    }

    void theBarCompletes() {
        Editor editor;
        editor.typeInBar("parace");
        QCOMPARE(editor.widget<NameCompletions>("Name completions").item(0)->text(), "paracetamol");
        QVERIFY(editor.status().kind != Notice::Error);
        editor.press(Qt::Key_Tab);
        QCOMPARE(editor.smiles(), canonicalSmiles("CC(=O)Nc1ccc(O)cc1"));
        QVERIFY(!editor.shows("Name completions"));
    }

    void theArrowKeysChooseACompletion() {
        Editor editor;
        editor.typeInBar("caffei");
        editor.press(Qt::Key_Down);
        editor.press(Qt::Key_Down);
        editor.press(Qt::Key_Return);
        QCOMPARE(editor.widget<QLabel>("Known as").text(), "caffeic acid");
    }

    void aNearMissIsOneClickAway() {
        Editor editor;
        editor.pasteInBar("ibuprofin");
        QCOMPARE(editor.status().kind, Notice::Error);
        QVERIFY(editor.document().molecule().empty());
        editor.click("ibuprofen");
        QCOMPARE(editor.smiles(), canonicalSmiles("CC(C)Cc1ccc(cc1)C(C)C(=O)O"));
    }

    void anAmbiguousNameIsSaidToBe() {
        Editor editor;
        editor.pasteInBar("dibromobenzene");
        QCOMPARE(editor.status().kind, Notice::Warning);
        QVERIFY(editor.status().text.contains("ambiguous"));
    }

    void aNotationComesFirstAndTheNameIsOffered() {
        Editor editor;
        editor.pasteInBar("NBS");
        QCOMPARE(editor.smiles(), canonicalSmiles("NBS"));
        editor.click("Read as Name");
        QCOMPARE(editor.smiles(), canonicalSmiles("BrN1C(=O)CCC1=O"));
    }

    void aNameFromAPdfIsOneStructure() {
        Editor editor;
        editor.pasteOnCanvas("2‐chloro-\nbenzoic acid");
        QCOMPARE(editor.smiles(), canonicalSmiles("OC(=O)c1ccccc1Cl"));
    }

    void aDrawnStructureShowsItsName() {
        Editor editor;
        editor.pasteOnCanvas("T5OTJ");
        QCOMPARE(editor.widget<QLabel>("Known as").text(), "tetrahydrofuran");
    }
};

LOCANT_TEST(NamesInWindowTest)
#include "names_test.moc"
