#include "diagram/picture.h"
#include "molecule/synonymy.h"
#include "rig/editor.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QDialog>
#include <QTest>

#include <numbers>

using namespace locant;
using test::Editor;

namespace {

Point towards(double degrees) {
    return direction(degrees * std::numbers::pi / 180);
}

double darkShare(const QImage& image) {
    int dark = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const QColor colour = image.pixelColor(x, y);
            dark += colour.alpha() > 128 && colour.lightness() < 128 ? 1 : 0;
        }
    }
    return static_cast<double>(dark) / (image.width() * image.height());
}

} // namespace

class EndToEndTest : public QObject {
    Q_OBJECT

private slots:
    void sketchAspirinPasteCaffeineExportPng() {
        Editor editor;
        std::vector<Point> ring;
        for (int corner = 0; corner <= 6; ++corner) {
            ring.push_back(towards(-90 + 60 * corner));
        }
        const Point acid = ring[0] + towards(-90);
        const Point ether = ring[1] + towards(-30);
        const Point acetyl = ether + towards(30);
        const std::vector<Point> oxygens{acid + towards(-150), acid + towards(-30), ether,
                                         acetyl + towards(90)};
        const auto secondLine = [&](Point from, Point to) {
            const Point aside = perpendicular(to - from) * 0.2;
            const Point inset = (to - from) * 0.15;
            editor.stroke({from + inset + aside, to - inset + aside});
        };
        editor.stroke(ring);
        for (const int side : {0, 2, 4}) {
            secondLine(ring[side], ring[side + 1]);
        }
        editor.stroke({ring[0], acid, oxygens[0]});
        editor.stroke({acid, oxygens[1]});
        secondLine(oxygens[0], acid);
        editor.stroke({ring[1], ether, acetyl, acetyl + towards(-30)});
        editor.stroke({acetyl, oxygens[3]});
        secondLine(acetyl, oxygens[3]);
        QTRY_COMPARE_WITH_TIMEOUT(editor.smiles(), test::canonicalSmiles("C=C(C)Cc1ccccc1C(=C)C"),
                                  10'000);

        for (const Point oxygen : oxygens) {
            editor.pointAt(editor.canvas(), editor.canvas().viewport().toWidget(oxygen));
            QTest::keyClick(&editor.canvas(), 'o');
        }
        editor.settle();
        QCOMPARE(editor.notation(), "QVR BOV1");

        editor.pasteInBar("T56 BN DN FNVNVJ B1 F1 H1");
        const Molecule caffeine = test::fromSmiles("Cn1cnc2c1c(=O)n(C)c(=O)n2C");
        QVERIFY(sameConstitution(editor.document().molecule(), caffeine));

        editor.willHandle([&](QDialog& dialog) {
            QTest::keyClicks(dialog.findChild<QWidget*>("format"), "PNG");
            editor.click("Save", &dialog);
        });
        editor.willPickFile(editor.path("caffeine.png"));
        editor.choose("File > Export Picture…");
        const QImage picture(editor.path("caffeine.png"));
        QCOMPARE(qRound(picture.dotsPerMeterX() * 0.0254), 300);
        // At 300 dots an inch a bond is 60 dots long, and caffeine some five bonds each way.
        QVERIFY2(picture.width() > 240 && picture.width() < 420, "width");
        QVERIFY2(picture.height() > 220 && picture.height() < 380, "height");
        QVERIFY(darkShare(picture) > 0.02 && darkShare(picture) < 0.15);
        QCOMPARE(darkShare(picture.copy(0, 0, picture.width(), 1)), 0.0);
        QVERIFY(sameConstitution(readPicture(editor.readFile("caffeine.png"))->molecule, caffeine));
    }
};

LOCANT_TEST(EndToEndTest)
#include "end_to_end_test.moc"
