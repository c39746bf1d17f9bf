#include "canvas/pickers/own_templates.h"
#include "canvas/tools/tool.h"
#include "molecule/projections.h"
#include "rig/editor.h"
#include "support/suite.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>

using namespace locant;
using test::canonicalSmiles;
using test::Editor;

class NewcomerTest : public QObject {
    Q_OBJECT

    static void clickOnCanvas(const Editor& editor, Point place) {
        QTest::mouseClick(&editor.canvas(), Qt::LeftButton, {},
                          editor.canvas().viewport().toWidget(place).toPoint());
        editor.settle();
    }

    static void typeAndEnter(const Editor& editor, const QString& field, const QString& text) {
        auto& edit = editor.widget<QLineEdit>(field);
        QTest::keyClicks(&edit, text);
        QTest::keyClick(&edit, Qt::Key_Return);
    }

    static int contrastIn(QWidget& widget) {
        const QImage image = widget.grab().toImage();
        int darkest = 255;
        int lightest = 0;
        for (int pixel = 0; pixel < image.width() * image.height(); ++pixel) {
            const QColor colour = image.pixelColor(pixel % image.width(), pixel / image.width());
            darkest = std::min(darkest, colour.lightness());
            lightest = std::max(lightest, colour.lightness());
        }
        return lightest - darkest;
    }

private slots:
    void theEverydayCommandsHaveButtons() {
        const Editor editor;
        for (const char* name : {"New", "Open", "Save", "Export Picture", "Undo", "Redo", "Zoom In",
                                 "Zoom Out", "Zoom to Fit", "Clean Up"}) {
            QVERIFY2(editor.shows(name), name);
        }
        QVERIFY(!editor.widget("Undo").isEnabled());
        editor.pasteOnCanvas("CCO");
        const double zoom = editor.canvas().viewport().zoom();
        editor.click("Zoom In");
        QVERIFY(editor.canvas().viewport().zoom() > zoom);
        editor.click("Undo");
        QVERIFY(editor.document().molecule().empty());
        editor.click("Redo");
        QCOMPARE(editor.smiles(), "CCO");
    }

    void everyToolIsInSight_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("a small screen") << QSize(1024, 700);
        QTest::newRow("1500 × 950 at scale 2") << QSize(750, 475);
    }
    void everyToolIsInSight() {
        QFETCH(QSize, size);
        Editor editor;
        editor.window.resize(size);
        QTRY_COMPARE(editor.window.size(), size);
        editor.settle();
        for (const Tool* tool : editor.canvas().tools()) {
            const auto* button = editor.window.findChild<QToolButton*>(tool->info().id);
            QVERIFY2(button->visibleRegion().boundingRect() == button->rect(),
                     qPrintable(tool->info().id));
        }
        QVERIFY(editor.shows("Clean Up"));
    }

    void aDeletedCompoundTakesItsNameAlong() {
        const Editor editor;
        editor.pasteOnCanvas("ethanol\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n"
                             "    0.0000    0.0000    0.0000 C   0  0\n"
                             "    1.5000    0.0000    0.0000 O   0  0\n  1  2  1  0\nM  END\n");
        QCOMPARE(editor.document().document().name, "ethanol");
        editor.press(QKeySequence::SelectAll);
        editor.press(Qt::Key_Delete);
        QVERIFY(editor.document().document() == Document{});
        QCOMPARE(editor.canvas().currentTool().info().id, "pen");
        editor.press(QKeySequence::Undo);
        QCOMPARE(editor.document().document().name, "ethanol");
    }

    void thePenDrawsBesideASelection() {
        const Editor editor;
        editor.pasteOnCanvas("CCO");
        editor.press(QKeySequence::SelectAll);
        editor.stroke({{-1, 3}, {-0.13, 2.5}});
        editor.choose("Structure > Recognise Ink");
        QCOMPARE(editor.smiles(), canonicalSmiles("CCO.CC"));
    }

    void checkBoxesAndOverflowArrowsShowInTheDark() {
        const Editor editor;
        editor.choose("View > Theme > Dark");
        QCheckBox box;
        QVERIFY(contrastIn(box) > 80);
        QToolButton arrow;
        arrow.setIcon(arrow.style()->standardIcon(QStyle::SP_ToolBarHorizontalExtensionButton));
        QVERIFY(contrastIn(arrow) > 120);
    }

    void theKeysTakeFewerColumnsInANarrowWindow() {
        const Editor editor;
        editor.choose("Help > Keys");
        auto& page = editor.widget<QTextBrowser>("Keys");
        page.window()->resize(1100, 400);
        editor.settle();
        const double wide = page.document()->size().height();
        page.window()->resize(480, 400);
        editor.settle();
        QVERIFY(page.document()->size().height() > 1.5 * wide);
        QVERIFY(page.document()->size().width() <= page.viewport()->width());
    }

    void theManualIsSearchedAndItsLinksLead() {
        const Editor editor;
        editor.choose("Help > Manual");
        auto& page = editor.widget<QTextBrowser>("Manual");
        QVERIFY(page.toPlainText().startsWith("User guide"));
        page.setFocus();
        QTest::keyClick(&page, Qt::Key_Tab);
        const QString title = page.textCursor().selectedText();
        QTest::keyClick(&page, Qt::Key_Return);
        QVERIFY2(page.toPlainText().startsWith(title), qPrintable(title));
        QTest::keyClicks(&editor.widget("Search the manual"), "OPSIN");
        QCOMPARE(page.textCursor().selectedText().toUpper(), "OPSIN");
    }

    void aTemplateIsFoundByTyping() {
        const Editor editor;
        editor.click("Templates");
        typeAndEnter(editor, "Search templates", "haworth beta gluco");
        QVERIFY(!QApplication::activePopupWidget());
        clickOnCanvas(editor, {});
        QCOMPARE(editor.smiles(), canonicalSmiles("OC[C@H]1O[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O"));
        editor.click("Clean Up");
        QCOMPARE(projectionsIn(editor.document().molecule()).size(), 1);
    }

    void aSelectionBecomesATemplateThatLasts() {
        const QString name = "../<b>acid</b> & 100%";
        const char* acid = "C[C@H](Cl)C(=O)O";
        {
            const Editor editor;
            editor.pasteOnCanvas(acid);
            editor.press(QKeySequence::SelectAll);
            editor.click("Templates");
            typeAndEnter(editor, "Name for the new template", name);
            QVERIFY(editor.shows(name));
            typeAndEnter(editor, "Name for the new template", name);
            QVERIFY(editor.widget<QLabel>("Template message").text().contains("already"));
            QApplication::activePopupWidget()->close();
        }
        const Editor again(Editor::Remembered);
        again.click("Templates");
        typeAndEnter(again, "Search templates", "acid 100%");
        clickOnCanvas(again, {});
        QCOMPARE(again.smiles(), canonicalSmiles(acid));
        QVERIFY(!removeOwnTemplate(name));
        QVERIFY(!ownTemplateNames().contains(name));
    }
};

LOCANT_TEST(NewcomerTest)
#include "newcomer_test.moc"
