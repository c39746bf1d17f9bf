#include "diagram/diagram.h"
#include "diagram/marks.h"
#include "molecule/atom_label.h"
#include "molecule/placement.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QPainter>
#include <QTest>

using namespace locant;

namespace {

constexpr double rise = 0.8660254;

/// The structure with its atoms at these places.
Molecule drawnAt(const char* smiles, const std::vector<Point>& places) {
    Molecule molecule = test::fromSmiles(smiles);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        molecule.atom(atom).position = places.at(atom);
    }
    molecule.hasLayout = true;
    return molecule;
}

/// The letters from left to right, with _ before a subscript and ^ before a superscript.
QString spelling(const Diagram& diagram) {
    std::vector<Lettering> letters = diagram.marks().letters;
    std::ranges::stable_sort(letters, {}, [](const Lettering& one) { return one.origin.x; });
    const double fullSize = Style().inBondLengths(Style().fontSize);
    QString text;
    for (const Lettering& lettering : letters) {
        text += lettering.size == fullSize ? "" : lettering.box().center().y() > 0 ? "_" : "^";
        text += lettering.text;
    }
    return text;
}

/// The diagram as painted at 100 pixels to the bond, with the origin in the middle.
class Print {
public:
    explicit Print(const Diagram& diagram, Theme theme = Theme::Light,
                   const std::vector<AtomIndex>& lit = {}) {
        image_.fill(Qt::transparent);
        QPainter painter(&image_);
        painter.translate(400, 400);
        painter.scale(100, 100);
        diagram.paintHighlight(painter, lit, QColor(255, 0, 0, 100));
        diagram.paint(painter, theme);
    }

    QColor at(Point place) const {
        return image_.pixelColor((toQt(place) * 100).toPoint() + QPoint(400, 400));
    }
    bool inked(Point place) const { return at(place).alpha() > 128; }

    /// How many separate marks lie on the way.
    int marksBetween(Point from, Point to) const {
        int marks = 0;
        bool inside = false;
        for (int step = 0; step <= 200; ++step) {
            const bool now = inked(from + (to - from) * step / 200);
            marks += !std::exchange(inside, now) && now ? 1 : 0;
        }
        return marks;
    }

private:
    QImage image_{800, 800, QImage::Format_ARGB32};
};

} // namespace

