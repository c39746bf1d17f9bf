#include "exchange/chemdraw/cdxml.h"
#include "exchange/ctfile/molfile.h"
#include "molecule/atom_label.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange;

namespace {

constexpr const char* alanine = R"(alanine
  Sketcher          2D

  6  5  0  0  1  0  0  0  0  0999 V2000
    0.0000    0.0000    0.0000 C   0  0
    0.7145    0.4125    0.0000 C   0  0
    0.7145    1.2375    0.0000 N   0  0
    1.4289    0.0000    0.0000 C   0  0
    1.4289   -0.8250    0.0000 O   0  0
    2.1434    0.4125    0.0000 O   0  0
  1  2  1  0
  2  3  1  1
  2  4  1  0
  4  5  2  0
  4  6  1  0
M  END
)";
constexpr const char* alanineSmiles = "C[C@@H](N)C(=O)O";

QByteArray alanineWith(const char* before, const char* after) {
    return QByteArray(alanine).replace(before, after);
}

std::string cdxmlOf(const std::string& page) {
    return R"(<?xml version="1.0" encoding="UTF-8" ?>
<!DOCTYPE CDXML SYSTEM "cdxml.dtd">
<CDXML BondLength="14.4"><page id="100">)" +
           page + "</page></CDXML>";
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsADrawing() {
        const auto reading = readMolfile(alanine, {.strict = true});
        VERIFY_RESULT(reading);
        QCOMPARE(shown(smilesOf(reading->molecule)), alanineSmiles);
        QCOMPARE(shown(reading->name), "alanine");
        QVERIFY(distance(reading->molecule.atom(2).position, {0.866, -1.5}) < 1e-3);
        QCOMPARE(causesOf(reading->warnings), "");
    }

    void mendsDamage_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("warning");
        QTest::newRow("first line") << alanineWith("alanine\n", "") << "lost its first line";
        QTest::newRow("whole header") << QByteArray(alanine).mid(32).trimmed() << "first line";
        QTest::newRow("blank lines before") << "\n\n" + QByteArray(alanine) << "blank lines";
        QTest::newRow("lower case") << alanineWith("V2000", "v2000") << "lower case";
        QTest::newRow("blank before end") << alanineWith("M  END", "\nM  END") << "a blank line";
        QTest::newRow("no end") << alanineWith("M  END\n", "") << "is missing";
        QTest::newRow("line ends") << alanineWith("0\n", "0\r\n").replace("1\n", "1\r") << "";
        QTest::newRow("no version") << alanineWith("999 V2000", "") << "";
    }
    void mendsDamage() {
        QFETCH(QString, warning);
        const auto reading = readMolfile(fetched("text"));
        VERIFY_RESULT(reading);
        QCOMPARE(shown(smilesOf(reading->molecule)), alanineSmiles);
        VERIFY_MENTIONS(causesOf(reading->warnings), warning);
        QCOMPARE(bool(readMolfile(fetched("text"), {.strict = true})), warning.isEmpty());
    }

    void refusesWithCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << "no molfile";
        QTest::newRow("cut short") << QByteArray(alanine).left(150) << "molfile";
        QTest::newRow("NaN") << alanineWith("2.1434", "   nan") << "coordinate";
        QTest::newRow("element") << alanineWith(" N ", " Qq") << "'Qq'";
        QTest::newRow("missing atom") << alanineWith("  4  6", "  4  9") << "missing";
        QTest::newRow("huge counts")
            << QByteArray("\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\nM  V30 BEGIN CTAB\n"
                          "M  V30 COUNTS 2000000000 0 0 0 0\nM  END\n")
            << "5,000";
    }
    void refusesWithCause() {
        QFETCH(QString, cause);
        const auto reading = readMolfile(fetched("text"));
        QVERIFY(!reading);
        VERIFY_MENTIONS(shown(reading.problem().cause), cause);
    }

    void pointsAtTheDamagedLine() {
        const QByteArray text = "\n" + alanineWith("1.2375", "1.x375");
        const Span place = *readMolfile(text.toStdString()).problem().place;
        QVERIFY(place.contains(text.indexOf("1.x375")));
    }

    void namesWhatItCannotKeep() {
        const QByteArray polymer =
            alanineWith("M  END", "M  STY  1   1 SRU\nM  SAL   1  1   2\nV    1 note\nM  END");
        QCOMPARE(causesOf(readMolfile(polymer.toStdString())->warnings), "not kept: atom values");
    }

    void expandsAliases() {
        const auto known = readMolfile(alanineWith("M  END", "A    1\nPh\nM  END").toStdString());
        QCOMPARE(known->molecule.atomCount(), 11);
        QCOMPARE(shown(known->molecule.abbreviations.at(0).label), "Ph");
        const auto odd = readMolfile(alanineWith("M  END", "A    1\nresin\nM  END").toStdString());
        QCOMPARE(odd->molecule.atom(0).placeholder, Placeholder::RGroup);
        QCOMPARE(shown(odd->molecule.atom(0).marks->label), "resin");
    }

    void givesAnAromaticPyrroleItsHydrogen() {
        QByteArray text = writeMolfile({laidOut("C1CCCN1")})->text.c_str();
        text.replace("  1  0\n", "  4  0\n");
        QCOMPARE(shown(smilesOf(readMolfile(text.toStdString())->molecule)), "c1cc[nH]c1");
    }

    void takesStereoFromThreeDimensions() {
        const auto reading = readMolfile(
            alanineWith("1.2375    0.0000", "1.2375    0.7000").replace("1  1\n", "1  0\n").data());
        QVERIFY(!reading->molecule.hasLayout);
        QCOMPARE(shown(smilesOf(reading->molecule)), alanineSmiles);
    }

    void keepsTheStructure_data() {
        addStructures({{"stereo", "C/C=C\\[C@H](F)C=CC"},
                       {"charges and isotopes", "[13CH3][N+]([2H])(C)CC(=O)[O-]"},
                       {"radicals", "[CH2]C[C]C[O]"},
                       {"placeholders", "*C([*:2])[*:12]"},
                       {"metals", "[Na].[Mg+2].C[Sn]C.[AlH4-].[Al].[K+]"},
                       {"bare atoms", "[C].[S].[PH5].[H][H].[H+]"}});
    }
    void keepsTheStructure() {
        // A coordinate bond calls for V3000.
        for (const char* extra : {"", ".N->[Pt]"}) {
            const Molecule drawn = laidOut(fetched("smiles") + extra);
            const std::string text = writeMolfile({drawn})->text;
            QCOMPARE(shown(text).contains("V3000"), *extra != '\0');
            const auto reading = readMolfile(text, {.strict = true});
            VERIFY_RESULT(reading);
            QCOMPARE(causesOf(reading->warnings), "");
            QCOMPARE(shown(smilesOf(reading->molecule)), shown(smilesOf(drawn)));
            QCOMPARE(reading->molecule.bonds(), drawn.bonds());
            QCOMPARE(shown(writeMolfile(*reading)->text), shown(text));
        }
    }

    void keepsTheDrawing() {
        for (const int chain : {2, 1100}) {
            Molecule drawn = laidOut("CC(C)" + repeated("C", chain));
            applyAtomLabel(drawn, 0, *readAtomLabel("OTBS"));
            applyAtomLabel(drawn, 2, *readAtomLabel("R"));
            drawn.bond(1).wedge = Wedge::Wavy;
            const auto reading = readMolfile(writeMolfile({drawn})->text);
            VERIFY_RESULT(reading);
            QCOMPARE(reading->molecule.abbreviations, drawn.abbreviations);
            QCOMPARE(reading->molecule.bonds(), drawn.bonds());
            QCOMPARE(reading->molecule.atom(2).placeholder, Placeholder::RGroup);
            QVERIFY(distance(reading->molecule.atom(3).position, drawn.atom(3).position) < 1e-3);
        }
    }

    void keepsNameNotesAndFields() {
        const Document document{
            .name = "$$$$ \u03b1",
            .notes = "two\nlines",
            .fields = {{"m.p. <C>", ">100"}, {"empty", ""}, {"text", "a\n\n$$$$\n> <b>\n  c"}}};
        const std::string text = writeSdRecord(document)->text;
        QCOMPARE(shown(text).count("\n$$$$"), 1);
        const auto reading = readSdRecord(text);
        VERIFY_RESULT(reading);
        QCOMPARE(reading->name, document.name);
        QCOMPARE(reading->notes, document.notes);
        QCOMPARE(reading->fields, document.fields);
    }

    void saysWhatAMolfileLeavesOut() {
        const QString warnings =
            causesOf(writeMolfile({.fields = {{"CAS", "1"}}, .ink = {Stroke(2)}})->warnings);
        VERIFY_MENTIONS(warnings, "ink");
        VERIFY_MENTIONS(warnings, "CAS");
    }

    void readsCdxml() {
        const auto reading = readCdxml(cdxmlOf(R"(<fragment id="50">
            <n id="1" p="0 50"/><n id="2" p="12.5 42.8"/>
            <n id="3" p="12.5 28.4" Element="7" NumHydrogens="3" Charge="1"><t><s>NH3+</s></t></n>
            <n id="4" p="25 50" NodeType="Fragment"><fragment id="51">
              <n id="5" p="25 50"/><n id="6" p="25 64" Element="8"/><n id="7" p="37 43" Element="8"/>
              <n id="8" p="12 43" NodeType="ExternalConnectionPoint"/>
              <b id="20" B="5" E="6" Order="2"/><b id="21" B="5" E="7"/><b id="22" B="8" E="5"/>
            </fragment><t><s>CO</s><s>2H</s></t></n>
            <b id="23" B="1" E="2"/><b id="24" B="3" E="2" Display="WedgeEnd"/><b id="25" B="2" E="4"/>
            </fragment><t><s>alanine &amp; acid</s></t><arrow id="60"/>)"));
        VERIFY_RESULT(reading);
        QCOMPARE(shown(smilesOf(reading->molecule)), "C[C@@H]([NH3+])C(=O)O");
        QCOMPARE(reading->molecule.abbreviations.at(0).atoms, (std::vector{3, 4, 5}));
        QCOMPARE(shown(reading->notes), "alanine & acid");
        QCOMPARE(causesOf(reading->warnings), "not kept: reaction arrows");
    }

    void refusesDamagedCdxml() {
        const auto cause = [](const std::string& text) {
            return shown(readCdxml(text).problem().cause);
        };
        VERIFY_MENTIONS(cause(cdxmlOf("")), "no structure");
        VERIFY_MENTIONS(cause(cdxmlOf("<n id='1'>")), "damaged CDXML");
        VERIFY_MENTIONS(cause(cdxmlOf("<n id='1'/><b B='1' E='7'/>")), "missing atom 7");
        VERIFY_MENTIONS(cause(cdxmlOf("<n id='1' Element='500'/>")), "Element");
        VERIFY_MENTIONS(cause(cdxmlOf("<n id='1' p='nan 1'/>")), "coordinate");
        VERIFY_MENTIONS(cause("<!DOCTYPE CDXML [<!ENTITY a 'aa'>]><CDXML>&a;</CDXML>"), "entities");
    }
};

LOCANT_TEST(FilesTest)
#include "files_test.moc"
