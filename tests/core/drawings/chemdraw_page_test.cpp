#include "drawings.h"
#include "exchange/chemdraw/tree/encodings.h"
#include "formats/record.h"
#include "page/geometry.h"
#include "page/text.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange::chemdraw;

namespace {

constexpr Colour tableRed{255, 0, 0};

const std::string plateElement =
    R"(<tlcplate id="40" Z="7" BoundingBox="10 20 50 90" TopLeft="10 20" OriginFraction="0.125" Novelty="x">
    <tlclane id="41"><tlcspot id="42" Rf="0.4375" color="4"/></tlclane></tlcplate>)";

Node pageOf(const Document& document, bool binary) {
    const auto tree =
        binary ? decodeCdx(writeCdx(document)->text) : decodeCdxml(writeCdxml(document)->text);
    return *tree->root.child("page");
}

} // namespace

class ChemDrawPageTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheMeasuresOfWhatIsDrawn() {
        const Reading reading = opened(
            R"(<fragment><n id='1' p='20 40' color='4' LabelDisplay='Above'/><n id='2' p='40 40'/>
            <b B='1' E='2' Order='2' DoublePosition='Right' LineWidth='1.5'/></fragment>)");
        QCOMPARE(reading.style->bondLength, 20);
        QCOMPARE(reading.style->lineWidth, 1.5);
        QCOMPARE(reading.style->labelSize, 7);
        QCOMPARE(reading.molecule.atom(0).position, (Point{1, 2}));
        QCOMPARE(reading.molecule.atom(0).marks->colour, std::optional(tableRed));
        QCOMPARE(reading.molecule.atom(0).marks->alignment, LabelAlignment::Above);
        QCOMPARE(reading.molecule.bond(0).side, DoubleBondSide::Left);
    }

    void readsStyledText() {
        const Reading reading =
            opened(R"(<t p='10 20' Justification='Center'><s font='3' size='8' face='96'>H2O
</s><s font='5' size='12' face='3' color='4'>hot</s><s font='7' size='8'>Db</s></t>)");
        const TextBlock text = bodiesOf<TextBlock>(reading).at(0);
        QCOMPARE(text.position, (Point{1, 2}));
        QCOMPARE(text.alignment, TextAlignment::Centre);
        QCOMPARE(text.runs, (std::vector<TextRun>{
                                {"H2O\n", {}, TextScript::Formula},
                                {"hot", {"Times", 12, true, true}, TextScript::Normal, tableRed},
                                {"Δβ"}}));
    }

    void linesBreakWhereTheAuthorSawThem() {
        for (const auto& [ends, first] : {std::pair("5 13", "1111-"), {"10 13", "1111-2222-"}}) {
            const Reading reading =
                opened(std::string("<t p='0 0' WordWrapWidth='41' LineStarts='") + ends +
                       "'><s size='8'>1111-2222-333</s></t>");
            const auto lines = setLines(bodiesOf<TextBlock>(reading).at(0), *reading.style);
            QCOMPARE(shown(lines.at(0).runs.at(0).text), first);
        }
    }

    void aTextTypedAsALabelIsAText() {
        const Reading reading =
            opened("<fragment><n id='1' p='0 0' NodeType='Unspecified'><t p='0 4'><s>rt, 5 "
                   "h</s></t></n></fragment><t p='50 0'><s>+</s></t>");
        QVERIFY(reading.molecule.empty());
        QCOMPARE(shown(plainText(bodiesOf<TextBlock>(reading).at(0))), "rt, 5 h");
        QCOMPARE(bodiesOf<PlusSign>(reading).size(), 1U);
    }

    void anAcronymIsNoCompoundOfDeuterium() {
        const Reading reading = opened(R"(<fragment><n id='1' p='0 0' NodeType='Fragment'><fragment>
            <n id='2' Element='1' Isotope='2'/><n id='3' NodeType='GenericNickname' GenericNickname='M'/>
            <n id='4' Element='9'/><b B='2' E='3'/><b B='3' E='4'/></fragment><t p='0 4'><s>DMF</s></t></n></fragment>)");
        QVERIFY(reading.molecule.empty());
        QCOMPARE(shown(plainText(bodiesOf<TextBlock>(reading).at(0))), "DMF");
    }

    void aChargeIsDrawnOnce() {
        const std::string sign =
            "<graphic GraphicType='Symbol' SymbolType='CircleMinus' BoundingBox='9 0 4 "
            "0'><represent attribute='Charge' object='1'/></graphic></fragment>";
        QVERIFY(opened("<fragment><n id='1' p='0 0' Element='17' Charge='-1'/>" + sign)
                    .objects.empty());
        const Reading nickname =
            opened(R"(<fragment><n id='1' p='0 0' NodeType='Fragment'><fragment><n id='2'/>
            <n id='3' p='9 0' Element='8' Charge='-1'/><b B='2' E='3'/></fragment><t><s>MeO</s></t></n>)" +
                   sign);
        QCOMPARE(bodiesOf<Electrons>(nickname).size(), 1U);
    }

    void anOrbitalHasItsLobes() {
        const Reading reading =
            opened("<graphic GraphicType='Orbital' OrbitalType='p' BoundingBox='50 30 50 50'/>");
        const ForeignObject orbital = bodiesOf<ForeignObject>(reading).at(0);
        QCOMPARE(orbital.sketch.size(), 2U);
        QVERIFY(isNear(orbital.box.centre(), {5, 5}));
        QCOMPARE(orbital.box.height(), 4);
    }

    void aMolfileTakesTheTextsAsItsComment() {
        const Reading page =
            opened("<fragment><n id='1' p='0 0'/></fragment><t p='0 20'><s>marsh gas</s></t>");
        VERIFY_MENTIONS(shown(writeDocument(page, *formatNamed("mol"))->text), "\nmarsh gas\n");
    }

    void readsEachKindOfArrow() {
        const std::vector<std::pair<std::string, ArrowKind>> rows{
            {"ArrowheadHead='Full'", ArrowKind::Reaction},
            {"ArrowheadHead='Full' ArrowheadTail='Full'", ArrowKind::Resonance},
            {"ArrowheadHead='HalfLeft' ArrowheadTail='HalfLeft' ArrowShaftSpacing='300'",
             ArrowKind::Equilibrium},
            {"ArrowheadHead='Full' ArrowheadType='Angle' ArrowShaftSpacing='600'",
             ArrowKind::Retrosynthetic},
            {"ArrowheadHead='Full' NoGo='Cross'", ArrowKind::Crossed}};
        for (const auto& [attributes, kind] : rows) {
            const Reading reading = opened("<graphic SupersededBy='2' GraphicType='Line' "
                                           "ArrowType='FullHead' BoundingBox='50 0 10 0'/>"
                                           "<arrow id='2' Head3D='50 0 0' Tail3D='10 0 0' " +
                                           attributes + "/>");
            QCOMPARE(bodiesOf<Arrow>(reading), (std::vector{Arrow{{1, 0}, {5, 0}, kind}}));
        }
        QCOMPARE(
            bodiesOf<Arrow>(opened(
                "<graphic GraphicType='Line' ArrowType='Equilibrium' BoundingBox='50 0 10 0'/>")),
            (std::vector{Arrow{{1, 0}, {5, 0}, ArrowKind::Equilibrium}}));
    }

    void anArcStaysAnArc() {
        const Reading reading = opened(
            "<arrow ArrowheadHead='Full' AngularSize='-180' Head3D='50 50 0' Tail3D='10 50 0'/>");
        QVERIFY(isNear(bodiesOf<CurvedArrow>(reading).at(0).points.at(3), {3, 3}));
        QCOMPARE(pageOf(reading, true).child("arrow")->number("AngularSize"), -180);
    }

    void pagesStandOneBelowAnother() {
        const std::string page =
            "<fragment><n id='1' p='10 10'/><n id='2' p='10 20'/><b B='1' E='2'/></fragment>";
        const Reading reading = opened(page + "</page><page>" + page);
        QCOMPARE(smilesIn(reading), "CC.CC");
        QVERIFY(reading.molecule.atom(2).position.y > reading.molecule.atom(1).position.y + 2);
    }

    void groupsHoldAtomsAndObjects() {
        const Reading reading =
            opened("<group><group><fragment><n id='1' p='0 0'/></fragment></group><t p='0 "
                   "9'><s>a</s></t></group><t p='0 30'><s>b</s></t>");
        QCOMPARE(reading.molecule.atom(0).marks->groupId, 1);
        QCOMPARE(reading.objects.at(0).groupId, 1);
        QCOMPARE(reading.objects.at(1).groupId, 0);
    }

    void foreignObjectsAreWrittenBackUnchanged() {
        const std::string others =
            R"(<embeddedobject id="50" Z="8" BoundingBox="0 100 30 130" PNG="89504E470D0A"/>
            <spectrum id="51" Z="9" BoundingBox="0 200 90 230" Class="NMR" XLow="0.1">1 2.5 1e-07</spectrum>
            <graphic id="52" Z="10" BoundingBox="70 50 70 70" GraphicType="Orbital" OrbitalType="dxy"/>)";
        const Reading reading = opened(plateElement + others);
        QCOMPARE(causesOf(reading.warnings), "");
        const std::vector<ForeignObject> objects = bodiesOf<ForeignObject>(reading);
        QCOMPARE(shown(objects.at(0).label), "TLC plate");
        QCOMPARE(objects[0].box, (Box{1, 2, 5, 9}));
        QCOMPARE(objects.at(1).picture, "\x89PNG\r\n");
        const std::vector<Node> original =
            decodeCdxml(cdxmlWith(plateElement + others))->root.child("page")->children;
        for (const char* format : {"cdxml", "cdx"}) {
            const Node page = pageOf(reopened(reading, format), true);
            for (std::size_t at = 0; at < original.size(); ++at) {
                QCOMPARE(shown(encodeCdxml(page.children.at(at))),
                         shown(encodeCdxml(original[at])));
            }
        }
    }

    void aForeignObjectMovesAndItsCopyGetsNewIds() {
        Document page = opened(plateElement);
        page.objects.push_back(page.objects[0]);
        moveObject(page.objects[1], {10, 0});
        const Node copy = pageOf(page, false).children.at(1);
        QCOMPARE(copy["BoundingBox"], "110 20 150 90");
        QCOMPARE(copy["TopLeft"], "110 20");
        QVERIFY(copy.id() != 40 && copy.children.at(0).id() != 41);
    }

    void aForeignObjectKeepsItsColoursOnAnotherPage() {
        const auto blue = readCdxml(shown(cdxmlWith(plateElement))
                                        .replace(R"(r="1" g="0" b="0")", R"(r="0" g="0" b="1")")
                                        .toStdString());
        Document page = opened(plateElement);
        page.objects.push_back(blue->objects.at(0));
        const Node root = decodeCdxml(writeCdxml(page)->text)->root;
        const int colour =
            root.child("page")->children.at(1).children.at(0).children.at(0).integer("color");
        QCOMPARE(root.child("colortable")->children.at(colour - 2)["b"], "1");
    }
};

LOCANT_TEST(ChemDrawPageTest)
#include "chemdraw_page_test.moc"
