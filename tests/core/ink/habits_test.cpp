// The ways in which people really draw.

#include "handwriting/hand.h"
#include "ink/recogniser.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <algorithm>
#include <functional>

using namespace locant;
using test::Hand;
using test::ringCorner;

using Habit = std::function<void(Hand&)>;

namespace {

constexpr unsigned writers = 3;
constexpr Point labelSpot{2.6, -0.5};

void habit(const char* name, const std::string& smiles, const Habit& drawing) {
    QTest::newRow(name) << QByteArray::fromStdString(smiles) << drawing;
}

Hand& threeCarbons(Hand& hand, Point at = {}) {
    return hand.line({at, at + Point{0.87, -0.5}, at + Point{1.73, 0}});
}

/// With a bond to a label at `labelSpot`.
Hand& propyl(Hand& hand) {
    return threeCarbons(hand).line({{1.73, 0}, {2.33, -0.35}});
}

/// With a gap for an N at (1.73, 0).
Hand& amine(Hand& hand) {
    return hand.line({{0, 0}, {0.87, -0.5}, {1.47, -0.15}}).write("N", {1.73, 0});
}

/// Two structures, with room between 2.3 and 4.7.
Hand& twoStructures(Hand& hand) {
    return threeCarbons(threeCarbons(hand), {5.2, 0});
}

void addLetterHabits() {
    using Row = std::pair<const char*, const char*>;
    for (const auto& [text, group] : std::initializer_list<Row>{{"D", "[2H]"},
                                                                {"T", "[3H]"},
                                                                {"BH2", "B"},
                                                                {"PH2", "P"},
                                                                {"SeH", "[SeH]"},
                                                                {"R", "*"},
                                                                {"Zn", "[Zn]"},
                                                                {"ZnCl", "[Zn]Cl"},
                                                                {"OD", "O[2H]"},
                                                                {"Fe", "[Fe]"},
                                                                {"Re", "[Re]"}}) {
        habit(text, std::string("CCC") + group,
              [text = text](Hand& h) { propyl(h).write(text, labelSpot); });
    }
    habit("Br in one stroke", "CCCBr",
          [](Hand& h) { propyl(h).write("Br", labelSpot).joinLast(3); });
    habit("Br joined after its stem", "CCCBr",
          [](Hand& h) { propyl(h).write("Br", labelSpot).joinLast(2); });
    habit("Me in one stroke", "CCCC",
          [](Hand& h) { propyl(h).write("Me", labelSpot).joinLast(2); });
    habit("looped Cl on a ring", "Clc1ccccc1", [](Hand& h) {
        h.ring({}).line({{0, -1}, {0, -1.7}}).write("@", {-0.1, -2});
        for (const int side : {0, 2, 4}) {
            h.line({ringCorner({}, side) * 0.78, ringCorner({}, side + 1) * 0.78});
        }
    });
    habit("letters that touch", "CCCO",
          [](Hand& h) { propyl(h).write("O", labelSpot).write("H", labelSpot + Point{0.29, 0}); });
    habit("bond into a letter", "CCCCl",
          [](Hand& h) { threeCarbons(h).line({{1.73, 0}, {2.52, -0.45}}).write("Cl", labelSpot); });
    habit("bond that runs on into an O", "CCCO", [](Hand& h) {
        threeCarbons(h)
            .line({{1.73, 0}, {1.73, 0.8}})
            .write("O", {1.73, 1})
            .joinLast(2)
            .write("H", {2.13, 1});
    });
    habit("H over N", "CCNC", [](Hand& h) {
        h.line({{0, -0.5}, {0.87, 0}, {1.47, -0.35}})
            .write("N", {1.73, -0.5})
            .write("H", {1.73, -1})
            .line({{2, -0.35}, {2.6, 0}});
    });
    habit("H2 under N", "CC[NH2+]C", [](Hand& h) {
        amine(h).write("H2", {1.73, 0.5}).line({{2, -0.15}, {2.6, -0.5}}).write("+", {1.8, -0.2});
    });
    habit("mass number", "CCC[13CH3]", [](Hand& h) {
        threeCarbons(h)
            .line({{1.73, 0}, {1.73, -0.7}})
            .write("CH3", {1.73, -1})
            .raise("13", {1.2, -1});
    });
    habit("2+", "CCC.[Ca+2]", [](Hand& h) {
        threeCarbons(h).write("Ca", {3, 0}).raise("2", {3.7, -0.03}).write("+", {3.98, 0});
    });
    habit("circled plus", "CC[N+](C)(C)C", [](Hand& h) {
        amine(h)
            .line({{2, 0.15}, {2.6, 0.5}})
            .line({{1.6, 0.3}, {1.3, 0.9}})
            .line({{1.73, -0.3}, {1.73, -1}});
        h.write("+", {2.17, -0.05}).circle({2.13, -0.3}, 0.17);
    });
    habit("letters as large as a bond", "CC(=O)Nc1ccc(O)cc1", [](Hand& h) {
        h.letterHeight = 0.89;
        h.ring({}).line({{0, 1}, {0, 1.9}}).write("OH", {0, 2.45});
        for (const int side : {0, 2, 4}) {
            h.line({ringCorner({}, side) * 0.78, ringCorner({}, side + 1) * 0.78});
        }
        h.line({{0, -1}, {0, -1.9}})
            .write("HN", {0, -2.45}, true)
            .line({{0.45, -2.7}, {1.25, -3.2}, {2.1, -2.7}});
        h.line({{1.17, -3.2}, {1.17, -4.1}})
            .line({{1.35, -3.2}, {1.35, -4.1}})
            .write("O", {1.25, -4.65});
    });
    habit("large letters within the bonds", "CC(=O)Nc1ccc(O)cc1", [](Hand& h) {
        h.letterHeight = 0.62;
        h.draw(test::laidOut("CC(=O)Nc1ccc(O)cc1"));
    });
}

void addLineHabits() {
    habit("converging double bond", "CCC=C", [](Hand& h) {
        threeCarbons(h).line({{1.73, 0}, {2.6, -0.5}}).line({{1.85, 0.2}, {2.6, -0.48}});
    });
    habit("double bond in one stroke", "CCC=C",
          [](Hand& h) { threeCarbons(h).line({{1.73, 0}, {2.6, -0.5}, {1.87, 0.18}}); });
    habit("converging triple bond", "CCC#C", [](Hand& h) {
        h.line({{-0.5, 0.87}, {0, 0}, {2, 0}})
            .line({{1, 0.2}, {2, 0.02}})
            .line({{1, -0.2}, {2, -0.02}});
    });
    habit("two crossing lines", "CC(C)(C)C",
          [](Hand& h) { h.line({{-1, 0}, {1, 0}}).line({{0, -1}, {0, 1}}); });
    habit("a line across a chain", "CCC(F)(F)C", [](Hand& h) {
        h.line({{-1.5, 0.87}, {-1, 0}, {1, 0}})
            .line({{0, -0.7}, {0, 0.7}})
            .write("F", {0, -1})
            .write("F", {0, 1});
    });
    for (const double excess : {-0.3, 0.25, 0.45}) {
        habit(qPrintable(QString("ring whose ends pass by %1").arg(excess)), "C1CCCCC1",
              [excess](Hand& h) {
                  std::vector<Point> corners;
                  for (int corner = 0; corner <= 6; ++corner) {
                      corners.push_back(ringCorner({}, corner));
                  }
                  corners[0] += (corners[0] - corners[1]) * std::max(excess, 0.0);
                  corners[6] += (corners[6] - corners[5]) * excess;
                  h.line(corners);
              });
    }
    habit("ring that runs on along its first side", "C1CCCCC1", [](Hand& h) {
        h.ring({})
            .line({ringCorner({}, 0), ringCorner({}, 0) * 0.55 + ringCorner({}, 1) * 0.5})
            .joinLast(2);
    });
    habit("benzene with a wobbly second line", "c1ccccc1", [](Hand& h) {
        h.ring({})
            .line({ringCorner({}, 3) * 0.78, ringCorner({}, 4) * 0.78})
            .line({ringCorner({}, 5) * 0.78, ringCorner({}, 6) * 0.78});
        h.line({{0.7, -0.35}, {0.6, -0.2}, {0.7, 0.15}, {0.62, 0.3}});
    });
    habit("nitro group without its charges", "CC[N+](=O)[O-]", [](Hand& h) {
        amine(h).line({{2, -0.15}, {2.4, -0.38}}).write("O", {2.65, -0.5});
        h.line({{1.65, 0.3}, {1.65, 0.75}})
            .line({{1.82, 0.3}, {1.82, 0.75}})
            .write("O", {1.73, 1.05});
    });
}

} // namespace

