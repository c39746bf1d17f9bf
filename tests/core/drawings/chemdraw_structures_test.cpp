#include "drawings.h"
#include "molecule/valence.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;

namespace {

/// Atom 1 with fluorine above it, chlorine at its lower right and bromine at its lower left.
std::string haloform(const std::string& centre, const std::string& firstBond = "") {
    return "<fragment><n id='1' p='20 20' " + centre + R"(/>
        <n id='2' p='20 10' Element='9'/><n id='3' p='28.66 25' Element='17'/>
        <n id='4' p='11.34 25' Element='35'/>
        <b id='13' B='1' E='3'/><b id='14' B='1' E='4'/><b id='12' B='1' E='2' )" +
           firstBond + "/></fragment>";
}

/// A methyl group with this node on it.
std::string methylWith(const std::string& attributes, const std::string& content) {
    return "<fragment><n id='1' p='0 0'/><n id='2' p='10 0' " + attributes + ">" + content +
           "</n><b id='9' B='1' E='2'/></fragment>";
}

std::string labelled(const std::string& text) {
    return "<t><s face='96'>" + text + "</s></t>";
}

const std::string propanolChain = R"(<fragment><n id='1' p='0 0'/><n id='2' p='8.66 5'/>
    <n id='3' p='17.32 0'/><n id='4' p='25.98 5' Element='8'/>
    <b id='5' B='1' E='2'/><b id='6' B='2' E='3'/><b id='7' B='3' E='4'/></fragment>)";

} // namespace

class ChemDrawStructuresTest : public QObject {
    Q_OBJECT

private slots:
    void readsAWedgeFromEitherEnd() {
        QCOMPARE(smilesIn(opened(haloform("", "Display='WedgeBegin'"))),
                 shown(canonical("[C@H](F)(Cl)Br")));
        const QString reversed =
            shown(haloform("", "Display='WedgeEnd'")).replace("B='1' E='2'", "B='2' E='1'");
        QCOMPARE(smilesIn(opened(reversed.toStdString())), shown(canonical("[C@H](F)(Cl)Br")));
    }

    void readsHydrogenDotsAndDashes() {
        QCOMPARE(smilesIn(opened(haloform("HDot='yes'"))), shown(canonical("[C@@H](F)(Cl)Br")));
        QCOMPARE(smilesIn(opened(haloform("HDash='yes'"))), shown(canonical("[C@H](F)(Cl)Br")));
    }

    void readsTheOrderOfBonds() {
        QCOMPARE(smilesIn(opened(haloform("Geometry='Tetrahedral' BondOrdering='0 12 13 14'"))),
                 shown(canonical("[C@@H](F)(Cl)Br")));
        QCOMPARE(smilesIn(opened(haloform("Geometry='Tetrahedral' BondOrdering='12 0 13 14'"))),
                 shown(canonical("[C@H](F)(Cl)Br")));
    }

