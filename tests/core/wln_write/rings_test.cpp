#include "structures/named_ring_systems.h"
#include "structures/structures.h"
#include "support/suite.h"
#include "wln/rings/analysis.h"
#include "wln/write/writer.h"

#include <QTest>

using namespace locant;

namespace {

wln::RingAnalysis analysisOf(const Molecule& molecule) {
    return wln::analyseRings(molecule, {.allPaths = molecule.atomCount() < 20})->front();
}

/// A net of four-membered rings, closed on itself both ways.
Molecule torus(int side) {
    Molecule net;
    for (int atom = 0; atom < side * side; ++atom) {
        net.addAtom({});
    }
    for (int atom = 0; atom < side * side; ++atom) {
        net.addBond(atom, atom - atom % side + (atom + 1) % side);
        net.addBond(atom, (atom + side) % (side * side));
    }
    return net;
}

} // namespace

class RingsTest : public QObject {
    Q_OBJECT

private slots:
    void bowmansExamples_data() {
        QTest::addColumn<QString>("given");
        QTest::addColumn<QString>("notation");
        QTest::addColumn<QString>("chosen");
        QTest::newRow("example 3") << "AF, AG, DH" << "L536 B 1A HTJ" << "AE, AF, CH";
        QTest::newRow("example 4") << "AF, AI, DJ, EL" << "L B5665/EJ 4ABFI LTJ"
                                   << "BF, AI, EJ, AL";
        QTest::newRow("example 5")
            << "BF, AH, CI, CL, JN, IP" << "L B555 C5 J5 I5 A K 4BCIJ P CX IXTJ"
            << "BF, AH, CI, CL, JN, IP";
        QTest::newRow("example 6") << "BG, AI, AM, CO, BR" << "L B6566 B6/CO 4ABBC R BXTJ"
                                   << "BG, AI, AM, CO, BR";
        QTest::newRow("smallest rings") << "af cg" << "L55 ATJ" << "AE, BG";
        QTest::newRow("branch locant") << "af, b-h, di" << "L66 B6 A B- C 1B ITJ" << "AF, B-H, DI";
    }
    void bowmansExamples() {
        QFETCH(QString, given);
        QFETCH(QString, notation);
        QFETCH(QString, chosen);
        QVERIFY(wln::looksLikeLocantPairs(given.toStdString()));
        const Result<Molecule> skeleton = wln::readLocantPairs(given.toStdString());
        QCOMPARE(QString::fromStdString(wln::write(*skeleton)->text), notation);
        QCOMPARE(QString::fromStdString(analysisOf(*skeleton).pairs), chosen);
    }

    void namedSystems_data() {
        QTest::addColumn<QString>("smiles");
        QTest::addColumn<QString>("notation");
        for (const test::NamedRingSystem& system : test::namedRingSystems) {
            QTest::newRow(system.name) << system.smiles << system.notation;
        }
    }
    void namedSystems() {
        QFETCH(QString, smiles);
        QFETCH(QString, notation);
        const Molecule molecule = test::fromSmiles(smiles.toStdString());
        QCOMPARE(QString::fromStdString(wln::write(molecule)->text), notation);
        const wln::RingAnalysis analysis = analysisOf(molecule);
        QVERIFY(notation.startsWith(QString::fromStdString(analysis.description)));
        for (std::size_t at = 1; at < analysis.path.size(); ++at) {
            QVERIFY(molecule.bondBetween(analysis.path[at - 1], analysis.path[at]) != noBond);
        }
    }

