// Pictures that the window has to read from their pixels.

#include "canvas/pen/doubts.h"
#include "diagram/picture.h"
#include "page/scheme_layout.h"
#include "picture/crop_view.h"
#include "rig/editor.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QDialog>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QTest>

using namespace locant;
using namespace locant::test;

class PicturesTest : public QObject {
    Q_OBJECT

    static constexpr auto phenol = "Oc1ccccc1";
    static constexpr auto acid = "CCC(=O)O";
    static constexpr auto card = "Picture under the drawing";

    /// Side by side, each in the middle of a cell, and without the files that they carry.
    static QImage sheetOf(const std::vector<Document>& pages, int cellWidth = 320) {
        QImage sheet(cellWidth * static_cast<int>(pages.size()), 260, QImage::Format_RGB32);
        sheet.fill(Qt::white);
        QPainter painter(&sheet);
        for (int left = 0; const Document& page : pages) {
            const QImage drawn = *pictureImage(page, {.dotsPerInch = 240});
            painter.drawImage(left + (cellWidth - drawn.width()) / 2, 130 - drawn.height() / 2,
                              drawn);
            left += cellWidth;
        }
        return sheet;
    }
    static QImage pictureOf(const char* smiles) { return sheetOf({{laidOut(smiles)}}); }
    static QImage pairPicture() { return sheetOf({{laidOut(phenol)}, {laidOut(acid)}}); }

    static QByteArray fileOf(const QImage& image, const char* format) {
        QBuffer buffer;
        image.save(&buffer, format);
        return buffer.data();
    }

