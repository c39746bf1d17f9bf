#include "structures/structures.h"
#include "support/suite.h"
#include "wln/read/explain.h"
#include "wln/read/reader.h"
#include "wln/symbols.h"

#include <QTest>

using namespace locant;

class TeachingTest : public QObject {
    Q_OBJECT

    static QString textOf(std::string_view notation, Span span) {
        return QString::fromStdString(
            std::string(notation.substr(span.begin, span.end - span.begin)));
    }

    static QStringList explained(std::string_view notation) {
        QStringList lines;
        for (const Explanation pieces = *wln::explain(notation);
             const ExplainedPiece& piece : pieces) {
            lines << textOf(notation, piece.span) + '=' + QString::fromStdString(piece.meaning);
        }
        return lines;
    }

    static void row(const char* name, const char* text, const char* smiles) {
        QTest::newRow(name) << QString(text) << QString(smiles);
    }

private slots:
    void chainIsExplained() {
        QCOMPARE(explained("OVY2 &-NA-"),
                 QStringList({"O=an oxygen without hydrogen (charge -1)", "V=a carbonyl group, C=O",
                              "Y=a carbon with three neighbours, filled up with 1 methyl group",
                              "2=an unbranched chain of 2 carbons",
                              " &=a separate ion or molecule follows", "-NA-=sodium (charge +1)"}));
    }

    void ringSystemIsExplained() {
        QCOMPARE(
            explained("T56 BMT&J C"),
            QStringList({"T=a ring system with heteroatoms", "5=a 5-membered ring",
                         "6=a 6-membered ring", " B=at ring atom B:", "M=NH at B",
                         "T&=ring by ring: saturated, unsaturated",
                         "J=the end of the ring description",
                         " C=a methyl group on ring atom C, since no symbol follows the locant"}));
    }

    void piecesNameTheirAtoms() {
        const Explanation pieces = *wln::explain("L66J C1U1");
        QCOMPARE(pieces[1].atoms, std::vector({0, 1, 2, 3, 4, 5}));
        QCOMPARE(pieces[2].atoms, std::vector({0, 5, 6, 7, 8, 9}));
        QCOMPARE(pieces[4].atoms, std::vector({2}));
        QCOMPARE(pieces[6].atoms, std::vector({10, 11}));
        QCOMPARE(pieces[6].depth, 1);
    }

    void damagedTextIsExplainedInPlace() {
        QCOMPARE(explained("\"qr\"").front(), "q=a hydroxyl group, OH");
    }

    void piecesCoverTheText_data() {
        QTest::addColumn<QString>("text");
        for (const wln::ReferenceRow& row : wln::symbolReference()) {
            QTest::newRow(std::string(row.exampleName).c_str())
                << QString::fromStdString(std::string(row.example));
        }
        for (const char* text : {"WNR", "F2O 3 C ER", "T6NJ B- F-/O2F 2", "F2/O2/ 3F",
                                 "L50J 0-FE-- 0L50J", "D5ZD-CU-DZTJ", "T-T6NJ B2- BT6NJ F2- F-10-J",
                                 "L666/GL 2AF LTJ", "T5SWTJ", "ZR &&HCl"}) {
            QTest::newRow(text) << QString(text);
        }
    }

    void piecesCoverTheText() {
        QFETCH(QString, text);
        const std::string notation = text.toStdString();
        const Result<Reading> reading = wln::read(notation, {.strict = true});
        QVERIFY2(reading, reading.problem().cause.c_str());
        QVERIFY(reading->warnings.empty());
        QString joined;
        QSet<AtomIndex> atoms;
        for (const Explanation pieces = *wln::explain(notation);
             const ExplainedPiece& piece : pieces) {
            QVERIFY(!piece.meaning.empty());
            joined += textOf(notation, piece.span);
            atoms |= QSet<AtomIndex>(piece.atoms.begin(), piece.atoms.end());
        }
        QCOMPARE(joined, text);
        QCOMPARE(atoms.size(), reading->molecule.atomCount());
    }

    void atomsHaveTheSpansOfTheirSymbols() {
        const Result<Reading> reading = wln::read("T3OTJ BV2");
        QVERIFY(reading->atomSpans ==
                std::vector<Span>({{2, 3}, {0, 5}, {0, 5}, {7, 8}, {7, 8}, {8, 9}, {8, 9}}));
    }

    void ringAtomsHaveLocants() {
        QCOMPARE(wln::locantsOf("QR"),
                 std::vector<std::string>({"", "A", "B", "C", "D", "E", "F"}));
        QCOMPARE(wln::locantsOf("L66 B6 A B- C 1B ITJ")[2], "B-");
        QCOMPARE(wln::locantsOf("L-25-TJ").back(), "B&");
        QVERIFY(wln::locantsOf("T6NJ HQ").empty());
    }

    void lettersAreToldFromLocants() {
        using enum wln::SymbolKind;
        std::vector<wln::SymbolKind> kinds;
        for (const wln::Symbol& symbol : wln::symbolsOf("T6MTJ EE FV1")) {
            kinds.push_back(symbol.kind);
        }
        QVERIFY(kinds == std::vector({RingStart, RingSize, Heteroatom, Saturation, RingEnd, Locant,
                                      Heteroatom, Locant, Carbonyl, Chain}));
    }

    void textAfterAFaultIsUnread() {
        QVERIFY(wln::symbolsOf("QR HQ").back() == wln::Symbol({{2, 5}, wln::SymbolKind::Unread}));
    }

    void halfTypedText_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("smiles");
        row("open carbonyl", "QV", "OC=O");
        row("dangling U", "Q2U", "CCO");
        row("no methyls are filled in", "QX1", "CCO");
        row("waiting locant", "QR B", "Oc1ccccc1");
        row("open ring description", "T56 BM", "C1CCC2NCCC2C1");
        row("locant in a ring description", "T56 B", "C1CCC2CCCC2C1");
        row("half a link", "T6NJ B- A", "c1ccncc1");
        row("half an element", "Q2-S", "CCO");
        row("text after a fault", "QR BG HQ DE", "Oc1ccccc1Cl");
        row("no charge yet", "QVR BO", "OC(=O)c1ccccc1O");
        row("lower case", "t6nj bv", "O=Cc1ccccn1");
    }

    void halfTypedText() {
        QFETCH(QString, text);
        QFETCH(QString, smiles);
        QCOMPARE(QString::fromStdString(
                     test::smilesOf(wln::readCertainPart(text.toStdString()).molecule)),
                 QString::fromStdString(test::canonical(smiles.toStdString())));
    }

    void nothingIsCertainOfProse() {
        QVERIFY(wln::readCertainPart("benzene").molecule.empty());
        QVERIFY(wln::readCertainPart("T").molecule.empty());
    }
};

LOCANT_TEST(TeachingTest)
#include "teaching_test.moc"
