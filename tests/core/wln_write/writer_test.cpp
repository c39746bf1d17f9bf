#include "molecule/hydrogens.h"
#include "molecule/parts.h"
#include "structures/chain.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "wln/write/order.h"
#include "wln/write/writer.h"

#include <QTest>

#include <numeric>

using namespace locant;

namespace {

QString written(const Molecule& molecule, Contraction contraction = Contraction::None) {
    const Result<Writing> writing = wln::write(molecule, {.contraction = contraction});
    return QString::fromStdString(writing ? writing->text : writing.problem().cause);
}

void notationColumns() {
    QTest::addColumn<QString>("smiles");
    QTest::addColumn<QString>("notation");
}

void notationRow(const char* name, const char* smiles, const char* notation) {
    QTest::newRow(name) << QString(smiles) << QString(notation);
}

/// Checks the current row, with the atoms as written and in reverse.
void checkNotation(Contraction contraction = Contraction::None) {
    QFETCH(QString, smiles);
    QFETCH(QString, notation);
    const Molecule molecule = test::fromSmiles(smiles.toStdString());
    QCOMPARE(written(molecule, contraction), notation);
    std::vector<AtomIndex> reversed(molecule.atomCount());
    std::iota(reversed.rbegin(), reversed.rend(), 0);
    QCOMPARE(written(extracted(molecule, reversed), contraction), notation);
}

QStringList warningsOf(const Molecule& molecule) {
    QStringList causes;
    const Result<Writing> writing = wln::write(molecule);
    for (const Problem& warning : writing->warnings) {
        causes << QString::fromStdString(warning.cause);
    }
    return causes;
}

} // namespace

class WriterTest : public QObject {
    Q_OBJECT

private slots:
    void chains() { checkNotation(); }
    void chains_data() {
        notationColumns();
        notationRow("methane", "C", "1H");
        notationRow("water", "O", "QH");
        notationRow("hydrogen", "[H][H]", "HH");
        notationRow("the latest end starts", "CCOC(=O)CC", "2VO2");
        notationRow("numbers compare by value", "CCCCCCCCCCCCNCC", "12M2");
        notationRow("a multiple bond splits a run", "C=CC=CC", "2U2U1");
        notationRow("alkyne", "CC#CCC", "3UU2");
        notationRow("aldehyde", "CCCC=O", "VH3");
        notationRow("isothiocyanate", "CCCN=C=S", "SCN3");
        notationRow("hydrogen cyanide", "C#N", "NCH");
        notationRow("cyanamide", "CCN(C#N)CC", "NCN2&2");
        notationRow("Z before W", "NS(N)(=O)=O", "ZSZW");
        notationRow("isocyanide", "FCCC[N+]#[C-]", "F3NC");
        notationRow("azide", "FCCCN=[N+]=[N-]", "NNN3F");
        notationRow("nitrous acid", "ON=O", "QNO");
        notationRow("thiourea", "CCCCCNC(N)=S", "SUYZM5");
        notationRow("most branch symbols", "OCC(Cl)(Cl)CCC(CO)CN", "Z1Y1Q2XGG1Q");
        notationRow("a number counts by its digits", "OC(=O)C(CCO)CCCCCCCCCCCCCCCCCCC", "QVY19&2Q");
        notationRow("sulfoxide", "CCCS(=O)CC", "OS3&2");
        notationRow("W starts", "COS(=O)(=O)O", "WSQO1");
        notationRow("phosphonate", "CCOP(=O)(CC)OCC", "2OPO&2&O2");
        notationRow("a phosphine is closed", "ClCC(Cl)(Cl)C(P(CCC)CCC)P(CC)CC", "G1XGGYP3&3&&P2&2");
        notationRow("amine oxide", "CC[N+]([O-])(CC)CC", "OK2&2&2");
        notationRow("silane", "C[Si](C)(C)Cl", "G-SI-1&1&1");
        notationRow("polymer unit", "*OCC*", "*O2*");
    }