    static QByteArray pdfOf(const QList<QImage>& pages) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter pdf(&buffer);
        pdf.setResolution(300);
        pdf.setPageLayout({QPageSize({154, 63}, QPageSize::Point, {}, QPageSize::ExactMatch),
                           QPageLayout::Portrait, QMarginsF()});
        QPainter painter(&pdf);
        for (const QImage& page : pages) {
            if (&page != &pages.first()) {
                pdf.newPage();
            }
            painter.drawImage(0, 0, page);
        }
        painter.end();
        return buffer.data();
    }

    static void pasteImage(const Editor& editor, const QImage& image) {
        QApplication::clipboard()->setImage(image);
        editor.canvas().setFocus();
        editor.press(QKeySequence::Paste);
    }

    /// The corners are pixels of the picture before it is turned.
    static void dragBox(const QDialog& dialog, QPointF from, QPointF to) {
        auto* view = dialog.findChild<CropView*>();
        QTest::mousePress(view, Qt::LeftButton, {}, view->toWidget().map(from).toPoint());
        QTest::mouseRelease(view, Qt::LeftButton, {}, view->toWidget().map(to).toPoint());
    }

    static void awaitDialogs(const Editor& editor) {
        QTRY_VERIFY_WITH_TIMEOUT(!editor.dialogsPending() && !QApplication::activeModalWidget(),
                                 60'000);
        editor.settle();
    }

    static QColor colourAt(const Editor& editor, Point place) {
        return editor.canvas().grab().toImage().pixelColor(
            editor.canvas().viewport().toWidget(place).toPoint());
    }

private slots:
    void opensAndDrops_data() {
        QTest::addColumn<QByteArray>("format");
        QTest::newRow("a.png") << QByteArray("png");
        QTest::newRow("a.JPG") << QByteArray("jpeg");
        QTest::newRow("a.webp") << QByteArray("webp");
        QTest::newRow("without an extension") << QByteArray("tiff");
    }

    void opensAndDrops() {
        QFETCH(QByteArray, format);
        Editor editor;
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(
            editor.writeFile(QTest::currentDataTag(), fileOf(pictureOf(phenol), format)))});
        editor.drop(file, {});
        QCOMPARE(editor.notation(), "QR");
        QVERIFY(editor.shows(card));
        QVERIFY(editor.window.windowTitle().startsWith(QTest::currentDataTag()));
    }

    void thePictureLiesFaintUnderItsReadingUntilHidden() {
        QImage tinted = pictureOf(phenol);
        QPainter painter(&tinted);
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.fillRect(tinted.rect(), QColor(255, 240, 170));
        painter.end();
        Editor editor;
        editor.pasteOnCanvas("CCN");
        pasteImage(editor, tinted);
        QCOMPARE(editor.smiles(), canonicalSmiles("CCN.Oc1ccccc1"));
        editor.document().select({});
        const Molecule& molecule = editor.document().molecule();
        Point middle;
        for (AtomIndex atom = 3; atom < molecule.atomCount(); ++atom) {
            middle = middle + molecule.atom(atom).position / 7;
        }
        const int faint = colourAt(editor, middle).blue();
        QVERIFY2(faint > 215 && faint < 240, qPrintable(QString::number(faint)));

        editor.press(QKeySequence::Undo);
        QVERIFY(!editor.shows(card));
        editor.press(QKeySequence("Ctrl+Y"));
        editor.document().select({});
        editor.click("Hide Picture");
        QVERIFY(!editor.shows(card));
        QVERIFY(colourAt(editor, middle).blue() > 245);
    }

    void aPastedSchemeKeepsItsArrow() {
        Editor editor;
        editor.pasteOnCanvas("CCN");
        pasteImage(editor, sheetOf({layOutReactions({{.reactants = {laidOut(phenol)},
                                                      .products = {laidOut(acid)}}})},
                                   760));
        QCOMPARE(editor.document().document().objects.size(), 1U);
        QVERIFY(editor.document().document().objects[0].as<Arrow>());
    }

    void aDoubtIsMarkedOnTheAtomThatWasRead() {
        Editor editor;
        editor.pasteOnCanvas("CCN");
        Molecule fiveBonds = laidOut("CCP(CC)(CC)(CC)CC");
        fiveBonds.atom(2).element = fiveBonds.atom(0).element;
        pasteImage(editor, sheetOf({{fiveBonds}}));
        const std::vector<Doubt> doubts = editor.canvas().doubts().shown();
        QVERIFY(!doubts.empty());
        QVERIFY(doubts.front().atom >= 3);
    }

    void aPartIsReadInsteadOrAsWell() {
        Editor editor;
        pasteImage(editor, pairPicture());
        QCOMPARE(editor.smiles(), canonicalSmiles("Oc1ccccc1.CCC(=O)O"));
        editor.willHandle([&](QDialog& dialog) {
            dragBox(dialog, {330, 10}, {630, 250});
            editor.click("Read Instead", &dialog);
        });
        editor.click("Crop or Turn");
        awaitDialogs(editor);
        QCOMPARE(editor.smiles(), canonicalSmiles(acid));
        editor.willHandle([&](QDialog& dialog) {
            editor.click("No Box", &dialog);
            dragBox(dialog, {10, 10}, {310, 250});
            editor.click("Add to Drawing", &dialog);
        });
        editor.click("Crop or Turn");
        awaitDialogs(editor);
        QCOMPARE(editor.smiles(), canonicalSmiles("Oc1ccccc1.CCC(=O)O"));
    }

    void aTurnedPictureIsBoxedAsItIsShown() {
        Editor editor;
        pasteImage(editor, pairPicture().transformed(QTransform().rotate(180)));
        editor.willHandle([&](QDialog& dialog) {
            editor.click("Turn Right", &dialog);
            editor.click("Turn Right", &dialog);
            dragBox(dialog, {10, 10}, {310, 250});
            editor.click("Read", &dialog);
        });
        editor.click("Crop or Turn");
        awaitDialogs(editor);
        QCOMPARE(editor.smiles(), canonicalSmiles(acid));
    }

    void aPdfShowsItsPagesFirst() {
        Editor editor;
        editor.writeFile("paper.pdf", pdfOf({pictureOf("CCCN"), pairPicture()}));
        editor.willHandle([&](QDialog& dialog) {
            editor.click("Next", &dialog);
            QTRY_COMPARE_WITH_TIMEOUT(dialog.findChild<CropView*>()->source().page, 2, 60'000);
            dragBox(dialog, {10, 10}, {310, 250});
            editor.click("Read", &dialog);
        });
        editor.window.open(editor.path("paper.pdf"));
        awaitDialogs(editor);
        QCOMPARE(editor.notation(), "QR");
        QVERIFY(editor.window.isWindowModified());
    }

    void aRefusalSaysWhichAndLeavesTheDrawing_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray png = fileOf(pictureOf(phenol), "png");
        const QByteArray pdf = pdfOf({pictureOf(phenol)});
        QTest::newRow("blank.png")
            << fileOf(sheetOf({{laidOut("C")}}).copy(0, 0, 90, 90), "png") << "is blank";
        QTest::newRow("half.png") << png.left(png.size() / 2) << "cut off";
        QTest::newRow("half.pdf") << pdf.left(pdf.size() / 2) << "damaged";
        QTest::newRow("huge.png") << QByteArray(png).replace(16, 8, "\0\0\x80\0\0\0\x80\0", 8)
                                  << "100 megapixels";
    }

    void aRefusalSaysWhichAndLeavesTheDrawing() {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        Editor editor;
        editor.pasteOnCanvas("Q2");
        editor.window.open(editor.writeFile(QTest::currentDataTag(), content));
        editor.settle();
        QCOMPARE(editor.banner().kind, Notice::Error);
        QVERIFY2(editor.banner().text.contains(cause), qPrintable(editor.banner().text));
        QCOMPARE(editor.notation(), "Q2");
    }
};

LOCANT_TEST(PicturesTest)
#include "pictures_test.moc"
