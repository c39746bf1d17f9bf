#include "drawings.h"
#include "edit/arrange.h"
#include "edit/atoms.h"
#include "edit/bonds.h"
#include "edit/brackets.h"
#include "edit/fragments.h"
#include "edit/marks.h"
#include "edit/objects.h"
#include "edit/queries.h"
#include "edit/transform.h"
#include "exchange/chemdraw/tree/encodings.h"
#include "molecule/brackets.h"
#include "molecule/hidden_atoms.h"
#include "page/geometry.h"
#include "page/text.h"
#include "support/suite.h"

#include <random>

using namespace locant;
using namespace locant::test;

namespace {

/// Draws a page with the editor's own changes.
class RandomAuthor {
public:
    explicit RandomAuthor(unsigned seed) : random_(seed) {}

    Document page() {
        page_.molecule.hasLayout = true;
        edit::placeFragment(page_.molecule, edit::benzene(), place());
        for (int step = 0; step < 40; ++step) {
            const int choice = below(10);
            if (choice < 4) {
                changeStructure();
            } else if (choice < 6) {
                markStructure();
            } else if (choice < 9) {
                addObject();
            } else {
                arrange();
            }
        }
        if (below(2) == 0) {
            page_.name = words();
            page_.notes = words() + "\n\t" + words();
            page_.fields = {{words(), words()}, {"empty", ""}};
            page_.style =
                PageStyle{.bondLength = 17, .lineWidth = 1, .textFamily = "Times", .textSize = 12};
        }
        return page_;
    }

private:
    int below(int count) { return static_cast<int>(random_() % count); }
    double upTo(double most) { return below(100'000) * most / 100'000; }
    Point place() { return {upTo(40) - 10, upTo(30) - 10}; }
    Colour colour() {
        const auto channel = [&] { return static_cast<std::uint8_t>(below(3) * 127); };
        return {channel(), channel(), channel()};
    }

    template <typename Choice>
    Choice upToAnd(Choice last) {
        return static_cast<Choice>(below(static_cast<int>(last) + 1));
    }

    std::string oneOf(const std::vector<std::string>& texts) {
        return texts[below(static_cast<int>(texts.size()))];
    }

    std::string words() {
        return oneOf(
            {"K2CO3, 80 °C", "3a", "+", "<b>&amp;\"'", "收率 92%\nβ-фаза 🧪", " two  blanks "});
    }

    AtomIndex shownAtom() { return shownAtoms(page_.molecule)[below(page_.molecule.atomCount())]; }

    void changeStructure() {
        Molecule& molecule = page_.molecule;
        const AtomIndex atom = shownAtom();
        if (molecule.atom(atom).placeholder == Placeholder::MultiCentre) {
            return;
        }
        switch (below(8)) {
        case 0:
            return edit::placeFragment(molecule, edit::ring(3 + below(5)), place(), upTo(6));
        case 1:
            return edit::typeLabel(molecule, edit::sprout(molecule, atom),
                                   oneOf({"N", "Cl", "OMe", "Boc", "CO2Et", "R2", "Ar", "Y", "PG",
                                          "OR", "*", "13C", "NH3+", "Fe", "D", "a<b"}));
        case 2:
            return edit::changeCharge(molecule, atom, below(2) * 2 - 1);
        case 3:
            return edit::cycleRadical(molecule, atom);
        case 4:
            return edit::setAtomQuery(
                molecule, edit::sprout(molecule, atom),
                below(2) == 0
                    ? edit::readAtomList("[N,O,S]").value()
                    : AtomQuery{.atomClass = AtomClass::Halogen, .hydrogens = 1, .ringBonds = 2});
        case 5:
            edit::sprout(molecule, atom, {.wedge = upToAnd(Wedge::Wavy)});
            return;
        case 6:
            edit::sprout(molecule, atom, {.bondClass = upToAnd(BondClass::DoubleOrAromatic)});
            return;
        default:
            edit::sprout(
                molecule, atom,
                {.order = upToAnd(BondOrder::Triple), .style = upToAnd(BondStyle::Hydrogen)});
        }
    }

    Selection someStructure() { return edit::structuresWith(page_.molecule, {shownAtom()}); }

    void markStructure() {
        Molecule& molecule = page_.molecule;
        switch (below(8)) {
        case 0:
            return edit::setColour(page_, someStructure(), colour());
        case 1:
            return edit::setHighlight(page_, someStructure(), colour());
        case 2:
            return edit::mapAtoms(molecule, shownAtom(), shownAtom());
        case 3:
            return edit::cycleLonePairs(molecule, shownAtom());
        case 4:
            return edit::setStereoGroup(molecule, someStructure().atoms,
                                        {StereoGroup::Kind::And, 1 + below(3)});
        case 5:
            edit::fillRingAt(molecule, (molecule.atom(0).position + molecule.atom(3).position) / 2,
                             colour());
            return;
        case 6:
            edit::addBondToMiddle(molecule, {0, 1, 2},
                                  below(2) == 0 ? AtomGroup::Kind::MultiCentre
                                                : AtomGroup::Kind::VariableAttachment);
            return;
        default:
            edit::addBracket(molecule,
                             below(2) == 0 ? someStructure().atoms : std::vector{shownAtom()},
                             {.kind = upToAnd(AtomGroup::Kind::AnyPolymer),
                              .label = oneOf({"", "n", "3-5"}),
                              .repeat = upToAnd(AtomGroup::Repeat::Either),
                              .outline = upToAnd(AtomGroup::Outline::Curly),
                              .charge = below(3) - 1});
        }
    }

    TextBlock text() {
        TextBlock block = textBlock(words(), place(), upToAnd(TextAlignment::Right));
        TextRun styled{words(),
                       {oneOf({"", "Arial", "Courier", "Symbol"}), below(3) * 5.0, below(2) == 0,
                        below(2) == 0},
                       upToAnd(TextScript::Formula)};
        styled.colour = below(2) == 0 ? std::optional(colour()) : std::nullopt;
        if (below(2) == 0) {
            block.runs.push_back(styled);
            block.wrapWidth = below(2) * upTo(9);
            block.lineHeight = below(2) * 12.5;
            block.angle = below(2) * (upTo(6) - 3);
        }
        return block;
    }

    void addObject() {
        const LinePattern line = upToAnd(LinePattern::Bold);
        PageObject object;
        switch (below(7)) {
        case 0:
            object.body = Arrow{place(), place(), upToAnd(ArrowKind::Hollow), line,
                                upToAnd(ArrowHead::HalfRight)};
            break;
        case 1:
            object.body = edit::pushElectrons(page_.molecule, place(), place(), 0.3);
            object.as<CurvedArrow>()->head = upToAnd(ArrowHead::HalfRight);
            break;
        case 2:
            object.body = PlusSign{place()};
            break;
        case 3:
            object.body = Electrons{place(), upToAnd(Electrons::Kind::RadicalAnion), upTo(3)};
            break;
        case 4:
            object.body = Figure{upToAnd(Figure::Kind::CurlyBracket),
                                 {place(), place()},
                                 0,
                                 line,
                                 below(2) == 0 ? std::optional(colour()) : std::nullopt};
            break;
        case 5:
            page_.ink.push_back({{place(), upTo(1)}, {place(), upTo(1)}, {place(), upTo(1)}});
            page_.ink.push_back({{place()}});
            return;
        default:
            object.body = text();
        }
        object.colour = below(2) == 0 ? std::optional(colour()) : std::nullopt;
        object.lineWidth = below(4) == 0 ? 0.6 : 0;
        edit::addObject(page_, object);
    }

    void arrange() {
        Selection chosen = someStructure();
        if (!page_.objects.empty()) {
            chosen.objects = {below(static_cast<int>(page_.objects.size()))};
        }
        switch (below(5)) {
        case 0:
            return edit::turn(page_, chosen, place(), upTo(6));
        case 1:
            return edit::flip(page_, chosen, edit::Axis::Horizontal);
        case 2:
            return edit::group(page_, chosen);
        case 3:
            edit::insert(page_, edit::excerpt(page_, chosen), place());
            return;
        default:
            edit::erase(page_, {.objects = edit::restack(page_, chosen, false).objects});
        }
    }

    std::mt19937 random_;
    Document page_;
};

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void randomPagesComeBack() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            const Document page = RandomAuthor(seed).page();
            for (const char* format : {"cdxml", "cdx"}) {
                const QString difference = differenceBetween(page, reopened(page, format));
                QVERIFY2(difference.isEmpty(),
                         qPrintable(QString("seed %1, %2 %3").arg(seed).arg(format, difference)));
            }
        }
    }

    void anEmptyPageComesBack() {
        const Document page{.notes = "to do"};
        QCOMPARE(differenceBetween(page, reopened(page, "cdxml")), "");
    }

    void aLongStrokeAndAFarAtomComeBack() {
        Document page{laidOut("CCO")};
        page.molecule.atom(2).position = {5000, 0};
        page.ink = {Stroke(12'000, {{1, 2}, 0.25})};
        QCOMPARE(differenceBetween(page, reopened(page, "cdx")), "");
    }

    void keepsTheChiralFlag() {
        Document page{laidOut("C[C@H](N)O")};
        page.molecule.chiralFlag = false;
        QCOMPARE(reopened(page, "cdx").molecule.chiralFlag, std::optional(false));
    }

    void writesOneCopyOfAMultipleGroup() {
        Document page{laidOut("OCCCN")};
        QVERIFY(addMultipleGroup(page.molecule, {1, 2}, 3));
        const Writing writing = *exchange::chemdraw::writeCdxml(page);
        QCOMPARE(shown(writing.text).count("<n "), 5);
        for (const char* format : {"cdxml", "cdx", "ket"}) {
            const Reading again = reopened(page, format);
            QCOMPARE(smilesIn(again), shown(canonical("OCCCCCCCN")));
            QCOMPARE(again.molecule.groups, page.molecule.groups);
        }
    }

    void laysOutAMoleculeThatHasNoPlaces() {
        const std::string smiles = "C/C=C/[C@H](N)C(=O)[O-]";
        for (const char* format : {"cdxml", "cdx", "ket"}) {
            QCOMPARE(smilesIn(reopened({fromSmiles(smiles)}, format)), shown(canonical(smiles)));
        }
    }

    void writesTheStepThatChemDrawExpects() {
        Document page{laidOut("CCO")};
        const AtomIndex product = page.molecule.atomCount();
        edit::insert(page, {laidOut("CC=O")}, Point{9, 0});
        edit::mapAtoms(page.molecule, 2, product + 2);
        page.objects = {{Arrow{{3, 0}, {6, 0}}},
                        {textBlock("PCC", {4.5, -0.4}, TextAlignment::Centre)}};
        using namespace exchange::chemdraw;
        const Node root = decodeCdx(writeCdx(page)->text)->root;
        const Node& sheet = *root.child("page");
        const Node& step = *sheet.child("scheme")->child("step");
        QCOMPARE(step.ids("ReactionStepReactants"), std::vector{sheet.children[0].id()});
        QCOMPARE(step.ids("ReactionStepProducts"), std::vector{sheet.children[1].id()});
        QCOMPARE(step.id("ReactionStepArrows"), sheet.child("arrow")->id());
        QCOMPARE(step.id("ReactionStepObjectsAboveArrow"), sheet.child("t")->id());
        QCOMPARE(
            step.ids("ReactionStepAtomMap"),
            (std::vector{sheet.children[0].children[2].id(), sheet.children[1].children[2].id()}));
    }

    /// ChemDraw drops the attributes that it does not know.
    void chemistryNeedsNoneOfLocantsAttributes() {
        Document page{laidOut("C[C@H](N)C")};
        edit::typeLabel(page.molecule, 3, "CO2Et");
        page.objects = {{textBlock("ester", {0, 3})}};
        const QString text =
            shown(exchange::chemdraw::writeCdxml(page)->text).replace(" Locant", " Other");
        const auto again = exchange::chemdraw::readCdxml(text.toStdString());
        VERIFY_RESULT(again);
        QCOMPARE(smilesIn(*again), smilesIn(page));
        QCOMPARE(again->molecule.abbreviations, page.molecule.abbreviations);
        QCOMPARE(shown(plainText(bodiesOf<TextBlock>(*again).at(0))), "ester");
    }
};

LOCANT_TEST(SavingTest)
#include "saving_test.moc"
