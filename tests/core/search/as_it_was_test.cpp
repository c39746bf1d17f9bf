#include "formats/gzip.h"
#include "formats/text.h"
#include "register.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <random>

using namespace locant;
using test::Register;

namespace {

const std::string conformer = "ethanol\n  maker     3D\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n"
                              "   -0.8883    0.1670   -0.0273 C   0  0\n"
                              "    0.4658   -0.5116   -0.0368 C   0  0\n"
                              "    1.4311    0.3229    0.5867 O   0  0\n"
                              "  1  2  1  0\n  2  3  1  0\nM  END\n"
                              ">  <ID>  (7) \nE-1\n\n>  <lot>\n007\n\n$$$$\n";

std::string replacedIn(std::string text, const std::string& old, const std::string& now) {
    for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += now.size()) {
        text.replace(at, old.size(), now);
    }
    return text;
}

/// A file in some manner that people have, and what it should be after some edits.
class RandomFile {
public:
    enum Kind { Table, Lines, Sd };

    explicit RandomFile(unsigned seed) : random_(seed) {
        kind = static_cast<Kind>(seed % 3);
        lineEnd_ = pick({"\n", "\r\n", "\r"});
        delimiter_ = pick({",", ";", "\t"});
        quote_ = pick({"", "\""});
        encoding_ = static_cast<Encoding>(chance(2) ? 0 : random_() % 5);
        legacy_ = encoding_ == Encoding::Bytes && chance(2);
        head_ = encoding_ != Encoding::Bytes || (!legacy_ && chance(3)) ? "\xEF\xBB\xBF" : "";
        if (kind == Table) {
            head_ += pick({"", "Assay of 3 May\n", "Résultats\n\n"});
            head_ += row({"ID", "SMILES", "Name", "IC50 (nM)"});
            head_ += chance(2) ? row({"", "", "", "nM"}) : "";
        }
        for (unsigned count = 3 + random_() % 12; parts_.size() < count;) {
            const bool broken = parts_.size() > 1 && chance(5);
            parts_.push_back(
                {.gap = kind != Sd && chance(6) ? "\n" : "",
                 .id = "K-" + std::to_string(parts_.size()),
                 .smiles = broken ? "C1C((" : pick({"OCC", "C1=CC=CC=C1O", "N[C@@H](C)C(O)=O"}),
                 .name = parts_.empty() ? "café" : pick({"acid", "été 2"}),
                 .value = kind == Table && chance(5) ? "two\vlines" : pick({"1.50", "007", "<3"})});
        }
        tail_ = pick({"", "\n\n", "\x1A"});
    }

    std::string name() const { return kind == Table ? "a.csv" : kind == Lines ? "a.smi" : "a.sdf"; }

    std::string bytes() const {
        std::string text = head_;
        for (const Part& part : parts_) {
            text += part.gap + (part.removed ? "" : textOf(part));
        }
        text = replacedIn(replacedIn(text + tail_, "\n", lineEnd_), "\v", "\n");
        return legacy_ ? *toWindows1252(text) : widened(text, encoding_);
    }

    /// Makes one change here and in the records.
    void change(Register& file) {
        const int record = static_cast<int>(random_() % file.entries.size());
        int before = record;
        Part& part = *std::ranges::find_if(
            parts_, [&](const Part& each) { return !each.removed && before-- == 0; });
        if (chance(4) && file.entries.size() > 1) {
            part.removed = true;
            file.entries.erase(file.entries.begin() + record);
        } else if (chance(2)) {
            file.edit(record, "Name", part.name = pick({"renamed", "é"}));
        } else if (kind != Lines && chance(2)) {
            file.edit(record, kind == Sd ? "lot" : "IC50 (nM)", part.value = "12.0");
        } else if (kind != Sd) {
            part.smiles = "CCN";
            file.entries[record] = redrawn(*file.entries[record], {test::laidOut("NCC")});
        }
    }

    Kind kind;

private:
    struct Part {
        std::string gap;
        std::string id;
        std::string smiles;
        std::string name;
        std::string value;
        bool removed = false;
    };

    bool chance(unsigned oneIn) { return random_() % oneIn == 0; }
    std::string pick(const std::vector<std::string>& texts) {
        return texts[random_() % texts.size()];
    }

    std::string row(std::vector<std::string> cells, bool lastQuoted = false) const {
        for (std::string& cell : cells) {
            const std::string quote = lastQuoted && &cell == &cells.back() ? "\"" : quote_;
            cell.insert(0, quote).append(quote);
        }
        return joined(cells, delimiter_) + '\n';
    }

    std::string textOf(const Part& part) const {
        if (kind == Table) {
            return row({part.id, part.smiles, part.name, part.value}, true);
        }
        if (kind == Lines) {
            return part.smiles + (delimiter_ == "\t" ? "\t" : "  ") + part.name + '\n';
        }
        const std::string text =
            replacedIn(replacedIn(conformer, "007", part.value), "ethanol", part.name);
        return part.smiles == "C1C((" ? replacedIn(text, "  2  3  1", "  2  9  1") : text;
    }

    std::mt19937 random_;
    std::string lineEnd_;
    std::string delimiter_;
    std::string quote_;
    Encoding encoding_ = Encoding::Bytes;
    bool legacy_ = false;
    std::string head_;
    std::vector<Part> parts_;
    std::string tail_;
};

} // namespace

