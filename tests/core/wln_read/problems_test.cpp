#include "support/suite.h"
#include "wln/read/reader.h"

#include <QTest>

using namespace locant;

class ProblemsTest : public QObject {
    Q_OBJECT

    static void row(const char* fault, const char* text, const char* cause, const char* place) {
        QTest::newRow(fault) << QString(text) << QString(cause) << QString(place);
    }

    static void addColumns() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("place");
    }

    static void compareWithRow(const Problem& problem) {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        QFETCH(QString, place);
        QVERIFY2(QString::fromStdString(problem.cause).contains(cause), problem.cause.c_str());
        const Span span = problem.place.value_or(Span{});
        QCOMPARE(QString(text.toUtf8().mid(span.begin, span.end - span.begin)), place);
    }

    static std::string repeated(const std::string& part, int count) {
        return QString::fromStdString(part).repeated(count).toStdString();
    }

private slots:
    void errors_data() {
        addColumns();
        row("locant outside the ring", "T6NJ HQ", "locant H is outside this 6-membered ring", "H");
        row("locant outside a system", "L66J KQ", "outside this ring system of 10 atoms", "K");
        row("heteroatom outside the ring", "T5N FOJ", "locant F is outside", "F");
        row("unknown position", "T6NJ XF", "position is unknown", "X");
        row("full ring atom", "QR BG BG", "ring carbon B has no bond left", "B");
        row("full chain carbon", "1UU1U1", "more than four bonds", "1");
        row("oxygen with three bonds", "T6OTJ AU1", "oxygen has 4 bonds", "O");
        row("nitrogen short of a bond", "1N1", "NH is written M", "N");
        row("nitrogen with a bond too many", "1N1&1&1", "quaternary nitrogen is written K", "N");
        row("anion with two bonds", "QV1U1UQ &-CA-", "oxygen with charge -1 has 2 bonds", "Q");
        row("places without a unit, in a polymer", "/1R-/", "a symbol must follow", "");
        row("open carbonyl", "2V", "aldehyde is VH", "V");
        row("C for a plain carbon", "CCO", "written as numbers", "C");
        row("number alone", "12", "alkane ends in H", "12");
        row("dangling U", "2U", "U needs an atom on each side", "U");
        row("symbol after the end", "QV1Q2", "nothing to bond to", "2");
        row("unknown element", "1-XX-1", "no element has the symbol XX", "-XX-");
        row("foreign character", "Q2é", "not a WLN symbol", "é");
        row("ring too small", "L2J", "at least three atoms", "2");
        row("saturated atom not cited", "L5J", "needs H after its locant", "L5J");
        row("ring Y without its bond", "L6YTJ", "substituent that begins with U", "Y");
        row("wrong number of marks", "L666&TJ", "for each of the 3", "&T");
        row("rings that do not close", "L66 2AB JJ", "do not close", "L66 2AB JJ");
        row("bond between strangers", "L66 AU- DTJ", "A and D are not neighbours", "U- D");
        row("spiro atom of two elements", "T6KTJ A-& AT6-SI-TJ", "different elements", "-SI-");
        row("multiplier against free places", "QR-/G 4", "5 places are free", " 4");
        row("unit without a multiplier", "1X/O2", "no multiplier ends it", "/");
        row("chain past the limit", "Q6000", "limit of 5000 atoms", "6000");
        row("multiplier past the limit", "Q/900/ 9Q", "limit of 5000 atoms", " 9");
        row("ring past the limit", "L-6000-TJ", "limit of 5000 atoms", "L-6000-TJ");
        row("place in repaired text", "\"t6nj  hq\"", "locant H is outside", "h");
        row("fault behind a padding", "1Y1 & 1R HQ", "locant H is outside", "H");
    }

    void errors() {
        QFETCH(QString, text);
        const Result<Reading> reading = wln::read(text.toStdString());
        QVERIFY(!reading);
        compareWithRow(reading.problem());
    }

    void warnings_data() {
        addColumns();
        row("two bonds fit", "2U2U2 -T", "exactly one bond or centre", "-T");
        row("no centre fits", "QY1&1 &&S Form", "exactly one bond or centre", "S Form");
        row("two centres fit", "QY1&YZ2 &&R Form", "exactly one bond or centre", "R Form");
        row("cis may mean the ring", "L6TJ A1U2 BQ -C", "exactly one bond or centre", "-C");
        row("R suffix may mean racemic", "QY2&1 -R", "kept as a note", "-R");
        row("D without an amino acid", "QY2&1 -D", "kept as a note", "-D");
        row("free text", "QR &&Deutero-D5", "kept as a note", "Deutero-D5");
        row("index code", "QR &621", "index code", "621");
        row("polymer of a monomer", "/1U1R/", "only its monomer", "/1U1R/");
        row("unbalanced salt", "OV1 &-CA-", "add up to +1", "");
        row("silane without its H", "E-SI-E", "given hydrogen", "-SI-");
    }

    void warnings() {
        QFETCH(QString, text);
        const Result<Reading> reading = wln::read(text.toStdString(), {.strict = true});
        QVERIFY2(reading, reading.problem().cause.c_str());
        QCOMPARE(reading->warnings.size(), 1U);
        QVERIFY(reading->molecule.stereo.empty());
        compareWithRow(reading->warnings.front());
    }

    void unappliedNoteIsKept() {
        QCOMPARE(wln::read("QVYZ1 &&DL Form HCl")->notes, "DL Form HCl");
        QCOMPARE(wln::read("QVYZ1 &&S Form HCl")->notes, "");
    }

    void textPastTheLimitIsRefused() {
        QVERIFY(
            wln::read(repeated("1O", 10'001)).problem().cause.find("limit of 20000 characters") !=
            std::string::npos);
    }

    void deepNestingIsRead() {
        const Result<Reading> reading = wln::read("Q" + repeated("Y", 2'400) + "Q");
        QCOMPARE(reading->molecule.atomCount(), 4'802);
    }

    void deeperNestingIsRefused() {
        QVERIFY(wln::read(repeated("Y", 10'000)).problem().cause.find("limit of 5000 atoms") !=
                std::string::npos);
    }

    void longChainOfRingsIsRead() {
        QCOMPARE(wln::read("L6TJ" + repeated(" D- AL6TJ", 800))->molecule.atomCount(), 4'806);
    }

    void endlessDamageIsRefused() { QVERIFY(!wln::read("1" + repeated("Y1 & 1", 3'000))); }
};

LOCANT_TEST(ProblemsTest)
#include "problems_test.moc"
