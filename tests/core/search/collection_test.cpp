#include "formats/text.h"
#include "search/permuted_index.h"
#include "search/query.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTemporaryDir>
#include <QTest>

using namespace locant;

namespace {

Collection loaded(Result<RecordStream> stream) {
    Collection collection;
    loadEntries(*stream, {}, [&](const Collection& batch, double) {
        collection.insert(collection.end(), batch.begin(), batch.end());
        return true;
    });
    return collection;
}

Collection loaded(const std::string& text, std::string_view fileName) {
    return loaded(RecordStream::open(TextInput::ofBytes(text), fileName));
}

Collection smallRegister() {
    return loaded("wln,name,lot\nQVR,benzoic acid,1\nq2,ethanol,2\nQV?,broken,3\n2Q,again,4\n"
                  "1VO1,ester,5\nT6NJ,pyridine,6\nQV1,acetic acid,7\n",
                  "register.csv");
}

} // namespace

class CollectionTest : public QObject {
    Q_OBJECT

private slots:
    void keepsFailedAndRepairedRecords() {
        const Collection collection = smallRegister();
        QCOMPARE(collection.size(), 7U);
        QCOMPARE(collection[0]->state, EntryState::Sound);
        QCOMPARE(collection[1]->state, EntryState::Repaired);
        QCOMPARE(collection[2]->state, EntryState::Failed);
        QCOMPARE(collection[2]->document.name, "broken");
        QCOMPARE(collection[2]->problems.size(), 1U);
        QCOMPARE(collection[2]->source.line, 4);
    }

