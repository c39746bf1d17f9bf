#include "support/suite.h"
#include "wln/read/reader.h"

#include <QTest>

using namespace locant;

class RepairTest : public QObject {
    Q_OBJECT

    static void row(const char* damage, const char* text, const char* repaired) {
        QTest::newRow(damage) << QString(text) << QString(repaired);
    }

private slots:
    void repairs_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("repaired");
        row("lower case", "qvr bov1", "QVR BOV1");
        row("lower case without a digit", "zvz", "ZVZ");
        row("lower case keeps its note", "zr d1 &&HCl", "ZR D1 &&HCl");
        row("trailing newline", "QV1\n", "QV1");
        row("non-breaking space", "QR\u00A0DG", "QR DG");
        row("doubled spaces", "T6NJ  BQ", "T6NJ BQ");
        row("typographic dash", "T5SJ B\u2013 CT5SJ", "T5SJ B- CT5SJ");
        row("invisible character", "QV\u200B1", "QV1");
        row("HTML entity", "2N2&amp;2", "2N2&2");
        row("straight quotation marks", "\"QV1\"", "QV1");
        row("curly quotation marks", "\u201CQV1\u201D", "QV1");
        row("prefix", "WLN: QV1", "QV1");
        row("all at once", "wln: \"qvr  bov1\"\n", "QVR BOV1");
        row("remark in brackets", "T6MVJ (tautomer)", "T6MVJ &&(tautomer)");
        row("note without its space", "QVYZ1&&S Form", "QVYZ1 &&S Form");
        row("padded ampersand joins the chain", "1Y1 & 1OV1U1", "1Y1&1OV1U1");
        row("padded ampersand before a locant", "T66 BNJ CR & EVQ", "T66 BNJ CR& EVQ");
        row("chain outranks a locant", "QR DY1 & F", "QR DY1&F");
        row("padded ampersand before a counter-ion", "1N1 & 1R & GH", "1N1&1R &GH");
        row("counter-ion outranks the chain", "1K1&1 & G", "1K1&1 &G");
        row("padded ampersand before a metal", "OV1 & -NA-", "OV1 &-NA-");
        row("component when no chain fits", "Z2Z & QV4VQ", "Z2Z &QV4VQ");
        row("padded saturation marks", "L B666T & & J", "L B666T&&J");
        row("stray space before the marks", "L66 &TJ", "L66&TJ");
        row("lost space after a link", "T6NJ BO-BT6OTJ", "T6NJ BO- BT6OTJ");
        row("lost space before a locant", "T6NJBQ", "T6NJ BQ");
        row("lost space before a count", "OVVO &-NA-2", "OVVO &-NA- 2");
        row("lost space before a suffix", "QV1U1VQ-T", "QV1U1VQ -T");
        row("lost hyphen after an element", "L50J 0-FE-0L50J", "L50J 0-FE-- 0L50J");
        row("missing final J", "T56 BM", "T56 BMJ");
        row("missing J after the marks", "L6T AQ", "L6TJ AQ");
        row("missing J before a substituent", "T6N B1", "T6NJ B1");
        row("needless ampersand", "GYG&VM1", "GYGVM1");
        row("zero for O", "QR C01", "QR CO1");
        row("shifted digit", "QVO!", "QVO1");
        row("M for a substituted ring nitrogen", "T5MTJ A1", "T5NTJ A1");
        row("H before its atom", "ZR &HI", "ZR &IH");
        row("miscounted citation", "T6KJ A1 &I &4/10", "T6KJ A1 &I");
        row("hydroxide beside the true anion", "T6KJ A1 &Q &I", "T6KJ A1 &I");
    }

    void repairs() {
        QFETCH(QString, text);
        QFETCH(QString, repaired);
        const Result<Reading> reading = wln::read(text.toStdString());
        QVERIFY2(reading, reading.problem().cause.c_str());
        QCOMPARE(QString::fromStdString(reading->repairedText), repaired);
        QVERIFY(QString::fromStdString(reading->warnings.front().cause).contains(repaired));
        QVERIFY(reading->molecule == wln::read(repaired.toStdString(), {.strict = true})->molecule);
        const Result<Reading> strict = wln::read(text.toStdString(), {.strict = true});
        QVERIFY(!strict || strict->molecule != reading->molecule);
    }

    void strictReadingComesFirst() {
        const Result<Reading> reading = wln::read("1Y1 &1Q");
        QVERIFY(reading->repairedText.empty());
        QCOMPARE(reading->molecule.bondCount(), 4);
    }

    void equalRepairsAreBothNamed() {
        const Result<Reading> reading = wln::read("T6NJ BYR & F");
        QVERIFY(!reading);
        QCOMPARE(reading.problem().cause,
                 R"(the damaged text could be "T6NJ BYR&F" or "T6NJ BYR& F")");
    }

    void spansReferToTheTextAsGiven() {
        const std::vector<Span> spans{{5, 6}, {6, 7}, {7, 8}, {15, 16}, {16, 17}};
        QVERIFY(wln::read("WLN: 1Y1 &amp; 1q")->atomSpans == spans);
    }

    void proseIsRefused_data() {
        QTest::addColumn<QString>("text");
        for (const char* text : {"benzene",
                                 "BENZENE",
                                 "ozone",
                                 "iron",
                                 "Zinc",
                                 "water",
                                 "none",
                                 "yes",
                                 "six",
                                 "vine",
                                 "very",
                                 "sir",
                                 "p-Bromobenzoic acid",
                                 "2-butanone",
                                 "NaCl",
                                 "H2O",
                                 "C6H6",
                                 "c1ccccc1",
                                 "CC(=O)O",
                                 "50-00-0",
                                 "see below",
                                 "",
                                 "  "}) {
            QTest::addRow("[%s]", text) << QString(text);
        }
    }

    void proseIsRefused() {
        QFETCH(QString, text);
        QVERIFY(!wln::read(text.toStdString()));
    }
};

LOCANT_TEST(RepairTest)
#include "repair_test.moc"