    void benzenes() { checkNotation(); }
    void benzenes_data() {
        notationColumns();
        notationRow("benzene", "c1ccccc1", "RH");
        notationRow("R ranks lowest", "Cc1ccccc1", "1R");
        notationRow("R starts", "c1ccccc1NCc1ccccc1", "RM1R");
        notationRow("aspirin", "CC(=O)Oc1ccccc1C(=O)O", "QVR BOV1");
        notationRow("one Kekule form", "OC1=C(Cl)C=CC=C1", "QR BG");
        notationRow("the other Kekule form", "OC1C(Cl)=CC=CC=1", "QR BG");
        notationRow("branch order", "CC(=O)Oc1cc(Br)c(cc1Cl)[N+](=O)[O-]", "WNR CG FE DOV1");
        notationRow("lowest locants as cited", "OC(=O)c1c(Cl)cccc1C(=O)O", "QVR BG FVQ");
        notationRow("locants break a tie", "Nc1cccc(C=Cc2ccc(N)cc2)c1", "ZR C1U1R DZ");
        notationRow("a ring is closed", "ClCOC(=O)c1ccc(cc1-c1cccc(O)c1)C(=O)OC",
                    "G1OVR BR CQ& DVO1");
    }

    void rings() { checkNotation(); }
    void rings_data() {
        notationColumns();
        notationRow("quinone", "O=C1C=CC(=O)C=C1", "L6V DVJ");
        notationRow("one saturated carbon", "C1C=CC=C1", "L5 AHJ");
        notationRow("two saturated carbons", "C1=CC=CCC1", "L6U CUTJ");
        notationRow("triple bond", "C1#CCCCCC1", "L7UUTJ");
        notationRow("earliest heteroatom", "c1c[nH]cn1", "T5M CNJ");
        notationRow("sulfolane", "O=S1(=O)CCCC1", "T5SWTJ");
        notationRow("N-oxide", "[O-][n+]1ccccc1", "T6KJ AO");
        notationRow("exocyclic double bonds", "ON=C1C=CC(=NO)C=C1", "L6Y DYJ AUNQ DUNQ");
        notationRow("latest substituent first", "OC(=O)c1cccc(Cl)n1", "T6NJ BVQ FG");
        notationRow("lowest set of locants", "CCC1=CCC(C(=O)O)C1(C)C", "L5UTJ A2 DVQ E1 E1");
        notationRow("large ring", "C1CCNCCCCOC1", "T-10-M FOTJ");
        notationRow("a cyclooctatetraene", "CC1=C(C)C=CC=CC=C1", "L8J A1 B1");
        notationRow("its bond-shift isomer", "CC1=CC=CC=CC=C1C", "L8J A1 H1");
        notationRow("caffeine", "Cn1cnc2c1c(=O)n(C)c(=O)n2C", "T56 BN DN FNVNVJ B1 F1 H1");
        notationRow("tetralin", "c1ccc2CCCCc2c1", "L66&TJ");
        notationRow("U across a fusion bond", "C1CCC2=C(C1)CCNC2", "T66 CM AU- FTJ");
        notationRow("phenanthrene", "c1ccc2c(c1)ccc1ccccc12", "L B666J");
        notationRow("a bridged annulene", "C1C2=CC=CC=C1C=CC=C2", "L77 A AHJ");
        notationRow("a senior system in the middle", "C1CCCCC1Oc1cccc(n1)C1CC1",
                    "T6NJ BO- AL6TJ& F- AL3TJ");
        notationRow("nicotine", "CN1CCCC1c1cccnc1", "T6NJ C- BT5NTJ A1");
        notationRow("a link to a ring goes last", "CN(C)CCN(Cc1ccc(Br)s1)c1ccccn1",
                    "T6NJ BN2N1&1&1- BT5SJ EE");
        notationRow("and takes the higher locant", "Cc1nccnc1SC1CCCCC1", "T6N DNJ B1 CS- AL6TJ");
        notationRow("spiro", "C1CCC2(CC1)OCCO2", "T5OXOTJ B-& AL6XTJ");
        notationRow("spiro germanium", "C1CC[Ge]2(CC1)CCOCC2", "T6-GE- DOTJ A-& AT6-GE-TJ");
    }

