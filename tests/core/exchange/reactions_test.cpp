#include "exchange/ctfile/rxn.h"
#include "exchange/smiles/reaction_smiles.h"
#include "page/scheme.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "structures/tables.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::exchange;

namespace {

QString linesOfPage(const Document& page) {
    const auto writing = writeReactionSmiles(page);
    return shown(writing ? writing->text : writing.problem().cause);
}

std::string rxnOf(const std::string& counts, const std::vector<std::string>& molfiles) {
    std::string text = "$RXN\nsubstitution\n\nin water\n" + counts + "\n";
    for (const std::string& molfile : molfiles) {
        text += "$MOL\n" + molfile;
    }
    return text;
}

} // namespace

class ReactionsTest : public QObject {
    Q_OBJECT

private slots:
    void comesBackFromThePage_data() {
        addStructures({{"agent", "CC(=O)O.CCO>[H+]>CCOC(C)=O.O"},
                       {"maps", "[CH3:1][Br:2].[OH-:3]>>[CH3:1][OH:3].[Br-:2]"},
                       {"stereo", "C/C=C\\CC>>CC[C@H](C)O"},
                       {"stereo group", "CCC(C)=O>>CC[C@H](C)O |&1:7|"},
                       {"salts", "CC(=O)[O-].[Na+].CI>>COC(C)=O.[I-].[Na+]"},
                       {"label", "*Br>>*O |$Ar;;Ar;$|"},
                       {"dative bond", "B.N>>[BH3]<-N"},
                       {"no product", "CCO>>"},
                       {"no reactant", ">>CCO"}});
    }
    void comesBackFromThePage() {
        const QString line = shown(fetched("smiles"));
        const auto page = readReactionSmiles(fetched("smiles"), {.strict = true});
        VERIFY_RESULT(page);
        QVERIFY(page->molecule.hasLayout);
        QCOMPARE(linesOfPage(*page), line);
        for (const bool v3000 : {false, true}) {
            const auto again = readRxn(writeRxn(*page, {.v3000 = v3000})->text, {.strict = true});
            VERIFY_RESULT(again);
            QCOMPARE(linesOfPage(*again), line);
        }
    }

    void laysOutAScheme() {
        const auto page = readReactionSmiles("CC(=O)O.CCO>[H+]>CCOC(C)=O.O esterification", {});
        QCOMPARE(shown(page->name), "esterification");
        const ReactionStep step = schemeOf(*page).steps.at(0);
        QCOMPARE(step.reactants.size(), 2U);
        QCOMPARE(step.agents.size(), 1U);
        QCOMPARE(step.products.size(), 2U);
        QCOMPARE(step.plusSigns.size(), 2U);
    }

    void writesALineForEachStep() {
        const char* steps = "CCO>>CC=O\nCC=O>>CC(=O)O";
        const auto page = readReactionSmiles(steps, {});
        QCOMPARE(linesOfPage(*page), steps);
        VERIFY_MENTIONS(causesOf(writeRxn(*page, {})->warnings), "after the first");
    }

    void readsAnRxnFile() {
        const auto page =
            readRxn(rxnOf("  1  1  1", {v2000Chain({"C", "C", "Br"}, ""),
                                        v2000Chain({"C", "C", "O"}, ""), v2000Chain({"O"}, "")}),
                    {});
        VERIFY_RESULT(page);
        QCOMPARE(linesOfPage(*page), "CCBr>O>CCO");
        QCOMPARE(shown(page->name), "substitution");
        QCOMPARE(shown(page->notes), "in water");
    }

    void refusesWithCauseAndPlace() {
        const auto line = readReactionSmiles("CC>>C(C", {});
        QCOMPARE(line.problem().place, (Span{5, 6}));
        VERIFY_MENTIONS(shown(readReactionSmiles("CC>CO", {}).problem().cause), "two '>'");
        VERIFY_MENTIONS(shown(readReactionSmiles(">>", {}).problem().cause), "no structures");

        const std::string ethane = v2000Chain({"C", "C"}, "");
        VERIFY_MENTIONS(shown(readRxn(rxnOf("  1  1", {ethane}), {}).problem().cause), "fewer");
        const std::string damaged = rxnOf("  1  1", {ethane, v2000Chain({"C", "Qq"}, "")});
        const Problem problem = readRxn(damaged, {}).problem();
        VERIFY_MENTIONS(shown(problem.cause), "product 1");
        QVERIFY(problem.place->contains(static_cast<int>(damaged.find("Qq"))));
    }

    void aStructureAloneIsNoReaction() {
        VERIFY_MENTIONS(linesOfPage({laidOut("CCO")}), "no reaction");
    }
};

LOCANT_TEST(ReactionsTest)
#include "reactions_test.moc"
