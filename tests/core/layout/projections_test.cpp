#include "edit/room.h"
#include "edit/transform.h"
#include "exchange/ctfile/molfile.h"
#include "layout/geometry.h"
#include "layout/layout.h"
#include "layout/side_view.h"
#include "molecule/drawn_stereo.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using Kind = Projection::Kind;

namespace {

constexpr const char* betaGlucose = "OC[C@H]1O[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O";
constexpr const char* alphaGlucose = "OC[C@H]1O[C@H](O)[C@H](O)[C@@H](O)[C@@H]1O";

/// A pyranose as a book has it: the ring from C1 to O5, and the way to what hangs on C1 to C5.
Molecule pyranose(const layout::Positions& ring, const layout::Positions& ways) {
    Molecule sugar = fromSmiles("C1CCCCO1");
    layout::setPositions(sugar, ring);
    sugar.hasLayout = true;
    for (AtomIndex atom = 0; atom < 5; ++atom) {
        sugar.addBond(atom, sugar.addAtom({.element = atom < 4 ? Element::O : Element::C,
                                           .position = ring[atom] + ways[atom]}));
    }
    const Point last = sugar.atoms().back().position;
    sugar.addBond(10, sugar.addAtom({.element = Element::O, .position = last + Point{0.8, -0.5}}));
    return sugar;
}

Molecule haworthGlucose(Point anomeric) {
    const Point up{0, -0.8};
    return pyranose({{1.5, 0}, {0.8, 0.7}, {-0.8, 0.7}, {-1.5, 0}, {-0.8, -0.7}, {0.8, -0.7}},
                    {anomeric, -up, up, -up, up});
}

Molecule chairGlucose(Point anomeric) {
    return pyranose({{2.43, 0.87}, {1.47, 0.61}, {0.5, 0.87}, {0, 0}, {0.97, 0.26}, {1.93, 0}},
                    {anomeric, {0.5, 0.87}, {-0.97, -0.26}, {-0.97, 0.26}, {-0.5, -0.87}});
}

int wedgesIn(const Molecule& drawing) {
    return drawing.bondCount() -
           static_cast<int>(std::ranges::count(drawing.bonds(), Wedge::None, &Bond::wedge));
}

} // namespace

class ProjectionsTest : public QObject {
    Q_OBJECT

    static void addDrawings() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<int>("kind");
        const auto row = [](const char* name, const char* smiles, Kind kind) {
            QTest::newRow(name) << QByteArray(smiles) << static_cast<int>(kind);
        };
        row("Haworth", alphaGlucose, Kind::Haworth);
        row("furanose", "OC[C@H]1O[C@](O)(CO)[C@@H](O)[C@@H]1O", Kind::Haworth);
        row("chair", alphaGlucose, Kind::Chair);
        row("menthol", "CC(C)[C@@H]1CC[C@@H](C)C[C@H]1O", Kind::Chair);
        row("boat", "C[C@H]1[C@H](O)C[C@@H](Cl)[C@H](F)C1", Kind::Boat);
    }

    static Molecule fetchedDrawing() {
        QFETCH(int, kind);
        return *layout::layOutFromTheSide(fromSmiles(fetched("smiles")), static_cast<Kind>(kind));
    }