    void loadingCanBeCancelled() {
        Result<RecordStream> stream = RecordStream::open(
            TextInput::ofBytes(QByteArray("QVR\n").repeated(200'000).toStdString()), "a.wln");
        std::vector<double> reports;
        QVERIFY(!loadEntries(*stream, {}, [&](const Collection&, double done) {
            reports.push_back(done);
            return reports.size() < 2;
        }));
        QCOMPARE(reports.size(), 2U);
        QVERIFY(reports[0] < reports[1] && stream->input().progress() < 0.9);
    }

    void aRedrawnRecordKeepsItsLabels() {
        const auto mended = redrawn(*smallRegister()[2], {.molecule = test::laidOut("OC=O")});
        QCOMPARE(mended->state, EntryState::Sound);
        QCOMPARE(mended->document.name, "broken");
        QCOMPARE(mended->document.fields, (std::vector<Field>{{"lot", "3"}}));
        QVERIFY(Query::read("C=O")->occursIn(*mended));
    }

    void findsDuplicatesButNotStereoisomers() {
        const Collection collection = loaded(
            "CC1=C(C)C=CC=C1\nC[C@H](N)O\nCC1=CC=CC=C1C\nC[C@@H](N)O\nN[C@@H](C)O\nCC(N)O\n?\n?\n",
            "a.smi");
        QCOMPARE(findDuplicates(collection), (std::vector<std::vector<int>>{{0, 2}, {1, 4}}));
    }

    void savingKeepsNamesFieldsAndFailures_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("format");
        QTest::newRow("the same table") << "a.csv" << "";
        QTest::newRow("a table of SMILES") << "a.tsv" << "smiles";
        QTest::newRow("SD") << "a.sdf" << "";
    }

    void savingKeepsNamesFieldsAndFailures() {
        QFETCH(QString, file);
        QFETCH(QString, format);
        const QTemporaryDir folder;
        const std::string path = folder.filePath(file).toStdString();
        const Collection before = smallRegister();
        QCOMPARE(saveCollection(before, path, formatNamed(format.toStdString()))->written, 7);
        const Collection after = loaded(RecordStream::ofFile(path));
        QCOMPARE(after.size(), before.size());
        for (std::size_t index = 0; index < after.size(); ++index) {
            const Document& document = before[index]->document;
            QCOMPARE(after[index]->document.name, document.name);
            QCOMPARE(after[index]->document.fields.at(0), document.fields.at(0));
            QCOMPARE(test::smilesOf(after[index]->document.molecule),
                     test::smilesOf(document.molecule));
        }
        QVERIFY(containsText(*readTextFile(path), "QV?"));
    }

    void savingSaysWhatIsLost() {
        const QTemporaryDir folder;
        const std::string path = folder.filePath("a.smi").toStdString();
        const Result<SaveReport> report = saveCollection(smallRegister(), path);
        QCOMPARE(report->written, 6);
        QCOMPARE(report->warnings.size(), 2U);
        QVERIFY(containsText(report->warnings[0], "1 record that could not be written"));
        QVERIFY(containsText(report->warnings[1], "(lot)"));

        QVERIFY(
            !saveCollection(loaded("QH\n", "b.wln"), path, nullptr, [](double) { return false; }));
        QVERIFY(containsText(*readTextFile(path), "pyridine"));
    }

    void searches_data() {
        QTest::addColumn<QString>("query");
        QTest::addColumn<std::vector<int>>("hits");
        QTest::newRow("SMARTS") << "C(=O)[OH]" << std::vector{0, 6};
        QTest::newRow("WLN, whose hydrogens are free") << "QV1" << std::vector{0, 4, 6};
        QTest::newRow("Welch, whose hydrogens count") << "CdOOH*" << std::vector{0, 6};
        QTest::newRow("Welch with spaces") << "C dO O H *" << std::vector{0, 6};
        QTest::newRow("a Kekulé form") << "C1=CC=CC=C1" << std::vector{0};
        QTest::newRow("a ring broken anywhere")
            << "C H dC H C H dN C H dC H b1 b1" << std::vector{5};
        QTest::newRow("nothing") << "[Br]" << std::vector<int>();
    }

    void searches() {
        QFETCH(QString, query);
        QFETCH(std::vector<int>, hits);
        const Result<Query> compiled = Query::read(query.toStdString());
        QVERIFY2(compiled, compiled.problem().cause.c_str());
        QCOMPARE(search(smallRegister(), *compiled), hits);
    }

    void searchesForTheWholeStructure() {
        const Query ethanol = *Query::of(test::laidOut("OCC"), Matching::Exact);
        QCOMPARE(search(smallRegister(), ethanol), (std::vector{1, 3}));
        QCOMPARE(ethanol.matches(test::fromSmiles("CCO")), (std::vector<Match>{{2, 1, 0}}));
        QVERIFY(!Query::read("[#6]", QueryLanguage::Smarts, Matching::Exact));
        QVERIFY(!Query::of({}));
    }

    void rewritesAHitToBeginWithTheMatch() {
        const Query acid = *Query::read("CdOOH*");
        const Molecule glycine = test::fromSmiles("NCC(=O)O");
        const std::vector<Match> matches = acid.matches(glycine);
        QCOMPARE(matches.size(), 1U);
        const std::string text = acid.rewritten(glycine, matches[0])->text;
        QVERIFY2(text.starts_with("CdOOHC"), text.c_str());
        QCOMPARE(test::smilesOf(formatNamed("welch")->read(text, {})->molecule),
                 test::smilesOf(glycine));
    }

    void indexesSymbolsButNotLocants() {
        const IndexedNotation notation = indexNotation(0, "T6NJ BG EG F-SI-1&1&1", "");
        QCOMPARE(notation.offsets, (std::vector{0, 2, 6, 9, 12}));
        QCOMPARE(notation.quickScan, "TNG-SI-");
        QCOMPARE(indexNotation(0, "2Y1&1", "").offsets, std::vector{0});
    }

    void sortsTheIndexFromTheSymbolOn() {
        const PermutedIndex index =
            PermutedIndex::of(loaded("OC(=O)c1ccccc1\n?\nCCCCCCCCCCO\nCCO\n", "a.smi"));
        std::vector<std::string> rows;
        rows.reserve(index.rowCount());
        for (int number = 0; number < index.rowCount(); ++number) {
            rows.push_back(std::string(index.row(number).before) + '|' +
                           std::string(index.row(number).after));
        }
        QCOMPARE(joined(rows, " "), "QV|R |Q2 |Q10 |QVR Q|VR");
        QCOMPARE(index.find("qv"), 3);
        QCOMPARE(index.row(1).notation.record, 3);
        QCOMPARE(index.find("Z"), index.rowCount());
    }
};

LOCANT_TEST(CollectionTest)
#include "collection_test.moc"
