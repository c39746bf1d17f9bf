#include "molecule/brackets.h"
#include "molecule/formula.h"
#include "molecule/hidden_atoms.h"
#include "molecule/hydrogens.h"
#include "molecule/parts.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

class DetailsTest : public QObject {
    Q_OBJECT

private slots:
    void deletingAnotherStructureLosesNothing() {
        Molecule kept = test::fromSmiles("C[C@H](N)/C=C/CO");
        kept.chiralFlag = false;
        kept.groups.push_back({AtomGroup::Kind::RepeatUnit, {3, 4}});
        kept.abbreviations.push_back({"CH2OH", {5, 6}});
        kept.atom(1).marks.edit().stereoGroup = {StereoGroup::Kind::Or, 1};
        kept.atom(0).marks.edit().query.edit().ringBonds = 2;
        kept.bond(0).colour = Colour{255, 0, 0};
        Molecule page = test::fromSmiles("O");
        page.chiralFlag = kept.chiralFlag;
        page.append(kept);
        page.removeAtoms({0});
        QVERIFY(page == kept);
        page.atom(0).marks.edit().query.reset();
        QVERIFY(page != kept);
    }

    void aBracketShrinksAndThenGoes() {
        Molecule molecule = test::fromSmiles("CCCO");
        molecule.groups.push_back({AtomGroup::Kind::RepeatUnit, {1, 2}});
        molecule.removeAtoms({0, 1});
        QCOMPARE(molecule.groups.at(0).atoms, std::vector{0});
        molecule.removeAtoms({0});
        QVERIFY(molecule.groups.empty());
    }

    void appendedStereoGroupsStayIndependent() {
        Molecule racemate = test::fromSmiles("C[C@H](N)O");
        racemate.atom(1).marks.edit().stereoGroup = {StereoGroup::Kind::And, 1};
        racemate.append(Molecule(racemate));
        QCOMPARE(racemate.atom(5).marks->stereoGroup.number, 2);
    }

    void aRacemateBesideAnEnantiomerStaysRacemic() {
        const Molecule enantiomer = test::laidOut("C[C@H](N)O");
        Molecule racemate = enantiomer;
        racemate.chiralFlag = false;
        racemate.append(enantiomer);
        QVERIFY(racemate.chiralFlag.value_or(true));
        QVERIFY(racemate.atom(1).marks->stereoGroup.kind == StereoGroup::Kind::And);
        QVERIFY(!racemate.atom(5).marks->stereoGroup);
    }

    void aMultipleGroupHoldsEveryCopyAndShowsOne() {
        const Molecule unit = test::laidOut("NCCOC");
        Molecule molecule = unit;
        QVERIFY(addMultipleGroup(molecule, {1, 2, 3}, 3));
        QCOMPARE(test::smilesOf(molecule), test::canonical("NCCOCCOCCOC"));
        QCOMPARE(std::ranges::count(hiddenAtoms(molecule), false), 5);
        QCOMPARE(bracketsOf(molecule, molecule.groups[0]).size(), 2U);
        unfoldHydrogens(molecule);
        foldHydrogens(molecule);
        QCOMPARE(subscriptOf(molecule.groups.at(0)), "3");
        removeMultipleGroup(molecule, 0);
        QCOMPARE(test::smilesOf(molecule), test::smilesOf(unit));
    }

    void bracketsNestByTheirAtoms() {
        Molecule molecule = test::laidOut("CCCCCC");
        molecule.groups = {{AtomGroup::Kind::RepeatUnit, {1, 2}},
                           {AtomGroup::Kind::Copolymer, {1, 2, 3, 4}}};
        QCOMPARE(parentGroup(molecule, 0), 1);
        QCOMPARE(parentGroup(molecule, 1), -1);
    }

    void theMiddleOfARingAndAHydrogenBondAreNoAtomsOrBonds() {
        Molecule molecule = test::laidOut("c1ccccc1.[Cr].O.O");
        molecule.addBond(addMultiCentre(molecule, {0, 1, 2, 3, 4, 5}), 6);
        molecule.addBond(
            {.begin = 7, .end = 8, .order = BondOrder::Coordinate, .style = BondStyle::Hydrogen});
        QCOMPARE(formulaOf(molecule), "C6H10CrO2");
        QCOMPARE(withoutHydrogenBonds(molecule).bondCount(), 7);
    }
};

LOCANT_TEST(DetailsTest)
#include "details_test.moc"
