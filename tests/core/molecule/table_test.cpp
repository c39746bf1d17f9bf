#include "molecule/formula.h"
#include "molecule/hydrogens.h"
#include "molecule/parts.h"
#include "molecule/valence.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void findsEveryElementByItsSymbol() {
        for (int number = 1; number <= elementCount; ++number) {
            const auto element = static_cast<Element>(number);
            QCOMPARE(elementWithSymbol(symbolOf(element)), element);
        }
        for (const char* text : {"", "*", "c", "J", "Zz", "C1", "Cla", "é"}) {
            QVERIFY2(!elementWithSymbol(text), text);
        }
    }

    void aCarbonChainIsAsIfAddedAtomByAtom() {
        Molecule atOnce = test::fromSmiles("CO");
        Molecule oneByOne = atOnce;
        QCOMPARE(atOnce.addCarbonChain(4), 2);
        atOnce.addBond(5, 2);
        oneByOne.append(test::fromSmiles("CCCC"));
        oneByOne.addBond(5, 2);
        QVERIFY(atOnce == oneByOne);
        for (AtomIndex atom = 0; atom < atOnce.atomCount(); ++atom) {
            QCOMPARE(atOnce.degree(atom), oneByOne.degree(atom));
            QVERIFY(std::ranges::equal(atOnce.neighbours(atom), oneByOne.neighbours(atom)));
        }
    }

    void marksAreAValueLikeAnyOther() {
        Atom mapped;
        mapped.marks.edit().mapNumber = 3;
        Atom copy = mapped;
        QVERIFY(copy == mapped && copy != Atom{});
        copy.marks.edit().mapNumber = 0;
        QVERIFY(copy == Atom{} && !copy.marks);
        QCOMPARE(mapped.marks->mapNumber, 3);
    }

    void placesElementsInThePeriodicTable() {
        using enum Element;
        QCOMPARE(elementWithSymbol("Cl"), Cl);
        QVERIFY(!elementWithSymbol("CL"));
        QCOMPARE(nameOf(Og), "oganesson");
        const std::vector<std::tuple<Element, int, int, bool>> facts{
            {H, 1, 1, false},  {He, 1, 18, false}, {Be, 2, 2, true},   {B, 2, 13, false},
            {Al, 3, 13, true}, {Si, 3, 14, false}, {Sc, 4, 3, true},   {As, 4, 15, false},
            {Sn, 5, 14, true}, {Te, 5, 16, false}, {Ce, 6, 0, true},   {Hf, 6, 4, true},
            {Bi, 6, 15, true}, {At, 6, 17, false}, {Rn, 6, 18, false}, {U, 7, 0, true}};
        for (const auto& [element, period, group, metal] : facts) {
            QCOMPARE(periodOf(element), period);
            QCOMPARE(groupOf(element), group);
            QCOMPARE(isMetal(element), metal);
        }
    }

    void fillsValenceWithHydrogens() {
        using enum Element;
        QCOMPARE(usualHydrogens({C}, 1), 3);
        QCOMPARE(usualHydrogens({.element = C, .radicalElectrons = 1}, 1), 2);
        QCOMPARE(usualHydrogens({.element = N, .charge = 1}, 0), 4);
        QCOMPARE(usualHydrogens({.element = B, .charge = -1}, 0), 4);
        QCOMPARE(usualHydrogens({.element = H, .charge = 1}, 0), 0);
        QCOMPARE(usualHydrogens({P}, 4), 1);
        QCOMPARE(usualHydrogens({S}, 4), 0);
        QCOMPARE(usualHydrogens({I}, 2), 0);
        QCOMPARE(usualHydrogens({Na}, 0), 0);
    }

    void namesAValenceFault() {
        Molecule molecule = test::fromSmiles("N(C)(C)C");
        QVERIFY(!valenceFault(molecule, 0));
        molecule.addBond(0, molecule.addAtom({}));
        QCOMPARE(valenceFault(molecule, 0), "nitrogen has 4 bonds but can have at most 3");
        molecule.atom(0).charge = 1;
        QVERIFY(!valenceFault(molecule, 0));
        QVERIFY(!valenceFault(test::fromSmiles("[P-](F)(F)(F)(F)(F)F"), 0));
    }

    void writesFormulasInHillOrder() {
        QCOMPARE(formulaOf(test::fromSmiles("OC(=O)CBr")), "C2H3BrO2");
        QCOMPARE(formulaOf(test::fromSmiles("Cl")), "ClH");
        QCOMPARE(formulaOf(test::fromSmiles("[O-]S(=O)(=O)[O-]")), "O4S-2");
        QCOMPARE(formulaOf(test::fromSmiles("*C")), "CH3R");
    }

    void hydrogensUnfoldAndFoldWithStereoKept() {
        for (const char* smiles : {"C[C@H](N)O", "F/C=C/Cl", "[CH3]", "[2H]O", "c1cc[nH]c1"}) {
            Molecule molecule = test::fromSmiles(smiles);
            const int atoms = molecule.atomCount();
            unfoldHydrogens(molecule);
            QVERIFY(molecule.atomCount() > atoms);
            QCOMPARE(hydrogenCount(molecule, 0), 0);
            foldHydrogens(molecule);
            QCOMPARE(molecule.atomCount(), atoms);
            QCOMPARE(test::smilesOf(molecule), test::canonical(smiles));
        }
    }

    void geometryStatedByAHydrogenSurvivesFolding() {
        Molecule molecule = test::fromSmiles("FC=CCl");
        const AtomIndex hydrogen = molecule.addAtom({Element::H});
        molecule.addBond(1, hydrogen);
        molecule.stereo.doubleBonds.push_back({{hydrogen, 1, 2, 3}, true});
        foldHydrogens(molecule);
        QCOMPARE(test::smilesOf(molecule), test::canonical("F/C=C/Cl"));
    }

    void takesPartsApart() {
        Molecule molecule = test::fromSmiles("C[C@H](N)O.Cl");
        const auto parts = connectedParts(molecule);
        QCOMPARE(parts.size(), 2U);
        QCOMPARE(test::smilesOf(extracted(molecule, parts[0])), test::canonical("C[C@H](N)O"));
        QCOMPARE(molecule.removeAtoms({2}), (std::vector<AtomIndex>{0, 1, noAtom, 2, 3}));
        QCOMPARE(test::smilesOf(molecule), test::canonical("CCO.Cl"));
    }
};

LOCANT_TEST(TableTest)
#include "table_test.moc"
