#include "panels/parts/latest_job.h"
#include "rig/editor.h"
#include "support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QSemaphore>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using test::canonicalSmiles;
using test::Editor;

class BarTest : public QObject {
    Q_OBJECT

private slots:
    void followsEditsAndUndo() {
        Editor editor;
        editor.pasteOnCanvas("CCO");
        QCOMPARE(editor.notation(), "Q2");
        editor.pointAtAtom(2);
        QTest::keyClick(&editor.canvas(), 'n');
        editor.settle();
        QCOMPARE(editor.notation(), "Z2");
        editor.press(QKeySequence::Undo);
        QCOMPARE(editor.notation(), "Q2");
    }

    void typingRedrawsAsOneUndoStep() {
        Editor editor;
        editor.typeInBar("QVR BOV1");
        QCOMPARE(editor.smiles(), canonicalSmiles("CC(=O)Oc1ccccc1C(=O)O"));
        QCOMPARE(editor.notation(), "QVR BOV1");
        QCOMPARE(editor.document().undoStack()->count(), 1);
        editor.press(QKeySequence::Undo);
        QVERIFY(editor.document().molecule().empty());
        QCOMPARE(editor.notation(), "");
    }

    void pastedSmilesComesBackAsWln() {
        Editor editor;
        editor.pasteInBar("CC(=O)Oc1ccccc1C(=O)O\n");
        QCOMPARE(editor.notation(), "QVR BOV1");
        QCOMPARE(editor.status().text, "Read as SMILES.");
    }

    void typedSmilesStaysUntilEnter() {
        Editor editor;
        editor.typeInBar("c1ccccc1O");
        QCOMPARE(editor.notation(), "c1ccccc1O");
        editor.press(Qt::Key_Return);
        QCOMPARE(editor.notation(), "QR");
    }

    void badTextIsMarkedAndLeavesTheDrawing() {
        Editor editor;
        editor.pasteInBar("QVR BOV1");
        const Document before = editor.document().document();
        editor.pasteInBar("L6TJ HQ");
        QVERIFY(editor.document().document() == before);
        QCOMPARE(editor.status().kind, Notice::Error);
        QVERIFY2(editor.status().text.contains("H is outside"), qPrintable(editor.status().text));
        QVERIFY(editor.field().fault()->contains(5));
        editor.press(Qt::Key_Escape);
        QCOMPARE(editor.notation(), "QVR BOV1");
        QVERIFY(!editor.field().fault());
    }

    void badTextTypedKeyByKeyLeavesTheDrawing() {
        Editor editor;
        editor.pasteInBar("QVR BOV1");
        const Document before = editor.document().document();
        for (const Qt::Key ending : {Qt::Key_Return, Qt::Key_Escape}) {
            editor.press(QKeySequence("Ctrl+L"));
            editor.typeInBar("L6TJ HQ");
            editor.press(ending);
            QVERIFY(editor.document().document() == before);
        }
        editor.press(QKeySequence("Ctrl+L"));
        editor.typeInBar("L6TJ HQ");
        QTRY_VERIFY(editor.document().document() == before);
    }

    void halfTypedTextShowsWhatIsCertain() {
        Editor editor;
        editor.typeInBar("QVR B-");
        QCOMPARE(editor.status().kind, Notice::Error);
        QVERIFY(editor.shows("Certain so far"));
        editor.typeInBar(" BT6NJ");
        QVERIFY(!editor.shows("Certain so far"));
    }

    void aSlipOfTheKeysKeepsLayoutAndStereo() {
        Editor editor;
        editor.pasteOnCanvas("C[C@H](N)C(=O)O");
        const Document before = editor.document().document();
        editor.press(QKeySequence("Ctrl+L"));
        editor.press(Qt::Key_End);
        const QString last = editor.notation().right(1);
        editor.press(Qt::Key_Backspace);
        editor.typeInBar(last);
        QVERIFY(editor.document().document() == before);
    }

    void repairIsReported() {
        Editor editor;
        editor.pasteInBar("qvr bov1");
        QCOMPARE(editor.smiles(), canonicalSmiles("CC(=O)Oc1ccccc1C(=O)O"));
        QCOMPARE(editor.status().kind, Notice::Warning);
        QVERIFY(editor.status().text.contains("QVR BOV1"));
    }