private slots:
    void glucoseIsReadAsBooksDrawIt() {
        QCOMPARE(smilesOf(haworthGlucose({0, -0.8})), canonical(betaGlucose));
        QCOMPARE(smilesOf(haworthGlucose({0, 0.8})), canonical(alphaGlucose));
        QCOMPARE(smilesOf(chairGlucose({0.97, -0.26})), canonical(betaGlucose));
        QCOMPARE(smilesOf(chairGlucose({0, 1})), canonical(alphaGlucose));
    }

    void wedgesThatMarkTheFrontSayNothingOfTheirOwn() {
        Molecule sugar = haworthGlucose({0, 0.8});
        sugar.bond(sugar.bondBetween(0, 1)) = {0, 1, BondOrder::Single, Wedge::Solid};
        sugar.bond(sugar.bondBetween(3, 2)) = {3, 2, BondOrder::Single, Wedge::Solid};
        QCOMPARE(smilesOf(sugar), canonical(alphaGlucose));
    }

    void aLevelOrWavyBondLeavesItsCentreOpen() {
        const std::string either = canonical("OC[C@H]1OC(O)[C@H](O)[C@@H](O)[C@@H]1O");
        QCOMPARE(smilesOf(haworthGlucose({1, 0})), either);
        Molecule sugar = haworthGlucose({0, -0.8});
        sugar.bond(sugar.bondBetween(0, 6)).wedge = Wedge::Wavy;
        QCOMPARE(smilesOf(sugar), either);
    }

    void ordinaryRingsAndCagesAreNoProjections() {
        for (const char* smiles : {"OCC1OC(O)C(O)C(O)C1O", "CC1(O)CCC(C)(O)CC1", "OC1CC2CCC1C2",
                                   "OC1C2CC3CC1CC(C2)C3Cl", "CN1C2CCC1CC(O)C2C"}) {
            QVERIFY2(projectionsIn(laidOut(smiles)).empty(), smiles);
        }
    }

    void aSideViewNeedsNoWedges_data() { addDrawings(); }
    void aSideViewNeedsNoWedges() {
        const Molecule drawing = fetchedDrawing();
        QCOMPARE(wedgesIn(drawing), 0);
        QCOMPARE(smilesOf(drawing), canonical(fetched("smiles")));
    }

    void cleanUpKeepsTheShape_data() { addDrawings(); }
    void cleanUpKeepsTheShape() {
        const Molecule drawing = fetchedDrawing();
        const Molecule tidy = *layout::cleanUp(drawing);
        const Projection ring = projectionsIn(drawing).at(0);
        for (const AtomIndex atom : ring.atoms) {
            QCOMPARE(tidy.atom(atom).position, drawing.atom(atom).position);
        }
        QCOMPARE(wedgesIn(tidy), 0);
        QCOMPARE(smilesOf(tidy), canonical(fetched("smiles")));
    }

    void turningAndFlippingKeepTheCompound_data() { addDrawings(); }
    void turningAndFlippingKeepTheCompound() {
        const std::string compound = canonical(fetched("smiles"));
        for (const edit::Axis axis : {edit::Axis::Horizontal, edit::Axis::Vertical}) {
            Document page{.molecule = fetchedDrawing()};
            for (int step = 0; step < 4; ++step) {
                edit::flip(page, edit::everything(page), axis);
                QCOMPARE(smilesOf(page.molecule), compound);
                edit::turn(page, edit::everything(page), {}, edit::degrees(75));
                QCOMPARE(smilesOf(page.molecule), compound);
            }
        }
    }

    void aMolfileSaysItInWedgesAndComesBackWithout_data() { addDrawings(); }
    void aMolfileSaysItInWedgesAndComesBackWithout() {
        const Molecule drawing = fetchedDrawing();
        const Molecule wedged = withProjectionsWedged(drawing);
        QVERIFY(projectedCentres(wedged).empty());
        QCOMPARE(smilesOf(wedged), canonical(fetched("smiles")));
        const Molecule back =
            exchange::readMolfile(exchange::writeMolfile({.molecule = drawing})->text)->molecule;
        QCOMPARE(wedgesIn(back), 0);
        QCOMPARE(smilesOf(back), canonical(fetched("smiles")));
    }

    void newBondsOnAChairAreEquatorialAndThenAxial() {
        Molecule chair = *layout::layOutFromTheSide(fromSmiles("C1CCCCC1"), Kind::Chair);
        const auto sprout = [&](AtomIndex atom, Element element) {
            const Point way = direction(edit::sproutAngle(chair, atom));
            chair.addBond(atom, chair.addAtom({.element = element,
                                               .position = chair.atom(atom).position + way}));
            return way;
        };
        sprout(0, Element::C);
        sprout(3, Element::C);
        QCOMPARE(smilesOf(chair), canonical("C[C@H]1CC[C@H](C)CC1"));
        QVERIFY(std::abs(sprout(0, Element::O).x) < 1e-9);
    }
};

LOCANT_TEST(ProjectionsTest)
#include "projections_test.moc"
