// Pictures that Locant drew, read from their pixels alone.

#include "diagram/picture.h"
#include "page/text.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "vision/picture_reader.h"

#include <QPainter>
#include <QTest>

#include <random>

using namespace locant;

namespace {

constexpr const char* paracetamol = "CC(=O)Nc1ccc(O)cc1";

std::string randomSmiles(std::minstd_rand& random) {
    const auto anyOf = [&](std::initializer_list<const char*> pieces) {
        return std::string(pieces.begin()[random() % pieces.size()]);
    };
    std::string smiles = anyOf({"C", "O", "N", "CO", "N#C", "FC(F)(F)", "OC(=O)", "CC(C)"});
    for (int link = 0; link < 2; ++link) {
        smiles += anyOf({"c1ccc(cc1)", "c1cnc(cc1Cl)", "C1CCN(CC1)C", "c1ccc(s1)", "C[C@H](O)C",
                         "C/C=C/C", "CC(=O)NC", "CS(=O)(=O)C", "C[C@@H](N)C", "CC#CC"});
    }
    return smiles + anyOf({"Br", "C(=O)O", "C1CC1", "[N+](=O)[O-]", "c1ccco1", "N(C)C", "C=O"});
}

QImage pixelsOf(const Document& document, const Style& style = {}, double bondPixels = 60) {
    const QImage drawn = *pictureImage(
        document, {.style = style, .dotsPerInch = 72 * bondPixels / style.bondLength});
    // Painting it on a new image leaves behind the file that it carries.
    QImage pixels(drawn.size() + QSize(80, 80), QImage::Format_RGB32);
    pixels.fill(Qt::white);
    QPainter(&pixels).drawImage(40, 40, drawn);
    return pixels;
}

std::string smilesIn(const QImage& picture, const ReadOptions& options = {}) {
    const Result<Reading> reading = vision::readPicture(picture, options);
    return reading ? test::smilesOf(reading->molecule) : reading.problem().cause;
}

QImage multiplied(QImage picture, const QBrush& brush) {
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    painter.fillRect(picture.rect(), brush);
    painter.end();
    return picture;
}

QImage ruling(bool squared) {
    QImage tile(34, 34, QImage::Format_RGB32);
    tile.fill(QColor(245, 240, 215));
    for (int k = 0; k < tile.width(); ++k) {
        tile.setPixel(k, 9, qRgb(150, 180, 215));
        tile.setPixel(squared ? 9 : k, squared ? k : 9, qRgb(150, 180, 215));
    }
    return tile;
}

/// Butanol on the left, and paracetamol eleven bonds to its right.
Document twoStructures() {
    Document page{.molecule = test::laidOut("CCCCO")};
    const AtomIndex first = page.molecule.append(test::laidOut(paracetamol));
    for (AtomIndex atom = first; atom < page.molecule.atomCount(); ++atom) {
        page.molecule.atom(atom).position.x += 11;
    }
    return page;
}

} // namespace

class ReadingBackTest : public QObject {
    Q_OBJECT

private slots:
    void randomStructuresInEveryStyle() {
        std::minstd_rand random(1964);
        for (const Style& style : stylePresets()) {
            for (int trial = 0; trial < 6; ++trial) {
                const std::string smiles = randomSmiles(random);
                QCOMPARE(smilesIn(pixelsOf({.molecule = test::laidOut(smiles)}, style)),
                         test::canonical(smiles));
            }
        }
    }

    void paperAndLight_data() {
        const QImage plain = pixelsOf({.molecule = test::laidOut(paracetamol)});
        QImage negative = plain;
        negative.invertPixels();
        QLinearGradient shadow(0, 0, plain.width(), plain.height());
        shadow.setStops({{0, QColor(250, 240, 220)},
                         {0.5, QColor(230, 220, 200)},
                         {0.53, QColor(140, 135, 130)},
                         {1, QColor(110, 105, 105)}});
        QTest::addColumn<QImage>("picture");
        QTest::newRow("light on dark") << negative;
        QTest::newRow("a shadow") << multiplied(plain, shadow);
        QTest::newRow("lined") << multiplied(plain, ruling(false));
        QTest::newRow("squared") << multiplied(plain, ruling(true));
        QTest::newRow("a slant, with the page's edges")
            << plain.transformed(QTransform().rotate(7).shear(0.12, 0), Qt::SmoothTransformation)
                   .convertToFormat(QImage::Format_RGB32);
        QTest::newRow("on its side") << plain.transformed(QTransform().rotate(90));
        QTest::newRow("upside down") << plain.transformed(QTransform().rotate(180));
        QTest::newRow("letters eight pixels high")
            << pixelsOf({.molecule = test::laidOut(paracetamol)}, {}, 16);
    }
    void paperAndLight() {
        QFETCH(const QImage, picture);
        QCOMPARE(smilesIn(picture), test::canonical(paracetamol));
    }

    void aSchemeKeepsItsPlacesAndArrowButNotItsCaption() {
        Document page = twoStructures();
        page.objects = {{Arrow{{3.5, 0}, {6.5, 0}}}, {textBlock("3a", {11, 3.2})}};
        const Result<Reading> reading = vision::readPicture(pixelsOf(page));
        QVERIFY(reading);
        QCOMPARE(test::smilesOf(reading->molecule), test::smilesOf(page.molecule));
        QCOMPARE(reading->objects.size(), 1U);
        const Arrow* arrow = reading->objects[0].as<Arrow>();
        QVERIFY(arrow != nullptr);
        QVERIFY(distance(arrow->tip - arrow->tail, {3, 0}) < 0.4);
        QVERIFY(std::abs(reading->placement->pixelsPerBond - 60) < 4);
    }

    void aRegionIsReadAloneAndPlacedOnTheWhole() {
        const QImage picture = pixelsOf(twoStructures());
        const Box right{picture.width() * 0.45, 0, picture.width() * 1.0, picture.height() * 1.0};
        const Result<Reading> reading = vision::readPicture(picture, {.region = right});
        QVERIFY(reading);
        QCOMPARE(test::smilesOf(reading->molecule), test::canonical(paracetamol));
        QCOMPARE(reading->placement->width, picture.width());
        QVERIFY(reading->placement->pixelOf(reading->molecule.atom(0).position).x > right.left);
    }

    void aPictureWithNoStructureIsRefused() {
        QImage picture(500, 300, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QCOMPARE(smilesIn(picture), "the picture is blank");
        QCOMPARE(smilesIn(picture.copy(0, 0, 3, 3)),
                 "the picture is too small to hold a structure");

        QImage prose = picture;
        QPainter(&prose).drawText(
            prose.rect(), Qt::TextWordWrap,
            QString("The mixture was stirred for 2 h, filtered (45%) and dried. ").repeated(12));
        QCOMPARE(smilesIn(prose), "no structure was found in the picture");

        std::minstd_rand random(1);
        std::generate_n(reinterpret_cast<QRgb*>(picture.bits()), 500 * 300,
                        [&] { return static_cast<QRgb>(0xff000000U | random()); });
        QVERIFY(!vision::readPicture(picture));
    }
};

LOCANT_TEST(ReadingBackTest)
#include "reading_back_test.moc"
