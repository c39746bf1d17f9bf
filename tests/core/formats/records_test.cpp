#include "formats/detection.h"
#include "formats/record_stream.h"
#include "formats/record_writer.h"
#include "formats/text.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

namespace {

/// "format: text|name|field=value / ...", or else the cause of the refusal.
QString recordsOf(const QString& file, const QString& content, const StreamOptions& options = {}) {
    Result<RecordStream> stream =
        RecordStream::open(TextInput::ofBytes(content.toStdString()), file.toStdString(), options);
    if (!stream) {
        return QString::fromStdString(stream.problem().cause);
    }
    std::vector<std::string> records;
    for (Record record; stream->read(record);) {
        records.push_back(record.text + '|' + record.name);
        for (const Field& field : record.fields) {
            records.back() += '|' + field.name + '=' + field.value;
        }
    }
    return QString::fromStdString(std::string(stream->format().name) + ": " +
                                  joined(records, " / "));
}

QString tableOf(const std::vector<Record>& records) {
    std::string table;
    RecordWriter writer(*formatNamed("wln"), ',', [&](std::string_view bytes) { table += bytes; });
    for (const Record& record : records) {
        writer.write(record);
    }
    return writer.finish() ? "failed" : QString::fromStdString(table);
}

} // namespace

class RecordsTest : public QObject {
    Q_OBJECT

private slots:
    void detects_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("formats");
        QTest::addColumn<QString>("smiles");
        QTest::newRow("WLN") << "QVR BOV1\n" << "wln" << "CC(=O)Oc1ccccc1C(=O)O";
        QTest::newRow("WLN in lower case") << "qvr bov1" << "wln" << "CC(=O)Oc1ccccc1C(=O)O";
        QTest::newRow("SMILES") << " c1ccccc1O " << "smiles" << "Oc1ccccc1";
        QTest::newRow("SMILES with a name") << "CCO ethanol" << "smiles" << "CCO";
        QTest::newRow("valid twice") << "OCO" << "smiles wln" << "OCO";
        QTest::newRow("one meaning twice") << "FF" << "smiles" << "FF";
        QTest::newRow("InChI") << "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3" << "inchi" << "CCO";
        QTest::newRow("Hiz, not methane with a name") << "C H H 2O" << "hiz" << "C=O";
        QTest::newRow("Eisman") << "HNCHCClCNHHdCHNIHIHH" << "eisman" << "NCC(Cl)(I)C(N)=CNI";
        QTest::newRow("Hiz matrix") << "C2337C889C4C55C6C77COO" << "hiz-matrix" << "OC(=O)c1ccccc1";
        QTest::newRow("prose") << "I think so" << "" << "";
        QTest::newRow("faulty SMILES is not bent into WLN") << "c1cccc1" << "" << "";
    }

    void detects() {
        QFETCH(QString, text);
        QFETCH(QString, formats);
        QFETCH(QString, smiles);
        const std::vector<Interpretation> found = detectFormats(text.toStdString());
        std::vector<std::string> names;
        names.reserve(found.size());
        for (const Interpretation& each : found) {
            names.emplace_back(each.format->name);
        }
        QCOMPARE(QString::fromStdString(joined(names, " ")), formats);
        if (!found.empty()) {
            QCOMPARE(test::smilesOf(found[0].reading.molecule),
                     test::canonical(smiles.toStdString()));
        }
    }

    void putsThePreferredFormatFirst() {
        const Result<Interpretation> taken = readAnyFormat("OCO", {}, formatNamed("wln"));
        QCOMPARE(test::smilesOf(taken->reading.molecule), test::canonical("O=C=O"));
    }

    void placesReferToTheTextAsGiven() {
        QCOMPARE(readAnyFormat("\n  QV1")->reading.atomSpans.front(), (Span{3, 4}));
        QCOMPARE(readAnyFormat("  CC(C)?").problem().place->begin, 7);
    }

    void everyFormatReadsAndDetectsWhatItWrites() {
        const std::string aspirin = "CC(=O)Oc1ccccc1C(=O)O";
        for (const Format& format : allFormats()) {
            if (format.read && format.write) {
                const bool needsArrow = format.name == "rsmi" || format.name == "rxn";
                const Document document =
                    readAnyFormat(aspirin + (needsArrow ? ">>" : ""))->reading;
                const Result<Interpretation> read =
                    readAnyFormat(writeDocument(document, format)->text);
                QVERIFY2(read, format.name.data());
                QCOMPARE(read->format->name, format.name == "cxsmiles" ? "smiles" : format.name);
                QCOMPARE(test::smilesOf(read->reading.molecule), test::smilesOf(document.molecule));
            }
        }
    }

    void findsTheRecords_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("content");
        const auto row = [](const char* title, const char* file, const char* content) {
            QTest::newRow(title) << file << content;
        };
        row("lines", "a.wln", "QVR\tacid\nQ2Q\t1,2-diol\n");
        row("lines by content", "", "QVR \tacid\n Q2Q\t1,2-diol");
        row("lines with a header", "a.wln", "WLN\tName\nQVR\tacid\nQ2Q\t1,2-diol\n");
        row("commas", "a.csv", "wln,name\nQVR,acid\nQ2Q,\"1,2-diol\"\n");
        row("semicolons", "a.csv", "Name;WLN\nacid;QVR\n1,2-diol;Q2Q\n");
        row("tabs in a .csv", "A.CSV", "Name\tNotation\nacid\tQVR\n1,2-diol\tQ2Q\n");
        row("Excel's sep line", "a.csv", "sep=|\nwln|name\nQVR|acid\nQ2Q|1,2-diol\n");
        row("all quoted", "a.csv", "\"wln\", \"name\"\n\"QVR\", \"acid\"\n\"Q2Q\", \"1,2-diol\"\n");
        row("title", "a.csv", "WLN register, 1974\n\nname;wln\nacid;QVR\n1,2-diol;Q2Q\n");
        row("padded title", "a.csv", "SMILES export;\n;\nname;code\nacid;QVR\n1,2-diol;Q2Q\n");
        row("blank rows and columns", "a.csv", ";wln;name;\n;;;\n;QVR;acid;\n\n;Q2Q;1,2-diol;\n");
        row("header repeated", "a.csv", "wln;name\nQVR;acid\nwln;name\nQ2Q;1,2-diol\n");
        row("no header", "a.tsv", "acid\tQVR\n1,2-diol\tQ2Q\n");
        row("table on standard input", "", "Register\nname;wln\nacid;QVR\n1,2-diol;Q2Q\n");
    }

    void findsTheRecords() {
        QFETCH(QString, file);
        QFETCH(QString, content);
        QCOMPARE(recordsOf(file, content), "wln: QVR|acid / Q2Q|1,2-diol");
    }

    void saysThatADrawingsFileIsEmpty() {
        for (const char* name : {"cdxml", "cdx", "ket", "rxn", "inkml"}) {
            const Result<Reading> reading = readRecord({.format = formatNamed(name), .text = "\n"});
            QCOMPARE(reading.problem().cause, "the file is empty");
        }
    }

    void keepsBlankLinesOfALineFormat() {
        QCOMPARE(recordsOf("a.smi", "CCO ethyl alcohol\n\nC\n"),
                 "smiles: CCO|ethyl alcohol / | / C|");
    }

    void doesNotTakeSerialNumbersForAlkanes() {
        QCOMPARE(recordsOf("a.csv", "Nr,Kürzel\n1,QVR\n2,Q2\n"), "wln: QVR||Nr=1 / Q2||Nr=2");
    }

    void doesNotTakeABadFirstRecordForAHeader() {
        QCOMPARE(recordsOf("a.csv", "QV?,bad\nQ2,good\nQR,too\n"),
                 "wln: QV?|bad / Q2|good / QR|too");
    }

    void takesTheColumnThatIsAskedFor() {
        const QString table = "smiles,wln\nCCO,Q2\n";
        QCOMPARE(recordsOf("a.csv", table), "smiles: CCO||wln=Q2");
        QCOMPARE(recordsOf("a.csv", table, {.format = formatNamed("wln")}), "wln: Q2||smiles=CCO");
        QCOMPARE(recordsOf("", table, {.column = "WLN"}), "wln: Q2||smiles=CCO");
        QCOMPARE(recordsOf("", table, {.column = "2"}), "wln: Q2||smiles=CCO");
        QCOMPARE(recordsOf("", table, {.column = "inchi"}),
                 R"(there is no column "inchi"; the columns are "smiles", "wln")");
        QCOMPARE(recordsOf("a.csv", "name,price\nsalt,3\n"),
                 "no column holds a notation; name one with --column");
    }

    void readsQuotedLineBreaksButSurvivesAStrayQuote() {
        QCOMPARE(recordsOf("a.csv", "name,wln\n\"two\nlines\",Q1\n\"stray,Q2\n\"5\"\" pan\",Q3\n"),
                 "wln: Q1|two\nlines / Q2|\"stray / Q3|5\" pan");
    }

    void placesAProblemInItsCell() {
        Result<RecordStream> stream =
            RecordStream::open(TextInput::ofBytes("name,smiles\né,CC\né,\"CC?\"\n"), "a.csv");
        Record record;
        QVERIFY(stream->read(record) && stream->read(record));
        QCOMPARE(placeInFile(record, readRecord(record).problem()), "3:6");
    }

    void keepsTheLabelsOfABrokenSdRecord() {
        const Record record{.format = formatNamed("sdf"),
                            .text = "broken\n\n\n  9  9 V2000\nM  END\n> <lot>\n7\n\n"};
        QVERIFY(!readRecord(record));
        QCOMPARE(labelsOf(record).name, "broken");
        QCOMPARE(labelsOf(record).fields, (std::vector<Field>{{"lot", "7"}}));
    }

    void givesEveryFieldAColumn() {
        QCOMPARE(
            tableOf({{.text = "Q1", .name = "a,b"},
                     {.text = "Q2", .fields = {{"mp", "-114"}, {"mp", "159 K"}, {"wln", "2Q"}}}}),
            "WLN,name,mp,mp,original wln\nQ1,\"a,b\",,,\nQ2,,-114,159 K,2Q\n");
    }

    void writesNoFormulasAndReadsTheTextBack() {
        const QString table = tableOf({{.text = "-NA-G", .name = "=1+1"},
                                       {.text = "Q1", .name = "'@x"},
                                       {.text = "Q2", .name = "-2+3"}});
        QCOMPARE(table, "WLN,name\n'-NA-G,'=1+1\nQ1,''@x\nQ2,'-2+3\n");
        QCOMPARE(recordsOf("a.csv", table), "wln: -NA-G|=1+1 / Q1|'@x / Q2|-2+3");
    }
};

LOCANT_TEST(RecordsTest)
#include "records_test.moc"
