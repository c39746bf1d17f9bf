#include "formats/safe_file.h"
#include "formats/text.h"
#include "register.h"
#include "search/many_files.h"
#include "search/query.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QDir>
#include <QTest>

#include <numeric>

using namespace locant;
using test::Register;

namespace {

const std::string assay = "ID,SMILES,Name,Note\n"
                          "NCI-25,CN1C(=O)CN=C(c2ccccc2)c2cc(Cl)ccc21,Diazepam,5 µM\n"
                          "NCI-250,O=C1CN=C(c2ccccc2)c2cc(Cl)ccc2N1,Nordazepam,ÉTÉ\n"
                          "B12,C1C((,broken diazepam,\n"
                          "77,CCO,,\n";

} // namespace

class ColumnsTest : public QObject {
    Q_OBJECT

private slots:
    void followTheFile() {
        const Register file("a.csv", assay);
        std::vector<std::string> cells;
        for (const Column& column : columnsOf(file.entries)) {
            cells.push_back(column.heading + '=' + cellOf(*file.entries[3], column));
        }
        QCOMPARE(joined(cells, " "),
                 "ID=77 SMILES=CCO Name= Note= Formula=C2H6O Weight=46.07 WLN=Q2");
        QCOMPARE(file.cell(2, "Weight"), "");
        QCOMPARE(identifierOf(file.entries[3]->document), "77");
        QCOMPARE(identifierOf({.fields = {{"acid", "1"}, {"CAS", "2"}, {"molId", "3"}}}), "3");
    }

    void aFaultyNotationIsNotTaken() {
        Register file("a.csv", assay);
        QVERIFY(!withCell(file.entries[0], file.column("SMILES"), "C1CC"));
        QVERIFY(!withCell(file.entries[0], file.column("SMILES"), "CC O"));
        QVERIFY(!withCell(file.entries[0], file.column("Weight"), "1"));
        file.edit(2, "SMILES", "OC");
        QCOMPARE(file.cell(2, "Formula"), "CH4O");
        QVERIFY(containsText(file.saved(), "\nB12,OC,broken diazepam,\n"));
    }

    void sorts_data() {
        QTest::addColumn<QString>("cells");
        QTest::addColumn<bool>("descending");
        QTest::addColumn<QString>("sorted");
        QTest::newRow("numbers") << "10|9||n.d.|-2|1e3|0.5" << false << "-2|0.5|9|10|1e3|n.d.|";
        QTest::newRow("falling") << "10||9|n.d.|100" << true << "100|10|9|n.d.|";
        QTest::newRow("bounds") << ">10|10|<10|9 nM" << false << "9 nM|<10|10|>10";
        QTest::newRow("decimal commas") << "1,5|1,250|10" << false << "1,250|1,5|10";
        QTest::newRow("thousands") << "1,250|30|2.5" << false << "2.5|30|1,250";
        QTest::newRow("spaced thousands")
            << "1\u00A0234,5|30|2 000 000|1 2" << false << "1 2|30|1\u00A0234,5|2 000 000";
        QTest::newRow("IDs") << "NCI-10|nci-9|A|NCI-100" << false << "A|nci-9|NCI-10|NCI-100";
        QTest::newRow("dates") << "2024-10-01|2024-02-11" << false << "2024-02-11|2024-10-01";
    }
    void sorts() {
        QFETCH(QString, cells);
        QFETCH(bool, descending);
        const Register file("a.tsv",
                            ("SMILES\tx\nC\t" + cells.replace('|', "\nC\t") + '\n').toStdString());
        std::vector<int> all(file.entries.size());
        std::iota(all.begin(), all.end(), 0);
        QStringList sorted;
        for (const int record : sortedBy(file.entries, all, file.column("x"), descending)) {
            sorted << QString::fromStdString(file.cell(record, "x"));
        }
        QTEST(sorted.join('|'), "sorted");
    }

    void tellsTextFromNotation_data() {
        QTest::addColumn<QString>("query");
        QTest::addColumn<std::vector<int>>("hits");
        QTest::newRow("a name, even of a failed record") << "Diazepam" << std::vector{0, 2};
        QTest::newRow("an ID") << "NCI-25" << std::vector{0, 1};
        QTest::newRow("an ID that is SMILES-like") << "B12" << std::vector{2};
        QTest::newRow("a number, not an alkane") << "77" << std::vector{3};
        QTest::newRow("accents in either case") << "été" << std::vector{1};
        QTest::newRow("mu for micro") << "5 μm" << std::vector{0};
        QTest::newRow("an absent name") << "Morphine" << std::vector<int>();
        QTest::newRow("a notation that names contain") << "N" << std::vector{0, 1};
    }
    void tellsTextFromNotation() {
        QFETCH(QString, query);
        const Register file("a.csv", assay);
        QTEST(search(file.entries, *Query::guess(query.toStdString(), file.entries)), "hits");
    }

