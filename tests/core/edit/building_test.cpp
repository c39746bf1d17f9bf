#include "edit/atoms.h"
#include "edit/bonds.h"
#include "edit/fragments.h"
#include "edit/merge.h"
#include "edit/room.h"
#include "edit/transform.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

namespace {

double closestApproach(const Molecule& molecule) {
    double least = 1e9;
    for (AtomIndex a = 0; a < molecule.atomCount(); ++a) {
        for (AtomIndex b = 0; b < a; ++b) {
            least = std::min(least, distance(molecule.atom(a).position, molecule.atom(b).position));
        }
    }
    return least;
}

int angleAt(const Molecule& molecule, AtomIndex first, AtomIndex centre, AtomIndex last) {
    const Point pivot = molecule.atom(centre).position;
    const Point a = molecule.atom(first).position - pivot;
    const Point b = molecule.atom(last).position - pivot;
    return qRound(std::abs(std::atan2(cross(a, b), dot(a, b))) / edit::degrees(1));
}

} // namespace

class BuildingTest : public QObject {
    Q_OBJECT

private slots:
    void sproutingMakesALevelZigzag() {
        Molecule molecule;
        AtomIndex end = edit::atomAt(molecule, {});
        for (int i = 0; i < 8; ++i) {
            end = edit::sprout(molecule, end);
        }
        QVERIFY(distance(molecule.atom(end).position, {8 * std::sqrt(0.75), 0}) < 1e-9);
    }

