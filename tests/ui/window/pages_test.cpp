// A whole page on its way in and out of the window.

#include "collection/collection_panel.h"
#include "diagram/picture.h"
#include "formats/record.h"
#include "page/geometry.h"
#include "page/scheme_layout.h"
#include "page/text.h"
#include "rig/editor.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "window/files/recovery.h"

#include <QApplication>
#include <QClipboard>
#include <QFile>
#include <QJsonDocument>
#include <QMimeData>
#include <QTest>
#include <QUndoStack>

#include <algorithm>

using namespace locant;
using namespace locant::test;

class PagesTest : public QObject {
    Q_OBJECT

    static constexpr auto conditions = "<b>PCC</b> & ]]> 塩化 \"Δ\"";

    static Document oxidation() {
        Document page = layOutReactions(
            {{.reactants = {laidOut("CCO")}, .products = {laidOut("CC=O")}, .above = conditions}});
        page.molecule.atom(2).marks.edit().colour = Colour{200, 0, 0};
        return page;
    }

    static QString reactionsIn(const Document& page) {
        const auto writing = writeDocument(page, *formatNamed("rsmi"));
        return QString::fromStdString(writing ? writing->text : writing.problem().cause);
    }

    static QStringList textsIn(const Document& page) {
        QStringList texts;
        for (const PageObject& object : page.objects) {
            if (const auto* text = object.as<TextBlock>()) {
                texts << QString::fromStdString(plainText(*text));
            }
        }
        return texts;
    }

    static void checkIsOxidation(const Document& page) {
        QCOMPARE(reactionsIn(page), "CCO>>CC=O");
        QCOMPARE(textsIn(page), QStringList{conditions});
    }

