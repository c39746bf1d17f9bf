#include "bridges/cip.h"
#include "bridges/properties.h"
#include "exchange/inchi/inchi.h"
#include "exchange/smiles/smiles.h"
#include "molecule/drawn_stereo.h"
#include "molecule/parts.h"
#include "molecule/synonymy.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <numeric>

using namespace locant;
using namespace locant::test;
using namespace locant::bridges;
using namespace locant::exchange;

class SmilesTest : public QObject {
    Q_OBJECT

private slots:
    void writesCanonically_data() {
        QTest::addColumn<QByteArray>("given");
        QTest::addColumn<QString>("written");
        const auto row = [](const char* name, const char* given, const char* written) {
            QTest::newRow(name) << QByteArray(given) << written;
        };
        row("Kekule form", "OC(=O)C1=CC=CC=C1OC(C)=O", "CC(=O)Oc1ccccc1C(=O)O");
        row("final newline", " OCC\r\n", "CCO");
        row("pyrrole", "N1C=CC=C1", "c1cc[nH]c1");
        row("biphenyl without its dash", "c1ccccc1c1ccccc1", "c1ccc(-c2ccccc2)cc1");
        row("five-valent nitro", "CN(=O)=O", "C[N+](=O)[O-]");
        row("five-valent N-oxide", "O=n1ccccc1", "[O-][n+]1ccccc1");
        row("hydrogen atoms", "[H]OC([H])([H])[H]", "CO");
        row("isotopes", "[2H]O[13CH3]", "[2H]O[13CH3]");
        row("radical", "[CH2]C", "[CH2]C");
        row("bare carbon", "[C]", "[C]");
        row("hypervalent halogen", "F[Cl](F)F", "FCl(F)F");
        row("centre", "N[C@@H](C)C(=O)O", "C[C@H](N)C(=O)O");
        row("centre that is none", "C[C@H](C)O", "CC(C)O");
        row("cis", "C(/F)=C/F", "F/C=C\\F");
        row("imine", "[H]/N=C(/C)CC", "[H]/N=C(/C)CC");
        row("R-group", "[1*]O*", "*O[*:1]");
        // Newer RDKit puts the neighbours of a metal in brackets, so this one has none.
        row("coordinate bond", "N->B", "[BH3]<-N");
    }
    void writesCanonically() {
        QFETCH(QString, written);
        QCOMPARE(shown(canonical(fetched("given"))), written);
    }