    void charges() { checkNotation(); }
    void charges_data() {
        notationColumns();
        notationRow("sodium acetate", "CC(=O)[O-].[Na+]", "OV1 &-NA-");
        notationRow("water goes last", "O.Cl.NCCCN", "Z3Z &GH &QH");
        notationRow("quaternary salt", "C[N+]1(C)CCCCC1.[Cl-]", "T6KTJ A1 A1 &G");
        notationRow("sulfonium", "C[S+](C)C.[I-]", "1S1&1 &I");
        notationRow("ammonium", "C[NH3+].[Cl-]", "KHHH1 &G");
        notationRow("a lone metal ion", "[Fe+3]", "-FE- &2/0 &2/0 &2/0");
        notationRow("a metal atom", "CC(=O)O.[Na]", "QV1 &-NA- &0/0");
        notationRow("an acid beside an ion", "CC(=O)O.[Na+]", "QV1 &-NA- &7/0");
        notationRow("cyanide", "[C-]#N.[Na+]", "NC &-NA-");
        notationRow("carbon monoxide", "[C-]#[O+]", "OC");
        notationRow("azide ion", "[N-]=[N+]=[N-].[Na+]", "NNN &-NA-");
        notationRow("pyrylium", "c1cc[o+]cc1", "T6OJ &3/0");
        notationRow("a radical", "CC[O]", "O2 &1/1");
        notationRow("a carbanion", "C[CH-]C", "1-C-H1 &0/3");
        notationRow("a spiro atom is charged once", "C1CC[Zn-2]2(C1)CCCC2",
                    "T5-ZN-TJ A-& AT5-ZN-TJ &0/4 &0/4");
        notationRow("a radical that SMILES leaves unmarked", "Cl[I]Cl", "G-I-G &3/3");
        notationRow("a chelate ring", "C1C[NH2]->[Cu]O1", "D5O-CU-Z BDTJ");
        notationRow("perchloric acid", "OCl(=O)(=O)=O", "W-G-QO");
    }

    void contractedMethyls() { checkNotation(Contraction::Methyls); }
    void contractedMethyls_data() {
        notationColumns();
        notationRow("at the end", "CCOC(=O)C(C)(C)C", "2OVX");
        notationRow("a sole methyl", "CCC(C)CC", "2Y2");
        notationRow("a sole methyl before a locant", "CCC(C)c1cccc(C)n1", "T6NJ BY2 F1");
        notationRow("not on N", "CC(C)N(C)C", "1Y&N1&1");
        notationRow("in the middle", "OC(C)CC(C)(C)CC(C)C", "QY&1X&&1Y");
        notationRow("before a locant", "CC(C)c1cccc(C)n1", "T6NJ BY F1");
        notationRow("before a ring is closed", "CC(C)c1ccc(cc1)-c1ccc(C)cn1", "T6NJ BR DY&&& E1");
        notationRow("before a counter-ion", "C[N+](C)(C)C.[Cl-]", "1K &G");
    }

    void multipliers() { checkNotation(Contraction::All); }
    void multipliers_data() {
        notationColumns();
        notationRow("none to be had", "CC(C)O", "QY");
        notationRow("leading unit", "N#CCCCNCCCC#N", "NC3 2M");
        notationRow("three units", "O=P(OCCF)(OCCF)OCCF", "F2O 3PO");
        notationRow("ring in the unit", "O=C(c1ccsc1)c1ccsc1", "T5SJ C- 2V");
        notationRow("benzene as centre", "FCCOc1cc(OCCF)cc(OCCF)c1", "F2O 3 C ER");
        notationRow("trailing unit", "ClCC[Si](OCCC)(OCCC)OCCC", "G2-SI-/O3 3");
        notationRow("every free place", "OC(=O)c1c(Cl)c(Cl)c(Cl)c(Cl)c1Cl", "QVR-/G 5");
        notationRow("repeats in line", "OCCOCCOCCOCCOCCF", "Q2/O2/ 4F");
        notationRow("components", "NCCCCCCCN.Br.Br", "Z7Z &EH 2");
    }