    static void paste(const Editor& editor, const QString& type, const QByteArray& bytes) {
        auto* data = new QMimeData;
        data->setData(type, bytes);
        QApplication::clipboard()->setMimeData(data);
        editor.canvas().setFocus();
        editor.press(QKeySequence::Paste);
    }

private slots:
    void aPastedReactionIsAScheme_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reactions");
        const QString ester = "CC(=O)O.CCO>O=S(=O)(O)O>CCOC(C)=O";
        const QString steps = "CCO>>CC=O\nCC=O>>CC(=O)O";
        QTest::newRow("with an agent") << ester << ester;
        QTest::newRow("two steps") << steps + "\r\n" << steps;
        for (const bool v3000 : {false, true}) {
            const auto rxn = writeDocument(oxidation(), *formatNamed("rxn"), {.v3000 = v3000});
            QTest::newRow(v3000 ? "RXN V3000" : "RXN V2000")
                << QString::fromStdString(rxn->text) << "CCO>>CC=O";
        }
    }

    void aPastedReactionIsAScheme() {
        QFETCH(QString, text);
        Editor editor;
        editor.pasteOnCanvas(text);
        QTEST(reactionsIn(editor.document().document()), "reactions");
        editor.press(QKeySequence::Undo);
        editor.pasteOnCanvas("T6NJ");
        editor.pasteInBar(text);
        QTEST(reactionsIn(editor.document().document()), "reactions");
    }

    void aPastedReactionJoinsThePageWithItsArrow() {
        Editor editor;
        editor.pasteOnCanvas("CCO>>CC=O");
        editor.pasteOnCanvas("CCN>>CC#N");
        QCOMPARE(reactionsIn(editor.document().document()), "CCO>>CC=O\nCCN>>CC#N");
        QCOMPARE(editor.document().undoStack()->count(), 2);
    }

    void namedReactionsAreAList() {
        Editor editor;
        editor.pasteOnCanvas("CCO>>CC=O first\nCCN>>CC#N second\n");
        QTRY_VERIFY(editor.window.workspace().collection().isVisible());
        QVERIFY(editor.document().document().isBlank());
    }

    void stepsSavedAsReactionSmilesOpenAsAScheme() {
        Editor editor;
        editor.pasteOnCanvas("CCO>>CC=O\nCC=O>>CC(=O)O");
        editor.willPickFile(editor.path("steps.rsmi"));
        editor.press(QKeySequence::Save);
        editor.press(QKeySequence::New);
        editor.open("steps.rsmi");
        QCOMPARE(reactionsIn(editor.document().document()), "CCO>>CC=O\nCC=O>>CC(=O)O");
    }

    void eachFormatIsCopiedAndPasted_data() {
        QTest::addColumn<QString>("type");
        QTest::newRow("CDXML") << "chemical/x-cdxml";
        QTest::newRow("CDX") << "chemical/x-cdx";
        QTest::newRow("KET") << "chemical/x-indigo-ket";
    }

    void eachFormatIsCopiedAndPasted() {
        QFETCH(QString, type);
        Editor editor;
        editor.document().apply("Draw", oxidation());
        editor.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "CCO>>CC=O");
        const QByteArray offered = QApplication::clipboard()->mimeData()->data(type);
        editor.choose(QString("Edit > Copy As > ") + QTest::currentDataTag());
        QCOMPARE(QApplication::clipboard()->mimeData()->data(type), offered);
        const QByteArray text = QApplication::clipboard()->text().toUtf8();

        editor.press(QKeySequence::Undo);
        paste(editor, type, offered);
        checkIsOxidation(editor.document().document());
        editor.press(QKeySequence::Undo);
        paste(editor, "text/plain", text);
        checkIsOxidation(editor.document().document());
        editor.press(QKeySequence::Undo);
        editor.pasteInBar(text);
        checkIsOxidation(editor.document().document());
    }

    void wrappedBase64IsCdxToo() {
        const QByteArray base64 =
            QByteArray::fromStdString(writeDocument(oxidation(), *formatNamed("cdx"))->text)
                .toBase64();
        QByteArray lines = "\n";
        for (qsizetype start = 0; start < base64.size(); start += 76) {
            lines += base64.mid(start, 76) + "\r\n";
        }
        Editor editor;
        editor.pasteOnCanvas(lines);
        checkIsOxidation(editor.document().document());
    }

    void pastedTextKeepsItsSizeAgainstItsBonds() {
        Document large = oxidation();
        large.style = PageStyle{.bondLength = 28.8, .textSize = 12};
        Editor editor;
        editor.pasteOnCanvas("T6NJ");
        editor.pasteOnCanvas(
            QString::fromStdString(writeDocument(large, *formatNamed("cdxml"))->text));
        const Document& page = editor.document().document();
        const auto text = std::ranges::find_if(
            page.objects, [](const PageObject& object) { return object.as<TextBlock>(); });
        QVERIFY(!page.style && text != page.objects.end());
        QCOMPARE(text->as<TextBlock>()->runs.front().font.size, 6.0);
    }

    void wordsCanBePastedAsText() {
        Editor editor;
        editor.pasteOnCanvas("K2CO3 (2 equiv),\r\n80 °C");
        QVERIFY(editor.document().document().isBlank());
        editor.click("Paste as Text");
        QCOMPARE(textsIn(editor.document().document()), QStringList{"K2CO3 (2 equiv),\n80 °C"});
        editor.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "K2CO3 (2 equiv),\n80 °C");
    }

    void aPageIsSavedAsCdxml() {
        Editor editor;
        editor.document().apply("Draw", oxidation());
        editor.willPickFile(editor.path("scheme"));
        editor.press(QKeySequence::Save);
        editor.press(QKeySequence::New);
        editor.open("scheme.cdxml");
        checkIsOxidation(editor.document().document());
        QCOMPARE(editor.banner().text, "");
    }

    void savingAsAMolfileSaysWhatIsLeftOut() {
        Editor editor;
        editor.document().apply("Draw", oxidation());
        editor.willPickFile(editor.path("scheme.mol"));
        editor.willAnswer("Cancel");
        editor.press(QKeySequence::Save);
        QVERIFY2(editor.lastQuestion.contains("arrows, text, colours"),
                 qPrintable(editor.lastQuestion));
        QVERIFY(!QFile::exists(editor.path("scheme.mol")));
        QVERIFY(editor.window.isWindowModified());
    }

    void eachExportReopensAsThePage() {
        Editor editor;
        const Document page = oxidation();
        for (const auto format :
             {PictureFormat::Svg, PictureFormat::Png, PictureFormat::Pdf, PictureFormat::Tiff}) {
            const QString name = "scheme." + extensionOf(format);
            editor.writeFile(name, *writePicture(page, format));
            editor.press(QKeySequence::New);
            editor.open(name);
            checkIsOxidation(editor.document().document());
            QVERIFY(editor.document().molecule().atom(2).marks->colour ==
                    page.molecule.atom(2).marks->colour);
            QCOMPARE(editor.banner().text, "");
        }
    }

    void autosaveHoldsThePageUnderItsInk() {
        Document page = oxidation();
        movePage(page, {-7, -3});
        page.name = "<scheme> & 1";
        page.notes = "one\ntwo";
        page.fields = {{"lot", "007"}};
        page.ink = {{{{3.25, 1.5}}, {{4, 2.75}}}};
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.json");
        QVERIFY(!writeRecoveryFile(path, page));
        const Result<Document> back = readRecoveryFile(path);
        QVERIFY(back);
        checkIsOxidation(*back);
        QCOMPARE(back->name, page.name);
        QCOMPARE(back->notes, page.notes);
        QVERIFY(back->fields == page.fields && back->ink == page.ink && !back->style);
        QVERIFY(distance(back->molecule.atom(0).position, page.molecule.atom(0).position) < 0.01);
    }

    void aNewerAutosaveIsNotMisread() {
        const Editor editor;
        QVERIFY(!writeRecoveryFile(editor.path("a.json"), oxidation()));
        QCOMPARE(QJsonDocument::fromJson(editor.readFile("a.json"))["version"].toInt(), 2);
        QCOMPARE(readRecoveryFile(editor.writeFile("b.json", R"({"version": 3})")).problem().cause,
                 "it was written by a newer version of Locant");
    }
};

LOCANT_TEST(PagesTest)
#include "pages_test.moc"