    void decidingRule_data() {
        QTest::addColumn<QString>("smiles");
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("runnerUp");
        QTest::newRow("cyclohexane") << "C1CCCCC1" << "" << "";
        QTest::newRow("indane skeleton") << "C1CCC2CCCC2C1" << "earliest ring sizes" << "L65TJ";
        QTest::newRow("phenanthrene")
            << "c1ccc2c(c1)ccc1ccccc12" << "lowest sum of fusion locants" << "L C6 B66J";
        QTest::newRow("quinoline")
            << "c1ccc2ncccc2c1" << "lowest locants for heteroatoms" << "T66 ENJ";
        QTest::newRow("oxazole") << "c1cocn1" << "earliest heteroatoms at the lowest locants"
                                 << "T5O CNJ";
        QTest::newRow("tetralin") << "c1ccc2CCCCc2c1" << "unsaturated rings first" << "L66T&J";
        QTest::newRow("picoline") << "Cc1ccccn1" << "lowest locants for substituents" << "";
    }
    void decidingRule() {
        QFETCH(QString, smiles);
        QFETCH(QString, rule);
        QFETCH(QString, runnerUp);
        const wln::RingAnalysis analysis = analysisOf(test::fromSmiles(smiles.toStdString()));
        QCOMPARE(QString::fromStdString(analysis.decidingRule), rule);
        QCOMPARE(QString::fromStdString(analysis.runnerUp), runnerUp);
    }

    void describesEachAtom() {
        const wln::RingAnalysis analysis = analysisOf(*wln::readLocantPairs("AF, AG, DH"));
        QCOMPARE(analysis.fusionSum, 3);
        QCOMPARE(analysis.rings[1].size, 3);
        QCOMPARE(analysis.atoms[0].rings, (std::vector{1, 2, 3}));
        QCOMPARE(analysis.atoms[0].neighbours, (std::vector<std::string>{"B", "E", "F"}));
        std::string kinds;
        for (const wln::AnalysedAtom& atom : analysis.atoms) {
            kinds += wln::kindName(atom.kind).front();
        }
        QCOMPARE(kinds, "mbfpffpp");
    }

    void analysesSystemsInTheOrderCited() {
        const auto analyses = wln::analyseRings(test::fromSmiles("[H]c1ccccc1Oc1ccccn1"));
        QCOMPARE(analyses->size(), 2U);
        QCOMPARE(analyses->front().description, "T6NJ");
        QCOMPARE(analyses->back().description, "R");
        QCOMPARE(analyses->front().atoms[0].locant, "A");
    }

    void writesAMacrocycleOfRings() {
        const Molecule pillararene = test::fromSmiles(
            "c%991ccc(cc1)C" + QString("c1ccc(cc1)C").repeated(5).toStdString() + "%99");
        QCOMPARE(wln::write(pillararene)->text,
                 "L6 H6 M6 R6 W6-30- E&6/C-H& A B H- H-- M- M-- R- R-- W- W-- F& G&&&&&&T&J");
    }

    void analysesWhatCannotBeWritten() {
        Molecule molecule = test::fromSmiles("C1CCCCC1C(C)(C)C");
        molecule.addBond(6, molecule.addAtom({}));
        QVERIFY(!wln::write(molecule));
        QCOMPARE(analysisOf(molecule).description, "L6TJ");
    }

    void everyListedPathGivesTheSameSkeleton() {
        const wln::RingAnalysis analysis = analysisOf(*wln::readLocantPairs("AF, AG, DH"));
        QVERIFY(!analysis.morePaths);
        QCOMPARE(std::ranges::count(analysis.allPaths, "AF, AG, DH"), 1);
        QCOMPARE(std::ranges::count(analysis.allPaths, "AE, AF, CH"), 1);
        for (const std::string& pairs : analysis.allPaths) {
            QCOMPARE(wln::write(*wln::readLocantPairs(pairs))->text, "L536 B 1A HTJ");
        }
    }

    void reportsTheNotationFirst() {
        const std::string report = *wln::ringReport(test::fromSmiles("Oc1cccc2ccccc12"));
        QVERIFY(report.starts_with("L66J BQ\n"));
        QVERIFY(report.find("4 paths give this same skeleton") != std::string::npos);
        QCOMPARE(*wln::ringReport(test::fromSmiles("CCO")), "Q2\n\nno rings\n");
    }