    void writesBothDrawingsOfNitroAlike() {
        Molecule molecule = test::fromSmiles("CN(O)O");
        molecule.bond(1).order = molecule.bond(2).order = BondOrder::Double;
        QCOMPARE(written(molecule), "WN1");
    }

    void namesWhatItLeavesOut() {
        QCOMPARE(warningsOf(test::laidOut("CC=C(C)C")), QStringList());
        const QStringList centres{"WLN does not hold the configuration of stereocentres"};
        QCOMPARE(warningsOf(test::fromSmiles("C[C@H](N)O")), centres);
        QCOMPARE(warningsOf(test::laidOut("C[C@H](N)O")), centres);
        const QStringList geometry{"WLN does not hold the cis or trans geometry of double bonds"};
        QCOMPARE(warningsOf(test::fromSmiles("C/C=C/C")), geometry);
        QCOMPARE(warningsOf(test::laidOut("C/C=C/C")), geometry);
        const Molecule labelled = test::fromSmiles("[2H]O[13CH3]");
        QCOMPARE(written(labelled), "Q1");
        QCOMPARE(warningsOf(labelled), {"WLN does not hold isotopes: 13C, 2H"});
    }

    void givesEachAtomItsSymbol() {
        Molecule molecule = test::fromSmiles("ClCCC(=O)N");
        unfoldHydrogens(molecule);
        const Result<Writing> writing = wln::write(molecule);
        std::string symbols;
        for (const Span span : writing->atomSpans) {
            symbols += writing->text.substr(span.begin, span.end - span.begin);
        }
        QCOMPARE(writing->text, "ZV2G");
        QCOMPARE(symbols, "G22VVZ2222ZZ");
    }

    void writesNothingForNothing() { QCOMPARE(written({}), ""); }

    void refusesAnImpossibleAtom() {
        Molecule molecule = test::fromSmiles("CC(C)(C)C");
        molecule.addBond(1, molecule.addAtom({}));
        QCOMPARE(written(molecule), "carbon has 5 bonds but can have at most 4");
    }

    void writesTheLargestStructures() {
        QCOMPARE(written(test::chainOf("C", 0, 5'000)), "5000H");
        QCOMPARE(written(test::chainOf("OC", 1, 2'500)), "Q" + QString("1O").repeated(2'499) + "1");
        QCOMPARE(written(test::chainOf("CCl", 0, 2'500)),
                 "G1" + QString("YG").repeated(2'498) + "1G");
        QCOMPARE(written(test::chainOf("c1ccccc1", 3, 833)),
                 "R" + QString("R D").repeated(831) + "R");
        QCOMPARE(written(test::chainOf("c1sccc1", 2, 1'000)),
                 "T5SJ B" + QString("- BT5SJ E").repeated(998) + "- BT5SJ");
        QVERIFY(written(test::chainOf("C", 0, 5'001)).contains("limit"));
    }

    void ordersNotations() {
        const std::vector<std::string> rising{"R",   "2 &GH",   "2-SI-", "2H",    "12H",
                                              "QR",  "QR QG",   "QR RG", "QR SG", "Q1",
                                              "QV1", "T56 BMJ", "Z"};
        for (std::size_t at = 1; at < rising.size(); ++at) {
            QVERIFY2(wln::sortKey(rising[at - 1]) < wln::sortKey(rising[at]), rising[at].c_str());
        }
    }
};

LOCANT_TEST(WriterTest)
#include "writer_test.moc"