class AsItWasTest : public QObject {
    Q_OBJECT

private slots:
    void onlyWhatWasEditedChanges() {
        for (unsigned seed = 0; seed < 240; ++seed) {
            RandomFile model(seed);
            Register file(model.name(), model.bytes());
            QVERIFY2(!file.entries.empty(), qPrintable(QString::number(seed)));
            for (int step = 0; step < 4; ++step) {
                const std::string label = "seed " + std::to_string(seed) + ": ";
                QCOMPARE(QByteArray::fromStdString(label + file.saved()),
                         QByteArray::fromStdString(label + model.bytes()));
                model.change(file);
            }
        }
    }

    void anyBytesComeBackAsTheyWere() {
        const std::vector<std::string> pieces{
            "CCO", "Q2", ",",    ";", "\t",           "\"",     "\n",   "\r\n",
            "\r",  " ",  "\xE9", "é", "\xEF\xBB\xBF", "$$$$\n", "\x1A", "SMILES"};
        std::mt19937 random(1);
        int opened = 0;
        for (int round = 0; round < 300; ++round) {
            std::string bytes = round % 3 == 0 ? "ID,SMILES\n" : round % 2 == 0 ? "\xFF\xFE" : "";
            for (unsigned count = random() % 40; count > 0; --count) {
                bytes += pieces[random() % pieces.size()];
            }
            Register file(std::array{"a.csv", "a.smi", "a.sdf"}[round % 3], bytes);
            if (file.source) {
                ++opened;
                QCOMPARE(QByteArray::fromStdString(file.saved()), QByteArray::fromStdString(bytes));
            }
        }
        QVERIFY(opened > 250);
    }

    void needsNothingButTheEntries() {
        Register file("a.csv", "ID;SMILES;IC50 (nM)\r\n1;OCC;1,5\r\n2;OC;2,5\r\n");
        file.entries[1] = redrawn(*file.entries[1], {test::laidOut("NC")});
        QVERIFY(saveCollection(file.entries, file.path, formatNamed("smiles")));
        QCOMPARE(*readTextFile(file.path), "ID;SMILES;IC50 (nM)\n1;OCC;1,5\n2;CN;2,5\n");
    }

    void aRedrawnSdRecordKeepsItsFieldsAndNeighbours() {
        Register file("a.sdf", conformer + conformer + conformer);
        file.entries[1] = redrawn(*file.entries[1], {test::laidOut("NC")});
        const std::string saved = file.saved();
        QVERIFY(saved.starts_with(conformer + "ethanol\n"));
        QVERIFY(saved.ends_with(conformer.substr(conformer.find("M  END")) + conformer));
        QCOMPARE(Register("b.sdf", saved).cell(1, "Formula"), "CH5N");
    }

    void newRecordsTakeAfterTheFile() {
        const auto amine =
            entryOf(Document{test::laidOut("NC"), "a;b", "", {{"ID", "9"}, {"mp", "1"}}});
        Register table("a.csv", "\"ID\";\"Name\";\"SMILES\"\r\n\"1\";\"x\";\"OCC\"");
        table.entries.push_back(amine);
        QCOMPARE(table.saved(),
                 "\"ID\";\"Name\";\"SMILES\"\r\n\"1\";\"x\";\"OCC\"\r\n\"9\";\"a;b\";\"CN\"\r\n");
        QVERIFY(table.warnings.at(0).ends_with(": mp"));

        Register lines("a.smi", "SMILES Name\nOCC x\n\n");
        lines.entries.push_back(amine);
        QCOMPARE(lines.saved(), "SMILES Name\nOCC x\nCN a;b\n\n");

        Register blocks("a.sdf", conformer.substr(0, conformer.size() - 5));
        blocks.entries.push_back(amine);
        QVERIFY(blocks.saved().starts_with(conformer + "a;b\n"));
        QCOMPARE(Register("b.sdf", blocks.saved()).cell(1, "mp"), "1");
    }

    void theHeaderOutlivesAllRecords() {
        Register file("a.csv", "Title\nID;SMILES\n1;OCC\n");
        file.entries.clear();
        QCOMPARE(file.saved(), "Title\nID;SMILES\n");
    }

    void linesPastTheLimitAndLargeFilesSurvive() {
        const std::string bytes = "CCO a\n" + std::string(20 << 20, 'C') + "\nCCN b\n";
        Register file("a.smi", bytes);
        QCOMPARE(file.entries.size(), 3U);
        QVERIFY(file.saved() == bytes);
    }

    void refusesAStructureThatTheFormatCannotHold() {
        Register file("a.inchi", "InChI=1S/CH4/h1H4\n");
        file.entries[0] = redrawn(*file.entries[0], {test::laidOut("C[*:1]")});
        QVERIFY(file.saved().starts_with("record 1 cannot be written as InChI"));
        QCOMPARE(*readTextFile(file.path), "InChI=1S/CH4/h1H4\n");
    }

    void anExportKeepsTheColumnsButRunsNoFormula() {
        Register file("a.csv", "ID;SMILES;Note\n1;C;\"=1+1\"\n2;N;-3\n3;O;@x\n");
        file.entries.pop_back();
        QCOMPARE(file.saved({.isExport = true}), "ID;SMILES;Note\n1;C;\"'=1+1\"\n2;N;-3\n");
    }

    void aPackedFileStaysPacked() {
        for (const char* name : {"a.csv.gz", "a.csv"}) {
            Register file(name, Packer().pack("ID;SMILES\n1;OCC\n2;OC\n", true));
            file.edit(1, "ID", "two");
            QVERIFY(isGzip(file.saved()));
            QCOMPARE(*readTextFile(file.path), "ID;SMILES\n1;OCC\ntwo;OC\n");
        }
    }
};

LOCANT_TEST(AsItWasTest)
#include "as_it_was_test.moc"