    void badPairs_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<int>("place");
        QTest::newRow("nothing") << "" << "expected locant pairs" << 0;
        QTest::newRow("half a pair") << "AF, A" << "expected a locant" << 5;
        QTest::newRow("no locant") << "AF, AZ" << "expected a locant" << 5;
        QTest::newRow("three locants") << "AFG" << "expected a comma" << 2;
        QTest::newRow("one atom") << "AF, CC" << "two different locants" << 4;
        QTest::newRow("consecutive") << "AF, CD" << "C and D are bonded already" << 4;
        QTest::newRow("five bonds") << "AC, AD, AE, AF" << "A has more than four bonds" << 12;
        QTest::newRow("a tail") << "BF" << "A lies in no ring" << -1;
        QTest::newRow("too long") << "AW" + QString(300, '&') << "limit" << 0;
    }
    void badPairs() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        QFETCH(int, place);
        const Result<Molecule> skeleton = wln::readLocantPairs(text.toStdString());
        QVERIFY(!skeleton);
        QVERIFY2(QString::fromStdString(skeleton.problem().cause).contains(cause),
                 skeleton.problem().cause.c_str());
        QCOMPARE(skeleton.problem().place.value_or(Span{-1}).begin, place);
    }

    void tellsNotationsFromPairs() {
        for (const char* notation : {"QH", "GG", "QR BG", "L66J", "F2U2 -Z,E"}) {
            QVERIFY2(!wln::looksLikeLocantPairs(notation), notation);
        }
    }

    void hoopsOfManyRingsAreWritten_data() {
        QTest::addColumn<QString>("smiles");
        QTest::addColumn<QString>("sameAgain");
        QTest::addColumn<QString>("start");
        const QString phenylene = "c1ccc(cc1)";
        const auto hoop = [&](int before, const QString& odd, int after) {
            return "c%98%99ccc(cc%99)" + phenylene.repeated(before) + odd +
                   phenylene.repeated(after) + "c1ccc%98cc1";
        };
        const QString twelve = "L6 G6 K6 O6 S6 W6 D&6 H&6 L&6 P&6 T&6-48-";
        QTest::newRow("[12]cycloparaphenylene")
            << hoop(9, phenylene, 0) << hoop(3, "C1C=CC(=CC=1)", 6) << twelve;
        QTest::newRow("with a nitrogen and a methyl")
            << hoop(2, "c1ncc(c(C)c1)", 7) << hoop(5, "c1c(C)cc(nc1)", 4) << "T" + twelve.mid(1);
        const QString glucose = "C1C(O)C(O)C(C(CO)O1)O";
        QTest::newRow("a cyclodextrin of ten sugars")
            << "O%98" + glucose.repeated(9) + "C1C(O)C(O)C%98C(CO)O1"
            << "O%98" + QString("C1C(CO)OC(C(O)C1O)O").repeated(9) + "C1C(CO)OC%98C(O)C1O"
            << "T6 H6 M6 R6 W6 E&6 J&6 O&6 T&6-50-";
    }
    void hoopsOfManyRingsAreWritten() {
        QFETCH(QString, smiles);
        QFETCH(QString, sameAgain);
        QFETCH(QString, start);
        const Result<Writing> writing = wln::write(test::fromSmiles(smiles.toStdString()));
        QVERIFY2(writing, writing.problem().cause.c_str());
        QVERIFY2(writing->text.starts_with(start.toStdString()), writing->text.c_str());
        QCOMPARE(wln::write(test::fromSmiles(sameAgain.toStdString()))->text, writing->text);
    }

    void refusesPastTheBudget() {
        const Result<Writing> writing = wln::write(torus(12));
        QVERIFY(!writing);
        QVERIFY(writing.problem().cause.ends_with("million steps"));
    }
};

LOCANT_TEST(RingsTest)
#include "rings_test.moc"