    void refusesWithPlace_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* text, int place, const char* cause) {
            QTest::newRow(cause) << QByteArray(text) << place << cause;
        };
        row("  CC(C", 4, "branch is never closed");
        row("CC)C", 2, "no branch is open");
        row("CC1CC", 2, "ring 1 is never closed");
        row("CC=", 2, "an atom must follow");
        row("C==C", 2, "a bond must follow an atom");
        row("C[Xx]", 2, "no element Xx");
        row("C[NH3+", 1, "bracket is never closed");
        row("CNa", 1, "as [Na]");
        row("CC\u00e9", 2, "'\u00e9' has no meaning");
        row("C1C1", 3, "at least three atoms");
        row("C=1CC#1", 6, "differ in order");
        row("Cc", 1, "must lie in an aromatic ring");
        row("CC(C)(C)(C)C", 1, "carbon has 5 bonds");
        row("CC\nCO", 3, "only one line");
    }
    void refusesWithPlace() {
        QFETCH(int, place);
        QFETCH(QString, cause);
        const auto reading = readSmiles(fetched("text"));
        QVERIFY(!reading);
        VERIFY_MENTIONS(shown(reading.problem().cause), cause);
        QCOMPARE(reading.problem().place->begin, place);
    }

    void explainsAMissingPyrroleHydrogen() {
        VERIFY_MENTIONS(shown(readSmiles("c1ccnc1").problem().cause), "[nH]");
    }

    void warnsOfOddValencesThatChemistsWrite() {
        const char* hexafluorophosphate = "F[P](F)(F)(F)(F)F";
        VERIFY_MENTIONS(causesOf(readSmiles(hexafluorophosphate)->warnings), "phosphorus");
        QVERIFY(!readSmiles(hexafluorophosphate, {.strict = true}));
        QVERIFY(readSmiles("[NH2]1[Cu][NH2]CC1"));
    }

    void keepsTheNameAndNamesWhatItDrops() {
        const auto reading = readSmiles("[CH3:1]O |$_AV:a;b$| wood spirit");
        QCOMPARE(shown(reading->name), "wood spirit");
        QCOMPARE(causesOf(reading->warnings), "not kept: atom values");
    }

    void tiesAtomsToText() {
        const auto reading = readSmiles(" Cl[C@]([H])(Br)O");
        QCOMPARE(reading->atomSpans, (std::vector<Span>{{1, 3}, {3, 7}, {13, 15}, {16, 17}}));
        const auto writing = writeSmiles(fromSmiles("ClCO"));
        QCOMPARE(shown(writing->text), "OCCl");
        QCOMPARE(writing->atomSpans, (std::vector<Span>{{2, 4}, {1, 2}, {0, 1}}));
    }

    void refusesPastTheLimits() {
        VERIFY_MENTIONS(shown(readSmiles(repeated("C", 5001)).problem().cause), "5,000");
        VERIFY_MENTIONS(shown(readSmiles(repeated("C", 20001)).problem().cause), "20,000");
        QVERIFY(readSmiles(repeated("C(", 4999) + "C" + repeated(")", 4999)));
    }

    void writesLargeStructures_data() {
        addStructures({{"chain", "C"}, {"rings", "c1ccc(nc1)"}, {"ions", "C([O-])([13CH3])"}});
    }
    void writesLargeStructures() {
        const Molecule large = fromSmiles("O" + repeated(fetched("smiles"), 800) + "F");
        std::vector<AtomIndex> backwards(large.atomCount());
        std::iota(backwards.rbegin(), backwards.rend(), 0);
        QVERIFY(sameConstitution(fromSmiles(smilesOf(large)), large));
        QCOMPARE(smilesOf(extracted(large, backwards)), smilesOf(large));
    }

    void keepsTheStereoOfLargeStructures() {
        const std::string part = "C/C=C\\C=C(/F)[C@@]12CC[C@H](O)C[C@H]1[S@](=O)C2";
        const std::string written = canonical(part + "." + repeated("C", 500));
        const std::size_t dot = written.find('.');
        const std::string shorter = dot < 500 ? written.substr(0, dot) : written.substr(dot + 1);
        QCOMPARE(shown(canonical(shorter)), shown(canonical(part)));
    }

    void goesThroughInchi_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<QByteArray>("inchi");
        const auto row = [](const char* name, const char* smiles, const char* inchi) {
            QTest::newRow(name) << QByteArray(smiles) << QByteArray("InChI=1S/") + inchi;
        };
        row("L-alanine", "C[C@H](N)C(=O)O", "C3H7NO2/c1-2(4)3(5)6/h2H,4H2,1H3,(H,5,6)/t2-/m0/s1");
        row("trans-butene", "C/C=C/C", "C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3+");
        row("deuterochloroform", "[2H]C(Cl)(Cl)Cl", "CHCl3/c2-1(3)4/h1H/i1D");
        row("labelled methane", "[13CH4]", "CH4/h1H4/i1+1");
        row("salt", "[Na+].[Cl-]", "ClH.Na/h1H;/q;+1/p-1");
        row("methyl", "[CH3]", "CH3/h1H3");
    }
    void goesThroughInchi() {
        QCOMPARE(shown(writeInchi(laidOut(fetched("smiles")))->text), shown(fetched("inchi")));
        const auto reading = readInchi(fetched("inchi") + "\n", {.strict = true});
        VERIFY_RESULT(reading);
        QCOMPARE(shown(smilesOf(reading->molecule)), shown(canonical(fetched("smiles"))));
    }

    void writesInchiKeys() {
        QCOMPARE(shown(writeInchiKey(fromSmiles("CC(=O)Oc1ccccc1C(=O)O"))->text),
                 "BSYNRYMUTXBXSQ-UHFFFAOYSA-N");
    }

    void refusesWhatInchiCannotHold() {
        VERIFY_MENTIONS(shown(writeInchi(fromSmiles("C*")).problem().cause), "attachment points");
        VERIFY_MENTIONS(shown(writeInchi(fromSmiles(repeated("C", 1024))).problem().cause),
                        "1,023");
    }

    void refusesDamagedInchis() {
        QVERIFY(!readInchi("C2H6O/c1-2-3/h3H,2H2,1H3"));
        QVERIFY(!readInchi("InChI=1S/C2H6O/c1-2-3/h3H,2H"));
        // These two crash the library.
        QVERIFY(!readInchi("InChI=1S/C6.1pO/c1-2-3-4-5-6-7/h3-4,7H,2,5-6H2,1H3/b4-3-"));
        QVERIFY(!readInchi("InChI=1S/C8H9FN2O./c1-5-2-3-6(4-7(5)9)/8(10)11-12/h2-4,12H,1H3"));
    }

    void labelsStereo() {
        const CipLabels expected{{{1, 'S'}}, {{3, 'Z'}}};
        QCOMPARE(cipLabels(fromSmiles("C[C@H](O)/C=C\\C")), expected);
        QCOMPARE(cipLabels(laidOut("C[C@H](O)/C=C\\C")), expected);
        QCOMPARE(cipLabels(laidOut("CC(O)C=CC")), CipLabels{});
    }

    void weighs() {
        const auto caffeine = propertiesOf(fromSmiles("Cn1cnc2c1c(=O)n(C)c(=O)n2C"));
        QCOMPARE(QString::number(caffeine->molecularWeight, 'f', 2), "194.19");
        QCOMPARE(QString::number(caffeine->exactMass, 'f', 4), "194.0804");
        QCOMPARE(QString::number(*caffeine->protonatedMass, 'f', 4), "195.0877");
        QCOMPARE(caffeine->analysis.front().element, Element::C);
        QCOMPARE(QString::number(caffeine->analysis.front().percent, 'f', 2), "49.48");

        QCOMPARE(QString::number(propertiesOf(fromSmiles("[2H]O[2H]"))->exactMass, 'f', 4),
                 "20.0231");
        const auto ammonium = propertiesOf(fromSmiles("[NH4+]"));
        QCOMPARE(QString::number(ammonium->exactMass, 'f', 4), "18.0338");
        QVERIFY(!ammonium->protonatedMass);
        QVERIFY(!propertiesOf(fromSmiles("C[*:1]")));
        QVERIFY(!propertiesOf(fromSmiles("[99CH4]")));
    }
};

LOCANT_TEST(SmilesTest)
#include "smiles_test.moc"
