#include "support/suite.h"
#include "vision/clutter.h"
#include "vision/drafting.h"
#include "vision/pixels/ink_map.h"

#include <QImage>
#include <QTest>

#include <random>

using namespace locant;
using namespace locant::vision;

namespace {

/// Paper with a stroke down columns 40 to 42, and its right third in shadow if asked.
QImage strokeOn(QColor paper, QColor pen, bool shadow = false) {
    QImage image(240, 160, QImage::Format_ARGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const bool inked = x >= 40 && x < 43 && y > 20 && y < 140;
            image.setPixelColor(x, y, inked ? pen : shadow && x > 130 ? paper.darker(170) : paper);
        }
    }
    return image;
}

/// Nodes and links that the networks are sure of. Letters are 10 high.
struct Seen : Sighting {
    int add(Point place, int nodeClass) {
        nodes.push_back({.place = place, .height = 10, .heat = 1});
        nodes.back().classes[nodeClass] = 1;
        return static_cast<int>(nodes.size()) - 1;
    }
    void link(int from, int to, LinkClass kind) {
        links.push_back({from, to});
        links.back().classes[kind] = 1;
    }
    /// Returns the first character's node.
    int write(Point place, std::string_view text) {
        const int first = add(place, classOfGlyph(text[0]));
        for (const char character : text.substr(1)) {
            place.x += 9;
            const int next = add(place, classOfGlyph(character));
            link(next - 1, next, NextLink);
        }
        return first;
    }
    /// Returns the last corner, which is at (0, 0).
    int butyl() {
        for (int corner = 0; corner < 4; ++corner) {
            add({26.0 * (corner - 3), corner % 2 == 0 ? 15.0 : 0.0}, Corner);
            if (corner > 0) {
                link(corner - 1, corner, SingleLink);
            }
        }
        return 3;
    }
    ink::Draft draft() const { return withoutClutter(drafted(*this).draft); }
};

} // namespace

class SeeingTest : public QObject {
    Q_OBJECT

private slots:
    void inkStandsOutFromAnyPaper_data() {
        QTest::addColumn<QImage>("picture");
        QTest::newRow("black on white") << strokeOn(Qt::white, Qt::black);
        QTest::newRow("yellow on white") << strokeOn(Qt::white, QColor(204, 204, 0));
        QTest::newRow("pencil in a shadow")
            << strokeOn(QColor(230, 220, 190), QColor(130, 130, 130), true);
        QTest::newRow("chalk") << strokeOn(QColor(30, 50, 40), Qt::white);
        QTest::newRow("black on nothing") << strokeOn(Qt::transparent, Qt::black);
        QTest::newRow("white on nothing") << strokeOn(Qt::transparent, Qt::white);
    }
    void inkStandsOutFromAnyPaper() {
        QFETCH(const QImage, picture);
        const Plane ink = inkMap(picture);
        QVERIFY(ink.at(41, 80) > 0.3F);
        for (int x = 43; x < ink.width; ++x) {
            QVERIFY2(ink.at(x, 80) < 0.02F, qPrintable(QString::number(x)));
        }
    }

    void shrinkingKeepsTheAmountOfInk() {
        Plane line(30, 30);
        for (int y = 0; y < line.height; ++y) {
            line.at(13, y) = 1;
        }
        const Plane small = resampled(line, {}, {0.4, 0.4}, 12, 12);
        QCOMPARE(small.at(5, 6), 0.4F);
        QCOMPARE(small.at(4, 6) + small.at(6, 6), 0.0F);
    }

    void aLayerIsAConvolution_data() {
        QTest::addColumn<int>("outputs");
        QTest::addColumn<int>("stride");
        QTest::newRow("directly, by 16") << 16 << 2;
        QTest::newRow("directly, by 24") << 24 << 2;
        QTest::newRow("by phases, by 16") << 16 << 1;
        QTest::newRow("by phases, by 24") << 24 << 1;
    }
    void aLayerIsAConvolution() {
        QFETCH(const int, outputs);
        QFETCH(const int, stride);
        std::minstd_rand random(1);
        const auto next = [&] { return static_cast<float>(random() % 9) - 4; };
        Layer layer{8,
                    outputs,
                    3,
                    stride,
                    false,
                    std::vector<float>(72UL * outputs),
                    std::vector<float>(outputs)};
        std::ranges::generate(layer.weights, next);
        std::ranges::generate(layer.biases, next);
        layer.prepare();
        Maps input(14, 54, 8);
        for (int y = 0; y < input.height(); ++y) {
            std::generate_n(input.cell(0, y), input.width() * 8, next);
        }
        const Maps output = layer(input);
        for (int k = 0; k < output.width() * output.height() * outputs; ++k) {
            const int channel = k % outputs;
            const int x = k / outputs % output.width();
            const int y = k / outputs / output.width();
            float sum = layer.biases[channel];
            for (int tap = 0; tap < 72; ++tap) {
                sum += layer.weights[tap * outputs + channel] *
                       input.cell(stride * x - 1 + tap / 8 % 3, stride * y - 1 + tap / 24)[tap % 8];
            }
            QVERIFY(std::abs(output.cell(x, y)[channel] - sum) < 0.01F);
        }
    }

    void aStackedHydrogenAndAChargeJoinTheirAtom() {
        Seen seen;
        const int end = seen.butyl();
        const int nitrogen = seen.write({26, 15}, "N");
        seen.link(end, nitrogen, SingleLink);
        seen.link(seen.write({26, 28}, "H3"), nitrogen, StackedLink);
        seen.write({35, 8}, "+");
        const ink::DraftAtom atom = seen.draft().atoms.back();
        QCOMPARE(atom.options[0].text, "NH3");
        QCOMPARE(atom.charge, 1);
        QCOMPARE(atom.position, (Point{26, 15}));
    }

    void aLineThatStopsShortOfALabelIsItsBond() {
        Seen seen;
        seen.butyl();
        seen.write({12, -7}, "OH");
        const ink::Draft draft = seen.draft();
        QCOMPARE(draft.atoms.size(), 4U);
        QCOMPARE(draft.atoms[draft.bonds.back().to].options[0].text, "OH");
    }

    void onlyFormulasStandAlone() {
        for (const std::string_view text : {"3a", "(II)", "I", "Fig", "No", "HBr", "Na"}) {
            Seen seen;
            seen.butyl();
            seen.write({-40, 70}, text);
            QCOMPARE(seen.draft().atoms.size(), text == "HBr" || text == "Na" ? 5U : 4U);
        }
    }

    void anUnderlineIsNoEthane() {
        Seen seen;
        seen.butyl();
        const int start = seen.add({-50, 80}, Corner);
        seen.link(start, seen.add({-20, 80}, Corner), SingleLink);
        QCOMPARE(seen.draft().atoms.size(), 4U);
    }
};

LOCANT_TEST(SeeingTest)
#include "seeing_test.moc"