class DiagramTest : public QObject {
    Q_OBJECT

private slots:
    void spellsLabels_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<double>("bondTowards");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* smiles, double x, const char* expected) {
            QTest::newRow(name) << QByteArray(smiles) << x << QString(expected);
        };
        row("carbon is implied", "CCC", 1, "");
        row("hydrogens on the right", "NCC", -1, "NH_2");
        row("hydrogens on the left", "NCC", 1, "H_2N");
        row("charge after hydrogens", "[NH3+]CC", -1, "NH_3^+");
        row("true minus sign", "[O-]CC", -1, "O^−");
        row("charge away from the bond", "[O-]CC", 1, "^−O");
        row("double charge", "[Ca+2]", 1, "Ca^2+");
        row("isotope", "[13CH3]CC", -1, "^13CH_3");
        row("deuterium", "[2H]CC", -1, "D");
        row("water", "O", 1, "H_2O");
        row("ammonia", "N", 1, "NH_3");
        row("methane", "C", 1, "CH_4");
        row("methanol", "CO", 1, "H_3COH");
        row("allene", "C=C=C", 1, "C");
        row("radical", "[O]CC", -1, "O^•");
    }
    void spellsLabels() {
        QFETCH(QByteArray, smiles);
        QFETCH(double, bondTowards);
        QTEST(spelling(Diagram(drawnAt(smiles, {{}, {bondTowards, 0}, {2 * bondTowards, 0}}))),
              "expected");
    }

    void spellsGroups_data() {
        QTest::addColumn<QString>("label");
        QTest::addColumn<double>("bondTowards");
        QTest::addColumn<QString>("expected");
        QTest::newRow("nitro") << "NO2" << -1.0 << "NO_2";
        QTest::newRow("mirrored nitro") << "NO2" << 1.0 << "O_2N";
        QTest::newRow("mirrored acid") << "CO2H" << 1.0 << "HO_2C";
        QTest::newRow("a word keeps its order") << "Boc" << 1.0 << "Boc";
        QTest::newRow("R-group") << "R2" << -1.0 << "R^2";
    }
    void spellsGroups() {
        QFETCH(QString, label);
        QFETCH(double, bondTowards);
        Molecule molecule = drawnAt("CCC", {{}, {bondTowards, 0}, {2 * bondTowards, 0}});
        applyAtomLabel(molecule, 0, *readAtomLabel(label.toStdString()));
        for (const bool hydrogens : {false, true}) {
            const Diagram diagram(molecule, {}, {.explicitHydrogens = hydrogens});
            QVERIFY(diagram.labelBox(0).contains(0, 0));
            for (AtomIndex atom = 3; atom < molecule.atomCount(); ++atom) {
                QVERIFY(!diagram.isShown(atom));
            }
        }
        QTEST(spelling(Diagram(molecule)), "expected");
    }

    void hydrogenStandsAboveAPeak() {
        const Diagram diagram(drawnAt("CNC", {{-rise, 0.5}, {}, {rise, 0.5}}));
        QVERIFY(diagram.labelBox(1).top() < -0.7);
        QVERIFY(diagram.labelBox(1).width() < 0.6);
    }

    void bondsStopShortOfLabelsFromEverySide() {
        for (int degrees = 0; degrees < 360; degrees += 15) {
            const Point way = direction(qDegreesToRadians(degrees));
            const Diagram diagram(drawnAt("O=CC", {{}, way, way * 2}));
            QPainterPathStroker margin;
            margin.setWidth(2 * Style().inBondLengths(1.5));
            margin.setJoinStyle(Qt::RoundJoin);
            const Lettering& oxygen = diagram.marks().letters.front();
            const QPainterPath clear =
                margin.createStroke(oxygen.placement().map(oxygen.outline->path));
            double nearest = 1;
            for (const Polyline& line : diagram.marks().lines) {
                for (const QPointF point : line.points) {
                    QVERIFY(!clear.contains(point));
                    nearest = std::min(nearest, length(fromQt(point)));
                }
            }
            QVERIFY(nearest > 0.3 && nearest < 0.45);
        }
    }

    void secondLinesLieInsideRings() {
        const Molecule benzene = test::laidOut("C1=CC=CC=C1");
        const Point centre = centreOf(benzene, {0, 1, 2, 3, 4, 5});
        const Print print((Diagram(benzene)));
        for (const Bond& bond : benzene.bonds()) {
            const Point middle = centreOf(benzene, {bond.begin, bond.end});
            const Point inwards = unit(centre - middle) * 0.18;
            QVERIFY(print.inked(middle) && !print.inked(middle - inwards));
            QCOMPARE(print.inked(middle + inwards), bond.order == BondOrder::Double);
        }
    }

    void carbonylIsCentred() {
        const Print ketone(Diagram(drawnAt("CC(=O)C", {{-rise, 0.5}, {}, {0, -1}, {rise, 0.5}})));
        const Print aldehyde(Diagram(drawnAt("CC=O", {{-rise, 0.5}, {}, {0, -1}})));
        for (const Print& print : {ketone, aldehyde}) {
            QVERIFY(print.inked({-0.09, -0.3}) && print.inked({0.09, -0.3}));
            QVERIFY(!print.inked({0, -0.3}));
            QCOMPARE(print.marksBetween({-0.09, -0.5}, {-0.09, 0.05}), 1);
        }
    }

    void cornersAreJoined() {
        const Diagram ring(test::laidOut("C1CCCCC1"));
        QCOMPARE(ring.marks().lines.size(), 1U);
        QVERIFY(ring.marks().lines.front().closed);
        QCOMPARE(Diagram(test::laidOut("CCCCCC")).marks().lines.size(), 1U);
    }

    void drawsEachKindOfBond() {
        Molecule molecule = drawnAt("CC", {{}, {1, 0}});
        const auto printed = [&](BondOrder order, Wedge wedge) {
            molecule.bond(0).order = order;
            molecule.bond(0).wedge = wedge;
            return Print(Diagram(molecule));
        };
        QCOMPARE(printed(BondOrder::Triple, Wedge::None).marksBetween({0.5, -1}, {0.5, 1}), 3);
        const Print solid = printed(BondOrder::Single, Wedge::Solid);
        QVERIFY(solid.inked({0.95, 0.08}) && !solid.inked({0.1, 0.08}));
        QVERIFY(printed(BondOrder::Single, Wedge::Hashed).marksBetween({}, {1.1, 0}) >= 6);
        QVERIFY(printed(BondOrder::Single, Wedge::Wavy).marksBetween({0, 0.08}, {1, 0.08}) >= 4);
        QCOMPARE(printed(BondOrder::Double, Wedge::Wavy).marksBetween({0.5, -1}, {0.5, 1}), 1);
        QVERIFY(printed(BondOrder::Coordinate, Wedge::None).inked({0.72, 0.05}));
    }

    void theFartherBondBreaksAtACrossing() {
        const Print print(Diagram(drawnAt("CC.CC", {{-1, 0}, {1, 0}, {0, -1}, {0, 1}})));
        QCOMPARE(print.marksBetween({0, -0.9}, {0, 0.9}), 1);
        QCOMPARE(print.marksBetween({-0.9, 0}, {0.9, 0}), 3);
    }

    void aBondBreaksBehindAnotherAtomsLabel() {
        const Print print(Diagram(drawnAt("CC.O=S", {{-1, 0}, {1, 0}, {}, {0, 1}})));
        QVERIFY(!print.inked({}) && print.inked({0.8, 0}));
    }

    void aromaticCirclesReplaceSecondLines() {
        const Diagram diagram(test::laidOut("c1ccc2c(c1)CCC=C2"), {}, {.aromaticCircles = true});
        QCOMPARE(diagram.marks().curves.size(), 1U);
        QCOMPARE(diagram.marks().lines.size(),
                 Diagram(test::laidOut("C1CCC2C(C1)CCCC2")).marks().lines.size() + 1);
    }

    void viewOptionsAddLetters() {
        const Molecule butenol = test::laidOut("C/C=C/[C@H](C)O");
        const QString stereo = spelling(Diagram(butenol, {}, {.stereoLabels = true}));
        QVERIFY(stereo.contains("(E)") && stereo.contains("(S)"));
        QCOMPARE(spelling(Diagram(butenol, {}, {.explicitHydrogens = true})).count('H'), 10);
    }

    void coloursSuitTheTheme() {
        const Diagram diagram(drawnAt("ICC", {{}, {1, 0}, {2, 0}}), {}, {.atomColours = true});
        QCOMPARE(Print(diagram).at({1, 0}), QColor(Qt::black));
        QVERIFY(Print(diagram, Theme::Dark).at({1, 0}).lightness() > 200);
        QCOMPARE(Print(diagram).at({}), inkColour(Theme::Light, Element::I));
        QCOMPARE(themeOn(QColor(30, 30, 30)), Theme::Dark);
    }

    void annotationsKeepClearOfTheInk() {
        const Molecule indole = test::laidOut("c1ccc2[nH]ccc2c1");
        std::vector<Annotation> locants;
        locants.reserve(indole.atomCount());
        for (AtomIndex atom = 0; atom < indole.atomCount(); ++atom) {
            locants.push_back({atom, noBond, QChar('A' + atom)});
        }
        const Print bare((Diagram(indole)));
        const Diagram annotated(indole, {}, {}, locants);
        int placed = 0;
        for (const Lettering& lettering : annotated.marks().letters) {
            if (const QRectF box = lettering.box(); lettering.accented) {
                QCOMPARE(bare.marksBetween(fromQt(box.topLeft()), fromQt(box.bottomRight())), 0);
                QCOMPARE(bare.marksBetween(fromQt(box.topRight()), fromQt(box.bottomLeft())), 0);
                QVERIFY(distance(fromQt(box.center()), indole.atom(placed++).position) < 0.9);
            }
        }
        QCOMPARE(placed, indole.atomCount());
    }

    void highlightIsEvenWhereItsPartsOverlap() {
        const Print print(Diagram(drawnAt("CCCC", {{}, {1, 0}, {2, 0}, {3, 0}})), Theme::Light,
                          {0, 1, 2});
        QCOMPARE(print.at({0.5, 0.1}).alpha(), 100);
        QCOMPARE(print.at({1, 0.1}).alpha(), 100);
        QCOMPARE(print.at({2.5, 0.1}).alpha(), 0);
    }

    void highlightLiesUnderItsAtomOnADenseScreen() {
        QImage screen(400, 400, QImage::Format_ARGB32_Premultiplied);
        screen.setDevicePixelRatio(2);
        screen.fill(Qt::transparent);
        QPainter painter(&screen);
        painter.scale(50, 50);
        Diagram(drawnAt("CC", {{2, 3}, {3, 3}})).paintHighlight(painter, {1}, Qt::red);
        QCOMPARE(screen.pixelColor(322, 300), QColor(Qt::red));
        QCOMPARE(screen.pixelColor(329, 300).alpha(), 0);
    }

    void survivesAtomsInAHeap() {
        const Diagram diagram(drawnAt("N1C=CO1", {{}, {}, {}, {1e-9, 0}}), {},
                              {true, true, true, true});
        QVERIFY(diagram.bounds().width() < 5);
        QVERIFY(Diagram(Molecule()).bounds().isNull());
    }
};

LOCANT_TEST(DiagramTest)
#include "diagram_test.moc"
