#include "formats/gzip.h"
#include "formats/text.h"
#include "formats/workbook/package.h"
#include "formats/workbook/writer.h"
#include "register.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;
using test::Register;
using workbook::Package;

namespace {

std::string inlineCell(const std::string& place, const std::string& text) {
    return "<c r=\"" + place + R"(" t="inlineStr"><is><t>)" + text + "</t></is></c>";
}

std::string sheetOf(const std::string& rows) {
    return R"(<worksheet><dimension ref="A1:D6"/><sheetData>)" + rows + "</sheetData></worksheet>";
}

const std::string untouchedRow =
    R"(<row r="5"><c r="A5" s="1"><v>7</v></c><c r="B5" t="s"><v>0</v></c>)"
    R"(<c r="C5"><f>0.1+0.2</f><v>0.30000000000000004</v></c><c r="D5" s="2"><v>45382</v></c></row>)";

/// Notes first, then an assay under a title and over a row of units, then a bare list.
std::string assayWorkbook(Package::Changes parts = {}) {
    const auto relation = [](const std::string& id, const std::string& type) {
        return "<Relationship Id=\"" + id + "\" Type=\"x/" + type + "\" Target=\"" + id +
               ".xml\"/>";
    };
    parts.merge(Package::Changes{
        {"xl/workbook.xml",
         R"(<workbook><sheets><sheet name="Notes" r:id="a"/><sheet name="Assay" r:id="b"/>)"
         R"(<sheet name="Spare" r:id="c"/></sheets><calcPr/></workbook>)"},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships>" + relation("a", "worksheet") + relation("b", "worksheet") +
             relation("c", "worksheet") + relation("strings", "sharedStrings") +
             relation("styles", "styles") + relation("chain", "calcChain") + "</Relationships>"},
        {"xl/chain.xml", "<calcChain/>"},
        {"xl/strings.xml",
         "<sst><si><r><t>OC</t></r><r><t>C</t></r><rPh><t>x</t></rPh></si></sst>"},
        {"xl/styles.xml",
         R"(<s><numFmt numFmtId="164" formatCode="000"/><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>)"},
        {"xl/a.xml", sheetOf("<row>" + inlineCell("A1", "Measured in May") + "</row>")},
        {"xl/b.xml",
         sheetOf("<row>" + inlineCell("A1", "Assay") + R"(</row><row r="3">)" +
                 inlineCell("A3", "ID") + inlineCell("B3", "SMILES") + inlineCell("C3", "IC50") +
                 inlineCell("D3", "Date") + "</row><row>" + inlineCell("C4", "nM") + "</row>" +
                 untouchedRow + "<row>" + inlineCell("B6", "c1ccccc1") + R"(</row><row r="7"/>)")},
        {"xl/c.xml", sheetOf("<row>" + inlineCell("A1", "QVR BOV1") + "</row>")}});
    const std::string blank = *workbook::write({"x"}, {});
    return *Package::open(blank)->changed(parts);
}

std::string partOf(const std::string& bytes, const std::string& part) {
    const Result<std::string> text = Package::open(bytes)->read(part);
    return text ? *text : "";
}

/// The start of a PNG that differs with the structure, which is all that a workbook looks at.
std::string pngStandIn(const Document& document) {
    return QByteArray::fromHex(
               "89504e470d0a1a0a0000000d49484452000001b80000011808000000000000000000000000"
               "49454e44")
               .toStdString() +
           test::smilesOf(document.molecule);
}

} // namespace

class ArchivesTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheSheetTheHeaderAndTheColumn() {
        const Register file("a.xlsx", assayWorkbook());
        QCOMPARE(file.entries.size(), 2U);
        QCOMPARE(file.cell(0, "SMILES"), "OCC");
        QCOMPARE(file.entries[0]->document.fields,
                 (std::vector<Field>{{"ID", "007"}, {"IC50", "0.3"}, {"Date", "2024-03-31"}}));
        QCOMPARE(placeInFile(file.entries[1]->source, {}), "6:2");
        QVERIFY(containsText(file.doubts.at(0), "\"Spare\" holds notations too"));
        QCOMPARE(Register("a.xlsx", assayWorkbook(), {.sheet = "spare"}).cell(0, "Formula"),
                 "C9H8O4");
        QCOMPARE(Register("unnamed", assayWorkbook(), {.sheet = "3"}).entries.size(), 1U);
        QVERIFY(Register("a.xlsx", assayWorkbook(), {.sheet = "x"})
                    .fault.ends_with("\"Assay\", \"Spare\""));
    }

    void refusesWhatIsNoSoundWorkbook() {
        const auto faultWith = [](const std::string& sheet) {
            return Register("a.xlsx", assayWorkbook({{"xl/b.xml", sheet}})).fault;
        };
        QVERIFY(containsText(faultWith("<worksheet><row>"), "damaged"));
        QVERIFY(containsText(faultWith("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), "document type"));
        QVERIFY(containsText(faultWith(sheetOf(R"(<row r="2000000000"/>)")), "edge"));
        QVERIFY(containsText(Register("a.xlsx", assayWorkbook().substr(0, 900)).fault, "cut off"));
        QVERIFY(containsText(Register("a.xlsx", "SMILES\nC\n").fault, "not an .xlsx"));
    }

    void savingChangesOnlyTheEditedCells() {
        const std::string before = assayWorkbook();
        Register file("a.xlsx", before);
        QVERIFY(file.saved() == before);
        file.edit(1, "ID", "=1+1 <&>");
        file.edit(1, "IC50", "2.5");
        file.entries.push_back(entryOf(Document{test::laidOut("NC")}));
        const std::string after = file.saved();
        QVERIFY(containsText(partOf(after, "xl/b.xml"), untouchedRow));
        QCOMPARE(partOf(after, "xl/a.xml"), partOf(before, "xl/a.xml"));
        QVERIFY(containsText(partOf(after, "xl/workbook.xml"), "fullCalcOnLoad"));
        const Register again("a.xlsx", after);
        QCOMPARE(again.cell(1, "ID") + again.cell(1, "IC50") + again.cell(2, "SMILES"),
                 "=1+1 <&>2.5CN");

        file.entries.erase(file.entries.begin());
        QCOMPARE(Register("a.xlsx", file.saved()).cell(0, "SMILES"), "c1ccccc1");
    }

    void writesTextAsTextAndADiagramInEachRow() {
        Register table("a.csv",
                       "WLN,Name,a,b,c,d\n2H,007,007,=1+1,2.5,_x0041_\x01z\nQ2,,1.50,1E5,,\n");
        const std::string bytes = table.saved({.draw = pngStandIn}, ".xlsx");
        const std::string sheet = partOf(bytes, "xl/worksheets/sheet1.xml");
        QVERIFY(!containsText(sheet, "<f>") && containsText(sheet, "<v>2.5</v>"));
        Register book("a.xlsx", bytes);
        for (const int record : {0, 1}) {
            QVERIFY(book.entries.at(record)->document == table.entries[record]->document);
        }
        const auto diagrams = [](const std::string& saved) {
            return QByteArray::fromStdString(partOf(saved, "xl/drawings/drawing1.xml"))
                .count("r:embed");
        };
        QCOMPARE(diagrams(bytes), 2);
        book.edit(0, "WLN", "Z1");
        QCOMPARE(diagrams(book.saved({.draw = pngStandIn})), 2);
        QVERIFY(containsText(book.saved({.draw = pngStandIn}), "xl/media/diagram"));
        book.entries.pop_back();
        QCOMPARE(diagrams(book.saved({.draw = pngStandIn})), 1);
    }

    void aCellPastTheLimitIsRefused() {
        Register table("a.csv", "SMILES,a\nC," + std::string(40'000, 'x') + '\n');
        QVERIFY(containsText(table.saved({}, ".xlsx"), "cell D2"));
    }

    void readsJoinedAndPaddedArchives() {
        const Register file("a.smi.GZ", Packer().pack("CCO a\nCC", true) +
                                            Packer().pack("N b\n", true) + std::string(9, '\0'));
        QCOMPARE(file.fault, "");
        QCOMPARE(file.cell(1, "SMILES"), "CCN");
    }

    void aCutOffArchiveGivesWholeRecordsOnly() {
        for (const bool sd : {false, true}) {
            std::string text;
            for (int record = 0; record < 12; ++record) {
                const std::string name = std::to_string(record * 7919) + " end";
                text += sd ? writeDocument({test::laidOut("CO"), name}, *formatNamed("sdf"))->text
                           : "CO " + name + '\n';
            }
            const std::string packed = Packer().pack(text, true);
            std::size_t most = 0;
            for (std::size_t size = 2; size < packed.size(); size += 7) {
                const Register file(sd ? "a.sdf.gz" : "a.smi.gz", packed.substr(0, size));
                QVERIFY2(containsText(file.fault, "cut off"), file.fault.c_str());
                QVERIFY(file.entries.size() >= most);
                most = file.entries.size();
                QVERIFY(most == 0 || file.entries.back()->document.name.ends_with(" end"));
            }
            QCOMPARE(most, 12U);
        }
    }

    void aDamagedArchiveSaysSo() {
        std::string packed = Packer().pack("CCO\n", true);
        packed[packed.size() - 6] ^= 1;
        QVERIFY(containsText(Register("a.smi.gz", packed).fault, "damaged"));
    }

    void anArchivePastTheLimitIsRefusedBeforeAnyRecord() {
        const std::string megabyte =
            Packer().pack(QByteArray("CCO\n").repeated(1 << 18).toStdString(), true);
        const Register file("a.smi.gz",
                            QByteArray::fromStdString(megabyte).repeated(4000).toStdString());
        QVERIFY(file.entries.empty());
        QVERIFY(containsText(file.fault, "limit of 100 MB"));
        QCOMPARE(decodeText(megabyte + megabyte)->size(), 2U << 20);
    }
};

LOCANT_TEST(ArchivesTest)
#include "archives_test.moc"
