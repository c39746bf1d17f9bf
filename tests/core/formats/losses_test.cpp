#include "formats/record.h"
#include "page/text.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

using namespace locant;
using namespace locant::test;

class LossesTest : public QObject {
    Q_OBJECT

    static Document colouredPage() {
        Document page{.molecule = laidOut("CCO")};
        page.molecule.atom(0).marks.edit().colour = Colour{200, 0, 0};
        page.molecule.atom(1).marks.edit().mapNumber = 4;
        page.objects = {{Arrow{{3, 0}, {6, 0}}}, {textBlock("heat", {4, -1})}};
        return page;
    }

    static QStringList causesOf(const std::vector<Problem>& warnings) {
        QStringList causes;
        for (const Problem& warning : warnings) {
            causes << QString::fromStdString(warning.cause);
        }
        return causes;
    }

    static QStringList lossesIn(const Document& document, const char* format) {
        return causesOf(writeDocument(document, *formatNamed(format))->warnings);
    }

private slots:
    void aMolfileNamesWhatItLacks() {
        QCOMPARE(lossesIn(colouredPage(), "mol"), QStringList{"not kept: arrows, text, colours"});
    }

    void aNotationIsNotExpectedToHoldColour() {
        QCOMPARE(lossesIn(colouredPage(), "wln"),
                 QStringList{"not kept: arrows, text, atom map numbers"});
    }

    void aPlainStructureLosesNothing() {
        const Document ethanol{.molecule = laidOut("CCO"), .name = "ethanol"};
        for (const char* format : {"mol", "sdf", "smiles", "wln", "table"}) {
            QCOMPARE(lossesIn(ethanol, format), QStringList());
        }
        QVERIFY(fitsSdRecord(ethanol));
    }

    void inkIsMentionedOnce() {
        const Document inked{.molecule = laidOut("CCO"), .ink = {{{{1, 1}}, {{2, 2}}}}};
        QCOMPARE(lossesIn(inked, "mol"), QStringList{"ink that has not been read is left out"});
    }

    void onlyRelativeStereoNeedsItsGroup() {
        Document document{.molecule = laidOut("C[C@H](N)O")};
        document.molecule.atom(1).marks.edit().stereoGroup = {StereoGroup::Kind::Absolute};
        QVERIFY(notKept(document, Holds::Nothing).empty());
        document.molecule.atom(1).marks.edit().stereoGroup = {StereoGroup::Kind::And, 1};
        QCOMPARE(causesOf(notKept(document, Holds::Nothing)),
                 QStringList{"not kept: stereo groups"});
    }

    void aPageDoesNotFitAnSdRecord() {
        QVERIFY(notKept(colouredPage(), Holds::Everything).empty());
        QVERIFY(!fitsSdRecord(colouredPage()));
        QVERIFY(!fitsSdRecord({.molecule = laidOut("CCO"), .style = PageStyle{.bondLength = 30}}));
    }
};

LOCANT_TEST(LossesTest)
#include "losses_test.moc"
