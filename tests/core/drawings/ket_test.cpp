#include "drawings.h"
#include "edit/atoms.h"
#include "exchange/ket/ket.h"
#include "page/geometry.h"
#include "page/text.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange::ket;

namespace {

/// Qt's moc cannot follow raw strings full of braces and quotation marks.
std::string asJson(std::string text) {
    std::ranges::replace(text, '\'', '"');
    return text;
}

std::string ketWith(const std::string& atoms, const std::string& rest,
                    const std::string& nodes = "") {
    return asJson("{'root': {'nodes': [{'$ref': 'mol0'}") + nodes +
           asJson("]}, 'mol0': {'type': 'molecule', 'atoms': [") + atoms + "], " + rest + "}}";
}

const std::string ketHaloform =
    asJson("{'label': 'C', 'location': [0, 0, 0], 'stereoLabel': 'or1'},"
           "{'label': 'F', 'location': [0, 2, 0]}, {'label': 'Cl', 'location': [1.732, -1, 0]},"
           "{'label': 'Br', 'location': [-1.732, -1, 0], 'isotope': 81}");
const std::string ketHaloformBonds =
    asJson("'bonds': [{'type': 1, 'atoms': [0, 1], 'stereo': 1},"
           "{'type': 1, 'atoms': [0, 2]}, {'type': 1, 'atoms': [0, 3]}]");

Result<Reading> haloformWith(const std::string& node) {
    return readKet(ketWith(ketHaloform, ketHaloformBonds, node.empty() ? "" : "," + node));
}

} // namespace

class KetTest : public QObject {
    Q_OBJECT

private slots:
    void readsAMolecule() {
        const auto reading = haloformWith("");
        VERIFY_RESULT(reading);
        QCOMPARE(smilesIn(*reading), shown(canonical("[C@H](F)(Cl)[81Br]")));
        QCOMPARE(reading->molecule.atom(0).marks->stereoGroup,
                 (StereoGroup{StereoGroup::Kind::Or, 1}));
        QVERIFY(isNear(reading->molecule.atom(1).position, {0, -1}));
    }

    void warnsOfCopiesWithTooManyBonds() {
        const std::string imine = ketWith(
            asJson("{'label': 'C', 'location': [0, 0, 0]}, {'label': 'N', 'location': [1, 0, 0]},"
                   "{'label': 'C', 'location': [1.5, 0.9, 0]}"),
            asJson("'bonds': [{'type': 1, 'atoms': [0, 1]}, {'type': 2, 'atoms': [1, 2]}],"
                   "'sgroups': [{'type': 'MUL', 'atoms': [1], 'mul': 2}]"));
        QCOMPARE(shown(readKet(imine)->warnings.at(0).cause),
                 "atom 4: nitrogen has 4 bonds but can have at most 3");
        QVERIFY(!readKet(imine, {.strict = true}));
    }

    void readsBothFormsOfText() {
        for (const std::string& node :
             {asJson("{'type': 'text', 'data': {'position': {'x': 0, 'y': -4}, 'content': "
                     "'{\\'blocks\\': [{\\'text\\': \\'🧪H2\\', \\'inlineStyleRanges\\': "
                     "[{\\'offset\\': 2, \\'length\\': 1, \\'style\\': \\'SUBSCRIPT\\'}]}, "
                     "{\\'text\\': \\'rt\\'}]}'}}"),
              asJson("{'type': 'text', 'boundingBox': {'x': 0, 'y': -4}, 'paragraphs': [{'parts': "
                     "[{'text': '🧪H'}, {'text': '2', 'subscript': true}]}, {'parts': [{'text': "
                     "'rt'}]}]}")}) {
            const TextBlock text = bodiesOf<TextBlock>(*haloformWith(node)).at(0);
            QCOMPARE(text.runs,
                     (std::vector<TextRun>{{"🧪H"}, {"2\n", {}, TextScript::Subscript}, {"rt"}}));
        }
    }

    void aPageComesBack() {
        Document page{laidOut("C[C@H](N)C(=O)[O-].[Na+]"), "salt"};
        edit::typeLabel(page.molecule, 2, "NHBoc");
        edit::typeLabel(page.molecule, 0, "Y");
        page.molecule.atom(1).marks.edit().mapNumber = 4;
        page.fields = {{"lot", "7"}};
        page.objects = {{Arrow{{6, 0}, {9, 0}, ArrowKind::Equilibrium}},
                        {PlusSign{{11, 0}}},
                        {textBlock("K2CO3, DMF\n80 °C", {6, 2})},
                        {Figure{Figure::Kind::Oval, {{0, 5}, {3, 7}}}},
                        {CurvedArrow{{{0, 9}, {0, 8}, {2, 8}, {2, 9}}}}};
        const Reading again = reopened(page, "ket");
        QCOMPARE(smilesIn(again), smilesIn(page));
        QCOMPARE(shown(again.molecule.atom(0).marks->label), "Y");
        QCOMPARE(again.molecule.atom(1).marks->mapNumber, 4);
        QCOMPARE(shown(again.molecule.abbreviations.at(0).label), "NHBoc");
        QCOMPARE(again.name, page.name);
        QCOMPARE(again.fields, page.fields);
        QCOMPARE(differenceBetween({.objects = page.objects}, {.objects = again.objects}), "");
    }

    void keepsRGroupDefinitionsEvenThroughCdxml() {
        const auto reading = readKet(
            asJson("{'root': {'nodes': [{'$ref': 'rg1'}]}, 'rg1': {'type': 'rgroup',"
                   "'rlogic': {'number': 1}, 'atoms': [{'label': 'F', 'location': [3, -2, 0]}]}}"));
        VERIFY_RESULT(reading);
        Document page = reopened(*reading, "cdxml");
        QCOMPARE(shown(bodiesOf<ForeignObject>(page).at(0).label), "definition of R1");
        moveObject(page.objects[0], {1, 1});
        VERIFY_MENTIONS(shown(writeKet(page)->text),
                        shown(asJson("{'label':'F','location':[4,-3,0]}")));
    }

    void namesWhatItCannotWrite() {
        const Document page{.objects = {{Electrons{}}}};
        VERIFY_MENTIONS(causesOf(writeKet(page)->warnings), "not kept: lone pairs");
    }

    void refusesABiopolymer() {
        const auto reading = readKet(
            asJson("{'root': {'nodes': [{'$ref': 'monomer0'}]}, 'monomer0': {'type': 'monomer'}}"));
        VERIFY_MENTIONS(shown(reading.problem().cause), "biopolymer");
    }

    void refusesDamage() {
        const std::string whole = ketWith(ketHaloform, ketHaloformBonds);
        const auto cut = readKet(whole.substr(0, 120));
        VERIFY_MENTIONS(shown(cut.problem().cause), "damaged KET");
        QVERIFY(cut.problem().place);
        VERIFY_MENTIONS(
            shown(readKet(ketWith(ketHaloform, asJson("'bonds': [{'type': 1, 'atoms': [0, 4]}]")))
                      .problem()
                      .cause),
            "does not join");
        VERIFY_MENTIONS(shown(haloformWith(asJson("{'$ref': 'mol9'}")).problem().cause), "mol9");
        QVERIFY(!readKet(repeated("[", 100'000)));
    }
};

LOCANT_TEST(KetTest)
#include "ket_test.moc"
