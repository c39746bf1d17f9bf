#include "polish/polish.h"

#include "polish/tables.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;
using polish::Dialect;
using test::fromSmiles;
using enum Dialect;

class PolishTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<Dialect>("dialect");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("expected");
    }

    static void row(const char* name, Dialect dialect, const QByteArray& text,
                    const QByteArray& expected) {
        QTest::newRow(name) << dialect << text << expected;
    }

    static std::string written(const Molecule& molecule, Dialect dialect,
                               WriteOptions options = {}) {
        const Result<Writing> writing = polish::write(molecule, dialect, options);
        return writing ? writing->text : writing.problem().cause;
    }

private slots:
    void reads_data() {
        addColumns();
        row("Eisman's tree", Eisman, "HNCHCClCNHHdCHNIHIHH", "NCC(Cl)(I)C(N)=CNI");
        row("Eisman's parentheses", Eisman, "H(N(C(HC(ClC(N(HH)dC(HN(IH)))I)H)H))",
            "NCC(Cl)(I)C(N)=CNI");
        row("Eisman's rings", Eisman, "H C dC H C N dC H C H dC H C C H dN 2 d5", "c1cnc2ccncc2c1");
        row("comma between numbers", Eisman, "CHHCHCHHCH1,4", "C1C2CC12");
        row("resonant bonds", Eisman, "NrCHrCHrCHrCHrCHr1", "c1ccncc1");
        row("open bond", Eisman, "CHHHR", "C*");
        row("Cd is a carbon and a double bond", Eisman, "CdOdO", "O=C=O");
        row("cadmium", Eisman, "[Cd]ClCl", "Cl[Cd]Cl");
        row("bromine", Eisman, "HBr", "Br");
        row("salt", Eisman, "[Na+].[Cl-]", "[Na+].[Cl-]");
        row("valence and isotope", Eisman, "[S:6]dOdO[13C]HHHCl", "[13CH3]S(=O)(=O)Cl");
        row("radical", Eisman, "[C:3]HHH", "[CH3]");
        row("from carbon", Hiz, "C H H 2O", "C=O");
        row("from oxygen", Hiz, "O 2C H H", "C=O");
        row("glycine", Hiz, "C H H N H H C 2O O H", "NCC(=O)O");
        row("benzoic acid", Hiz, "C C 2O O H 2C H C H 2C H C H 2C H X1", "OC(=O)c1ccccc1");
        const QByteArray benzpyrene = "C C H 2C C H 2C H C C C X4 2C C H 2X1 C H 2C H C 2X10 C 2C "
                                      "C H 2X9 C H 2C H C H 2C H X20 H";
        row("benzpyrene", Hiz, benzpyrene, "c1ccc2c(c1)cc1ccc3cccc4ccc2c1c34");
        row("no spaces", Hiz, QByteArray(benzpyrene).replace(" ", ""),
            "c1ccc2c(c1)cc1ccc3cccc4ccc2c1c34");
        row("fused resonance", Hiz,
            "C Z C H Z C H Z C H Z C H Z C Z X1 Z C H Z C H Z C H Z C H Z X1", "c1ccc2ccccc2c1");
        row("open ends", Hiz, "C H H - C H H -", "*CC*");
        row("xenon and zinc", Hiz, "Xe . Zn Cl Cl", "[Xe].Cl[Zn]Cl");
        row("matrix", HizMatrix, "C2337C889C4C55C6C77COO", "OC(=O)c1ccccc1");
        row("matrix past nine", HizMatrix, "C2,10,10C3C4C5C6C7C8C9CO", "CCCCCCCCC=O");
        row("broken bond", Welch, "CHdb1CHHCHdb1", "C1=CC1");
        row("Welch's parentheses", Welch, "C(HHb1O(C(HHb1)))", "C1CO1");
        row("don't care", Welch, "CdOOH*", "*C(=O)O");
    }

    void reads() {
        QFETCH(Dialect, dialect);
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Result<Reading> reading = polish::read(text.constData(), dialect);
        QVERIFY2(reading, reading.problem().cause.c_str());
        QCOMPARE(test::smilesOf(reading->molecule), test::canonical(expected.constData()));
        QCOMPARE(std::ssize(reading->atomSpans), reading->molecule.atomCount());
    }

    void refuses_data() {
        addColumns();
        row("unsatisfied", Eisman, "CHH",
            "3: the string ends while atom 1 (C) still lacks 2 bonds");
        row("runs on", Hiz, "O H H C", "6: the structure is complete");
        row("missing atom", Hiz, "C H H X7", "6: this refers to an atom that is not there");
        row("satisfied atom", Eisman, "CHCHH2", "5: atom 2 (H) has no bond to spare");
        row("ring of two", Eisman, "CHHCHH1", "6: a ring needs at least three atoms");
        row("bond too high", Eisman, "CtOH", "1: atom 2 (O) has only 2 bonds to spare");
        row("no element", Welch, "CHHHQ", "4: Q is not an element");
        row("lone break", Welch, "CHHHb1", "4: this broken bond has no other end");
        row("unequal ends", Welch, "CHdb1CHHCHHb1", "11: the two ends");
        row("early parenthesis", Eisman, "O(H)H", "3: the parentheses close while atom 1 (O)");
        row("open bracket", Eisman, "[N+HHHH", "3: a ] is missing");
        row("hydrogen in a matrix", HizMatrix, "O 2C H H", "5: this lacks a bond");
        row("open end in a matrix", HizMatrix, "[*]", "0: this lacks a bond");
        row("odd resonance", Eisman, "CHrCHrCHr1", "6: the resonant bonds leave");
        row("empty", Hiz, " ", "1: an atom is missing");
        row("matrix without commas", HizMatrix, "C21010C3C4C5C6C7C8C9CO",
            "1: this refers to an atom");
        row("matrix overfull", HizMatrix, "O222C", "0: atom 1 has 3 bonds");
    }

    void refuses() {
        QFETCH(Dialect, dialect);
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, expected);
        const Problem problem = polish::read(text.constData(), dialect).problem();
        QVERIFY(problem.place);
        const std::string message = std::to_string(problem.place->begin) + ": " + problem.cause;
        QCOMPARE(message.substr(0, expected.size()), expected.toStdString());
    }

    void namesTheLimits() {
        QVERIFY(polish::read(std::string(20'001, 'C'), Hiz).problem().cause.find("20,000") !=
                std::string::npos);
        QVERIFY(polish::read(std::string(5'001, 'C'), HizMatrix).problem().cause.find("5,000") !=
                std::string::npos);
    }

    void writesFromAnyAtom() {
        QCOMPARE(written(fromSmiles("C=O"), Hiz, {.startAtom = 0}), "C H H 2O");
        QCOMPARE(written(fromSmiles("C=O"), Hiz, {.startAtom = 1}), "O 2C H H");
        QCOMPARE(written(fromSmiles("C=O"), Hiz, {.startAtom = 2}),
                 "there is no atom 3 to start at: the structure has 2");
        QCOMPARE(written(fromSmiles("C=O"), Eisman, {.parentheses = true}), "O(dC(HH))");
    }

    void eismanGoesClockwiseOnADrawing() {
        Molecule molecule = fromSmiles("FC(Cl)(Br)I");
        molecule.hasLayout = true;
        const std::vector<Point> positions{{-1, 0}, {0, 0}, {0, 1}, {1, 0}, {0, -1}};
        for (AtomIndex atom = 0; atom < 5; ++atom) {
            molecule.atom(atom).position = positions[atom];
        }
        QCOMPARE(written(molecule, Eisman, {.startAtom = 0}), "FCIBrCl");
        QCOMPARE(written(molecule, Eisman, {.startAtom = 3}), "BrCClFI");
    }

    void warnsOfAnImpossibleValence() {
        QCOMPARE(polish::read("[C:5]HHHHH", Eisman)->warnings.at(0).cause,
                 "carbon has 5 bonds but can have at most 4");
    }

    void warnsOfLostStereo() {
        QCOMPARE(polish::write(fromSmiles("C[C@H](N)O"), Welch)->warnings.size(), 1U);
    }

    void tiesSymbolsToAtoms() {
        const Writing writing = *polish::write(fromSmiles("ClC=O"), Hiz);
        QCOMPARE(writing.text.substr(writing.atomSpans[0].begin, 2), "Cl");
        const Explanation pieces = *polish::explain("O 2C H Cl", Hiz);
        QCOMPARE(pieces[1].meaning, "atom 2: carbon, on atom 1 by a double bond");
        QCOMPARE(pieces[1].span, (Span{2, 4}));
        QCOMPARE(pieces[2].atoms, std::vector{1});
        QCOMPARE(pieces[3].atoms, std::vector{2});
    }

    void rewritesACompoundToBeginWithTheMatch() {
        QCOMPARE(polish::writeFromMatch(fromSmiles("CC(=O)O"), "CdOOH*", {1, 2, 3, noAtom})->text,
                 "CdOOHCHHH");
        // The ring has to break where the query does not run.
        QCOMPARE(polish::writeFromMatch(fromSmiles("N1OC1"), "NO*CHH*H", {0, 1, noAtom, 2, noAtom})
                     ->text,
                 "NOb1CHHb1H");
    }

    void printsTables() {
        QCOMPARE(polish::textOf(polish::connectionTable(fromSmiles("O=C[O-]"))),
                 "atom  element  H  charge  connections\n"
                 "1     O        0  0       =2\n"
                 "2     C        1  0       =1 -3\n"
                 "3     O        0  -1      -2\n");
        QCOMPARE(polish::textOf(polish::shortFormMatrix(fromSmiles("C=O"), 0)),
                 "C  H  H  O\n1  2  3  4\n2  1  1  1\n3        1\n4\n4\n");
    }
};

LOCANT_TEST(PolishTest)
#include "polish_test.moc"
