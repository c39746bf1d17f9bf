#include "diagram/picture.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QProcess>
#include <QSvgRenderer>
#include <QTest>

using namespace locant;

namespace {

Document named(const char* smiles, const char* name = "") {
    return {.molecule = test::fromSmiles(smiles), .name = name};
}

QImage pngImage(const Document& document, const PictureOptions& options = {}) {
    return QImage::fromData(*writePicture(document, PictureFormat::Png, options));
}

bool isInk(QRgb pixel) {
    return qAlpha(pixel) > 128 && qGray(pixel) < 128;
}

QRect inkOf(const QImage& image) {
    QRect ink;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (isInk(image.pixel(x, y))) {
                ink |= QRect(x, y, 1, 1);
            }
        }
    }
    return ink;
}

/// The share of the ink in `one` that has no ink within two pixels in `other`.
double strayInk(const QImage& one, const QImage& other) {
    int ink = 0;
    int stray = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            if (isInk(one.pixel(x, y))) {
                ++ink;
                stray +=
                    inkOf(other.copy(QRect(x - 2, y - 2, 5, 5) & other.rect())).isNull() ? 1 : 0;
            }
        }
    }
    return 1.0 * stray / ink;
}

QImage imageFromProgram(const QString& program, const QStringList& arguments,
                        const QByteArray& input) {
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    process.waitForFinished(120'000);
    return QImage::fromData(process.readAllStandardOutput());
}

constexpr const char* alanineSalt = "C[C@H]([NH3+])C(=O)O/C=C/c1ccccc1.[Cl-]";

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void isCroppedWithNoLabelCut_data() {
        QTest::addColumn<QString>("smiles");
        QTest::addColumn<QString>("caption");
        QTest::newRow("labels all round") << "[NH3+]C([13CH3])([O-])[SiH3]" << "";
        QTest::newRow("one atom") << "O" << "";
        QTest::newRow("one bond") << "CC" << "";
        QTest::newRow("wide caption")
            << "CCO" << "A name that is much wider than its structure, and wraps";
    }
    void isCroppedWithNoLabelCut() {
        QFETCH(QString, smiles);
        QFETCH(QString, caption);
        const QImage image = pngImage(named(qPrintable(smiles)), {.caption = caption});
        const QRect ink = inkOf(image);
        for (const int margin : {ink.left(), ink.top(), image.width() - 1 - ink.right(),
                                 image.height() - 1 - ink.bottom()}) {
            QVERIFY2(margin >= 6 && margin <= 13, qPrintable(QString::number(margin)));
        }
    }

    void hasTrueSizeAndRecordsItsResolution() {
        Document ethane = named("CC");
        ethane.molecule.atom(1).position = {1, 0};
        ethane.molecule.hasLayout = true;
        const QImage image = pngImage(ethane, {.dotsPerInch = 720});
        QCOMPARE(qRound(image.dotsPerMeterX() * 0.0254), 720);
        QVERIFY(std::abs(inkOf(image).width() - 144) <= 1);
        QVERIFY(std::abs(inkOf(image).height() - 6) <= 1);
        QVERIFY(std::abs(inkOf(pngImage(ethane, {.scale = 2, .dotsPerInch = 720})).width() - 288) <=
                1);
        QVERIFY(std::abs(inkOf(pngImage(ethane, {.style = styleNamed("Slide"), .dotsPerInch = 720}))
                             .width() -
                         300) <= 1);
    }

    void backgroundIsNeverBlack() {
        QCOMPARE(pngImage(named("CCO")).pixel(0, 0), qRgb(255, 255, 255));
        QCOMPARE(pngImage(named("CCO"), {.transparent = true}).pixel(0, 0),
                 qRgba(255, 255, 255, 0));
        QVERIFY(!writePicture(named("CCO"), PictureFormat::Svg, {.transparent = true})
                     ->contains("<rect"));
    }

    void usesTheChosenFont() {
        QVERIFY(pngImage(named("NO")) !=
                pngImage(named("NO"), {.style = {.fontFamily = "Courier New"}}));
    }

    void otherProgramsSeeTheSamePicture_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<PictureFormat>("format");
        QTest::addColumn<bool>("outlines");
        const QStringList rsvg{"--dpi-x=300", "--dpi-y=300"};
        QTest::newRow("SVG with outlines") << "rsvg-convert" << rsvg << PictureFormat::Svg << true;
        QTest::newRow("SVG with text") << "rsvg-convert" << rsvg << PictureFormat::Svg << false;
        QTest::newRow("PDF") << "pdftoppm" << QStringList{"-r", "300", "-png"} << PictureFormat::Pdf
                             << true;
    }
    void otherProgramsSeeTheSamePicture() {
        QFETCH(QString, program);
        QFETCH(QStringList, arguments);
        QFETCH(PictureFormat, format);
        QFETCH(bool, outlines);
        const PictureOptions options{.textAsOutlines = outlines, .caption = "A salt"};
        const QByteArray bytes = *writePicture(named(alanineSalt), format, options);
        QCOMPARE(bytes.contains("<text"), !outlines);
        const QImage theirs = imageFromProgram(program, arguments, bytes);
        QVERIFY2(!theirs.isNull(), qPrintable(program + " is missing, or refused the picture"));
        const QImage ours = pngImage(named(alanineSalt), options);
        QVERIFY(std::abs(theirs.width() - ours.width()) <= 6);
        QVERIFY(std::abs(theirs.height() - ours.height()) <= 6);
        QVERIFY(strayInk(ours.copy(inkOf(ours)), theirs.copy(inkOf(theirs))) < 0.01);
        QVERIFY(strayInk(theirs.copy(inkOf(theirs)), ours.copy(inkOf(ours))) < 0.01);
    }

    void givesBackItsStructure() {
        for (const PictureFormat format : {PictureFormat::Svg, PictureFormat::Png}) {
            for (const char* name : {"", "α-<b>&</b> ]]>"}) {
                const auto reading = readPicture(*writePicture(named(alanineSalt, name), format));
                QVERIFY(reading);
                QCOMPARE(test::smilesOf(reading->molecule), test::canonical(alanineSalt));
                QCOMPARE(reading->name, name);
                QVERIFY(reading->molecule.hasLayout && reading->warnings.empty());
            }
        }
    }

    void namesStayText() {
        const char* name = "</title><script>alert(1)</script>\x01";
        const QByteArray svg = *writePicture(named("CCO", name), PictureFormat::Svg,
                                             {.textAsOutlines = false, .caption = name});
        QVERIFY(!svg.contains("<script"));
        QVERIFY(QSvgRenderer(svg).isValid());
    }

    void paintsPastQtsCoordinateLimit() {
        Document pair = named("C.O");
        pair.molecule.atom(1).position = {700, 0};
        pair.molecule.hasLayout = true;
        const QImage image = *pictureImage(pair);
        QVERIFY(image.width() > 42'000);
        QVERIFY(!inkOf(image.copy(image.width() - 100, 0, 100, image.height())).isNull());
    }

    void refusesWithTheCause() {
        const auto cause = [](const auto& result) {
            return QString::fromStdString(result ? "" : result.problem().cause);
        };
        QVERIFY(cause(pictureImage(named("c1ccccc1"), {.dotsPerInch = 1e5}))
                    .contains("100 megapixels"));
        QVERIFY(cause(pictureImage(named("C"), {.dotsPerInch = 0})).contains("resolution"));
        QVERIFY(cause(pictureImage(named("C"), {.scale = qQNaN()})).contains("scale"));
        QVERIFY(cause(pictureImage({})).contains("no structure"));
        Document lost{.molecule = test::laidOut("CC")};
        lost.molecule.atom(0).position.x = qQNaN();
        QVERIFY(cause(writePicture(lost, PictureFormat::Svg)).contains("not a number"));
        for (const char* foreign : {"", "<svg/>", "\x89PNG broken"}) {
            QVERIFY(cause(readPicture(foreign)).contains("carries no structure"));
        }
    }

    void knowsFormatsByExtension() {
        QCOMPARE(pictureFormatOfFile("a.b/c.PNG"), PictureFormat::Png);
        QVERIFY(!pictureFormatOfFile("svg"));
    }
};

LOCANT_TEST(PictureTest)
#include "picture_test.moc"