class HabitsTest : public QObject {
    Q_OBJECT

private slots:
    void reads_data() {
        QTest::addColumn<QByteArray>("smiles");
        QTest::addColumn<Habit>("drawing");
        addLetterHabits();
        addLineHabits();
    }
    void reads() {
        QFETCH(QByteArray, smiles);
        QFETCH(Habit, drawing);
        for (unsigned seed = 1; seed <= writers; ++seed) {
            Hand hand(seed);
            drawing(hand);
            const ink::Recognition found = ink::recognise(hand.strokes);
            QCOMPARE(test::smilesOf(found.molecule).c_str(),
                     test::canonical(smiles.data()).c_str());
            QCOMPARE(found.unread.size(), 0U);
            QCOMPARE(found.objects.size(), 0U);
        }
    }

    void readsAWavyBond() {
        for (const int swings : {5, 8}) {
            Hand hand;
            propyl(hand).write("Cl", labelSpot).wave({1.73, 0}, {1.73, 1}, swings);
            const Molecule molecule = ink::recognise(hand.strokes).molecule;
            QCOMPARE(test::smilesOf(molecule).c_str(), test::canonical("CCC(C)Cl").c_str());
            const auto wavy = std::ranges::find(molecule.bonds(), Wedge::Wavy, &Bond::wedge);
            QVERIFY(wavy != molecule.bonds().end());
            QCOMPARE(molecule.degree(wavy->begin), 3);
        }
    }

