#include "molecule/brackets.h"
#include "page/scheme_layout.h"
#include "pages.h"
#include "support/suite.h"

#include <QTest>

#include <numbers>

using namespace locant;
using test::captionsOn;
using test::PageMaker;
using test::reactionsOn;

namespace {

/// Two steps as a hand sets them down, with an agent, conditions and captions.
Document roughScheme() {
    return PageMaker()
        .structure("CCO", {0, 0.3})
        .plus({2.4, -0.2})
        .structure("CN", {4.6, 0.4})
        .arrow({6.5, 0.2}, {9, 0})
        .text("K2CO3, MeCN, reflux", {7.8, -0.6})
        .text("2 h", {7.7, 0.9})
        .structure("CCC", {13, -0.4})
        .arrow({15, 0}, {18, 0.2})
        .structure("CCl", {16.5, -1.2})
        .structure("C1CCCCC1", {21, 0.5})
        .text("1", {0.2, 1.7})
        .text("amine", {4.4, 1.6})
        .text("7a", {21.3, 2.4})
        .page;
}

} // namespace

class SchemeTest : public QObject {
    Q_OBJECT

private slots:
    void readsSeveralStepsWithAgentsAndCaptions() {
        const Document page = roughScheme();
        QCOMPARE(reactionsOn(page), "CCO.CN>>CCC CCC>CCl>C1CCCCC1");
        QCOMPARE(captionsOn(page), "1|amine|||7a");
        const ReactionStep step = schemeOf(page).steps.front();
        QCOMPARE(step.textsAbove, std::vector{2});
        QCOMPARE(step.textsBelow, std::vector{3});
    }

    void readsArrowsInAnyDirection() {
        for (int turn = 0; turn < 12; ++turn) {
            const Point way = direction(turn * std::numbers::pi / 6);
            const Document page = PageMaker()
                                      .structure("CO", way * -4)
                                      .arrow(way * -2, way * 2)
                                      .structure("CN", way * 4)
                                      .structure("O", perpendicular(way) * 1.3)
                                      .page;
            QCOMPARE(reactionsOn(page), "CO>O>CN");
        }
    }

    void followsTheLinesOfBentAndForkedArrows() {
        Document page = PageMaker()
                            .structure("CO", {0, -3})
                            .structure("CS", {0, 3})
                            .arrow({4, 0}, {6, 0})
                            .structure("CN", {8, 0})
                            .structure("CF", {1, 0})
                            .page;
        page.objects.push_back({Figure{.points = {{2, -3}, {4, -3}, {4, 0}}}});
        QCOMPARE(reactionsOn(page), "CO>>CN");
        page.objects.push_back({Figure{.points = {{2, 3}, {4, 3}, {4, 0}}}});
        QCOMPARE(reactionsOn(page), "CO.CS>>CN");
    }

    void aLoneStructureOffTheLineIsStillASide() {
        PageMaker maker =
            PageMaker().structure("CO", {0, -4}).arrow({2, 0}, {5, 0}).structure("CN", {7, 0});
        QCOMPARE(reactionsOn(maker.page), "CO>>CN");
        QCOMPARE(reactionsOn(maker.text("glucose", {0, 0}).page), ">>CN");
    }

    void theKindOfArrowMatters() {
        const auto with = [](ArrowKind kind) {
            return reactionsOn(PageMaker()
                                   .structure("CO", {})
                                   .arrow({2, 0}, {5, 0}, kind)
                                   .structure("CN", {7, 0})
                                   .page);
        };
        QCOMPARE(with(ArrowKind::Equilibrium), "CO>>CN");
        QCOMPARE(with(ArrowKind::Retrosynthetic), "CN>>CO");
        QCOMPARE(with(ArrowKind::Resonance), "");
    }

    void schemesSideBySideStayApart() {
        const Document page = PageMaker()
                                  .structure("CO", {})
                                  .arrow({2, 0}, {4, 0})
                                  .structure("CN", {6, 0})
                                  .structure("CS", {10, 0})
                                  .arrow({12, 0}, {14, 0})
                                  .structure("CF", {16, 0})
                                  .page;
        QCOMPARE(reactionsOn(page), "CO>>CN CS>>CF");
    }

