#include "exchange/ctfile/molfile.h"
#include "search/substructure/substructure.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "structures/tables.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;

class DrawnQueryTest : public QObject {
    Q_OBJECT

private slots:
    void asksWhatIsDrawn_data() {
        QTest::addColumn<QByteArray>("molfile");
        QTest::addColumn<QString>("found");
        QTest::addColumn<QString>("passedOver");
        // Each query is two atoms and a bond.
        const auto row = [](const char* name, const std::string& first, const std::string& bond,
                            const std::string& second, const char* found, const char* passedOver) {
            const auto withPlace = [](std::string text, const char* place) {
                return text.insert(std::min(text.find(' '), text.size()), place);
            };
            const std::string molfile = v3000Of(
                {withPlace(first, " 0 0"), withPlace(second, " 1.5 0")}, {withPlace(bond, " 1 2")});
            QTest::newRow(name) << QByteArray::fromStdString(molfile) << found << passedOver;
        };
        row("list", "C", "1", "[N,O]", "CN CO", "CS CC");
        row("not in a list", "O", "1", "NOT[C,N]", "OS OO", "CO NO O");
        row("any atom", "O", "1", "A", "CO NO", "O");
        row("any atom or hydrogen", "O", "1", "AH", "CO O", "C=O");
        row("heteroatom", "C", "1", "Q", "CO CCl", "CC");
        row("halogen", "C", "1", "X", "CF CI", "CO C");
        row("halogen or hydrogen", "Si", "1", "XH", "C[Si](C)(C)Cl C[SiH](C)C", "C[Si](C)(C)C");
        row("metal", "C", "1", "M", "C[Li] C[Mg]Br", "CBr");
        row("hydrogens", "C", "1", "N HCOUNT=2", "CN", "CNC");
        row("no hydrogen", "C", "1", "N HCOUNT=-1", "CN(C)C", "CNC");
        row("substituents", "O", "1", "C SUBST=3", "CC(C)O", "CCO CC(C)(C)O");
        row("substituents as drawn", "C", "1", "O SUBST=-2", "CO", "COC");
        row("ring bonds", "O", "1", "C RBCNT=2", "OC1CC1", "OC(C)C");
        row("unsaturated", "O", "1", "C UNSAT=1", "OC=O Oc1ccccc1", "OCC");
        row("any bond", "C", "8", "N", "CN C#N c1ccncc1", "CON");
        row("single or double", "C", "5", "N", "CN C=N", "C#N c1ccncc1");
        row("single or aromatic", "C", "6", "N", "CN c1ccncc1", "C=N");
        row("double or aromatic", "C", "7", "N", "C=N c1ccncc1", "CN");
        row("aromatic", "C", "4", "N", "c1ccncc1", "CN C=N");
        row("ring bond", "C", "1 TOPO=1", "O", "C1CO1", "OC1CC1");
        row("chain bond", "C", "1 TOPO=2", "O", "OC1CC1", "C1CO1");
    }
    void asksWhatIsDrawn() {
        QFETCH(QString, found);
        QFETCH(QString, passedOver);
        const auto drawing = exchange::readMolfile(fetched("molfile"));
        VERIFY_RESULT(drawing);
        const auto query = substructure::Query::fromMolecule(drawing->molecule,
                                                             substructure::QueryHydrogens::Free);
        VERIFY_RESULT(query);
        QStringList hits;
        for (const QString& smiles : (found + " " + passedOver).split(' ')) {
            const substructure::Target target(fromSmiles(smiles.toStdString()));
            QCOMPARE(query->matches(target).empty(), !query->occursIn(target));
            if (query->occursIn(target)) {
                hits << smiles;
            }
        }
        QCOMPARE(hits.join(' '), found);
    }
};

LOCANT_TEST(DrawnQueryTest)
#include "drawn_query_test.moc"
