#include "bridges/rdkit_search.h"
#include "molecule/hydrogens.h"
#include "search/substructure/graph.h"
#include "search/substructure/substructure.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::bridges;
using locant::substructure::QueryHydrogens;
using locant::substructure::Target;

namespace {

bool isKnown(const bridges::Pattern& pattern);

bool isKnownTest(const Condition& condition) {
    return condition.kind != Condition::Kind::Unknown &&
           std::ranges::all_of(condition.parts, isKnownTest) &&
           (!condition.pattern || isKnown(*condition.pattern));
}

bool isKnown(const bridges::Pattern& pattern) {
    return std::ranges::all_of(pattern.atoms, [](const PatternAtom& atom) {
        return isKnownTest(atom.condition) &&
               std::ranges::all_of(atom.bonds, isKnownTest, &PatternBond::condition);
    });
}

} // namespace

class SubstructureTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithRdkit_data() {
        QTest::addColumn<QByteArray>("smarts");
        for (const char* smarts : {"c1ccccc1",
                                   "[CX3](=O)[OX2H1]",
                                   "[#6;R2]",
                                   "[r5]",
                                   "[R0;D3]",
                                   "[$(C=O),$(S=O)]N",
                                   "[!#6;!#1]~[!#6]",
                                   "C=,#C",
                                   "*@*!@*@*",
                                   "[N+](=O)[O-]",
                                   "[x3]",
                                   "[O;h]",
                                   "[v6]",
                                   "[2H]",
                                   "a:a-A",
                                   "[nH]",
                                   "[Na+].[O-]",
                                   "[C^2]",
                                   "[D{4-5}]",
                                   "[N;!$(N*=O)]",
                                   "C1CC1",
                                   "[!A]"}) {
            QTest::newRow(smarts) << QByteArray(smarts);
        }
    }
    void agreesWithRdkit() {
        const substructure::Query query = *substructure::Query::fromSmarts(fetched("smarts"));
        const ParsedQuery plain = *parseSmarts(fetched("smarts"));
        int hits = 0;
        const std::array records{"CC(=O)Oc1ccccc1C(=O)O",
                                 "C1CN2CCC1CC2",
                                 "c1ccc2[nH]ccc2c1",
                                 "CS(=O)(=O)N",
                                 "C=CC#C",
                                 "C1CC1c1ccccn1",
                                 "C[N+](=O)[O-]",
                                 "[2H]C(Cl)(Cl)Cl",
                                 "CC(=O)[O-].[Na+]",
                                 "CCCC"};
        for (const char* smiles : records) {
            const Molecule record = fromSmiles(smiles);
            const bool expected = !rdkitMatches(plain, record, 1).empty();
            QVERIFY2(query.occursIn(Target(record)) == expected, smiles);
            hits += expected ? 1 : 0;
        }
        QVERIFY(hits > 0 && hits < std::ssize(records));
    }

    /// Locant knows RDKit's tests by their descriptions. Should a release rename one, searches
    /// would stay right but fall back on RDKit, many times slower.
    void knowsRdkitsNameForEachTest() {
        for (const char* smarts :
             {"[#6]",     "C",        "c",    "a",    "A",   "*",    "[+]",  "[H2]",  "[D2]",
              "[h1]",     "[h]",      "[v4]", "[X3]", "[R]", "[R2]", "[r5]", "[x2]",  "[x]",
              "[C,N;!R]", "[$(C=O)]", "CC",   "C=C",  "C:C", "C~C",  "C@C",  "C=,#C", "C-!@C"}) {
            const ParsedQuery query = *parseSmarts(smarts);
            QVERIFY2(isKnown(query.pattern), smarts);
        }
        QVERIFY(!isKnown(parseSmarts("[C^2]")->pattern));
    }

    void matchesAMolecule_data() {
        QTest::addColumn<QByteArray>("query");
        QTest::addColumn<bool>("counted");
        QTest::addColumn<QByteArray>("record");
        QTest::addColumn<int>("count");
        const auto row = [](const char* name, const char* query, bool counted, const char* record,
                            int count) {
            QTest::newRow(name) << QByteArray(query) << counted << QByteArray(record) << count;
        };
        row("any Kekule form", "C1=CC=CC=C1", false, "c1ccc2ccccc2c1", 2);
        row("no alkene in benzene", "C=C", false, "c1ccccc1", 0);
        row("free hydrogens", "C(=O)O", false, "CC(=O)OC", 1);
        row("stated charge", "C[O-]", false, "CO", 0);
        row("stated isotope", "[13CH3]O", false, "CO[13CH3]", 1);
        row("acid", "*C(=O)O", true, "OC(=O)CC(=O)OC", 1);
        row("open valence is a hydrogen", "*C(=O)O", true, "C(=O)O", 1);
        row("two open valences are a double bond", "*C*", true, "C=O", 1);
        row("no sulfide in a sulfone", "*S*", true, "CS(=O)(=O)C", 0);
        row("whole molecule only", "CCO", true, "CCCO", 0);
        row("open double bond", "CC=*", false, "CC=N", 1);
    }
    void matchesAMolecule() {
        QFETCH(bool, counted);
        QFETCH(int, count);
        const auto query = substructure::Query::fromMolecule(
            fromSmiles(fetched("query")), counted ? QueryHydrogens::Counted : QueryHydrogens::Free);
        VERIFY_RESULT(query);
        const Target target(fromSmiles(fetched("record")));
        QCOMPARE(query->occursIn(target), count > 0);
        QCOMPARE(std::ssize(query->matches(target)), count);
    }

    void numbersAMatchAsTheMoleculesAre() {
        Molecule record;
        record.addAtom({.element = Element::H});
        record.addBond(0, record.append(fromSmiles("CCO")));
        const substructure::Query query =
            *substructure::Query::fromMolecule(fromSmiles("*CO"), QueryHydrogens::Counted);
        QCOMPARE(query.matches(Target(record)),
                 (std::vector<substructure::Match>{{{noAtom, 2, 3}, {1}}}));
    }

    void requiresDrawnHydrogens() {
        Molecule methanol = fromSmiles("CO");
        unfoldHydrogens(methanol);
        const substructure::Query query =
            *substructure::Query::fromMolecule(methanol, QueryHydrogens::Free);
        QVERIFY(query.occursIn(Target(fromSmiles("CO"))));
        QVERIFY(!query.occursIn(Target(fromSmiles("COC"))));
    }

    void searchesLargeStructures() {
        const Target polymer(fromSmiles("O" + repeated("c1ccc(cc1)", 800) + "N"));
        QVERIFY(substructure::Query::fromSmarts("Nc1ccccc1")->occursIn(polymer));
        QCOMPARE(substructure::Query::fromSmarts("c-c")->matches(polymer, 50).size(), 50U);
    }

    void aTargetKeepsItsWholeGraph() {
        const auto factsOf = [](const SearchAtom& atom) {
            return std::tie(atom.facts, atom.radicalElectrons, atom.isotope, atom.source,
                            atom.firstLink);
        };
        const auto endsOf = [](const SearchLink& link) {
            return std::tie(link.atom, link.sourceBond, link.order, link.aromatic, link.inRing,
                            link.leavesFromBegin);
        };
        for (const std::string& smiles :
             {"O" + repeated("c1ccc(cc1)", 800) + "[131I]",
              std::string("[CH2]C#N->[Pt+2].[238U].[2H][O-]"), std::string("C")}) {
            Molecule molecule = fromSmiles(smiles);
            unfoldHydrogens(molecule);
            const SearchGraph whole = substructure::searchGraphOf(molecule);
            const SearchGraph kept = Target(molecule).graph();
            QVERIFY(!kept.atoms.empty());
            QVERIFY(std::ranges::equal(kept.atoms, whole.atoms, {}, factsOf, factsOf));
            QVERIFY(std::ranges::equal(kept.links, whole.links, {}, endsOf, endsOf));
        }
        QVERIFY(Target().graph().atoms.empty());
    }

    void refusesBadQueries() {
        QCOMPARE(substructure::Query::fromSmarts("C[N;H2").problem().place, (Span{1, 2}));
        QVERIFY(!substructure::Query::fromSmarts("C=="));
        QVERIFY(!substructure::Query::fromSmarts(""));
        QVERIFY(!substructure::Query::fromSmarts(repeated("[$(", 200) + "C" + repeated(")]", 200)));
        QVERIFY(!substructure::Query::fromMolecule({}, QueryHydrogens::Free));
        QVERIFY(!substructure::Query::fromSmarts("*")->occursIn(Target()));
    }
};

LOCANT_TEST(SubstructureTest)
#include "substructure_test.moc"
