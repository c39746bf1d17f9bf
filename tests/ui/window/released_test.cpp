// The files in released/ were written by the programs of 37cba63. Only the folders named in the
// settings have been changed since.

#include "canvas/pen/pen_tool.h"
#include "export/picture_form.h"
#include "rig/editor.h"
#include "support/suite.h"
#include "window/files/autosave.h"

#include <QAction>
#include <QDialog>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTabWidget>
#include <QTest>

using namespace locant;
using namespace locant::test;

class ReleasedTest : public QObject {
    Q_OBJECT

    static constexpr auto saltName = "Boc-Ala <Na> & “salt”";
    static QString salt() { return canonicalSmiles("C[C@H](NC(=O)OC(C)(C)C)C(=O)[O-].[Na+]"); }
    static QString released(const QString& name) { return LOCANT_RELEASED_FILES "/" + name; }

private slots:
    void cleanup() { QSettings().clear(); }

    void picturesOpen_data() {
        QTest::addColumn<int>("abbreviations");
        QTest::newRow("alanine.svg") << 0;
        QTest::newRow("alanine.png") << 0;
        QTest::newRow("exported.png") << 2;
    }

    void picturesOpen() {
        Editor editor;
        editor.window.open(released(QTest::currentDataTag()));
        editor.settle();
        const Document& document = editor.document().document();
        QCOMPARE(editor.smiles(), salt());
        QCOMPARE(document.name, saltName);
        QTEST(static_cast<int>(document.molecule.abbreviations.size()), "abbreviations");
        QCOMPARE(editor.banner().text, "");
    }

    void aPdfIsReadFromItsPixels() {
        Editor editor;
        editor.willHandle([&](QDialog& dialog) { editor.click("Read", &dialog); });
        editor.window.open(released("alanine.pdf"));
        QTRY_VERIFY_WITH_TIMEOUT(!editor.document().molecule().empty(), 60'000);
        QCOMPARE(editor.smiles(), salt());
    }

    void autosaveIsRecovered() {
        QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                    "/recovery");
        folder.removeRecursively();
        folder.mkpath(".");
        QVERIFY(QFile::copy(released("autosave.json"), folder.filePath("a.json")));
        Editor editor;
        editor.window.recover(Autosave::abandonedFiles().value(0));
        const Document& document = editor.document().document();
        QCOMPARE(editor.smiles(), salt());
        QCOMPARE(document.name, saltName);
        QVERIFY(document.fields == (std::vector<Field>{{"lot", "007"}}));
        QCOMPARE(document.molecule.abbreviations.size(), 2U);
        QCOMPARE(document.molecule.atom(0).position.y, -1.25);
        QCOMPARE(document.ink.size(), 1U);
        QCOMPARE(document.ink[0].size(), 4U);
        editor.willAnswer("Discard");
        QVERIFY(editor.window.close());
    }

    void settingsAreObeyed() {
        QSettings settings;
        settings.clear();
        const QSettings former(released("locant.conf"), QSettings::IniFormat);
        for (const QString& key : former.allKeys()) {
            settings.setValue(key, former.value(key));
        }
        Editor editor(Editor::Remembered);
        Workspace& workspace = editor.window.workspace();
        QCOMPARE(editor.canvas().drawingStyle().name, "Thesis");
        QVERIFY(editor.canvas().theme() == Theme::Dark);
        QVERIFY(editor.canvas().viewOptions() ==
                (ViewOptions{.aromaticCircles = true, .atomColours = true}));
        QCOMPARE(workspace.bar().format().name, "smiles");
        QVERIFY(workspace.pen().holdAction()->isChecked());
        QCOMPARE(workspace.panels().tabText(workspace.panels().currentIndex()), "Rings");
        const PictureForm form({}, {});
        QVERIFY(form.format() == PictureFormat::Png);
        QVERIFY(form.options().transparent);
    }
};

LOCANT_TEST(ReleasedTest)
#include "released_test.moc"