    void findsWholeTexts() {
        const Register file("a.csv", assay);
        QCOMPARE(search(file.entries, *Query::read("nci-25", QueryLanguage::Text, Matching::Exact)),
                 std::vector{0});
        QVERIFY(!Query::guess("C(=O", file.entries));
    }

    void ranksBySimilarity() {
        const Register file("a.csv", assay);
        const Query query = *Query::of(test::laidOut("O=C1CN=C(C2=CC=CC=C2)C2=C(N1)C=CC(Cl)=C2"),
                                       Matching::Similar);
        const std::vector<RankedHit> hits = rankBySimilarity(file.entries, query);
        QCOMPARE(hits.size(), 2U);
        QVERIFY(hits[0].record == 1 && hits[0].similarity == 1);
        QVERIFY(hits[1].similarity > 0.5 && hits[1].similarity < 0.7);
        QCOMPARE(rankBySimilarity(file.entries, query.withLeastSimilarity(0)).size(), 3U);
    }

    void aRowOfUnitsIsNoRecord_data() {
        QTest::addColumn<QString>("row");
        QTest::addColumn<int>("records");
        for (const char* row :
             {",,nM,°C", "-,-,(µM),[K]", "Units,,mg/kg,", ",,-,-", ",,g mol-1,degrees"}) {
            QTest::newRow(row) << row << 1;
        }
        for (const char* row : {"A0,,5,7", "A0,,nM,", ",C,nM,", ",,n.d.,", ",,12,"}) {
            QTest::newRow(row) << row << 2;
        }
    }
    void aRowOfUnitsIsNoRecord() {
        QFETCH(QString, row);
        const Register file("a.csv", "ID,SMILES,IC50,mp\n" + row.toStdString() + "\nA1,CCO,3,4\n");
        QTEST(static_cast<int>(file.entries.size()), "records");
    }

    void namesAreReadRatherThanShelves() {
        Register stock("a.csv", "ID,Compound name,Shelf\n1,aspirin,A\n2,THF,B\n3,caffeine,C\n");
        QCOMPARE(stock.cell(1, "Formula"), "C4H8O");
        QVERIFY(containsText(stock.doubts.at(0), "\"Shelf\" holds notations too"));
        stock.edit(1, "Compound name", "acetic acid");
        QCOMPARE(stock.cell(1, "Formula"), "C2H4O2");
        QVERIFY(containsText(stock.saved(), "\n2,acetic acid,B\n"));
        const Register coded("a.csv", "Name,Code\nethanol,Q2\nmethylamine,Z1\n");
        QCOMPARE(coded.entries.at(0)->source.format->name, "wln");
    }

    void aFolderGivesARecordForEachStructure() {
        const Register file("list.smi", "CCO ethanol\n");
        QDir(file.folder.path()).mkpath("old");
        const auto put = [&](const char* name, const std::string& bytes) {
            QVERIFY(!saveFile(file.folder.filePath(name).toStdString(), bytes));
        };
        put("old/scheme.cdxml",
            R"(<CDXML><page><fragment><n id="1" p="0 0"/><n id="2" p="14 0"/><b B="1" E="2"/></fragment>)"
            R"(<fragment><n id="3" p="200 0"/><n id="4" p="214 0"/><b B="3" E="4" Order="2"/></fragment></page></CDXML>)");
        put("bad.mol", "no molfile");
        put("notes.doc", "words");
        std::vector<std::string> names;
        const int passedOver =
            loadFiles({file.folder.path().toStdString()}, [&](const Collection& batch, double) {
                for (const auto& entry : batch) {
                    names.push_back(entry->document.name + '=' + cellOf(*entry, {Column::Formula}));
                }
                return true;
            });
        QCOMPARE(joined(names, "|"), "no molfile (bad.mol)=|ethanol=C2H6O|old/scheme.cdxml, "
                                     "1=C2H6|old/scheme.cdxml, 2=C2H4");
        QCOMPARE(passedOver, 1);
    }
};

LOCANT_TEST(ColumnsTest)
#include "columns_test.moc"
