#include "exchange/names/names.h"
#include "exchange/smiles/smiles.h"
#include "formats/name_detection.h"
#include "formats/record_stream.h"
#include "molecule/formula.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

namespace {

/// The format, and then the formula of each record.
QString readAsFile(const std::string& text, const char* fileName = "",
                   const StreamOptions& options = {}) {
    Result<RecordStream> stream = RecordStream::open(TextInput::ofBytes(text), fileName, options);
    if (!stream) {
        return QString::fromStdString(stream.problem().cause);
    }
    std::string found;
    for (Record record; stream->read(record);) {
        const Result<Reading> reading = readRecord(record);
        found += found.empty() ? std::string(record.format->name) + ':' : "";
        found += ' ' + (reading ? formulaOf(reading->molecule) : "?");
    }
    return QString::fromStdString(found);
}

} // namespace

class NameReadingTest : public QObject {
    Q_OBJECT

private slots:
    void readsNamesAsTheyAreCopied_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("smiles");
        const std::pair<const char*, const char*> rows[] = {
            {"aspirin", "CC(=O)Oc1ccccc1C(=O)O"},
            {"metformin hydrochloride", "CN(C)C(=N)NC(N)=N.Cl"},
            {"(2R)-2-chlorobutane", "CC[C@@H](C)Cl"},
            {"2-CHLORO-4-NITROPHENOL", "Oc1ccc([N+](=O)[O-])cc1Cl"},
            {"4,4′‐dibromobiphenyl", "Brc1ccc(cc1)-c1ccc(Br)cc1"},
            {"α,α-dichlorotoluene", "ClC(Cl)c1ccccc1"},
            {"N,N-diethylaniline", "CCN(CC)c1ccccc1"},
            {"2–ﬂuoropyridine", "Fc1ccccn1"},
            {"2-chloro-\n5-nitroben-\r\nzoic acid", "OC(=O)c1cc([N+](=O)[O-])ccc1Cl"},
            {"phenyl\nacetate", "CC(=O)Oc1ccccc1"},
            {"Benzoic acid, 2-chloro-, methyl ester", "COC(=O)c1ccccc1Cl"}};
        for (const auto& [text, smiles] : rows) {
            QTest::newRow(text) << text << smiles;
        }
    }

    void readsNamesAsTheyAreCopied() {
        QFETCH(QString, text);
        QFETCH(QString, smiles);
        const Result<Interpretation> found = readAnyFormat(text.toStdString());
        QVERIFY2(found, found.problem().cause.c_str());
        QCOMPARE(found->format, &nameFormat());
        QCOMPARE(exchange::writeSmiles(found->reading.molecule)->text,
                 exchange::writeSmiles(exchange::readSmiles(smiles.toStdString())->molecule)->text);
        QVERIFY(found->reading.warnings.empty());
    }

    void passesOnOpsinsWarnings() {
        QVERIFY(names::readName("dichlorobenzene")
                    ->warnings.at(0)
                    .cause.starts_with("the name is ambiguous"));
        QVERIFY(names::readName("(+)-2-chlorobutane")
                    ->warnings.at(0)
                    .cause.starts_with("some of the name's stereo was ignored"));
    }

    void aRacemateIsNotOneEnantiomer() {
        const Molecule molecule = names::readName("rac-(2R)-2-chlorobutane")->molecule;
        QCOMPARE(molecule.atom(molecule.stereo.centres.at(0).centre).marks->stereoGroup.kind,
                 StereoGroup::Kind::And);
    }

    void aRefusalGivesCauseAndPlace() {
        QCOMPARE(readAnyFormat("asprin").problem().cause,
                 "this is not a known name; perhaps you mean aspirin");
        QCOMPARE(readAnyFormat("2-chlorobenzoic acd").problem().place, (Span{16, 19}));
        QCOMPARE(readAnyFormat("methyl").problem().cause,
                 "this names a group, not a whole compound");
    }

    void notationsComeFirst() {
        QCOMPARE(readAnyFormat("NBS")->format->name, "smiles");
        QCOMPARE(readAnyFormat("KOH")->format->name, "wln");
        QCOMPARE(readAnyFormat("CCO ethanol")->format->name, "smiles");
        QCOMPARE(closestFormat("T6NJ BQ CV(")->name, "wln");
        QCOMPARE(closestFormat("c1ccccc1C(=O")->name, "smiles");
        QCOMPARE(readAsFile("NBS\n"), "smiles: BH4NS");
        QCOMPARE(readAsFile("NBS\n", "", {.format = &nameFormat()}), "name: C4H4BrNO2");
    }

    void readsAListOfNames() {
        QCOMPARE(readAsFile("urea\nN,N-diethylaniline\n2,4-dichlorophenol\nNBS\nfoobar\n"),
                 "name: CH4N2O C10H15N C6H4Cl2O C4H4BrNO2 ?");
        QCOMPARE(readAsFile("N,N-dimethylformamide\n"), "name: C3H7NO");
        QCOMPARE(readAsFile("Name\nurea\n"), "name: CH4N2O");
    }

    void readsAColumnOfNamesOnlyIfThereIsNoNotation() {
        const std::string both = "Name,SMILES\nurea,CCO\nwater,CCN\n";
        QCOMPARE(readAsFile(both, "a.csv"), "smiles: C2H6O C2H7N");
        QCOMPARE(readAsFile(both, "a.csv", {.column = "Name"}), "name: CH4N2O H2O");
        QCOMPARE(readAsFile(both, "a.csv", {.format = &nameFormat()}), "name: CH4N2O H2O");
        QCOMPARE(readAsFile("urea\tCCO\nwater\tCCN\n"), "smiles: C2H6O C2H7N");
        QCOMPARE(readAsFile("urea,CCO\nwater,CCN\n"), "smiles: C2H6O C2H7N");
        QCOMPARE(readAsFile("No,Shelf,Compound\n1,upper,urea\n2,lower,\"1,3-dioxane\"\n", "a.csv"),
                 "name: CH4N2O C4H8O2");
        QCOMPARE(readAsFile("Lot;Reagent\n1;urea\n2;water\n", "a.csv"), "name: CH4N2O H2O");
    }

    void tellsABrokenNameFromAList() {
        QCOMPARE(nameOfBrokenLines("2-chloro-\nbenzoic acid"), "2-chlorobenzoic acid");
        QCOMPARE(nameOfBrokenLines("benzene\nethanol"), std::nullopt);
        QCOMPARE(nameOfBrokenLines("QVR\nQ2"), std::nullopt);
    }
};

LOCANT_TEST(NameReadingTest)
#include "reading_test.moc"
