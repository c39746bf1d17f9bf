#include "structures/structures.h"
#include "support/suite.h"
#include "wln/read/reader.h"

#include <QTest>

using namespace locant;

/// Each row is one rule of the notation, read strictly. Charges, tautomers and stereo all count.
class RulesTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<QString>("notation");
        QTest::addColumn<QString>("smiles");
    }

    static void row(const char* rule, const char* notation, const char* smiles) {
        QTest::newRow(rule) << QString(notation) << QString(smiles);
    }

    static void readsAsGiven() {
        QFETCH(QString, notation);
        QFETCH(QString, smiles);
        const Result<Reading> reading = wln::read(notation.toStdString(), {.strict = true});
        QVERIFY2(reading, reading.problem().cause.c_str());
        QCOMPARE(QString::fromStdString(test::smilesOf(reading->molecule)),
                 QString::fromStdString(test::canonical(smiles.toStdString())));
        QCOMPARE(std::ssize(reading->atomSpans), reading->molecule.atomCount());
    }

private slots:
    void chains_data() {
        addColumns();
        row("number is a carbon chain", "2VO2", "CCOC(=O)CC");
        row("numbers of two digits", "12M1", "CCCCCCCCCCCCNC");
        row("alkane ends in H", "2H", "CC");
        row("U splits a chain", "2U2U1", "C=CC=CC");
        row("UU is a triple bond", "3UU2", "CC#CCC");
        row("H follows its atom at the start", "VH3", "CCCC=O");
        row("thiol at the start", "SH2Q", "OCCS");
        row("thiol ends a branch", "QY1SH1Z", "NCC(O)CS");
        row("hydrides", "ZH &QH &GH", "N.O.Cl");
        row("halogens", "GXEFI", "ClC(Br)(F)I");
        row("terminal symbol returns by itself", "Q1XGG2Y1Q1Z", "OCC(Cl)(Cl)CCC(CO)CN");
        row("ampersand ends a branch", "2N2&3", "CCN(CC)CCC");
        row("Y counts neighbours", "SUYZM5", "CCCCCNC(N)=S");
        row("X with a double bond", "ZXZUS", "NC(=S)N");
        row("open phosphorus needs one more ampersand", "G1XGGYP3&3&&P2&2",
            "ClCC(Cl)(Cl)C(P(CCC)CCC)P(CC)CC");
        row("full phosphorus needs none", "1YPO&O1&O1&2Q", "CC(P(=O)(OC)OC)CCO");
        row("divalent sulfur is no branch symbol", "4SPS4&S4", "CCCCSP(SCCCC)SCCCC");
        row("full silicon closes itself", "1N-SI-1&1&1&2", "CN([Si](C)(C)C)CC");
        row("sulfoxide", "3SO&2", "CCCS(=O)CC");
        row("sulfenate ester", "3SO2", "CCCSOCC");
        row("sulfonyl", "ZSW2", "CCS(N)(=O)=O");
        row("W at the start", "WSQO1", "COS(=O)(=O)O");
        row("W after a terminal symbol", "1YSZW2", "CC(S(N)(=O)=O)CC");
        row("pentafluorosulfanyl", "QR DSFFFFF", "Oc1ccc(S(F)(F)(F)(F)F)cc1");
        row("extra branch after a ring", "G-TE-GR&R", "Cl[Te](Cl)(c1ccccc1)c1ccccc1");
        row("lone sulfur on phosphorus", "2OPS&O2&O2", "CCOP(=S)(OCC)OCC");
        row("lone oxygen on an element", "Q-AS-QO&R", "O[As](O)(=O)c1ccccc1");
        row("nitrile", "NC1CN", "N#CCC#N");
        row("nitrile needs no ampersand of its own", "T6NJ BR DCN& DQ",
            "N#Cc1ccc(cc1)-c1cc(O)ccn1");
        row("cyanamide", "1U2NCN&2U1", "C=CCN(C#N)CC=C");
        row("isothiocyanate", "SCN3", "CCCN=C=S");
        row("thiocyanate", "NCS3", "CCCSC#N");
        row("carbodiimide", "2NCN2", "CCN=C=NCC");
        row("ketene", "OC2", "CC=C=O");
        row("carbon dioxide", "OCO", "O=C=O");
        row("nitroso", "QNO", "ON=O");
        row("nitroso needs no ampersand of its own", "ZVNNO&2G", "NC(=O)N(N=O)CCCl");
        row("element whose letter is taken", "G-VA-GGG", "Cl[V](Cl)(Cl)Cl");
        row("halogen with several bonds", "F-I-FF", "FI(F)F");
        row("hydrogen on an element", "2O-SI-H1&1", "CCO[SiH](C)C");
    }
    void chains() { readsAsGiven(); }

    void contractions_data() {
        addColumns();
        row("ampersand alone is a methyl", "1Y&N1&1", "CC(C)N(C)C");
        row("two methyls on X", "QY&1X&&1Y", "OC(C)CC(C)(C)CC(C)C");
        row("empty places at the end", "2OVX", "CCOC(=O)C(C)(C)C");
        row("sole methyl left to the end", "2Y2", "CCC(C)CC");
        row("empty places before a locant", "QR BY D1", "Oc1ccc(C)cc1C(C)C");
        row("empty places of K", "1K &G", "C[N+](C)(C)C.[Cl-]");
        row("bare locant", "T5SJ B D", "Cc1cc(C)cs1");
    }
    void contractions() { readsAsGiven(); }

    void benzene_data() {
        addColumns();
        row("benzene itself", "RH", "c1ccccc1");
        row("R in a chain", "Z1YQR DO1", "NCC(O)c1ccc(OC)cc1");
        row("R at the start", "RM1R", "c1ccccc1NCc1ccccc1");
        row("aspirin", "QVR BOV1", "CC(=O)Oc1ccccc1C(=O)O");
        row("locant belongs to the innermost ring", "G1OVR BR CQ& DVO1",
            "ClCOC(=O)c1ccc(cc1-c1cccc(O)c1)C(=O)OC");
        row("closed ring returns to the branch symbol", "ZR BYR DZ&1NV1&V1",
            "Nc1ccccc1C(c1ccc(N)cc1)CN(C(C)=O)C(C)=O");
        row("FR is not francium", "FR CF", "Fc1cccc(F)c1");
    }
    void benzene() { readsAsGiven(); }

    void rings_data() {
        addColumns();
        row("pyridine", "T6NJ", "c1ccncc1");
        row("symbol without locant takes the next atom", "T6NSO ENJ", "N1=CN=COS1");
        row("NH stays where it is put", "T5M CNJ D1", "Cc1c[nH]cn1");
        row("its tautomer", "T5M CNJ E1", "Cc1cnc[nH]1");
        row("indicated hydrogen", "L56 BHJ", "C1C=Cc2ccccc12");
        row("its isomer", "L56 CHJ", "C1C=C2C=CC=CC2=C1");
        row("fluorene without its H", "L B656J", "C1c2ccccc2-c2ccccc12");
        row("carbonyl takes no ring double bond", "L6V DVJ", "O=C1C=CC(=O)C=C1");
        row("Y has a bond out of the ring", "L6Y DYJ AUNQ DUNQ", "ON=C1C=CC(=NO)C=C1");
        row("W in a ring", "T5SWTJ", "O=S1(=O)CCCC1");
        row("lone oxygen on ring sulfur", "T5OSOTJ BO", "O=S1OCCO1");
        row("phosphazene", "T6NPNPNPJ BG BG DG DG FG FG", "ClP1(Cl)=NP(Cl)(Cl)=NP(Cl)(Cl)=N1");
        row("double bonds cited with U", "L6U CUTJ", "C1=CC=CCC1");
        row("bond that names both ends", "T66 CM AU- FTJ", "C1CCC2=C(C1)CCNC2");
        row("triple bond", "L7UUTJ", "C1#CCCCCC1");
        row("one mark for each ring", "L66&TJ", "c1ccc2CCCCc2c1");
        row("large ring", "T-10-M FOTJ", "N1CCCCOCCCC1");
        row("small sizes between two large ones", "L C-11-66-12- 1A E&TJ",
            "C1CCCCC2CC3CCCC4CCCCCCCCCC(C2CCCC1)C43");
        row("caffeine", "T56 BN DN FNVNVJ B1 F1 H1", "Cn1cnc2c1c(=O)n(C)c(=O)n2C");
        row("angular fusion", "L B666J", "c1ccc2c(c1)ccc1ccccc12");
        row("linear fusion", "L C666J", "c1ccc2cc3ccccc3cc2c1");
        row("steroid", "L E5 B666TJ", "C1CCC2C(C1)CCC1C3CCCC3CCC21");
        row("perifused", "L666 B6 2AB PJ", "c1cc2ccc3cccc4ccc(c1)c2c34");
        row("bridged", "L55 ATJ", "C1CC2CCC1C2");
        row("bridge of two atoms", "L66 A BTJ", "C1CC2CCC1CC2");
        row("pseudo-bridge", "L666/GL 2AF LTJ", "C12CCCCC1C1CCC2CC1");
        row("branch locant", "L66 B6 A B- C 1B ITJ", "C1C2CC3CC1CC(C2)C3");
        row("deducible pseudo-bridges", "L66 B6/B-H/DI A B- C 1B ITJ", "C1C2CC3CC1CC(C2)C3");
        row("substituent on a branch atom", "L66 B6 A B- C 1B ITJ B-Q", "OC1C2CC3CC1CC(C2)C3");
        row("second branch on one atom", "L666 B-6 B6 B-&6 B6 C6 6ABBB-B-&C D& BXTJ",
            "C123C4C5CC6C1C(CC1CCCC(CC7CCCC(CC4CCC5)C27)C31)CCC6");
        row("branch of a branch", "L H6 H--6 H-6 H--&6 G6 E6 C6666 B-6 B6 7ABB-CH-H--H--& P&-TJ",
            "C12C3C4C5C6CC7C8CCC9CCCC%10CC%11CCCC(C7CC6CC4CC1CCCC2CC1CCCC(C5)C31)C%11C8C9%10");
        row("four ring bonds", "L556/EK 2AE K EXTJ", "C123C(CCC1)C(CCC2)CC3");
        row("cubane", "L444 B4 C4 4ABCD HTJ", "C12C3C4C1C5C2C3C45");
        row("locant past W", "T-25-OTJ B&Q", "OC1OCCCCCCCCCCCCCCCCCCCCCCC1");
        row("last locant past W", "L666 N6 B6 R6 Q6 4ABRS C&J",
            "c12c3c4ccc1cccc2ccc3c1ccc2c3c1c4ccc3ccc2");
        row("linked systems", "T5SJ B- CT5SJ", "c1csc(c1)-c1ccsc1");
        row("link from a chain", "T6NJ BN2N1&1&1- BT5SJ EE", "CN(C)CCN(Cc1ccc(Br)s1)c1ccccn1");
        row("link by a double bond", "L5YTJ AU- AL5YTJ", "C1CCCC1=C1CCCC1");
        row("link from an element", "T6NJ C-HG-- CT6NJ", "c1cncc(c1)[Hg]c1cccnc1");
        row("ampersand closes a system", "L66J C- DT6OTJ& D- DT6NJ",
            "c1ccc2cc(-c3ccncc3)c(C3CCOCC3)cc2c1");
        row("spiro", "T6SXS EXTJ B-& AL5XTJ& E-& AL5XTJ", "C1CCC2(C1)CSC1(CCCC1)SC2");
        row("spiro without X", "L6TJ A-& AL5TJ", "C1CCC2(CC1)CCCC2");
        row("spiro element", "T6-GE- DOTJ A-& AT6-GE-TJ", "C1CC[Ge]2(CC1)CCOCC2");
        row("ring of rings", "T-T6NJ B2- BT6NJ F2- F-10-J", "C1Cc2cccc(n2)CCc2cccc1n2");
    }
    void rings() { readsAsGiven(); }

    void charges_data() {
        addColumns();
        row("nitro", "WNR", "[O-][N+](=O)c1ccccc1");
        row("nitrate ester", "2ONW", "CCO[N+]([O-])=O");
        row("amine oxide", "OK2&2&2", "CC[N+]([O-])(CC)CC");
        row("ring oxide with K", "T6KJ AO", "[O-][n+]1ccccc1");
        row("ring oxide with N", "T6NJ AO", "[O-][n+]1ccccc1");
        row("nitrone", "ON1&U1R", "C[N+]([O-])=Cc1ccccc1");
        row("nitrile oxide", "ONCR", "[O-][N+]#Cc1ccccc1");
        row("azide", "F3NNN", "FCCCN=[N+]=[N-]");
        row("azide at the start", "NNNR", "[N-]=[N+]=Nc1ccccc1");
        row("diazo", "2OV1UNN", "CCOC(=O)C=[N+]=[N-]");
        row("diazonium", "NNR &G", "N#[N+]c1ccccc1.[Cl-]");
        row("isocyanide", "F3NC", "FCCC[N+]#[C-]");
        row("nitroxide", "T6NTJ AO B1 B1 F1 F1", "CC1(C)CCCC(C)(C)N1[O]");
        row("quaternary salt", "T6KJ A1 &I", "C[n+]1ccccc1.[I-]");
        row("betaine", "OV1K1&1&1", "C[N+](C)(C)CC([O-])=O");
        row("amine salt stays neutral", "4N4&4 &GH", "CCCCN(CCCC)CCCC.Cl");
        row("sulfonium", "2S1&1 &I", "CC[S+](C)C.[I-]");
        row("phosphonium", "1PR&R&R &E", "C[P+](c1ccccc1)(c1ccccc1)c1ccccc1.[Br-]");
        row("oxonium", "2O2&2 &FBFFF", "CC[O+](CC)CC.F[B-](F)(F)F");
        row("iodonium", "R-I-R &G", "c1ccccc1[I+]c1ccccc1.[Cl-]");
        row("pyrylium from its anion", "T6OJ &G", "c1cc[o+]cc1.[Cl-]");
        row("borate", "RBR&R&R &-NA-", "c1ccccc1[B-](c1ccccc1)(c1ccccc1)c1ccccc1.[Na+]");
        row("metal salt", "OV1 &-NA-", "CC(=O)[O-].[Na+]");
        row("sulfinate", "OSO&1 &-NA-", "CS(=O)[O-].[Na+]");
        row("thiolate", "SR &-KA-", "[S-]c1ccccc1.[K+]");
        row("ring anion on nitrogen", "T5N CNJ &-NA-", "c1c[n-]cn1.[Na+]");
        row("variable metal takes what the anions ask", "OV1 3 &-FE-",
            "CC(=O)[O-].CC(=O)[O-].CC(=O)[O-].[Fe+3]");
        row("free acid beside a metal", "QVR BQ &-NA-", "[O-]C(=O)c1ccccc1O.[Na+]");
        row("strongest acid first", "WSQR DVQ &-NA-", "[O-]S(=O)(=O)c1ccc(cc1)C(=O)O.[Na+]");
        row("cited charges", "OVVO &-ZN- &8/1 &8/4", "[O-]C(=O)C(=O)[O-].[Zn+2]");
        row("cited K is not charged twice", "T6KTJ A1 A1 &G &3/14", "C[N+]1(C)CCCCC1.[Cl-]");
        row("cited carbon", "T6KTJ A1 A1 &3/11", "C[N+]1([CH2-])CCCCC1");
        row("cited ring atom", "T6OJ &G &3/7", "c1cc[o+]cc1.[Cl-]");
        row("lone cation", "-CA- &2/0 &2/0", "[Ca+2]");
        row("lone anion", "SR &0/1", "[S-]c1ccccc1");
        row("citation invents no counter-charge", "OV1 &-NA- &0/1", "CC(=O)[O-].[Na]");
        row("empty citation", "QV1 &-NA- &0/0", "CC(=O)O.[Na]");
        row("charge on an H mark", "L5 AHJ &0/5", "c1cc[cH-]c1");
        row("radical", "OR &1/1", "[O]c1ccccc1");
        row("citation of a multiplied ion", "1K1&1&2K1&1&1 &I 2 &2/16 &8/16",
            "C[N+](C)(C)CC[N+](C)(C)C.[I-].[I-]");
    }
    void charges() { readsAsGiven(); }

    void multipliers_data() {
        addColumns();
        row("leading unit", "NC3 2M", "N#CCCCNCCCC#N");
        row("second digit is a carbon centre", "F2O 21", "FCCOCOCCF");
        row("chain as centre", "1VO2O 22", "CC(=O)OCCOCCOCCOC(C)=O");
        row("centre with further groups", "F2O 3PO", "O=P(OCCF)(OCCF)OCCF");
        row("sulfonyl centre", "G2 2SW", "ClCCS(=O)(=O)CCCl");
        row("no centre", "F3V 2", "FCCCC(=O)C(=O)CCCF");
        row("double bond as centre", "F2O1 2U", "FCCOC=COCCF");
        row("unit that ends in a branch symbol", "NCY2& 2S", "N#CC(CC)SC(CC)C#N");
        row("ring in the unit", "T5SJ C- 2V", "O=C(c1ccsc1)c1ccsc1");
        row("centre filled with methyls", "FR C- 2X", "CC(C)(c1cccc(F)c1)c1cccc(F)c1");
        row("two rings joined", "ZR D- 2", "Nc1ccc(cc1)-c1ccc(N)cc1");
        row("benzene as centre", "F2O 3 C ER", "FCCOc1cc(OCCF)cc(OCCF)c1");
        row("trailing unit", "G2-SI-/O3 3", "ClCC[Si](OCCC)(OCCC)OCCC");
        row("ring substituents", "T6NJ B- F-/O2F 2", "FCCOc1cccc(OCCF)n1");
        row("repeated locant", "L5TJ A- A-/R DQ 2", "Oc1ccc(cc1)C1(CCCC1)c1ccc(O)cc1");
        row("every free place", "QVR-/G 5", "OC(=O)c1c(Cl)c(Cl)c(Cl)c(Cl)c1Cl");
        row("every free place of pyridine", "T6NJ-/F 5", "Fc1nc(F)c(F)c(F)c1F");
        row("count of ten", "L5TJ-/F 1 0", "FC1(F)C(F)(F)C(F)(F)C(F)(F)C1(F)F");
        row("repeat in line", "F2/O2/ 3F", "FCCOCCOCCOCCF");
        row("whole component", "Z7Z &EH 2", "NCCCCCCCN.Br.Br");
        row("anion beside a metal is counted", "OV5 2 &-MG-",
            "CCCCCC([O-])=O.CCCCCC([O-])=O.[Mg+2]");
    }
    void multipliers() { readsAsGiven(); }

    void metalsAndPolymers_data() {
        addColumns();
        row("chelate with D beside the metal", "D5ZD-CU-DZTJ &Q &Q",
            "C1C[NH2]->[Cu+2]<-[NH2]1.[OH-].[OH-]");
        row("chelate with a locant for D", "D6O-TL-O BDJ D1 F1", "CC1=CC(C)=O->[Tl]O1");
        row("ferrocene", "L50J 0-FE-- 0L50J", "[Fe+2].c1cc[cH-]c1.c1cc[cH-]c1");
        row("ligands on the metal", "L50J 0-TI-GG- 0L50J", "Cl[Ti+2]Cl.c1cc[cH-]c1.c1cc[cH-]c1");
        row("arene complex", "L60J 0-CR-- 0L60J", "c1ccccc1.c1ccccc1.[Cr]");
        row("halide formula", "FE G3", "[Fe+3].[Cl-].[Cl-].[Cl-]");
        row("repeated group", "BA N-O3*2", "[Ba+2].[O-][N+](=O)[O-].[O-][N+](=O)[O-]");
        row("sulfate", "NA2 S-O4", "[Na+].[Na+].[O-]S([O-])(=O)=O");
        row("sulfite", "NA2 S-O3", "[Na+].[Na+].[O-]S([O-])=O");
        row("pyrophosphate", "NA4 P2-O7",
            "[Na+].[Na+].[Na+].[Na+].[O-]P([O-])(=O)OP([O-])([O-])=O");
        row("complex anion", "KA2 PT-G4", "[K+].[K+].Cl[Pt-2](Cl)(Cl)Cl");
        row("cyanide", "NA CN", "[Na+].[C-]#N");
        row("ammonium", "Z&2 S-O4", "[NH4+].[NH4+].[O-]S([O-])(=O)=O");
        row("oxide of a non-metal", "SE O2", "O=[Se]=O");
        row("acid with dots", ".H2.S-O4", "OS(O)(=O)=O");
        row("polymer unit", "/*O4*/", "*OCCCC*");
        row("open bond counts as a neighbour", "/FY*1*/", "*CC(*)F");
    }
    void metalsAndPolymers() { readsAsGiven(); }

    void notes_data() {
        addColumns();
        row("hydrochloride", "ZR &&HCl", "Nc1ccccc1.Cl");
        row("counted salt", "QVVQ &&2Na salt", "[O-]C(=O)C([O-])=O.[Na+].[Na+]");
        row("salt and hydrate", "Z2Z &&2HCl H2O", "NCCN.Cl.Cl.O");
        row("counting prefix", "Z3Z &&diacetate", "NCCCN.CC(O)=O.CC(O)=O");
        row("anion", "1K &&Chloride", "C[N+](C)(C)C.[Cl-]");
        row("ratio", "QV1 &&Ca salt 2:1", "CC([O-])=O.CC([O-])=O.[Ca+2]");
        row("maleate is cis", "Z2 &&maleate", "CCN.OC(=O)/C=C\\C(O)=O");
        row("trans suffix", "F2U2 -T", "C/C=C/CF");
        row("cis suffix", "QV1U1VQ -C", "OC(=O)/C=C\\C(O)=O");
        row("suffix speaks of its own component", "2U2 &QV1U1VQ -T", "CC=CC.OC(=O)/C=C/C(O)=O");
        row("E by priority", "VHY1&U2 &&E Form", "C/C=C(\\C)C=O");
        row("Z oxime", "QNU1R &&Z Form", "O/N=C\\c1ccccc1");
        row("alternatives that agree", "QV1U1R &&trans or E Form", "OC(=O)/C=C/c1ccccc1");
        row("small ring does not count", "L6UTJ A1U2 &&E Form", "C/C=C/C1=CCCCC1");
        row("S centre", "QY1&VO2 &&S Form", "CCOC(=O)[C@H](C)O");
        row("R centre", "ZY2&R &&(R)-(+)- Form", "CC[C@@H](N)c1ccccc1");
        row("sulfur outranks the acid", "QVYZ1SH &&R Form", "N[C@@H](CS)C(O)=O");
        row("L amino acid", "QVYZ1SH -L", "N[C@@H](CS)C(O)=O");
        row("D amino acid", "QVYZ1 -D", "C[C@@H](N)C(O)=O");
        row("centre and bond together", "QY1&1U2 &&(2S,3E)- Form", "C/C=C/[C@H](C)O");
        row("stereo and salt together", "ZY1&R &&S Form HCl", "C[C@H](N)c1ccccc1.Cl");
    }
    void notes() { readsAsGiven(); }
};

LOCANT_TEST(RulesTest)
#include "rules_test.moc"
