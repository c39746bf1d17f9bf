#include "dialogs/dialogs.h"
#include "export/export_dialog.h"
#include "export/printing.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QComboBox>
#include <QLabel>
#include <QPrinter>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

using namespace locant;

namespace {

const char* const aspirinSmiles = "CC(=O)Oc1ccccc1C(=O)O";

class AspirinDialog : public ExportDialog {
public:
    AspirinDialog() : ExportDialog({test::laidOut(aspirinSmiles), "aspirin"}, "QVR BOV1", {}, {}) {
        show();
    }

    void choose(const char* box, const QString& start) {
        QTest::keyClicks(findChild<QComboBox*>(box), start);
    }
    void enter(const char* field, const QString& number) {
        auto* box = findChild<QAbstractSpinBox*>(field);
        QVERIFY(QTest::qWaitForWindowActive(this));
        box->setFocus();
        box->selectAll();
        QTest::keyClicks(box, number);
        QTest::keyClick(box, Qt::Key_Tab);
    }
    void saveAs(const QString& path) {
        test::answerFileDialog(path);
        QTest::mouseClick(findChild<QPushButton*>("save"), Qt::LeftButton);
    }
    QString summary() const { return findChild<QLabel*>("summary")->text(); }
};

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void init() { QSettings().clear(); }

    void savesAnSvgThatOpensAgain() {
        AspirinDialog dialog;
        test::answerFileDialog(folder_.filePath("plain"));
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(dialog.savedPath(), folder_.filePath("plain.svg"));
        QCOMPARE(test::smilesOf(readPicture(bytesOf(dialog.savedPath()))->molecule),
                 test::canonical(aspirinSmiles));
    }

    void savesWhatWasChosenAndRemembersIt() {
        AspirinDialog dialog;
        dialog.choose("format", "PN");
        dialog.choose("background", "T");
        dialog.choose("style", "S");
        dialog.choose("caption", "W");
        dialog.enter("width", "1234");
        dialog.saveAs(folder_.filePath("wide.png"));
        const QImage image(folder_.filePath("wide.png"));
        QCOMPARE(image.width(), 1234);
        QCOMPARE(qAlpha(image.pixel(0, 0)), 0);
        QVERIFY(dialog.summary().endsWith(QString("1234 × %1 pixels").arg(image.height())));

        const AspirinDialog next;
        QCOMPARE(next.findChild<QComboBox*>("format")->currentText(), "PNG");
        QCOMPARE(next.findChild<QComboBox*>("caption")->currentText(), "WLN");
    }

    void previewFollowsTheChoices() {
        AspirinDialog dialog;
        const QString plainSize = dialog.summary();
        const auto preview = [&] { return dialog.findChild<QFrame*>("preview")->grab().toImage(); };
        const QImage plain = preview();
        dialog.choose("caption", "Na");
        QVERIFY(preview() != plain);
        QVERIFY(dialog.summary() != plainSize);
    }

    void aTypedExtensionDecidesTheFormat() {
        AspirinDialog dialog;
        dialog.saveAs(folder_.filePath("typed.pdf"));
        QVERIFY(bytesOf(folder_.filePath("typed.pdf")).startsWith("%PDF"));
    }

    void tooManyPixelsAreRefusedBeforeSaving() {
        AspirinDialog dialog;
        dialog.choose("format", "PN");
        dialog.enter("resolution", "19000");
        QVERIFY(dialog.summary().contains("100 megapixels"));
        QVERIFY(!dialog.findChild<QPushButton*>("save")->isEnabled());
    }

    void aFailedSaveSaysWhyAndStaysOpen() {
        AspirinDialog dialog;
        dialog.saveAs(folder_.filePath("missing/picture.svg"));
        QVERIFY(dialog.isVisible());
        QVERIFY2(dialog.summary().contains("missing/picture.svg"), qPrintable(dialog.summary()));
    }

    void printsAtTrueSizeUnlessThePageIsTooSmall() {
        const auto printedWidth = [this](double scale) {
            QPrinter printer(QPrinter::HighResolution);
            printer.setOutputFileName(folder_.filePath("page.pdf"));
            printer.setPageSize(QPageSize::A4);
            Document ethane{test::fromSmiles("CC")};
            ethane.molecule.atom(1).position = {1, 0};
            ethane.molecule.hasLayout = true;
            if (printPicture(printer, ethane, {.scale = scale})) {
                return -1;
            }
            QProcess viewer;
            viewer.start("pdftoppm", {"-r", "72", "-png", printer.outputFileName()});
            viewer.waitForFinished(120'000);
            const QImage page = QImage::fromData(viewer.readAllStandardOutput());
            int inked = 0;
            for (int x = 0; x < page.width(); ++x) {
                inked += qGray(page.pixel(x, page.height() / 2)) < 128 ? 1 : 0;
            }
            return inked;
        };
        QVERIFY(std::abs(printedWidth(10) - 144) <= 1);
        const int shrunk = printedWidth(1000);
        QVERIFY(shrunk > 350 && shrunk < 500);
    }
};

LOCANT_TEST(ExportTest)
#include "export_test.moc"
