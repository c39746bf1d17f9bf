#include "support/suite.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace {

struct Outcome {
    int status = -1;
    QString output;
    QString errors;
};

/// An empty folder in which shell commands run, with the real program in PATH and no display.
class Shell {
public:
    Outcome run(const QString& script) const {
        QProcess process;
        QProcessEnvironment environment;
        environment.insert("PATH",
                           QFileInfo(LOCANT_CLI).path() + ':' + qEnvironmentVariable("PATH"));
        // A simulated photograph: aspirin in blue ink on lined paper, aslant and in shadow.
        environment.insert("PHOTOGRAPH", LOCANT_PHOTOGRAPH);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start("/bin/sh", {"-c", script});
        process.closeWriteChannel();
        process.waitForFinished(120'000);
        return {process.exitCode(), process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    QByteArray contentOf(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QStringList files() const { return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden); }

private:
    QTemporaryDir folder_;
};

/// `errors` is a pattern for the start of standard error; an empty one means silence.
void addRun(const char* title, const char* script, int status, const char* output,
            const char* errors = "") {
    QTest::newRow(title) << script << status << output << errors;
}

void addConversions() {
    addRun("a text", "locant-cli convert --to smiles -e 'QVR BOV1'", 0, "CC(=O)Oc1ccccc1C(=O)O\n");
    addRun(
        "a line for each line",
        R"(printf 'Q2\tethyl alcohol\n\nQV?\tbad\n1V1' | locant-cli convert --from wln --to smiles)",
        1, "CCO\tethyl alcohol\n\n\nCC(C)=O\n", R"(<stdin>:3:3: .+\n    QV\?\n      \^\n$)");
    addRun("a name after a blank", "echo 'OCC ethanol' >a.smi; locant-cli convert --to wln a.smi",
           0, "Q2\tethanol\n");
    addRun("a notation like an option", "locant-cli convert --to formula -e -NA-G", 0, "ClNa\n");
    addRun("a repair", "locant-cli convert --from wln --to wln -e qvr", 0, "QVR\n",
           R"(<text>:1:\d+: warning: )");
    addRun("no repair", "locant-cli convert --strict --from wln --to wln -e qvr", 1, "\n",
           "<text>:1:1: ");
    addRun("valid twice", "locant-cli convert --to formula -e OCO", 0, "CH4O2\n",
           "locant-cli: warning: .*also valid WLN");
    addRun("contracted", "locant-cli convert --to wln --contract methyls -e 'CC(C)O'", 0, "QY\n");
    addRun("a start atom", "locant-cli convert --to hiz --start 2 -e C=O", 0, "O 2C H H\n");
    addRun("no such start atom", "locant-cli convert --to hiz --start 3 -e C=O", 1, "\n",
           "<text>:1:1: there is no atom 3");
    addRun("columns through SD and back",
           R"(printf 'lot;Name;WLN\n7;=A1;Q2\n' >a.csv; locant-cli convert --to sdf a.csv |)"
           "locant-cli convert --to smiles -o b.csv; cat b.csv",
           0, "SMILES,name,lot\nCCO,'=A1,7\n");
    addRun("columns that lines cannot hold",
           R"(printf 'wln,lot\nQ2,7\n' | locant-cli convert --to wln)", 0, "Q2\n",
           R"(locant-cli: warning: .*\(lot\))");
    addRun("an empty sketch is a record", ": >a.inkml; locant-cli convert --to smiles a.inkml", 1,
           "\n", "a.inkml:1:");
    addRun("a picture back",
           "locant-cli render -o a.svg -e QVR && locant-cli convert --to wln a.svg", 0, "QVR\n");
    addRun("a picture for each", "locant-cli render -o 'p{n}.png' -e QVR -e T6NJ; ls", 0,
           "p1.png\np2.png\n");
    addRun("no picture of a fault", "locant-cli render -o a.pdf -e 'QV?'; echo $?; ls", 0, "1\n",
           "(?s).*<text>:1:3");
}

void addPictures() {
    addRun("an empty input", ": >a.smi; locant-cli convert --to wln a.smi -", 0, "",
           "locant-cli: warning: a.smi: it is empty.*\nlocant-cli: warning: <stdin>: it is empty");
    addRun("each kind of picture back",
           "for kind in png pdf tiff; do locant-cli render -o a.$kind -e QVR; done;"
           "locant-cli convert --to wln a.*",
           0, "QVR\nQVR\nQVR\n");
    addRun("a picture through a pipe",
           "locant-cli render -o a.png -e QVR; cat a.png | locant-cli convert --to wln", 0,
           "QVR\n");
    addRun("a line for a refused picture",
           "locant-cli render -o a.png -e QVR; head -c 60 a.png >b.png; : >c.jpg;"
           "locant-cli convert --to wln b.png a.png c.jpg",
           1, "\nQVR\n\n",
           "b.png: the PNG file is damaged: it is cut off\nc.jpg: the file is empty");
    addRun("a photograph", R"(locant-cli convert --to wln "$PHOTOGRAPH")", 0, "QVR BOV1\n");
    addRun("slow and quick pictures in their order",
           R"(locant-cli render -o a.png -e QVR; locant-cli convert --to wln "$PHOTOGRAPH" a.png)",
           0, "QVR BOV1\nQVR\n");
    addRun("the pages of a PDF",
           "locant-cli render -o '{n}.pdf' -e QR -e QV2; pdfunite 1.pdf 2.pdf both.pdf;"
           "locant-cli convert --to wln --page 2 both.pdf; locant-cli convert --to wln both.pdf",
           0, "QV2\nQR\n", "both.pdf: warning: only the first of 2 pages was read");
    addRun("no such page", "locant-cli render -o a.pdf -e QVR; locant-cli check --page 2 a.pdf", 1,
           "a.pdf: there is no page 2; the last is 1\n");
    addRun("a record for each structure", "locant-cli convert --split --to wln -e 'CCO.c1ccncc1'",
           0, "Q2\nT6NJ\n");
    addRun("a picture for each structure",
           "locant-cli render --split -o '{n}.svg' -e 'CCO.c1ccncc1' -e NC1CC1; locant-cli convert "
           "--to "
           "wln *.svg",
           0, "Q2\nT6NJ\nL3TJ AZ\n");
    addRun("scale and style",
           "width() { locant-cli render -o a.svg \"$@\" -e R1; sed -nE 's/.* "
           "width=\"([0-9]+).*pt.*/\\1/p' a.svg; };"
           "one=$(width); echo $(($(width --scale 3) / one)) $(($(width --scale 200%) / one))"
           " $(($(width --style slide) / one))",
           0, "3 2 2\n");
    addRun("colours and background",
           "fills() { locant-cli render -o a.svg \"$@\" -e QZ; grep -o 'fill=\"#[^\"]*' a.svg | "
           "sort -u | wc -l; };"
           "fills; fills --background transparent; fills --background transparent --colours",
           0, "2\n1\n2\n");
    addRun("a caption as text",
           "locant-cli render -o a.svg --caption wln --editable-text -e c1ccncc1; grep -c '>T6NJ<' "
           "a.svg",
           0, "1\n");
    addRun("no such scale", "locant-cli render -o a.svg --scale nan -e Q2", 2, "",
           "locant-cli: --scale: ");
}

void addCollections() {
    addRun("packed out and in",
           "locant-cli convert --to sdf -o a.sdf.gz -e Q2 -e QVR; gzip -t a.sdf.gz &&"
           "cat a.sdf.gz | locant-cli convert --to wln",
           0, "Q2\nQVR\n");
    addRun("a cut-off archive",
           R"(printf 'CCO a\nCCN b\n' | gzip | head -c -4 >a.smi.gz;)"
           "locant-cli convert --to wln a.smi.gz",
           1, "Q2\ta\nZ2\tb\n", "locant-cli: a.smi.gz: the archive is cut off");
    addRun("an archive past the limit",
           "yes CCO | head -c 1000000 | gzip >a; for i in $(seq 120); do cat a; done >a.smi.gz;"
           "locant-cli convert --to wln a.smi.gz",
           2, "", "locant-cli: a.smi.gz: the archive unpacks past the limit");
    addRun("through a workbook",
           R"(printf 'lot;Name;WLN\n007;=1+1;Q2\n' >a.csv;)"
           "locant-cli convert --to smiles -o a.xlsx a.csv;"
           "locant-cli convert --to wln --sheet 1 -o b.csv a.xlsx; cat b.csv",
           0, "WLN,name,lot\nQ2,'=1+1,007\n");
    addRun("no such sheet",
           "locant-cli convert --to xlsx -e Q2 >a.xlsx; locant-cli check --sheet x a.xlsx", 2, "",
           "locant-cli: a.xlsx: there is no sheet \"x\"; the sheets are \"Structures\"");
    addRun("a row of units",
           R"(printf 'ID,SMILES,IC50\n,,nM\nA1,CCO,3\n' >a.csv;)"
           "locant-cli convert --to wln -o b.csv a.csv; cat b.csv",
           0, "WLN,name,ID,IC50\nQ2,,A1,3\n", "locant-cli: warning: a.csv: line 2 .* units");
    addRun("a search for an ID",
           R"(printf 'ID,SMILES\nNCI-2,CO\nNCI-25,CCO\n' |)"
           "locant-cli search --query nci-25 --query-from text",
           0, "2\tCCO\t\tID: NCI-25\n");
    addRun("a column of names",
           R"(printf 'ID,Compound\n1,aspirin\n2,THF\n' >a.csv;)"
           "locant-cli convert --to formula -o b.csv a.csv; cut -d, -f1 b.csv",
           0, "Formula\nC9H8O4\nC4H8O\n");
    addRun("similar to a text", "locant-cli search --query a --query-from text --similar 5 -e C", 2,
           "", "locant-cli: --similar needs a structure");
}

void addPages() {
    addRun("a reaction through each kind of file",
           "for kind in svg png pdf; do locant-cli render -o a.$kind -e 'CCO>>CC=O'; done;"
           "for kind in rxn cdxml cdx ket; do locant-cli convert --to $kind -o a.$kind a.svg; done;"
           "locant-cli convert --to rsmi a.* | uniq -c | tr -s ' '",
           0, " 7 CCO>>CC=O\n");
    addRun("a page as one line", "locant-cli convert --to smiles -e 'CCO>>CC=O'", 0, "CC=O.CCO\n",
           "<text>:1:1: warning: not kept: arrows");
    addRun("structures named by their captions",
           R"(echo '<CDXML BondLength="14.4"><page><fragment><n id="1" p="0 0"/>)"
           R"(<n id="2" p="14.4 0" Element="8"/><b B="1" E="2"/></fragment>)"
           R"(<t p="2 24"><s size="10">3a</s></t></page></CDXML>' >a.cdxml;)"
           "locant-cli convert --split --to smiles a.cdxml",
           0, "CO\t3a\n");
}

void addOtherCommands() {
    addRun("nothing to report", "locant-cli check --canonical -e 'QVR BOV1'", 0, "");
    addRun("canonical with its stereo", "locant-cli check --canonical -e 'QV1U1VQ -T'", 0, "");
    addRun("not canonical", "locant-cli check --canonical -e '1VOR BVQ'", 1,
           "<text>:1:1: not canonical; the canonical form is QVR BOV1\n");
    addRun("problems", R"(printf 'Q2\nQV?\n' | locant-cli check --from wln | cut -c1-12)", 0,
           "<stdin>:2:3:\n    QV?\n      ^\n");
    addRun("explained", "locant-cli explain QV1 | cut -c1", 0, "Q\nV\n1\n");
    addRun("SMILES explained", "locant-cli explain 'CC(=O)O' | head -1", 0, "In WLN this is QV1\n");
    addRun("locant pairs", "locant-cli rings 'AF, AG, DH' | head -1", 0, "L536 B 1A HTJ\n");
    addRun("rings of a notation", "locant-cli rings c1ccc2ccccc2c1 | head -1", 0, "L66J\n");
    addRun("the same", "locant-cli convert --to mol -o a.mol -e 'C(C)O'; locant-cli same Q2 a.mol",
           0, "same\nO1\tO3\nC2\tC1\nC3\tC2\n");
    addRun("different", "locant-cli same Q2 1O1 >out; echo $?; cut -d: -f1 out", 0,
           "1\ndifferent\n");
    addRun("not comparable", "locant-cli same Q2 missing.mol", 2, "",
           "locant-cli: missing.mol: no such file");
    addRun("hits", R"(printf 'Q2\nQ2Q\tglycol\n1O1\n' | locant-cli search --query 'C[OH]')", 0,
           "1\tQ2\t\t2,1\n2\tQ2Q\tglycol\t2,1 3,4\n");
    addRun("a Welch hit", "locant-cli search --query 'CdOOH*' -e QV1", 0,
           "1\tQV1\t\t2,3,1\tCdOOHCHHH\n");
    addRun("a bad query", "locant-cli search --query 'C(' -e Q2", 2, "", "<query>:1:");
    addRun("an index", R"(printf 'ZV1\tamide\nQ2\n' | locant-cli index)", 0,
           "2  Q    Q2\n1  ZV  ZV1\tamide\n1  ZV   ZV1\tamide\n");
    addRun("in prose", R"(printf 'IF so,\nthen QVR BOV1.\n' >a.txt; locant-cli extract a.txt)", 0,
           "QVR BOV1\ta.txt:2:6\n");
}

void addWrongCalls() {
    addRun("the version", "locant-cli --version | tr -d 0-9.", 0, "locant-cli \n");
    addRun("help", "locant-cli rings --help | grep -c Examples", 0, "1\n");
    addRun("no command", "locant-cli", 2, "", "Convert");
    addRun("no --to", "locant-cli convert -e Q2", 2, "", "locant-cli: --to is required");
    addRun("write only", "locant-cli check --from formula", 2, "",
           "locant-cli: --from: .* is not one of wln");
    addRun("no such picture format", "locant-cli render -o a.gif -e Q2", 2, "",
           "locant-cli: .*svg");
    addRun("a missing file among others",
           "echo Q2 >b.wln; locant-cli convert --to smiles a.wln b.wln", 2, "CCO\n",
           "locant-cli: a.wln: no such file");
    addRun("a folder", "locant-cli check .", 2, "", "locant-cli: .: is a directory");
    addRun("standard output by name",
           "echo old >log; locant-cli convert --to wln -e Q2 -o /dev/stdout >>log; cat log", 0,
           "old\nQ2\n");
    addRun("a full disk", "locant-cli convert --to smiles -e Q2 >/dev/full", 2, "",
           "locant-cli: .*no space left");
    addRun("a closed pipe", "yes Q2 | locant-cli convert --from wln --to smiles | head -1", 0,
           "CCO\n", "(yes.*)?$");
    addRun(
        "a huge line",
        R"((head -c 30000000 /dev/zero | tr '\0' Q; printf '\nQ2\n') | locant-cli convert --from wln --to smiles)",
        1, "\nCCO\n", "<stdin>:1:1: .*20,000 characters");
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void runs_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("errors");
        addConversions();
        addPictures();
        addCollections();
        addPages();
        addOtherCommands();
        addWrongCalls();
    }

    void runs() {
        QFETCH(QString, script);
        QFETCH(QString, errors);
        const Outcome outcome = Shell().run(script);
        const QRegularExpression expected('^' + (errors.isEmpty() ? "$" : errors));
        QVERIFY2(expected.match(outcome.errors).hasMatch(), qPrintable(outcome.errors));
        QTEST(outcome.output, "output");
        QTEST(outcome.status, "status");
    }

    void keepsTheOrderOfManyRecords() {
        const Shell shell;
        const Outcome outcome = shell.run(
            R"(seq 5000 | awk '{print "Q" $1 % 30 + 1 "\t" $1}' >a.wln; locant-cli convert --to wln a.wln)");
        QCOMPARE(outcome.output.count('\n'), 5000);
        QVERIFY(outcome.output == shell.contentOf("a.wln"));
    }

    void answersEachLineOfAnOpenPipe() {
        QProcess process;
        process.start(LOCANT_CLI, {"convert", "--from", "wln", "--to", "smiles"});
        for (const auto& [wln, smiles] : {std::pair("Q2\n", "CCO\n"), std::pair("Z1\n", "CN\n")}) {
            process.write(wln);
            QVERIFY(process.waitForReadyRead(60'000));
            QCOMPARE(process.readAllStandardOutput(), smiles);
        }
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished(60'000));
    }

    void leavesTheOldFileWhole_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("cause");
        const QString convert = "locant-cli convert --from wln --to smiles -o kept.wln ";
        QTest::newRow("its own input") << convert + "./kept.wln" << "also the input";
        QTest::newRow("its own standard input") << convert + "<kept.wln" << "also the input";
        QTest::newRow("a missing input") << convert + "missing" << "was not written";
        QTest::newRow("nothing converted") << convert + "-e '?'" << "was not written";
        QTest::newRow("no room") << "ulimit -f 1; yes Q2 | head -2000 | " + convert << "too large";
    }

    void leavesTheOldFileWhole() {
        QFETCH(QString, script);
        QFETCH(QString, cause);
        const Shell shell;
        const Outcome outcome = shell.run("echo QVR >kept.wln; " + script);
        QVERIFY(outcome.status > 0);
        QVERIFY2(outcome.errors.contains(cause), qPrintable(outcome.errors));
        QCOMPARE(shell.contentOf("kept.wln"), "QVR\n");
        QCOMPARE(shell.files(), QStringList{"kept.wln"});
    }

    void rendersAtTheResolutionAskedFor() {
        const Shell shell;
        shell.run("locant-cli render --dpi 100 -o a.png -e QVR; locant-cli render --dpi 400 -o "
                  "b.png -e QVR");
        const auto widthOf = [&](const char* name) {
            return shell.contentOf(name).mid(16, 4).toHex().toInt(nullptr, 16);
        };
        QVERIFY(widthOf("a.png") > 20);
        QVERIFY(std::abs(widthOf("b.png") - 4 * widthOf("a.png")) <= 4);
    }
};

LOCANT_TEST(CliTest)
#include "cli_test.moc"
