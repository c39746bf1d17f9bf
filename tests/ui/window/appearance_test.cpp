#include "canvas/key_map.h"
#include "rig/editor.h"
#include "support/suite.h"

#include <QAbstractButton>
#include <QMenu>
#include <QTest>
#include <QTextBrowser>

using namespace locant;
using test::Editor;

class AppearanceTest : public QObject {
    Q_OBJECT

    static int paperLightness(const Editor& editor) {
        return editor.canvas().grab().toImage().pixelColor(2, 2).lightness();
    }

private slots:
    void themeFollowsTheSystemUnlessChosen() {
        Editor editor;
        editor.theme.setSystemDark(false);
        QTRY_VERIFY(paperLightness(editor) > 200);
        editor.theme.setSystemDark(true);
        QTRY_VERIFY(paperLightness(editor) < 60);
        editor.choose("View > Theme > Light");
        QVERIFY(paperLightness(editor) > 200);
    }

    void bondsShowInTheDarkTheme() {
        Editor editor;
        editor.choose("View > Theme > Dark");
        editor.pasteOnCanvas("2H");
        const Molecule& ethane = editor.document().molecule();
        const Point middle = (ethane.atom(0).position + ethane.atom(1).position) / 2;
        const QImage image = editor.canvas().grab().toImage();
        const QPointF pixel =
            editor.canvas().viewport().toWidget(middle) * image.devicePixelRatio();
        QVERIFY(image.pixelColor(pixel.toPoint()).lightness() > paperLightness(editor) + 80);
    }

    void settingsAreRemembered() {
        {
            Editor editor;
            editor.choose("View > Theme > Dark");
            editor.choose("View > Atom Colours");
            editor.choose("View > Rings");
            QVERIFY(editor.window.close());
        }
        const Editor again(Editor::Remembered);
        QCOMPARE(again.theme.choice(), ThemeSwitch::Dark);
        QVERIFY(again.canvas().viewOptions().atomColours);
        QVERIFY(again.shows("Rings"));
    }

    void everyButtonHasAName() {
        const Editor editor;
        for (const auto* button : editor.window.findChildren<QAbstractButton*>()) {
            QVERIFY2(!button->isVisible() || !button->accessibleName().isEmpty() ||
                         !button->text().isEmpty(),
                     qPrintable(button->objectName()));
        }
    }

    void noShortcutServesTwoActions() {
        const Editor editor;
        QMap<QKeySequence, const QAction*> owners;
        for (const QAction* action : editor.window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(owners.value(keys, action) == action, qPrintable(keys.toString()));
                owners[keys] = action;
            }
        }
        QVERIFY(owners.contains(QKeySequence::Save));
    }

    void helpListsTheKeyMap() {
        const Editor editor;
        editor.choose("Help > Keys");
        const QString page = editor.widget<QTextBrowser>("Keys").toPlainText();
        for (const KeyBinding& binding : keyMap()) {
            QVERIFY2(page.contains(binding.meaning), qPrintable(binding.meaning));
        }
        QVERIFY(page.contains("Ctrl+S"));
    }

    void symbolReferenceDrawsItsExamples() {
        const Editor editor;
        editor.choose("Help > WLN Symbols");
        auto& page = editor.widget<QTextBrowser>("WLN Symbols");
        page.setFocus();
        QTest::keyClick(&page, Qt::Key_Tab);
        const QString example = page.textCursor().selectedText();
        QTest::keyClick(&page, Qt::Key_Return);
        editor.settle();
        QCOMPARE(editor.notation(), example);
        QVERIFY(!editor.document().molecule().empty());
    }
};

LOCANT_TEST(AppearanceTest)
#include "appearance_test.moc"