    void aSchemeGoesOnInTheNextRow() {
        const Document endsInArrow = PageMaker()
                                         .structure("CO", {})
                                         .arrow({2, 0}, {5, 0})
                                         .structure("CN", {0, 5})
                                         .arrow({2, 5}, {5, 5})
                                         .structure("CS", {7, 5})
                                         .page;
        QCOMPARE(reactionsOn(endsInArrow), "CO>>CN CN>>CS");
        const Document startsWithArrow = PageMaker()
                                             .structure("CO", {})
                                             .arrow({2, 0}, {5, 0})
                                             .structure("CN", {7, 0})
                                             .arrow({-1, 5}, {2, 5})
                                             .structure("CS", {4, 5})
                                             .page;
        QCOMPARE(reactionsOn(startsWithArrow), "CO>>CN CN>>CS");
    }

    void aSaltIsOneStructureUnlessAPlusPartsIt() {
        PageMaker salt;
        salt.structure("C[O-]", {}).structure("[Na+]", {2.6, 0});
        QCOMPARE(splitPage(salt.page).size(), 1U);
        QCOMPARE(splitPage(salt.plus({1.5, 0}).page).size(), 2U);
    }

    void aRingOnAMetalIsPartOfItsComplex() {
        Document page = PageMaker().structure("C1=CC=CC1", {}).structure("[Fe]", {0, 2}).page;
        page.molecule.addBond(addMultiCentre(page.molecule, {0, 1, 2, 3, 4}), 5);
        QCOMPARE(splitPage(page).size(), 1U);
    }

    void textsFollowTheirArrowAndTheirStructure() {
        const Document page = roughScheme();
        QCOMPARE(followersOf(page, {}, {1}), (std::vector{2, 3}));
        QCOMPARE(followersOf(page, {0, 1, 2}, {}), std::vector{5});
        QVERIFY(followersOf(page, {0, 1}, {}).empty());
    }

    void numbersInReadingOrder() {
        Document page = PageMaker{roughScheme()}
                            .structure("CCO", {0, 8})
                            .structure("C[C@H](N)O", {6, 8})
                            .structure("C[C@@H](N)O", {12, 8})
                            .page;
        numberStructures(page);
        QCOMPARE(captionsOn(page), "1|2 amine|3||4|1|5|6");
        const Document once = page;
        numberStructures(page);
        QVERIFY(page == once);
    }

    void tidyingSetsOneLineWithEqualGaps() {
        Document page = roughScheme();
        tidyScheme(page);
        QCOMPARE(reactionsOn(page), reactionsOn(roughScheme()));
        QCOMPARE(captionsOn(page), captionsOn(roughScheme()));
        const Scheme scheme = schemeOf(page);
        for (const ReactionStep& step : scheme.steps) {
            const Arrow& arrow = *page.objects[step.arrow].as<Arrow>();
            const Box before = scheme.structures[step.reactants.back()].box;
            const Box after = scheme.structures[step.products.front()].box;
            QCOMPARE(arrow.tail.x - before.right, schemeGap);
            QCOMPARE(after.left - arrow.tip.x, schemeGap);
            QCOMPARE(arrow.tail.y, before.centre().y);
            QCOMPARE(arrow.tip.y, after.centre().y);
        }
        QVERIFY(objectBounds(page.objects[1]).width() > objectBounds(page.objects[2]).width());
        const Box tidied = pageBounds(page);
        tidyScheme(page);
        QCOMPARE(pageBounds(page).width(), tidied.width());
    }

    void tidyingKeepsBranchesAndNeighboursApart() {
        Document page = PageMaker()
                            .structure("CO", {})
                            .arrow({2, 0}, {4, 0})
                            .text("a very long list of conditions", {3, -0.6})
                            .structure("CN", {6, 0})
                            .arrow({0.2, 1.5}, {0, 4})
                            .structure("CS", {0, 5.5})
                            .structure("c1ccccc1", {13, 0})
                            .page;
        const QString before = reactionsOn(page);
        tidyScheme(page);
        QCOMPARE(reactionsOn(page), before);
        QCOMPARE(before, "CO>>CN CO>>CS");
    }

    void aLaidOutReactionReadsAsItWasGiven() {
        const auto drawn = [](std::initializer_list<const char*> all) {
            std::vector<Molecule> molecules;
            std::ranges::transform(all, std::back_inserter(molecules), test::laidOut);
            return molecules;
        };
        const Document page = layOutReactions({{drawn({"CC(=O)O", "CCO"}), drawn({"O", "c1ccncc1"}),
                                                drawn({"CCOC(C)=O", "O"}), "H2SO4", "80 °C\n2 h"},
                                               {drawn({"C"}), {}, drawn({"CCl"})}});
        QCOMPARE(reactionsOn(page), "CC(=O)O.CCO>O.c1ccncc1>CCOC(C)=O.O C>>CCl");
    }
};

LOCANT_TEST(SchemeTest)
#include "scheme_test.moc"
