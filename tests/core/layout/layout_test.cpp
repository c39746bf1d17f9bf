#include "layout/geometry.h"
#include "layout/label_room.h"
#include "layout/layout.h"
#include "layout/near_pairs.h"
#include "layout/repair.h"
#include "layout/walk.h"
#include "molecule/atom_label.h"
#include "molecule/drawn_stereo.h"
#include "molecule/placement.h"
#include "molecule/rings.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::layout;

namespace {

constexpr const char* taxol =
    "CC1=C2[C@H](C(=O)[C@@]3([C@H](C[C@@H]4[C@]([C@H]3[C@@H]([C@@](C2(C)C)(C[C@@H]1OC(=O)[C@@H]"
    "([C@H](c5ccccc5)NC(=O)c6ccccc6)O)O)OC(=O)c7ccccc7)(CO4)OC(=O)C)O)C)OC(=O)C";

int clashesIn(const Molecule& molecule) {
    int clashes = 0;
    forEachNearPair(positionsOf(molecule), 0.5, [&](int, int, double) { ++clashes; });
    return clashes;
}

int crossingsIn(const Molecule& molecule) {
    const Positions at = positionsOf(molecule);
    int crossings = 0;
    for (const Bond& one : molecule.bonds()) {
        for (const Bond& other : molecule.bonds()) {
            crossings += segmentsCross(at[one.begin], at[one.end], at[other.begin], at[other.end]);
        }
    }
    return crossings / 2;
}

Point spanOf(const Molecule& molecule, const Bond& bond) {
    return molecule.atom(bond.end).position - molecule.atom(bond.begin).position;
}

double farthestMove(const Molecule& before, const Molecule& after) {
    double farthest = 0;
    for (AtomIndex atom = 0; atom < before.atomCount(); ++atom) {
        farthest =
            std::max(farthest, distance(before.atom(atom).position, after.atom(atom).position));
    }
    return farthest;
}

/// As a hand would draw it: turned, moved and a little off.
Molecule sketched(const char* smiles) {
    Molecule molecule = laidOut(smiles);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        Point& at = molecule.atom(atom).position;
        at = rotated(at, degrees(90)) + Point{20, 5} + direction(2.4 * atom) * 0.15;
    }
    return molecule;
}

/// With R1 and R2 for the benzoate at C2 and the acetate at C4, which become labels.
Molecule abbreviatedTaxol() {
    std::string smiles = taxol;
    smiles.replace(smiles.find("OC(=O)c7ccccc7"), 14, "[*:1]");
    smiles.replace(smiles.find("(CO4)OC(=O)C"), 12, "(CO4)[*:2]");
    Molecule molecule = laidOut(smiles);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const int number = molecule.atom(atom).rGroupNumber; number > 0) {
            applyAtomLabel(molecule, atom, *readAtomLabel(number == 1 ? "OBz" : "OAc"));
        }
    }
    return molecule;
}

/// Whether the boxes of two labels of three letters meet, each running away from its bond.
bool labelsOverlap(const Molecule& molecule, AtomIndex first, AtomIndex second) {
    const auto middle = [&](AtomIndex atom) {
        const Point at = molecule.atom(atom).position;
        const Point from = molecule.atom(molecule.neighbours(atom).front().atom).position;
        return at + Point{at.x > from.x - 0.2 ? 0.42 : -0.42, 0};
    };
    const Point apart = middle(first) - middle(second);
    return std::abs(apart.x) < 1.33 && std::abs(apart.y) < 0.5;
}

