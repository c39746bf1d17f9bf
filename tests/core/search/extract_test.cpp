#include "formats/text.h"
#include "search/extract.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;

class ExtractTest : public QObject {
    Q_OBJECT

private slots:
    void finds_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("notations");
        const auto row = [](const char* title, const char* text, const char* notations) {
            QTest::newRow(title) << text << notations;
        };
        row("in a sentence", "Aspirin, QVR BOV1, is an acid.", "QVR BOV1");
        row("in brackets and quotes", "(T6NJ) and “L66J BQ”.", "T6NJ|L66J BQ");
        row("with a non-breaking space", "See T6NJ\u00A0BG here", "T6NJ BG");
        row("in bold", "See **T56 BMJ** here", "T56 BMJ");
        row("side by side", "QVR 1V1 T6NJ", "QVR|1V1|T6NJ");
        row("after a serial number", "12 T6NJ BG 1974", "T6NJ BG");
        row("before the word I", "With T6NJ I had no luck", "T6NJ");
        row("before an amount", "Add Q1V1 2 times", "Q1V1");
        row("with a multiplier", "The salt ZR DZ &GH 2 was dried", "ZR DZ &GH 2");
        row("inorganic and stereo", "Both 3K3&3&3 &.B-F4 and QVYZY2&1 -L,ALLO.",
            "3K3&3&3 &.B-F4|QVYZY2&1 -L,ALLO");
        row("letters alone", "GYGG dissolves RSSR and QR B1", "GYGG|RSSR|QR B1");
        row("before a number in a table", "| QVR CG DE 2 | 4 |", "QVR CG DE");
        row("in capitals", "THE ACID QV1R IS MORE OR LESS PURE", "QV1R");
        row("short but announced", "Ethanol has the WLN Q2.", "Q2");
        row("words", "WISWESSER: FOR COPYING, IF OR FOR SOME MOVE ZONE OF NO ONE, SEE II AND VI",
            "");
        row("formulas", "H2O, CO2, NH3, CH3OH, C6H6, 2H2O, SO2 and HCN", "");
        row("acronyms and codes",
            "NMR, ESR, ISO 9001, 4G, 2X4, F16, Q3, 3M, QR codes, R&D, 1965, SVG, SVN, XYZ, 16MB",
            "");
        row("part of a word", "myQVR QVRs éQVR", "");
        row("the start of a damaged one", "as T6NJ BG C1VVQQ2 shows", "");
    }

    void finds() {
        QFETCH(QString, text);
        QFETCH(QString, notations);
        std::vector<std::string> found;
        for (const Record& record : extractNotations(text.toStdString())) {
            found.push_back(record.text);
        }
        QCOMPARE(QString::fromStdString(joined(found, "|")), notations);
    }

    void saysWhereEachWas() {
        const std::vector<Record> found =
            extractNotations("Nothing here.\r\nCafé QVR, then T6NJ\n");
        QCOMPARE(found.size(), 2U);
        QCOMPARE(placeInFile(found[0], {}), "2:6");
        QCOMPARE(placeInFile(found[1], {}), "2:16");
    }
};

LOCANT_TEST(ExtractTest)
#include "extract_test.moc"