    void marksARingThatDoesNotClose() {
        std::vector<Point> corners;
        for (int corner = 0; corner <= 6; ++corner) {
            corners.push_back(ringCorner({}, corner));
        }
        corners[6] += Point{-0.2, -0.4};
        const ink::Recognition found = ink::recognise(Hand().line(corners).strokes);
        QCOMPARE(found.molecule.atomCount(), 7);
        QCOMPARE(std::ranges::count(found.doubts, Doubt::Kind::Gap, &Doubt::kind), 1);
    }

    void readsArrows_data() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<Habit>("drawing");
        static constexpr Point tail{2.4, 0};
        static constexpr Point tip{4.6, 0};
        static constexpr Point up{4.3, -0.2};
        static constexpr Point down{4.3, 0.2};
        const auto row = [](const char* name, ArrowKind kind, const Habit& drawing) {
            QTest::newRow(name) << static_cast<int>(kind) << drawing;
        };
        row("shaft and head", ArrowKind::Reaction,
            [](Hand& h) { h.line({tail, tip}).line({up, tip, down}); });
        row("three strokes", ArrowKind::Reaction,
            [](Hand& h) { h.line({tail, tip}).line({up, tip}).line({down, tip}); });
        row("one stroke", ArrowKind::Reaction, [](Hand& h) { h.line({tail, tip, up, tip, down}); });
        row("one stroke with a small head", ArrowKind::Reaction,
            [](Hand& h) { h.line({tail, tip, {4.45, -0.11}, tip, {4.45, 0.11}}); });
        row("closed head", ArrowKind::Reaction,
            [](Hand& h) { h.line({tail, {4.3, 0}}).line({up, tip, down, up}); });
        row("two heads", ArrowKind::Resonance, [](Hand& h) {
            h.line({tail, tip}).line({up, tip, down}).line({{2.7, -0.2}, tail, {2.7, 0.2}});
        });
        row("two half arrows", ArrowKind::Equilibrium, [](Hand& h) {
            h.line({{2.4, -0.12}, {4.6, -0.12}, {4.3, -0.35}})
                .line({{4.6, 0.12}, {2.4, 0.12}, {2.7, 0.35}});
        });
    }
    void readsArrows() {
        QFETCH(int, kind);
        QFETCH(Habit, drawing);
        for (unsigned seed = 1; seed <= writers; ++seed) {
            Hand hand(seed);
            drawing(twoStructures(hand));
            const ink::Recognition found = ink::recognise(hand.strokes);
            QCOMPARE(test::smilesOf(found.molecule).c_str(), "CCC.CCC");
            QCOMPARE(found.unread.size(), 0U);
            QCOMPARE(found.objects.size(), 1U);
            const Arrow& arrow = *found.objects[0].as<Arrow>();
            QCOMPARE(static_cast<int>(arrow.kind), kind);
            QVERIFY(arrow.kind != ArrowKind::Reaction || distance(arrow.tip, {4.6, 0}) < 0.15);
        }
    }

    void takesNothingOfALettersSizeForAnArrow() {
        Hand hand;
        twoStructures(hand).line({{3.3, 0}, {3.8, 0}}).line({{3.7, -0.08}, {3.8, 0}, {3.7, 0.08}});
        QVERIFY(std::ranges::none_of(ink::recognise(hand.strokes).objects,
                                     [](const PageObject& object) { return object.as<Arrow>(); }));
    }

    void readsAPlusSignBetweenStructures() {
        for (const double half : {0.15, 0.45}) {
            Hand hand;
            twoStructures(hand)
                .line({{3.5 - half, 0}, {3.5 + half, 0}})
                .line({{3.5, -half}, {3.5, half}});
            const ink::Recognition found = ink::recognise(hand.strokes);
            QCOMPARE(test::smilesOf(found.molecule).c_str(), "CCC.CCC");
            QCOMPARE(found.objects.size(), 1U);
            QVERIFY(distance(found.objects[0].as<PlusSign>()->position, {3.5, 0}) < 0.1);
        }
    }

    void rereadsALetterAsBondsAndBack() {
        Hand hand;
        hand.letterHeight = 0.7;
        threeCarbons(hand).line({{1.73, 0}, {2.4, -0.1}}).write("N", {2.7, -0.45});
        ink::Recogniser recogniser;
        const auto offer = [](const ink::Recognition& found, const std::string& label) {
            return std::ranges::find(found.rereadings, label, [](const ink::Rereading& other) {
                return other.ruling.label;
            });
        };
        const ink::Recognition first = recogniser.recognise(hand.strokes);
        QCOMPARE(test::smilesOf(first.molecule).c_str(), "CCCN");
        QVERIFY(offer(first, "") != first.rereadings.end());
        const ink::Recognition bonds =
            *recogniser.recognise(hand.strokes, {}, {}, {offer(first, "")->ruling}, {});
        QVERIFY(bonds.molecule.atomCount() > 4);
        QCOMPARE(std::ranges::count(bonds.molecule.atoms(), Element::N, &Atom::element), 0);
        QVERIFY(offer(bonds, "N") != bonds.rereadings.end());
        const ink::Recognition again =
            *recogniser.recognise(hand.strokes, {}, {}, {offer(bonds, "N")->ruling}, {});
        QCOMPARE(test::smilesOf(again.molecule).c_str(), "CCCN");
        QVERIFY(offer(again, "S") != again.rereadings.end());
        const ink::Recognition other =
            *recogniser.recognise(hand.strokes, {}, {}, {offer(again, "S")->ruling}, {});
        QCOMPARE(test::smilesOf(other.molecule).c_str(), "CCCS");
    }

    void givesUpWhenUnwanted() {
        Hand hand;
        propyl(hand).write("OH", labelSpot);
        int asked = 0;
        QVERIFY(
            !ink::Recogniser().recognise(hand.strokes, {}, {}, {}, [&] { return ++asked > 20; }));
        QCOMPARE(asked, 21);
    }
};

LOCANT_TEST(HabitsTest)
#include "habits_test.moc"