int wedgedRingBondsIn(const Molecule& molecule) {
    const std::vector<bool> inRing = ringBonds(molecule);
    int count = 0;
    for (BondIndex bond = 0; bond < molecule.bondCount(); ++bond) {
        count += inRing[bond] && molecule.bond(bond).wedge != Wedge::None;
    }
    return count;
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void keepsAtomsApartAndStereoRight_data() {
        addStructures(
            {{"all-cis acid", R"(CC/C=C\C/C=C\C/C=C\C/C=C\C/C=C\C/C=C\CCCCC(=O)S)"},
             {"dibenzylcyclobutane", "c1ccccc1CC1(CCC1)Cc1ccccc1"},
             {"noradamantane", "C12CC3CC(CC3C1)C2"},
             {"tetraphenylmethane", "c1ccc(cc1)C(c1ccccc1)(c1ccccc1)c1ccccc1"},
             {"cocaine", "CN1[C@H]2CC[C@@H]1[C@H]([C@H](C2)OC(=O)c3ccccc3)C(=O)OC"},
             {"morphine", "CN1CC[C@]23c4c5ccc(O)c4O[C@H]2[C@@H](O)C=C[C@H]3[C@H]1C5"},
             {"taxol", taxol},
             {"strychnine", "O=C1C[C@@H]2OCC=C3CN4CC[C@]56[C@@H]4C[C@H]3[C@H]2[C@H]6N1c7ccccc75"},
             {"trans-cyclooctene", "C1CCC/C=C/CC1"},
             {"macrocycle", "C1CC/C=C/CC/C=C\\CC[C@H](C)OC1=O"},
             {"exocyclic double bonds", "C/C=C1/CCC/C(=N\\O)C1"},
             {"double bond of unknown geometry", "CC=CC"},
             {"trans-1,4-dimethylcyclohexane", "C[C@H]1CC[C@H](C)CC1"},
             {"sulfoxide", "C[S@](=O)CC"},
             {"ferrocene", "C12C3C4C5C1[Fe]23451234C5C1C2C3C45"},
             {"paracyclophane", "c1cc2ccc1CCc1ccc(cc1)CC2"},
             {"chelate", "C1CN[Co]23(N1)(NCCN2)NCCN3"},
             {"porphine", "c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3"}});
    }
    void keepsAtomsApartAndStereoRight() {
        const Molecule drawn = laidOut(fetched("smiles"));
        QVERIFY(drawn.hasLayout && drawn.stereo.empty());
        QCOMPARE(clashesIn(drawn), 0);
        QVERIFY(std::abs(typicalBondLength(drawn) - 1) < 1e-6);
        QCOMPARE(shown(smilesOf(drawn)), shown(canonical(fetched("smiles"))));
    }

    void setsBondsAtMultiplesOfThirtyDegrees_data() {
        addStructures({{"aspirin", "CC(=O)Oc1ccccc1C(=O)O"},
                       {"pyrene", "c1cc2ccc3cccc4ccc(c1)c2c34"},
                       {"sulfonamide", "CC(C)(C)c1ccc(cc1)S(=O)(=O)NCC#N"}});
    }
    void setsBondsAtMultiplesOfThirtyDegrees() {
        const Molecule drawn = laidOut(fetched("smiles"));
        for (const Bond& bond : drawn.bonds()) {
            QVERIFY(std::abs(std::remainder(angleOf(spanOf(drawn, bond)), degrees(30))) < 1e-6);
            QVERIFY(std::abs(length(spanOf(drawn, bond)) - 1) < 1e-6);
        }
    }

    void setsTheLongAxisLevel() {
        for (const char* smiles : {"CCCCCCCCCCC", "c1ccc2cc3ccccc3cc2c1", "CC#CC"}) {
            const Molecule drawn = laidOut(smiles);
            for (const Atom& atom : drawn.atoms()) {
                QVERIFY2(std::abs(atom.position.y) < 1.01, smiles);
            }
        }
    }

    void drawsNorbornaneWithItsBridgeOnTop() {
        const Molecule drawn = laidOut("C1CC2CCC1C2");
        QCOMPARE(crossingsIn(drawn), 1);
        for (AtomIndex atom = 0; atom < 6; ++atom) {
            QVERIFY(drawn.atom(6).position.y < drawn.atom(atom).position.y - 0.5);
        }
    }

    void drawsASteroidFromLowerLeftToUpperRight() {
        const Molecule drawn = laidOut("OC1CCC2C(C1)CCC1C2CCC2(C)C1CCC2=O");
        const Point across = drawn.atoms().back().position - drawn.atom(0).position;
        QVERIFY(across.x > 5 && across.y < -2);
    }

    void drawsTriptyceneAsThreeBlades() {
        const Molecule drawn = laidOut("c1ccc2c(c1)C1c3ccccc3C2c2ccccc12");
        QCOMPARE(clashesIn(drawn), 0);
        QCOMPARE(crossingsIn(drawn), 1);
    }

    void wedgesTheHydrogenAtARingFusion_data() {
        addStructures(
            {{"testosterone", "C[C@]12CC[C@H]3[C@H]([C@@H]1CC[C@@H]2O)CCC4=CC(=O)CC[C@]34C"},
             {"cholesterol",
              "C[C@H](CCCC(C)C)[C@H]1CC[C@@H]2[C@@]1(CC[C@H]3[C@H]2CC=C4[C@@]3(CC[C@@H](C4)O)C)C"},
             {"cis-decalin", "C1CC[C@H]2CCCC[C@H]2C1"},
             {"salt of a penam", "[Na+].[O-]C(=O)[C@H]1CS[C@@H]2CC(=O)N12"}});
    }
    void wedgesTheHydrogenAtARingFusion() {
        const Molecule given = fromSmiles(fetched("smiles"));
        const Molecule drawn = *layOut(given);
        QCOMPARE(wedgedRingBondsIn(drawn), 0);
        QCOMPARE(clashesIn(drawn) + crossingsIn(drawn), 0);
        QCOMPARE(shown(smilesOf(drawn)), shown(smilesOf(given)));
        QVERIFY(drawn.atomCount() > given.atomCount());
        for (AtomIndex atom = 0; atom < drawn.atomCount(); ++atom) {
            QCOMPARE(drawn.atom(atom).element,
                     atom < given.atomCount() ? given.atom(atom).element : Element::H);
        }
        QCOMPARE(layOut(drawn)->atomCount(), drawn.atomCount());
        QCOMPARE(*cleanUp(drawn), drawn);
    }

    void addsNoHydrogenWhereAnotherBondTakesTheWedge() {
        for (const char* smiles : {"C1CCC2CCCCC2C1", "C[C@H]1CCCCO1", "C1CC[C@]2(C)CCCOC2C1"}) {
            QCOMPARE(laidOut(smiles).atomCount(), fromSmiles(smiles).atomCount());
        }
    }

    void keepsAbbreviationsApart() {
        const Molecule given = abbreviatedTaxol();
        QVERIFY(
            labelsOverlap(given, given.abbreviations[0].atoms[0], given.abbreviations[1].atoms[0]));
        const Molecule clean = *cleanUp(given);
        QCOMPARE(*cleanUp(clean), clean);
        for (const Molecule& drawn : {clean, *layOut(given)}) {
            QVERIFY(!labelsOverlap(drawn, drawn.abbreviations[0].atoms[0],
                                   drawn.abbreviations[1].atoms[0]));
            QCOMPARE(clashesIn(drawn), 0);
            QCOMPARE(shown(smilesOf(drawn)), shown(canonical(taxol)));
        }
    }

    void movesOnlyTheSelectedLabel() {
        const Molecule given = abbreviatedTaxol();
        const AtomIndex acetate = given.abbreviations[1].atoms[0];
        const AtomIndex benzoate = given.abbreviations[0].atoms[0];
        const Molecule clean = *cleanUp(given, {benzoate});
        QCOMPARE(clean.atom(acetate), given.atom(acetate));
        const auto gapIn = [&](const Molecule& one) {
            return distance(one.atom(acetate).position, one.atom(benzoate).position);
        };
        QVERIFY(gapIn(clean) > gapIn(given) + 0.2);
    }

    void leavesRoomForTheHydrogenOfAHydroxyl() {
        const Molecule drawn = laidOut(taxol);
        QCOMPARE(labelConflicts(drawn, positionsOf(drawn)).size(), 0U);
    }

    void setsTheIonsOfASaltSideBySide() {
        const Molecule drawn = laidOut("[Na+].CC(=O)[O-]");
        for (AtomIndex atom = 1; atom < drawn.atomCount(); ++atom) {
            QVERIFY(drawn.atom(0).position.x > drawn.atom(atom).position.x + 1);
        }
        QVERIFY(std::abs(drawn.atom(0).position.y) < 0.5);
    }

    void drawsLargeStructures_data() {
        addStructures({{"chain", "CCCCCC"},
                       {"comb", "C(C)C(C)C(C)"},
                       {"rings", "c1cccc(c1)"},
                       {"cis", "C/C=C\\C"},
                       {"parts", "CC.CC.CC"}});
    }
    void drawsLargeStructures() {
        const Molecule given = fromSmiles("C" + repeated(fetched("smiles"), 800) + "C");
        const Molecule drawn = *layOut(given);
        QCOMPARE(clashesIn(drawn), 0);
        QCOMPARE(stereoOf(drawn).doubleBonds.size(), given.stereo.doubleBonds.size());
    }

    void readsAWavyBondAsUnknown() {
        Molecule drawn = laidOut("C[C@](F)(Cl)Br");
        Bond& plain = drawn.bond(drawn.bond(3).wedge == Wedge::None ? 3 : 2);
        plain.wedge = Wedge::Wavy;
        QVERIFY(stereoOf(drawn).empty());
    }

    void cleansUpInPlace_data() {
        addStructures({{"chain and ring", "C/C=C\\C[C@H](O)c1ccccc1"},
                       {"two parts", "OCC(C)(C)C1CCCC1.CCN"},
                       {"taxol", taxol}});
    }
    void cleansUpInPlace() {
        const Molecule rough = sketched(fetched("smiles").c_str());
        const Molecule clean = *cleanUp(rough);
        QCOMPARE(shown(smilesOf(clean)), shown(smilesOf(rough)));
        QVERIFY2(farthestMove(rough, clean) < 0.5,
                 qPrintable(QString::number(farthestMove(rough, clean))));
        QVERIFY(std::abs(typicalBondLength(clean) - 1) < 1e-6);
        QCOMPARE(*cleanUp(clean), clean);
    }

    void keepsAChainBentAsItWasDrawn() {
        Molecule bent = laidOut("CC/C=C\\CC");
        bent.bond(2).order = BondOrder::Single;
        QVERIFY(farthestMove(bent, *cleanUp(bent)) < 1e-6);
    }

    void keepsTheWedgeThatTheUserChose() {
        Molecule drawn = laidOut("CC(O)c1ccccc1");
        drawn.bond(2).wedge = Wedge::Hashed;
        QCOMPARE(cleanUp(drawn)->bonds(), drawn.bonds());
    }

    void cleansUpOnlyTheSelection() {
        const Molecule rough = sketched("C[C@H](O)CC1CCCCC1");
        const Molecule clean = *cleanUp(rough, {4, 5, 6, 7, 8, 9});
        for (AtomIndex atom = 0; atom < 4; ++atom) {
            QCOMPARE(clean.atom(atom), rough.atom(atom));
        }
        for (const Bond& bond : clean.bonds()) {
            QVERIFY(bond.end < 4 || std::abs(length(spanOf(clean, bond)) - 1) < 0.02);
        }
        QCOMPARE(shown(smilesOf(clean)), shown(smilesOf(rough)));
    }

    void mendsASelectionBetweenAtomsThatStay_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<std::vector<AtomIndex>>("chosen");
        const auto row = [](const char* name, const char* smiles,
                            const std::vector<AtomIndex>& chosen) {
            QTest::newRow(name) << QByteArray(smiles) << chosen;
        };
        row("middle of a chain", "CCCCCCCCCC", {3, 4, 5, 6});
        row("one atom of a chain", "CCCCC", {2});
        row("two stretches", "CCCCCCCCCC", {1, 2, 6, 7});
        row("half a ring", "CC1CCCCC1", {3, 4, 5});
        row("half a fused ring", "c1ccc2ccccc2c1", {4, 5, 6});
        row("a stereocentre", "CC[C@H](O)CCN", {2, 3});
        row("the neighbours of a stereocentre", "CC[C@](F)(O)CCN", {1, 3, 5});
        row("a cis bond", "CCC/C=C\\CCC", {3, 4});
        row("one end of a trans bond", "CCC/C=C/CCC", {4, 5});
        row("a fusion without its hydrogen", "C1CC[C@H]2CCCC[C@H]2C1", {2, 3, 4});
        row("one of two parts", "CCCO.CCCN", {5, 6});
    }
    void mendsASelectionBetweenAtomsThatStay() {
        QFETCH(const std::vector<AtomIndex>, chosen);
        const Molecule tidy = laidOut(fetched("smiles"));
        QCOMPARE(*cleanUp(tidy, chosen), tidy);
        Molecule rough = tidy;
        for (const AtomIndex atom : chosen) {
            rough.atom(atom).position += direction(2.4 * atom) * 0.3;
        }
        const Molecule clean = *cleanUp(rough, chosen);
        for (AtomIndex atom = 0; atom < clean.atomCount(); ++atom) {
            QVERIFY(std::ranges::count(chosen, atom) > 0 || clean.atom(atom) == rough.atom(atom));
        }
        QVERIFY2(farthestMove(tidy, clean) < 0.05,
                 qPrintable(QString::number(farthestMove(tidy, clean))));
        QCOMPARE(shown(smilesOf(clean)), shown(canonical(fetched("smiles"))));
    }

    void keepsStereoWhereverTheSelectionFalls() {
        const Molecule rough = sketched("C/C=C\\[C@H](O)[C@@]1(C)CC[C@H]2CCOC[C@@H]2C1");
        for (AtomIndex first = 0; first + 2 < rough.atomCount(); ++first) {
            const auto clean = cleanUp(rough, {first, first + 1, first + 2});
            VERIFY_RESULT(clean);
            QCOMPARE(shown(smilesOf(*clean)), shown(smilesOf(rough)));
            QCOMPARE(clashesIn(*clean), 0);
        }
    }

    void keepsBondsAndAnglesWhereARoughSelectionMeetsTheRest_data() {
        addStructures({{"thiophene", "CN(C)CC[C@H](O)c1cccs1"},
                       {"piperidine", "CN1CC[C@@H](c2ccc(F)cc2)[C@H](COc2ccccc2)C1"},
                       {"threonine", "C[C@@H](O)[C@H](N)C(=O)O"}});
    }
    void keepsBondsAndAnglesWhereARoughSelectionMeetsTheRest() {
        const Molecule tidy = laidOut(fetched("smiles"));
        for (AtomIndex middle = 0; middle < tidy.atomCount(); ++middle) {
            std::vector<AtomIndex> chosen = walkFrom(tidy, middle).order;
            chosen.resize(5);
            Molecule rough = tidy;
            for (const AtomIndex atom : chosen) {
                rough.atom(atom).position += direction(2.4 * atom) * 0.35;
            }
            const Positions clean = positionsOf(*cleanUp(rough, chosen));
            QVERIFY2(strainOf(tidy, clean, positionsOf(tidy)) < 0.1,
                     qPrintable(QString::number(middle)));
        }
    }

    void unfoldsAHalfRingThatWasDrawnInsideOut() {
        const Molecule tidy = laidOut("c1ccc2CCCCc2c1");
        Molecule rough = tidy;
        const Point hinge = tidy.atom(3).position;
        const Motion fold = reflectionIn(hinge, tidy.atom(8).position - hinge);
        for (const AtomIndex atom : {4, 5, 6, 7}) {
            rough.atom(atom).position = fold(tidy.atom(atom).position);
        }
        QVERIFY(farthestMove(tidy, *cleanUp(rough, {4, 5, 6, 7})) < 0.05);
    }
};

LOCANT_TEST(LayoutTest)
#include "layout_test.moc"
