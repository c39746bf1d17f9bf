#include "drawings.h"
#include "exchange/chemdraw/cdxml_elements.h"
#include "page/text.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange::chemdraw;

namespace {

std::string cdxOfHex(const char* items) {
    return "VjCD0100" +
           QByteArray::fromHex(QByteArray("04030201 0000000000000000 0000 0080 00000000") + items)
               .toStdString();
}

/// Methylammonium, its charge four bytes long, and a text in Windows-1252.
const std::string cdxSample =
    cdxOfHex("0508 0400 00000a00"
             "0180 01000000 0380 02000000"
             "0480 03000000 0002 0800 00001400 00000a00 0000"
             "0480 04000000 0002 0800 00001400 00001400 0204 0200 0700 2104 0400 01000000 0000"
             "0580 05000000 0406 0400 03000000 0506 0400 04000000 0000 0000"
             "0680 06000000 0002 0800 00002800 00000a00"
             "0007 ffff 10000000 0100 0000 0300 0100 f000 0000 3830b043 0000"
             "0000 0000");

const std::string twoFragments = R"(<fragment><n id='1' p='0 0' Element='8'/></fragment>
    <fragment><n id='2' p='50 0'/><n id='3' p='60 0'/><b B='2' E='3'/></fragment>)";

QString refusalOf(const Result<Reading>& reading) {
    return reading ? "no refusal" : shown(reading.problem().cause);
}

} // namespace

class ChemDrawEncodingsTest : public QObject {
    Q_OBJECT

private slots:
    void readsCdx() {
        const auto reading = readCdx(cdxSample);
        VERIFY_RESULT(reading);
        QCOMPARE(causesOf(reading->warnings), "");
        QCOMPARE(smilesIn(*reading), "C[NH3+]");
        QCOMPARE(reading->molecule.atom(0).position, (Point{1, 2}));
        QCOMPARE(bodiesOf<TextBlock>(*reading).at(0).runs,
                 (std::vector<TextRun>{{"80°C", {"", 12, true}}}));
    }

    void keepsOnlyASideThatTheAuthorChose() {
        const auto sideOf = [](const std::string& position) {
            const std::string items =
                "0180 01000000 0380 02000000 0480 03000000 0002 0800 00000000 00000000 0000"
                "0480 04000000 0002 0800 00000000 00001400 0000"
                "0580 05000000 0406 0400 03000000 0506 0400 04000000 0006 0200 0200 0306 0200" +
                position + "0000 0000 0000 0000";
            return readCdx(cdxOfHex(items.c_str()))->molecule.bond(0).side;
        };
        QCOMPARE(sideOf("0100"), DoubleBondSide::Automatic);
        QCOMPARE(sideOf("0101"), DoubleBondSide::Left);
        QCOMPARE(sideOf("0201"), DoubleBondSide::Right);
    }

    void readsCdxInBase64() {
        const std::string text =
            '\n' + QByteArray::fromStdString(cdxSample).toBase64().insert(76, "\r\n").toStdString();
        QVERIFY(looksLikeCdx(text));
        QCOMPARE(smilesIn(*readCdx(text)), "C[NH3+]");
    }

    void aCutOffCdxSaysWhereItStopped() {
        const std::string cut = cdxSample.substr(0, cdxSample.size() - 9);
        const auto reading = readCdx(cut);
        VERIFY_RESULT(reading);
        QCOMPARE(smilesIn(*reading), "C[NH3+]");
        QVERIFY(reading->objects.empty());
        VERIFY_MENTIONS(causesOf(reading->warnings), "runs past the end of the file at byte 146");
        VERIFY_MENTIONS(refusalOf(readCdx(cut, {.strict = true})), "damaged CDX");
    }

    void noCutGivesAnotherCompound() {
        for (std::size_t length = 0; length < cdxSample.size() - 2; ++length) {
            const auto reading = readCdx(cdxSample.substr(0, length));
            QVERIFY(!reading || (smilesIn(*reading) == "C[NH3+]" && !reading->warnings.empty()));
        }
    }

    void aCutOffCdxmlGivesItsWholeFragments() {
        const std::string whole = cdxmlWith(twoFragments);
        const std::string cut = whole.substr(0, whole.find("<b "));
        const auto reading = readCdxml(cut);
        VERIFY_RESULT(reading);
        QCOMPARE(smilesIn(*reading), "O");
        VERIFY_MENTIONS(causesOf(reading->warnings), "damaged CDXML");
        QCOMPARE(reading->warnings[0].place->begin, static_cast<int>(cut.size()));
    }

    void refusesWhatIsPastALimit() {
        VERIFY_MENTIONS(refusalOf(readCdxml(cdxmlWith(repeated("<group>", 5000)))), "limit of 64");
        VERIFY_MENTIONS(refusalOf(readCdx(cdxOfHex(repeated("0280 00000000", 5000).c_str()))),
                        "limit of 64");
        VERIFY_MENTIONS(refusalOf(readCdxml(cdxmlWith(repeated("<t/>", 10'001)))),
                        "limit of 10,000");
        VERIFY_MENTIONS(refusalOf(readCdx(cdxOfHex("0007 ffff ffffffff"))), "past the end");
    }

    void controlCharactersDoNoHarm() {
        QCOMPARE(
            shown(plainText(bodiesOf<TextBlock>(opened("<t p='0 0'><s>a\x01z</s></t>")).at(0))),
            "a z");
        Document page{.name = "a\x02z"};
        QCOMPARE(shown(reopened(page, "cdxml").name), "a z");
    }

    void listsElementsAsVersionOneDid() {
        exchange::StatedTable table;
        const auto elements =
            exchange::readCdxmlElements(cdxmlWith(twoFragments + "<t><s>wet</s></t>"), table);
        VERIFY_RESULT(elements);
        QCOMPARE(elements->nodes.at(0).atom.element, Element::O);
        QCOMPARE(elements->bonds.at(0).bond.end, 3);
        QCOMPARE(shown(elements->captions), "wet");
    }
};

LOCANT_TEST(ChemDrawEncodingsTest)
#include "chemdraw_encodings_test.moc"
