#include "collection/collection_panel.h"
#include "diagram/picture.h"
#include "formats/safe_file.h"
#include "formats/text_input.h"
#include "ink/inkml.h"
#include "rig/editor.h"
#include "samples.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "window/files/autosave.h"

#include <QAction>
#include <QDir>
#include <QStandardPaths>
#include <QTest>

using namespace locant;
using namespace locant::test;

class FilesTest : public QObject {
    Q_OBJECT

    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
    }
    static QStringList recoveryFiles() { return recoveryFolder().entryList({"*.json"}); }

    static void addInk(const Editor& editor) {
        Document inked = editor.document().document();
        inked.ink = {{{{3.25, 1.5}}, {{4, 2.75}}}};
        editor.document().apply("Ink", inked);
    }

private slots:
    void init() { recoveryFolder().removeRecursively(); }

    void opensEthanol_data() {
        QTest::addColumn<QByteArray>("content");
        const Document ethanol{.molecule = laidOut("CCO")};
        QTest::newRow("a.mol") << ethanolMolfile;
        QTest::newRow("a.sdf") << ethanolMolfile + "$$$$\n";
        QTest::newRow("a.smi") << QByteArray("OCC ethanol\r\n\r\n");
        QTest::newRow("a.wln") << QByteArray("\xef\xbb\xbfQ2\n");
        QTest::newRow("a.txt") << ethanolMolfile;
        QTest::newRow("a.svg") << *writePicture(ethanol, PictureFormat::Svg);
        QTest::newRow("a.PNG") << *writePicture(ethanol, PictureFormat::Png);
    }

    void opensEthanol() {
        QFETCH(QByteArray, content);
        Editor editor;
        editor.writeFile(QTest::currentDataTag(), content);
        editor.open(QTest::currentDataTag());
        QCOMPARE(editor.notation(), "Q2");
        QVERIFY(editor.window.windowTitle().startsWith(QTest::currentDataTag()));
        QVERIFY(!editor.window.isWindowModified());
    }

    void badFileSaysWhyAndLeavesTheDrawing_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty.mol") << QByteArray() << "empty";
        QTest::newRow("bad.wln") << QByteArray("\nL6TJ HQ\n") << "(at 2:6)";
        QTest::newRow("foreign.svg") << QByteArray("<svg/>") << "was not opened";
    }

    void badFileSaysWhyAndLeavesTheDrawing() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.writeFile(QTest::currentDataTag(), content);
        editor.open(QTest::currentDataTag());
        QCOMPARE(editor.banner().kind, Notice::Error);
        QVERIFY2(editor.banner().text.contains(cause), qPrintable(editor.banner().text));
        QCOMPARE(editor.notation(), "Q2");
    }

    void manyRecordsGoToTheCollection() {
        Editor editor;
        editor.writeFile("two.wln", "Q2\nT6NJ\n");
        editor.open("two.wln");
        QTRY_VERIFY(editor.window.workspace().collection().isVisible());
        QVERIFY(editor.document().molecule().empty());
    }

    void savesAndReopensFromTheRecentFiles() {
        Editor editor;
        editor.pasteOnCanvas("C[C@H](N)C(=O)O");
        QVERIFY(editor.window.isWindowModified());
        editor.willPickFile(editor.path("alanine"));
        editor.press(QKeySequence::Save);
        QVERIFY(editor.readFile("alanine.mol").contains("V2000"));
        QVERIFY(!editor.window.isWindowModified());
        editor.press(QKeySequence::Save);
        QVERIFY(editor.window.windowTitle().startsWith("alanine.mol"));
        editor.press(QKeySequence::New);
        QCOMPARE(editor.notation(), "");
        editor.choose("File > Open Recent > alanine.mol");
        QCOMPARE(editor.smiles(), canonicalSmiles("C[C@H](N)C(=O)O"));
    }

    void failedSaveSaysWhyAndKeepsTheWindowOpen() {
        Editor editor;
        QDir(editor.path("")).mkdir("gone");
        editor.writeFile("gone/a.mol", ethanolMolfile);
        editor.open("gone/a.mol");
        editor.pasteOnCanvas("T6NJ");
        QDir(editor.path("gone")).removeRecursively();
        editor.willAnswer("Save");
        QVERIFY(!editor.window.close());
        QCOMPARE(editor.banner().kind, Notice::Error);
        QVERIFY(editor.window.isWindowModified());
    }

    void warnsBeforeOverwritingWhatWasNotKept() {
        Editor editor;
        const QByteArray original = "QVR BOV1 &&batch 7 of the register\n";
        editor.writeFile("a.wln", original);
        editor.open("a.wln");
        QCOMPARE(editor.banner().kind, Notice::Warning);
        editor.willAnswer("Cancel");
        editor.press(QKeySequence::Save);
        QVERIFY(!editor.dialogsPending());
        QCOMPARE(editor.readFile("a.wln"), original);
        editor.willAnswer("Save Anyway");
        editor.press(QKeySequence::Save);
        QCOMPARE(editor.readFile("a.wln"), "QVR BOV1\n");
    }

    void saysOnceThatInkIsLeftOut() {
        Editor editor;
        editor.writeFile("a.mol", ethanolMolfile);
        editor.open("a.mol");
        addInk(editor);
        editor.willAnswer("Save Anyway");
        editor.press(QKeySequence::Save);
        QVERIFY(editor.lastQuestion.contains("ink", Qt::CaseInsensitive));
        editor.press(QKeySequence::Save);
        QVERIFY(editor.banner().text.contains("ink", Qt::CaseInsensitive));
    }

    void neverSavesOverAPicture() {
        Editor editor;
        const QByteArray picture = *writePicture({.molecule = laidOut("CCO")}, PictureFormat::Svg);
        editor.writeFile("a.svg", picture);
        editor.open("a.svg");
        editor.willPickFile(editor.path("a.mol"));
        editor.press(QKeySequence::Save);
        QCOMPARE(editor.readFile("a.svg"), picture);
        QVERIFY(editor.readFile("a.mol").contains("V2000"));
    }

    void sketchIsSavedAndOpenedAsInkml() {
        Editor editor;
        editor.stroke({{0, 0}, {0.87, -0.5}, {1.74, 0}, {2.61, -0.5}, {3.48, 0}});
        QTRY_COMPARE_WITH_TIMEOUT(editor.notation(), "5H", 10'000);
        editor.willPickFile(editor.path("sketch"));
        editor.choose("File > Save Sketch as InkML…");
        QCOMPARE(ink::readInkml(editor.readFile("sketch.inkml").toStdString())->size(), 1U);
        Editor other;
        other.window.open(editor.path("sketch.inkml"));
        other.settle();
        QCOMPARE(other.notation(), "5H");
    }

    void closingAsksAboutUnsavedWork() {
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.willAnswer("Cancel");
        editor.press(QKeySequence("Ctrl+W"));
        QVERIFY(editor.window.isVisible());
        QTRY_COMPARE(recoveryFiles().size(), 1);
        editor.willAnswer("Discard");
        QVERIFY(editor.window.close());
        QVERIFY(recoveryFiles().isEmpty());
    }

    void autosaveBringsBackStructureAndInk() {
        Document lost;
        {
            // Destroyed without a close, as in a crash.
            Editor editor;
            editor.pasteOnCanvas("C[C@H](N)C(=O)O alanine");
            addInk(editor);
            lost = editor.document().document();
            QTRY_VERIFY_WITH_TIMEOUT(!recoveryFiles().isEmpty(), 10'000);
            QTest::qWait(1100);
            editor.settle();
            QVERIFY(Autosave::abandonedFiles().isEmpty());
        }
        Editor editor;
        editor.window.recover(Autosave::abandonedFiles().value(0));
        const Document& back = editor.document().document();
        QCOMPARE(smilesOf(back.molecule), smilesOf(lost.molecule));
        QCOMPARE(back.name, "alanine");
        QVERIFY(back.molecule.atom(5).position == lost.molecule.atom(5).position);
        QVERIFY(back.ink == lost.ink);
        QVERIFY(editor.window.isWindowModified());
        QVERIFY(Autosave::abandonedFiles().isEmpty());
    }

    void aRecordPutBackIsUndoneRecoveredAndSaved() {
        const QByteArray table = "ID;SMILES\r\n1;OCC\r\n2;OC\r\n";
        const QTemporaryDir folder;
        const std::string path = folder.filePath("a.csv").toStdString();
        QVERIFY(!saveFile(path, table.toStdString()));
        {
            Editor editor;
            const CollectionPanel& collection = editor.window.workspace().collection();
            editor.window.open(QString::fromStdString(path));
            QTRY_VERIFY_WITH_TIMEOUT(
                collection.findChild<QAction*>("collection.saveAs")->isEnabled(), 30'000);
            editor.settle();
            QTest::keyClick(&editor.widget("Records"), Qt::Key_End);
            QTest::keyClick(&editor.widget("Records"), Qt::Key_Return);
            QTRY_COMPARE_WITH_TIMEOUT(editor.smiles(), "CO", 30'000);
            editor.settle();
            editor.pasteInBar("Z1");
            editor.press(QKeySequence("Ctrl+Alt+B"));
            QVERIFY(collection.isModified());
            editor.press(QKeySequence::Undo);
            QVERIFY(!collection.isModified());
            QCOMPARE(editor.smiles(), "CN");
            editor.press(QKeySequence("Ctrl+Y"));
            QTest::qWait(1100);
            editor.settle();
        }
        Editor editor;
        editor.window.recover(Autosave::abandonedFiles().value(0));
        QCOMPARE(editor.smiles(), "CN");
        QVERIFY(editor.window.isWindowModified());
        editor.press(QKeySequence::Save);
        QTRY_VERIFY(!editor.window.isWindowModified());
        QCOMPARE(*readTextFile(path), "ID;SMILES\n1;OCC\n2;CN\n");
        QTRY_VERIFY(recoveryFiles().isEmpty());
    }

    void damagedRecoveryFileIsReportedAndKept() {
        Editor editor;
        recoveryFolder().mkpath(".");
        QFile::copy(editor.writeFile("half.json", "{\"sd\": "),
                    recoveryFolder().filePath("a.json"));
        editor.window.recover(Autosave::abandonedFiles().value(0));
        QCOMPARE(editor.banner().kind, Notice::Error);
        QVERIFY(recoveryFolder().exists("a.json.unread"));
    }
};

LOCANT_TEST(FilesTest)
#include "files_test.moc"
