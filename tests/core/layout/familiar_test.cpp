#include "exchange/names/common_names.h"
#include "layout/geometry.h"
#include "layout/near_pairs.h"
#include "layout/open_chain.h"
#include "molecule/placement.h"
#include "molecule/rings.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

using namespace locant;
using namespace locant::test;
using namespace locant::layout;

namespace {

Molecule drawingOf(std::string_view name) {
    return laidOut(names::compoundNamed(name)->smiles);
}

Point placeOfFirst(const Molecule& drawing, Element element) {
    return std::ranges::find(drawing.atoms(), element, &Atom::element)->position;
}

std::vector<std::pair<Bond, Bond>> crossingBonds(const Molecule& drawing) {
    const Positions at = positionsOf(drawing);
    std::vector<std::pair<Bond, Bond>> pairs;
    for (BondIndex first = 0; first < drawing.bondCount(); ++first) {
        for (BondIndex second = 0; second < first; ++second) {
            const Bond& one = drawing.bond(first);
            const Bond& other = drawing.bond(second);
            if (segmentsCross(at[one.begin], at[one.end], at[other.begin], at[other.end])) {
                pairs.emplace_back(one, other);
            }
        }
    }
    return pairs;
}

bool keepsAtomsApart(const Molecule& drawing) {
    bool apart = true;
    forEachNearPair(positionsOf(drawing), 0.5, [&](int, int, double) { apart = false; });
    return apart;
}

} // namespace

class FamiliarLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void taxolHasItsSideChainOnTheLeft() {
        const Molecule taxol = drawingOf("taxol");
        const Ring oxetane = smallestRings(taxol).front();
        QVERIFY(placeOfFirst(taxol, Element::N).x < -2);
        QVERIFY(centreOf(taxol, oxetane.atoms).x > 2);
    }

    void strychnineStandsUpright() {
        const Molecule strychnine = drawingOf("strychnine");
        const Positions at = positionsOf(strychnine);
        const auto top = std::ranges::min_element(at, {}, &Point::y) - at.begin();
        const auto bottom = std::ranges::max_element(at, {}, &Point::y) - at.begin();
        QVERIFY(at[top].y > at[std::ranges::find(strychnine.atoms(), Element::N, &Atom::element) -
                               strychnine.atoms().begin()]
                                    .y -
                                0.2);
        QCOMPARE(strychnine.atom(bottom).element, Element::O);
        QVERIFY(crossingBonds(strychnine).empty());
    }

    void aFullereneIsABallWithItsRearBondsBehind() {
        const Molecule ball = laidOut("c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%"
                                      "11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1"
                                      "c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41");
        QVERIFY(keepsAtomsApart(ball));
        for (const Bond& bond : ball.bonds()) {
            QVERIFY(distance(ball.atom(bond.begin).position, ball.atom(bond.end).position) < 1.5);
        }
        for (const auto& [one, other] : crossingBonds(ball)) {
            QVERIFY(one.layer != other.layer);
        }
    }

    void aWedgeToHydrogenIsAsLongAsABond() {
        const Molecule decalin = laidOut("C1CC[C@H]2CCCC[C@@H]2C1");
        const Bond& wedge = decalin.bonds().back();
        QCOMPARE(decalin.atom(wedge.end).element, Element::H);
        QVERIFY(distance(decalin.atom(wedge.begin).position, decalin.atom(wedge.end).position) >
                0.99);
    }

    void smallRingsAlongAMacrocycleStayRegular_data() {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<int>("crossings");
        QTest::addColumn<double>("squash");
        QTest::newRow("α-cyclodextrin") << QByteArray("α-cyclodextrin") << 0 << 0.1;
        QTest::newRow("vancomycin") << QByteArray("vancomycin") << 0 << 0.1;
        // Two bridges of its cage must cross, and the cage is in perspective.
        QTest::newRow("eribulin") << QByteArray("eribulin") << 1 << 8.0;
    }
    void smallRingsAlongAMacrocycleStayRegular() {
        QFETCH(int, crossings);
        QFETCH(double, squash);
        const Molecule drawing = drawingOf(fetched("name"));
        QCOMPARE(smilesOf(drawing), canonical(names::compoundNamed(fetched("name"))->smiles));
        QVERIFY(keepsAtomsApart(drawing));
        QCOMPARE(std::ssize(crossingBonds(drawing)), crossings);
        const double found = squashOf(drawing, positionsOf(drawing));
        QVERIFY2(found < squash, qPrintable(QString::number(found)));
    }
};

LOCANT_TEST(FamiliarLayoutTest)
#include "familiar_test.moc"
