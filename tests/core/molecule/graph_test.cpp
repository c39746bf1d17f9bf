#include "molecule/canonical.h"
#include "molecule/hydrogens.h"
#include "molecule/kekule.h"
#include "molecule/parts.h"
#include "molecule/synonymy.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <numeric>
#include <random>

using namespace locant;
using test::fromSmiles;

class GraphTest : public QObject {
    Q_OBJECT

    static std::vector<int> ringSizes(const char* smiles) {
        std::vector<int> sizes;
        std::ranges::transform(smallestRings(fromSmiles(smiles)), std::back_inserter(sizes),
                               &Ring::size);
        return sizes;
    }

    static int resonantCount(const char* smiles) {
        const std::vector<bool> resonant = resonantBonds(fromSmiles(smiles));
        return static_cast<int>(std::count(resonant.begin(), resonant.end(), true));
    }

    static int aromaticCount(const char* smiles) {
        const Molecule molecule = fromSmiles(smiles);
        return static_cast<int>(aromaticRings(molecule, smallestRings(molecule)).size());
    }

    static std::string difference(const char* first, const char* second) {
        return correspondence(fromSmiles(first), fromSmiles(second)).problem().cause;
    }

private slots:
    void findsTheRingsThatAChemistSees() {
        QCOMPARE(ringSizes("CCC"), std::vector<int>{});
        QCOMPARE(ringSizes("C1CC2CCC1C2"), (std::vector{5, 5}));
        QCOMPARE(ringSizes("C12C3C4C1C5C2C3C45"), std::vector<int>(6, 4));
        QCOMPARE(ringSizes("c1cc2ccc3ccc4ccc5ccc6ccc1c7c2c3c4c5c67"), std::vector<int>(7, 6));
        QCOMPARE(ringSystems(fromSmiles("C1CCC12CCC2c1ccc2ccccc2c1")).size(), 3U);
    }

    void placesDoubleBondsRoundOddRings() {
        Molecule acenaphthylene = fromSmiles("C1CC2CCCC3CCCC1C23");
        std::vector<BondIndex> bonds(acenaphthylene.bondCount());
        std::iota(bonds.begin(), bonds.end(), 0);
        std::mt19937 random(1);
        for (int round = 0; round < 50; ++round) {
            std::ranges::shuffle(bonds, random);
            Molecule molecule = acenaphthylene;
            QVERIFY(placeDoubleBonds(molecule, bonds).empty());
            QCOMPARE(test::smilesOf(molecule), test::canonical("C1=Cc2cccc3cccc1c23"));
        }
        Molecule cyclopentane = fromSmiles("C1CCCC1");
        QCOMPARE(placeDoubleBonds(cyclopentane, {0, 1, 2, 3, 4}).size(), 1U);
    }

    void knowsWhichBondsResonate() {
        QCOMPARE(resonantCount("c1ccccc1C=C"), 6);
        QCOMPARE(resonantCount("c1ccc2[nH]ccc2c1"), 6);
        QCOMPARE(resonantCount("c1ccc2cccc2cc1"), 10);
        QCOMPARE(resonantCount("C1=Cc2cccc3cccc1c23"), 11);
        QCOMPARE(resonantCount("C1=CC=CC=CC=C1"), 0);
    }

    void followsHueckelsRule() {
        QCOMPARE(aromaticCount("C1=CC2=CC=CC=C2C=C1"), 2);
        QCOMPARE(aromaticCount("c1ccc2occc2c1"), 2);
        QCOMPARE(aromaticCount("[cH-]1cccc1"), 1);
        QCOMPARE(aromaticCount("[cH+]1cccccc1"), 1);
        QCOMPARE(aromaticCount("C1C=CC=C1"), 0);
        QCOMPARE(aromaticCount("O=C1C=CC(=O)C=C1"), 0);
    }

    void classesFollowSymmetry() {
        const std::vector<int> classes = symmetryClasses(fromSmiles("CC1=CC=CC=C1"));
        QCOMPARE(classes[2], classes[6]);
        QCOMPARE(classes[3], classes[5]);
        QVERIFY(classes[3] != classes[4]);
    }

    void renumberingKeepsTheConstitution_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::newRow("cuneane") << QByteArray("C12C3C1C1C4C2C3C14");
        QTest::newRow("rings of two sizes") << QByteArray("C1CC1.C1CC1.C1CCCCC1");
        QTest::newRow("decalin and bicyclopentyl") << QByteArray("C1CCC2CCCCC2C1.C1CCCC1C1CCCC1");
        QTest::newRow("two cubic cages") << QByteArray("C12C3C1C1C4C2C3C14.C12C3C4C1C5C2C3C45");
        QTest::newRow("spiro chain") << QByteArray("C1CC12CCC1(CC2)CCC2(CC2)CC1");
        QTest::newRow("morphine") << QByteArray("CN1CCC23c4c5ccc(O)c4OC2C(O)C=CC3C1C5");
    }

    void renumberingKeepsTheConstitution() {
        QFETCH(QByteArray, smiles);
        const Molecule molecule = fromSmiles(smiles.constData());
        std::vector<AtomIndex> order(molecule.atomCount());
        std::iota(order.begin(), order.end(), 0);
        std::mt19937 random(2);
        for (int round = 0; round < 40; ++round) {
            std::ranges::shuffle(order, random);
            QVERIFY(sameConstitution(molecule, extracted(molecule, order)));
        }
    }

    void kekuleFormsAreOneCompound() {
        QVERIFY(sameConstitution(fromSmiles("CC1=C(O)C=CC=C1"), fromSmiles("CC1C(O)=CC=CC=1")));
        QVERIFY(
            !sameConstitution(fromSmiles("CC1=C(C)C=CC=CC=C1"), fromSmiles("CC1C(C)=CC=CC=CC=1")));
    }

    void pairsAtomsAndHydrogens() {
        QCOMPARE(*correspondence(fromSmiles("CCO"), fromSmiles("OCC")), (std::vector{2, 1, 0}));
        Molecule water = fromSmiles("O");
        unfoldHydrogens(water);
        QCOMPARE(*correspondence(water, fromSmiles("O")), (std::vector{0, noAtom, noAtom}));
        QCOMPARE(*correspondence(water, water), (std::vector{0, 1, 2}));
    }

    void saysWhatTellsTwoApart() {
        QCOMPARE(difference("CCO", "CCN"), "the formulas differ: C2H6O and C2H7N");
        QCOMPARE(difference("C=CC", "C1CC1"), "rings: 0 in the first, 1 in the second");
        QCOMPARE(difference("CCO", "COC"), "CH2: 1 in the first, 0 in the second");
        QVERIFY(difference("Cc1ccccc1C", "Cc1cccc(C)c1").starts_with("C bonded to C, CH and CH3"));
    }

    void copesWithTheLargestRing() {
        Molecule ring;
        for (AtomIndex atom = 0; atom < 5000; ++atom) {
            ring.addAtom({});
        }
        for (AtomIndex atom = 0; atom < 5000; ++atom) {
            ring.addBond(atom, (atom + 1) % 5000);
        }
        QCOMPARE(smallestRings(ring).front().size(), 5000);
        QVERIFY(sameConstitution(ring, ring));
    }
};

LOCANT_TEST(GraphTest)
#include "graph_test.moc"