    void sproutsAtTheBestAngle_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<int>("order");
        QTest::addColumn<int>("angle");
        QTest::newRow("branch") << QByteArray("C(C)C") << 1 << 120;
        QTest::newRow("outside a small ring") << QByteArray("C1CC1") << 1 << 150;
        QTest::newRow("after a triple bond") << QByteArray("C#C") << 1 << 180;
        QTest::newRow("a triple bond") << QByteArray("CC") << 3 << 180;
        QTest::newRow("allene") << QByteArray("C=C") << 2 << 180;
        QTest::newRow("sulfur dioxide is bent") << QByteArray("S=O") << 2 << 120;
    }
    void sproutsAtTheBestAngle() {
        QFETCH(QByteArray, smiles);
        QFETCH(int, order);
        Molecule molecule = test::laidOut(smiles.data());
        const AtomIndex end = edit::sprout(molecule, 0, {static_cast<BondOrder>(order)});
        QTEST(angleAt(molecule, 1, 0, end), "angle");
    }

    void aTripleBondStraightensItsEnds() {
        Molecule molecule = test::laidOut("CCCC");
        edit::setBond(molecule, 1, {BondOrder::Triple});
        QCOMPARE(angleAt(molecule, 0, 1, 2), 180);
        QCOMPARE(angleAt(molecule, 1, 2, 3), 180);
    }

    void aWedgeStartsAtTheBranchAndTurnsWhenRepeated() {
        Molecule molecule = test::laidOut("OC(C)CC");
        edit::setBond(molecule, 0, {.wedge = Wedge::Solid});
        QCOMPARE(molecule.bond(0).begin, 1);
        edit::setBond(molecule, 0, {.wedge = Wedge::Solid});
        QCOMPARE(molecule.bond(0).begin, 0);
        edit::setBond(molecule, 0, {.wedge = Wedge::Hashed});
        QCOMPARE(molecule.bond(0).begin, 0);
    }

    void hydrogensFollowAnEditExceptOnAMetal() {
        Molecule tin = test::laidOut("C[SnH]C");
        edit::sprout(tin, 1);
        QCOMPARE(test::smilesOf(tin), test::canonical("C[SnH](C)C"));
        Molecule amine = test::laidOut("CN");
        amine.atom(1).fixedHydrogens = 0;
        edit::changeCharge(amine, 1, 1);
        QCOMPARE(test::smilesOf(amine), test::canonical("C[NH3+]"));
    }

    void attaches_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<QByteArray>("fragment");
        QTest::addColumn<QByteArray>("product");
        const auto row = [](const char* name, const char* a, const char* b, const char* c) {
            QTest::newRow(name) << QByteArray(a) << QByteArray(b) << QByteArray(c);
        };
        row("a chain end joins the ring", "CC", "c1ccccc1", "Cc1ccccc1");
        row("spiro", "C1CCCCC1", "C1CCCC1", "C1CCCCC12CCCC2");
        row("no valence for spiro", "c1ccccc1", "C1CCCC1", "c1ccccc1C1CCCC1");
        row("benzene is never spiro", "C1CCCCC1", "c1ccccc1", "C1CCCCC1c1ccccc1");
        row("ether", "OC", "c1ccccc1", "COc1ccccc1");
        row("an amine closes into the ring", "NC", "C1CCCCC1", "CN1CCCCC1");
        row("by a heteroatom", "CC", "N1CCOCC1", "CN1CCOCC1");
        row("a heteroatom never replaces another", "NC", "N1CCOCC1", "CNN1CCOCC1");
        row("stereo is kept", "C(=O)C", "N[C@@H](C)C(=O)O", "CC(=O)N[C@@H](C)C(=O)O");
    }
    void attaches() {
        QFETCH(QByteArray, smiles);
        QFETCH(QByteArray, fragment);
        QFETCH(QByteArray, product);
        Molecule molecule = test::laidOut(smiles.data());
        edit::attachFragment(molecule, test::laidOut(fragment.data()), 0);
        QCOMPARE(test::smilesOf(molecule), test::canonical(product.data()));
        QVERIFY(closestApproach(molecule) > 0.9);
    }

    void benzeneFusesOnEitherBondOfBenzene() {
        for (const BondIndex bond : {0, 1}) {
            Molecule molecule = edit::benzene();
            edit::fuseFragment(molecule, edit::benzene(), bond);
            QCOMPARE(test::smilesOf(molecule), test::canonical("c1ccc2ccccc2c1"));
            QVERIFY(closestApproach(molecule) > 0.99);
        }
    }

    void fusingInABayClosesOnTheAtomsThere() {
        Molecule molecule = test::laidOut("c1cccc2c1ccc1ccccc21");
        edit::fuseFragment(molecule, edit::benzene(), molecule.bondBetween(3, 4));
        QCOMPARE(test::smilesOf(molecule), test::canonical("c1cc2ccc3cccc4ccc(c1)c2c34"));
    }

    void aHeterocycleFusesByItsCarbons() {
        Molecule molecule = edit::ring(6);
        edit::fuseFragment(molecule, test::laidOut("o1cccc1"), 0);
        QCOMPARE(test::smilesOf(molecule), test::canonical("C1CCc2occc2C1"));
    }

    void mergedAtomsKeepTheLabelAndTheHigherBond() {
        Molecule molecule = test::laidOut("CCC.N=C");
        molecule.atom(3).position = molecule.atom(0).position;
        molecule.atom(4).position = molecule.atom(1).position + Point{0.1, 0};
        edit::merge(molecule, edit::overlaps(molecule, {3, 4}));
        QCOMPARE(test::smilesOf(molecule), test::canonical("N=CC"));
    }

    void anAbbreviationSurvivesAMerge() {
        Molecule molecule = test::laidOut("CC");
        const AtomIndex label = edit::atomAt(molecule, {5, 5});
        applyAtomLabel(molecule, label, *readAtomLabel("OMe"));
        edit::merge(molecule, {{label, 1}});
        QCOMPARE(test::smilesOf(molecule), test::canonical("COC"));
        QCOMPARE(edit::labelText(molecule, 1), "OMe");
    }

    void labelTextReadsBackAsTheSameAtom() {
        for (const char* smiles : {"[13CH4]", "[NH4+]", "[Fe+3]", "[O-2]", "[SnH4]", "[*:2]"}) {
            const Molecule molecule = test::laidOut(smiles);
            const std::optional<AtomLabel> label = readAtomLabel(edit::labelText(molecule, 0));
            QVERIFY2(label, smiles);
            Molecule typed = test::laidOut("C");
            applyAtomLabel(typed, 0, *label);
            QCOMPARE(test::smilesOf(typed), test::smilesOf(molecule));
        }
    }
};

LOCANT_TEST(BuildingTest)
#include "building_test.moc"