    void aWavyBondHasNoDirection() {
        for (const std::string ends : {"B='1' E='2'", "B='2' E='1'"}) {
            QCOMPARE(smilesIn(opened(R"(<fragment><n id='1' p='0 0'/><n id='2' p='8.66 5'/>
                <n id='3' p='17.32 0'/><n id='4' p='25.98 5'/><b B='2' E='3' Order='2'/><b B='3' E='4'/>
                <b Display='Wavy' )" +
                                     ends + "/></fragment>")),
                     "CC=CC");
        }
    }

    void readsStereoGroups() {
        const Reading reading = opened(
            haloform("EnhancedStereoType='Or' EnhancedStereoGroupNum='2'", "Display='WedgeBegin'"));
        QCOMPARE(reading.molecule.atom(0).marks->stereoGroup,
                 (StereoGroup{StereoGroup::Kind::Or, 2}));
        QCOMPARE(causesOf(reading.warnings), "");
        const QString racemic = shown(haloform("", "Display='WedgeBegin'"))
                                    .replace("<fragment", "<fragment Racemic='yes'");
        QCOMPARE(opened(racemic.toStdString()).molecule.atom(0).marks->stereoGroup,
                 (StereoGroup{StereoGroup::Kind::And, 1}));
    }

    void staleHydrogensMakeNoRadical() {
        const std::string nitrogen = "Element='7' NumHydrogens='1' ";
        QCOMPARE(smilesIn(opened(methylWith(nitrogen + "NeedsClean='yes'", labelled("NH")))), "CN");
        QCOMPARE(smilesIn(opened(
                     methylWith(nitrogen + "NeedsClean='yes' Radical='Doublet'", labelled("NH")))),
                 "C[NH]");
    }

    void genericNicknamesAreNoElements() {
        for (const std::string text : {"Ar", "Y", "W", "R'", "V"}) {
            const Atom atom =
                opened(methylWith("NodeType='GenericNickname'", labelled(text))).molecule.atom(1);
            QCOMPARE(atom.element, Element::None);
            QCOMPARE(shown(atom.marks->label), shown(text));
        }
    }

    void interpretsWhatChemDrawCouldNot() {
        QCOMPARE(smilesIn(opened(methylWith("NodeType='Unspecified'", labelled("F3C")))),
                 shown(canonical("CC(F)(F)F")));
        QCOMPARE(shown(opened(methylWith("NodeType='Unspecified'", labelled("polymer")))
                           .molecule.atom(1)
                           .marks->label),
                 "polymer");
    }

    void aNicknameWithoutAConnectionPointCostsAWarning() {
        const Reading reading = opened(methylWith("NodeType='Nickname'", R"(<fragment>
            <n id='3' p='10 0' Element='8'/><n id='4' p='20 0'/><b B='3' E='4'/></fragment>)" +
                                                                             labelled("OMe")));
        QCOMPARE(smilesIn(reading), "COC");
        VERIFY_MENTIONS(causesOf(reading.warnings), "no connection point");
    }

    void aThirdBondGoesToTheSideChain() {
        const Reading reading =
            opened(R"(<fragment><n id='1' p='0 0'/><n id='2' p='20 0' Element='8'/>
            <n id='3' p='10 10' Element='9'/><n id='4' p='10 0' NodeType='Nickname'><fragment>
            <n id='5' p='10 0' NumHydrogens='2'/><n id='6' p='15 8' NumHydrogens='1'/><n id='7' p='25 8'/>
            <n id='8' p='10 16' Element='7' NumHydrogens='1'/><n id='9' p='30 0' Element='8'/>
            <n id='10' p='0 0' Element='16' NumHydrogens='1'/>
            <n id='11' p='0 16' NodeType='ExternalConnectionPoint'/><n id='12' p='30 16' NodeType='ExternalConnectionPoint'/>
            <b B='5' E='6'/><b B='6' E='7'/><b B='6' E='8'/><b B='7' E='9' Order='2'/><b B='5' E='10'/>
            <b B='8' E='11'/><b B='7' E='12'/></fragment><t><s>Cys</s></t></n>
            <b B='1' E='4'/><b B='4' E='2'/><b B='4' E='3'/></fragment>)");
        QCOMPARE(smilesIn(reading), shown(canonical("CNC(CSF)C(=O)O")));
        QCOMPARE(reading.warnings.size(), 1U);
    }

    void yIsNoMetalInSilence() {
        const Reading numbered = opened(
            methylWith("NodeType='Fragment'",
                       "<fragment><n id='3' Element='39'/><n id='4' Element='39'/></fragment>" +
                           labelled("Y2")));
        QCOMPARE(numbered.molecule.atomCount(), 2);
        QCOMPARE(shown(numbered.molecule.atom(1).marks->label), "Y2");
        VERIFY_MENTIONS(causesOf(opened(methylWith("Element='39'", labelled("Y"))).warnings),
                        "Y is the metal");
    }

    void aNicknameIsTurnedToFaceItsBond() {
        // Inside, the bond leads out to the right; on the page, to the left.
        const Reading reading = opened(methylWith("NodeType='Fragment'", R"(<fragment>
            <n id='3' p='50 50'/><n id='4' p='60 50' NodeType='ExternalConnectionPoint'/>
            <n id='5' p='45 41.3' Element='9'/><n id='6' p='45 58.7' Element='17'/>
            <b B='3' E='4' Display='WedgeBegin'/><b B='3' E='5'/><b B='3' E='6'/></fragment>)" +
                                                                             labelled("CHFCl")));
        QCOMPARE(smilesIn(reading), shown(canonical("[C@@H](C)(F)Cl")));
        QVERIFY(isNear(reading.molecule.atom(1).position, {1, 0}));
        QVERIFY(reading.molecule.atom(2).position.x > 1);
    }

    void readsABondToARing() {
        const Reading reading = opened(R"(<fragment><n id='1' p='0 0'/><n id='2' p='10 0'/>
            <n id='3' p='5 0' NodeType='MultiAttachment' Attachments='1 2'/><n id='4' p='5 10' Element='78'/>
            <b B='1' E='2' Order='2'/><b B='3' E='4'/></fragment>)");
        QCOMPARE(reading.molecule.groups.at(0).kind, AtomGroup::Kind::MultiCentre);
        QCOMPARE(reading.molecule.groups[0].atoms, (std::vector{2, 0, 1}));
        QCOMPARE(hydrogenCount(reading.molecule, 0), 2);
    }

    void aRepeatedBondCostsAWarning() {
        const Reading reading = opened("<fragment><n id='1' p='0 0'/><n id='2' p='10 0'/><b B='1' "
                                       "E='2'/><b id='5' B='2' E='1'/></fragment>");
        QCOMPARE(smilesIn(reading), "CC");
        VERIFY_MENTIONS(causesOf(reading.warnings), "bond 5 repeats");
    }

    void readsQueries() {
        const Reading reading = opened(R"(<fragment><n id='1' p='0 0' RingBondCount='Fusion'/>
            <n id='2' p='10 0' NodeType='ElementList' ElementList='NOT 7 8'/><b B='1' E='2' Order='2 1' Topology='Ring'/></fragment>)");
        QCOMPARE(reading.molecule.atom(0).marks->query->ringBonds, std::optional(3));
        QCOMPARE(*reading.molecule.atom(1).marks->query,
                 (AtomQuery{.elements = {Element::N, Element::O}, .negated = true}));
        QCOMPARE(reading.molecule.bond(0).query,
                 (BondQuery{BondClass::SingleOrDouble, Topology::Ring}));
    }

    void bracketsTakeThePlaceOfTheirGraphics() {
        const Reading reading = opened(propanolChain + R"(
            <graphic id='20' GraphicType='Bracket' BracketType='Round' BoundingBox='4 9 4 -4'/>
            <graphic id='21' GraphicType='Bracket' BracketType='Round' BoundingBox='22 -4 22 9'/>
            <bracketedgroup BracketedObjectIDs='2 3' BracketUsage='SRU' SRULabel='m'>
              <bracketattachment GraphicID='20'/><bracketattachment GraphicID='21'/></bracketedgroup>)");
        QCOMPARE(reading.molecule.groups.at(0), (AtomGroup{.kind = AtomGroup::Kind::RepeatUnit,
                                                           .atoms = {1, 2},
                                                           .label = "m",
                                                           .outline = AtomGroup::Outline::Round}));
        QVERIFY(reading.objects.empty());
    }

    void aMultipleGroupCounts() {
        QCOMPARE(smilesIn(opened(propanolChain + "<bracketedgroup BracketedObjectIDs='2' "
                                                 "BracketUsage='MultipleGroup' RepeatCount='4'/>")),
                 "CCCCCCO");
    }

    void warnsOfCopiesWithTooManyBonds() {
        const Reading imine = opened(
            "<fragment><n id='1' p='0 0'/><n id='2' p='14 0' Element='7'/><n id='3' p='21 12'/>"
            "<b B='1' E='2'/><b B='2' E='3' Order='2'/></fragment><bracketedgroup "
            "BracketedObjectIDs='2' BracketUsage='MultipleGroup' RepeatCount='2'/>");
        QCOMPARE(shown(imine.warnings.at(0).cause),
                 "atom 4: nitrogen has 4 bonds but can have at most 3");
    }

    void readsAtomMaps() {
        const Reading reading =
            opened(propanolChain + "<scheme><step ReactionStepAtomMap='1 4'/></scheme>");
        QCOMPARE(reading.molecule.atom(0).marks->mapNumber, 1);
        QCOMPARE(reading.molecule.atom(3).marks->mapNumber, 1);
    }

    void namesWhatIsLost() {
        VERIFY_MENTIONS(causesOf(opened(methylWith("RxnStereo='Inversion'", "")).warnings),
                        "not kept: marks of how an atom reacts");
    }
};

LOCANT_TEST(ChemDrawStructuresTest)
#include "chemdraw_structures_test.moc"
