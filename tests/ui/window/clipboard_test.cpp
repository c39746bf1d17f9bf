#include "collection/collection_panel.h"
#include "molecule/placement.h"
#include "rig/editor.h"
#include "samples.h"
#include "support/suite.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QTest>
#include <QUndoStack>

using namespace locant;
using namespace locant::test;

class ClipboardTest : public QObject {
    Q_OBJECT

    static const QMimeData& clipboard() { return *QApplication::clipboard()->mimeData(); }
    static QImage copiedPicture() { return QImage::fromData(clipboard().data("image/png")); }

private slots:
    void pastesEthanol_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("WLN with a newline") << QByteArray("Q2\n");
        QTest::newRow("SMILES with a Windows line end") << QByteArray("CCO\r\n");
        QTest::newRow("InChI") << QByteArray("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3\n");
        QTest::newRow("Hiz") << QByteArray("C H H H C H H O H");
        QTest::newRow("molfile") << ethanolMolfile;
        QTest::newRow("molfile without a name") << ethanolWith("ethanol", "");
        QTest::newRow("lost first line") << ethanolWith("ethanol\n", "");
        QTest::newRow("mixed line ends") << ethanolWith("1  0\n", "1  0\r\n");
        QTest::newRow("lower-case v2000") << ethanolWith("V2000", "v2000");
        QTest::newRow("blank line before the end") << ethanolWith("M  END", "\nM  END");
        QTest::newRow("SD record") << ethanolMolfile + "$$$$\n";
    }

    void pastesEthanol() {
        QFETCH(QByteArray, text);
        Editor editor;
        editor.pasteOnCanvas(text);
        QCOMPARE(editor.notation(), "Q2");
        editor.pasteInBar("RR");
        editor.pasteInBar(text);
        QCOMPARE(editor.smiles(), "CCO");
    }

    void pasteJoinsTheDrawing() {
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.pasteOnCanvas("T6NJ");
        QCOMPARE(editor.smiles(), canonicalSmiles("CCO.c1ccncc1"));
    }

    void ambiguousPasteOffersTheOtherReading() {
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.pasteOnCanvas("OCO");
        QCOMPARE(editor.banner().text, "Read as WLN.");
        editor.click("Read as SMILES");
        QCOMPARE(editor.smiles(), canonicalSmiles("CCO.OCO"));
        QCOMPARE(editor.document().undoStack()->count(), 2);
    }

    void badPasteSaysWhyAndCanBeMended() {
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.pasteOnCanvas("L6TJ HQ");
        QCOMPARE(editor.banner().kind, Notice::Error);
        editor.click("Mend in the Bar");
        QCOMPARE(editor.notation(), "L6TJ HQ");
        QVERIFY(editor.field().fault());
        QCOMPARE(editor.smiles(), "CCO");
    }

    void severalNotationsGoToTheCollection_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("list") << "QVR BOV1\taspirin\nT6NJ\tpyridine\n";
        QTest::newRow("paragraph")
            << "I compared QVR BOV1 with the stimulant\nT56 BN DN FNVNVJ B1 F1 H1 in our tests.";
    }

    void severalNotationsGoToTheCollection() {
        QFETCH(QString, text);
        Editor editor;
        editor.pasteOnCanvas(text);
        const CollectionPanel& collection = editor.window.workspace().collection();
        QTRY_VERIFY(collection.isVisible());
        QTRY_COMPARE(editor.widget<QAbstractItemView>("Records").model()->rowCount(), 2);
        QVERIFY(editor.document().molecule().empty());
    }

    void dropLandsUnderThePointer() {
        Editor editor;
        editor.pasteOnCanvas("Q2");
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(editor.writeFile("pyridine.wln", "T6NJ\n"))});
        editor.drop(file, {4, 3});
        QCOMPARE(editor.smiles(), canonicalSmiles("CCO.c1ccncc1"));
        QVERIFY(distance(centreOf(editor.document().molecule(), {3, 4, 5, 6, 7, 8}), {4, 3}) < 0.2);
    }

    void copyOffersEveryFlavourAndPastesBack() {
        Editor editor;
        editor.pasteOnCanvas("C[C@H](N)C(=O)O");
        editor.press(QKeySequence::Copy);
        const QString alanine = canonicalSmiles("C[C@H](N)C(=O)O");
        QCOMPARE(clipboard().text(), alanine);
        QCOMPARE(clipboard().data("chemical/x-daylight-smiles"), alanine);
        QVERIFY(clipboard().data("chemical/x-mdl-molfile").contains("M  END"));
        QVERIFY(clipboard().data("image/svg+xml").contains("<svg"));
        QVERIFY(!copiedPicture().isNull());
        editor.press(QKeySequence::SelectAll);
        editor.press(QKeySequence::Cut);
        QVERIFY(editor.document().molecule().empty());
        editor.press(QKeySequence::Paste);
        QCOMPARE(editor.smiles(), alanine);
    }

    void copyAsGivesOneFlavour() {
        Editor editor;
        editor.pasteOnCanvas("CCO");
        editor.choose("Edit > Copy As > WLN");
        QCOMPARE(clipboard().text(), "Q2");
        QVERIFY(!clipboard().hasImage());
        editor.choose("Edit > Copy As > PNG Picture");
        QVERIFY(!clipboard().hasText());
        editor.press(QKeySequence::Paste);
        QCOMPARE(editor.smiles(), "CCO.CCO");
    }

    void copiedPictureIsBlackOnWhiteAtTrueSize() {
        Editor editor;
        editor.pasteOnCanvas("C1CCCCC1");
        editor.press(QKeySequence::Copy);
        const QImage usual = copiedPicture();
        QCOMPARE(usual.pixelColor(0, 0), Qt::white);
        // A hexagon is two bonds of 14.4 points from corner to corner, and has a small margin.
        const double points =
            std::max(usual.width(), usual.height()) * 72 / (usual.dotsPerMeterX() * 0.0254);
        QVERIFY2(points > 28.8 && points < 38, qPrintable(QString::number(points)));

        editor.choose("View > Theme > Dark");
        editor.press(QKeySequence::ZoomIn);
        editor.press(QKeySequence::Copy);
        QCOMPARE(copiedPicture(), usual);
    }

    void comparesWithTheClipboard_data() {
        QTest::addColumn<QString>("other");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("same") << "OC(=O)[C@@H](N)C" << "The same structure";
        QTest::newRow("mirror image") << "C[C@@H](N)C(=O)O" << "not the same stereo";
        QTest::newRow("isomer") << "Z2VQ" << "differs";
        QTest::newRow("nonsense") << "no structure here" << "cannot be compared";
    }

    void comparesWithTheClipboard() {
        QFETCH(QString, other);
        QFETCH(QString, verdict);
        Editor editor;
        editor.pasteOnCanvas("C[C@H](N)C(=O)O");
        QApplication::clipboard()->setText(other);
        editor.choose("Structure > Compare with Clipboard");
        QVERIFY2(editor.banner().text.contains(verdict), qPrintable(editor.banner().text));
    }
};

LOCANT_TEST(ClipboardTest)
#include "clipboard_test.moc"
