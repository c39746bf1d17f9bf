#include "edit/atoms.h"
#include "edit/bonds.h"
#include "edit/fragments.h"
#include "edit/groups.h"
#include "edit/transform.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;
using Atoms = std::vector<AtomIndex>;

namespace {

QStringList labelsOf(const Molecule& molecule) {
    QStringList labels;
    for (const Abbreviation& group : molecule.abbreviations) {
        labels << QString::fromStdString(group.label);
    }
    labels.sort();
    return labels;
}

Molecule threeRings() {
    Molecule molecule;
    edit::placeFragment(molecule, edit::ring(4), {0, 0});
    edit::placeFragment(molecule, edit::ring(4), {2, 3});
    edit::placeFragment(molecule, edit::ring(4), {12, 1});
    return molecule;
}

} // namespace

class ArrangingTest : public QObject {
    Q_OBJECT

private slots:
    void flippingKeepsStereo_data() {
        QTest::addColumn<Atoms>("atoms");
        QTest::newRow("all") << Atoms{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
        QTest::newRow("a substituent with a centre") << Atoms{0, 1, 2};
        QTest::newRow("a substituent on a centre") << Atoms{3, 4, 5, 6, 7, 8, 9};
        QTest::newRow("half of a double bond") << Atoms{0, 1, 2, 3};
        QTest::newRow("the middle") << Atoms{4, 5};
    }
    void flippingKeepsStereo() {
        QFETCH(Atoms, atoms);
        const Molecule before = test::laidOut("C[C@H](O)/C=C\\[C@@H](N)C(=O)O");
        for (const edit::Axis axis : {edit::Axis::Horizontal, edit::Axis::Vertical}) {
            Molecule molecule = before;
            edit::flip(molecule, atoms, axis);
            QVERIFY(molecule != before);
            QCOMPARE(test::smilesOf(molecule), test::smilesOf(before));
        }
    }

    void alignsWholeStructures() {
        Molecule molecule = threeRings();
        edit::align(molecule, {0, 4}, edit::Axis::Vertical, 1);
        QCOMPARE(edit::boundsOf(molecule, {0, 1, 2, 3}).centre().y, 3.0);
        QCOMPARE(edit::boundsOf(molecule, {8, 9, 10, 11}).centre().y, 1.0);
        const Molecule aligned = molecule;
        edit::align(molecule, {0, 4}, edit::Axis::Vertical, 1);
        QVERIFY(molecule == aligned);
    }

    void spacesEvenlyBetweenTheOuterTwo() {
        Molecule molecule = threeRings();
        edit::spaceEvenly(molecule, edit::allAtoms(molecule), edit::Axis::Horizontal);
        QCOMPARE(edit::boundsOf(molecule, {4, 5, 6, 7}).centre().x, 6.0);
        QCOMPARE(edit::boundsOf(molecule, {8, 9, 10, 11}).centre().x, 12.0);
    }

    void erasingLeavesHeteroatomsButNoStrayCarbons() {
        Document document{test::laidOut("CC(O)CC")};
        edit::erase(document, {.atoms = {1}});
        QCOMPARE(test::smilesOf(document.molecule), test::canonical("O.CC"));
    }

    void erasingALabelTakesItsWholeGroup() {
        Document document{test::laidOut("CCC")};
        applyAtomLabel(document.molecule, 2, *readAtomLabel("NHBoc"));
        edit::erase(document, {.atoms = {2}});
        QCOMPARE(test::smilesOf(document.molecule), "CC");
    }

    void hiddenAtomsCannotBeHitOrEnclosed() {
        Document document{test::laidOut("CCC")};
        applyAtomLabel(document.molecule, 2, *readAtomLabel("Ph"));
        const Point hidden = document.molecule.atom(5).position;
        QVERIFY(edit::targetAt(document.molecule, hidden, 0.3).empty());
        QVERIFY(edit::enclosedBy(document, {hidden + Point{-0.3, 0.2}, hidden + Point{0.3, 0.2},
                                            hidden + Point{0, -0.3}})
                    .empty());
    }

    void contractsWellKnownGroups_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<QStringList>("labels");
        QTest::newRow("aspirin") << QByteArray("CC(=O)Oc1ccccc1C(=O)O")
                                 << QStringList{"CO2H", "OAc"};
        QTest::newRow("the largest wins")
            << QByteArray("CC(C)(C)OC(=O)NC1CCCCCCCC1") << QStringList{"NHBoc"};
        QTest::newRow("a chain stays") << QByteArray("CCCCCCCC") << QStringList{};
        QTest::newRow("the greater side stays") << QByteArray("Clc1ccccc1") << QStringList{};
    }
    void contractsWellKnownGroups() {
        QFETCH(QByteArray, smiles);
        const Molecule before = test::laidOut(smiles.data());
        Molecule molecule = before;
        edit::contractGroups(molecule, edit::allAtoms(molecule));
        QTEST(labelsOf(molecule), "labels");
        edit::expandGroups(molecule, edit::allAtoms(molecule));
        QVERIFY(molecule == before);
    }

    void aChosenSubstituentWithoutANameShowsItsFormula() {
        Molecule molecule = test::laidOut("CCCCCCc1ccccc1");
        edit::contractGroups(molecule, {0, 1, 2, 3, 4, 5});
        QCOMPARE(labelsOf(molecule), QStringList{"C6H13"});
        QCOMPARE(molecule.abbreviations[0].atoms[0], 5);
    }

    void aLabelNeverHidesASecondBond() {
        const auto carbamate = [] {
            Molecule molecule = test::laidOut("CC");
            edit::setLabel(molecule, 1, *readAtomLabel("NHBoc"));
            return molecule;
        };
        QCOMPARE(labelsOf(carbamate()), QStringList{"NHBoc"});
        Molecule sprouted = carbamate();
        edit::sprout(sprouted, 1);
        QCOMPARE(labelsOf(sprouted), QStringList{});
        Molecule doubled = carbamate();
        edit::setBond(doubled, 0, {BondOrder::Double});
        QCOMPARE(labelsOf(doubled), QStringList{});
        Molecule inChain = test::laidOut("CCC");
        edit::setLabel(inChain, 1, *readAtomLabel("Et"));
        QCOMPARE(labelsOf(inChain), QStringList{});
    }

    void aGroupExpandsClearOfItsNeighbour() {
        Molecule molecule = test::laidOut("CC");
        applyAtomLabel(molecule, 1, *readAtomLabel("OMe"));
        molecule.atom(0).position = molecule.atom(2).position;
        edit::expandGroups(molecule, {1});
        QVERIFY(distance(molecule.atom(0).position, molecule.atom(2).position) > 1);
    }
};

LOCANT_TEST(ArrangingTest)
#include "arranging_test.moc"