    void canonicalFormIsOneClickAway() {
        Editor editor;
        editor.pasteInBar("1VOR BVQ");
        QCOMPARE(editor.notation(), "1VOR BVQ");
        editor.click("Make Canonical");
        QCOMPARE(editor.notation(), "QVR BOV1");
        QVERIFY(editor.status().offers.empty());
    }

    void ambiguousTextOffersTheOtherReading() {
        Editor editor;
        editor.pasteInBar("OCO");
        QCOMPARE(editor.smiles(), canonicalSmiles("O=C=O"));
        QVERIFY(editor.status().text.startsWith("Read as WLN."));
        editor.click("Read as SMILES");
        QCOMPARE(editor.smiles(), canonicalSmiles("OCO"));
        QCOMPARE(editor.notation(), "Q1Q");
        QCOMPARE(editor.document().undoStack()->count(), 1);
    }

    void formatAndContractionAreChosenAndRemembered() {
        {
            Editor editor;
            editor.pasteOnCanvas("CC(C)(C)O");
            QCOMPARE(editor.notation(), "QX1&1&1");
            editor.choose("View > Notation > Contract Methyls");
            QCOMPARE(editor.notation(), "QX");
            editor.choose("View > Notation > SMILES");
            QCOMPARE(editor.notation(), canonicalSmiles("CC(C)(C)O"));
        }
        const Editor again(Editor::Remembered);
        QCOMPARE(again.window.workspace().bar().format().name, "smiles");
        QCOMPARE(again.window.workspace().bar().writeOptions().contraction, Contraction::Methyls);
    }

    void symbolAndAtomLightEachOther_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("symbol");
        QTest::newRow("WLN") << "WLN" << "Z";
        QTest::newRow("Eisman") << "Eisman" << "N";
        QTest::newRow("Hiz") << "Hiz" << "N";
        QTest::newRow("Welch") << "Welch" << "N";
    }

    void symbolAndAtomLightEachOther() {
        QFETCH(QString, format);
        QFETCH(QString, symbol);
        Editor editor;
        editor.pasteOnCanvas("OC(=O)CN");
        editor.choose("View > Notation > " + format);
        const int offset = editor.notation().indexOf(symbol);
        const QPoint nitrogen = editor.canvas()
                                    .viewport()
                                    .toWidget(editor.document().molecule().atom(4).position)
                                    .toPoint();
        const QRect round(nitrogen - QPoint(8, 8), QSize(16, 16));
        const QImage unlit = editor.canvas().grab(round).toImage();
        editor.pointAt(*editor.field().viewport(), editor.field().boxAt(offset).center());
        QVERIFY(editor.canvas().grab(round).toImage() != unlit);
        editor.pointAt(*editor.field().viewport(), QPoint(600, 10));
        QCOMPARE(editor.canvas().grab(round).toImage(), unlit);

        editor.pointAtAtom(4);
        QVERIFY(editor.field().lit() && editor.field().lit()->contains(offset));
    }

    void polishNotationStartsAtTheSelectedAtom() {
        Editor editor;
        editor.pasteOnCanvas("OC(=O)CN");
        editor.choose("View > Notation > Hiz");
        for (const auto& [atom, symbol] : {std::pair(4, 'N'), std::pair(0, 'O')}) {
            editor.document().select({.atoms = {atom}});
            editor.settle();
            QCOMPARE(editor.notation().front(), symbol);
        }
    }

    void copyButtonCopies() {
        Editor editor;
        editor.pasteOnCanvas("c1ccncc1");
        editor.click("Copy the notation");
        QCOMPARE(QApplication::clipboard()->text(), "T6NJ");
    }

    void newerRequestCancelsSlowOlderOne() {
        QSemaphore gate;
        QList<int> taken;
        LatestJob job;
        const auto take = [&](int value) { taken << value; };
        job.start([&] { return gate.tryAcquire(1, 60'000) ? 1 : 0; }, take);
        job.start([] { return 2; }, take);
        QTRY_COMPARE(taken, QList{2});
        gate.release();
        job.cancelAndWait();
        QApplication::processEvents();
        QCOMPARE(taken, QList{2});
    }
};

LOCANT_TEST(BarTest)
#include "bar_test.moc"
