#include "handwriting/hand.h"
#include "ink/recogniser.h"
#include "molecule/atom_label.h"
#include "molecule/placement.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <algorithm>
#include <functional>

using namespace locant;
using test::Hand;
using test::ringCorner;

using Drawing = std::function<void(Hand&)>;

namespace {

/// Each sketch is drawn with this many different wobbles.
constexpr unsigned hands = 5;

void sketch(const char* name, const char* smiles, const Drawing& drawing) {
    QTest::newRow(name) << QByteArray(smiles) << drawing;
}

void addSketchColumns() {
    QTest::addColumn<QByteArray>("smiles");
    QTest::addColumn<Drawing>("drawing");
}

void checkSketch() {
    QFETCH(QByteArray, smiles);
    QFETCH(Drawing, drawing);
    for (unsigned seed = 1; seed <= hands; ++seed) {
        Hand hand(seed);
        drawing(hand);
        const ink::Recognition found = ink::recognise(hand.strokes);
        QCOMPARE(test::smilesOf(found.molecule).c_str(), test::canonical(smiles.data()).c_str());
        QCOMPARE(found.unread.size(), 0U);
    }
}

/// Three bonds in a zigzag from the origin.
Hand& butane(Hand& hand) {
    return hand.line({{0, 0}, {0.87, -0.5}, {1.73, 0}, {2.6, -0.5}});
}

/// Butane, with a further bond to a label at `labelPlace`.
Hand& butyl(Hand& hand) {
    return butane(hand).line({{2.6, -0.5}, {3.2, -0.15}});
}

constexpr Point labelPlace{3.47, 0};

} // namespace

class RecognitionTest : public QObject {
    Q_OBJECT

private slots:
    void readsBonds_data() {
        addSketchColumns();
        sketch("one line", "CC", [](Hand& h) { h.line({{0, 0}, {0.87, -0.5}}); });
        sketch("upright line", "CC", [](Hand& h) { h.line({{0, 0}, {0, 1}}); });
        sketch("zigzag", "CCCC", butane);
        for (const int size : {3, 4, 5, 6, 7, 8}) {
            sketch(qPrintable(QString("ring of %1").arg(size)),
                   ("C1" + std::string(size - 1, 'C') + "1").c_str(),
                   [size](Hand& h) { h.ring({}, size); });
        }
        sketch("gap and overshoot", "CCCC", [](Hand& h) {
            h.line({{0, 0}, {0.75, -0.43}}).line({{0.92, -0.47}, {1.85, 0.07}});
            h.line({{1.65, 0.05}, {2.6, -0.5}});
        });
        sketch("gap closed by a tick", "CCCC", [](Hand& h) {
            h.line({{0, 0}, {0.87, -0.5}, {1.5, -0.13}})
                .line({{1.5, -0.13}, {1.73, 0}})
                .line({{1.73, 0}, {2.6, -0.5}});
        });
        sketch("hooks", "CCC", [](Hand& h) {
            h.line({{0.02, 0.14}, {0, 0}, {0.87, -0.5}});
            h.line({{0.87, -0.5}, {1.73, 0}, {1.7, -0.15}});
        });
        sketch("line drawn twice", "CCCC",
               [](Hand& h) { butane(h).line({{0.87, -0.46}, {1.73, -0.04}}); });
        sketch("to and fro in one stroke", "CCCC", [](Hand& h) {
            h.line({{0, 0}, {0.87, -0.5}, {1.73, 0}, {0.9, -0.46}, {1.73, 0.02}, {2.6, -0.5}});
        });
        sketch("back along a branch", "CC(C)CC", [](Hand& h) {
            h.line({{0, 0}, {0.87, -0.5}, {0.87, -1.5}, {0.9, -0.5}, {1.73, 0}, {2.6, -0.5}});
        });
        sketch("double bond", "C/C=C/C",
               [](Hand& h) { butane(h).line({{0.9, -0.3}, {1.55, 0.08}}); });
        sketch("triple bond in a straight chain", "CC#CC", [](Hand& h) {
            h.line({{0, 0}, {3, 0}}).line({{1, 0.16}, {2, 0.16}}).line({{1, -0.16}, {2, -0.16}});
        });
        sketch("branch at a corner", "CC(C)CC",
               [](Hand& h) { butane(h).line({{0.87, -1.5}, {0.87, -0.58}}); });
        sketch("branch from the middle of a line", "CCC(C)C",
               [](Hand& h) { h.line({{0, 0}, {2, 0}}).line({{1, 0.05}, {1, 1}, {1.87, 1.5}}); });
        sketch("norbornane, with crossing bonds", "C1CC2CCC1C2", [](Hand& h) {
            h.line({{0, 0}, {1, -0.3}, {2, 0}, {2.45, -0.85}, {1.5, -1.1}, {0.45, -0.85}, {0, 0}});
            h.line({{1, -0.3}, {1.05, -1.85}, {1.5, -1.1}});
        });
        sketch("circle", "c1ccccc1", [](Hand& h) { h.ring({}).circle({}, 0.55); });
        sketch("circle as small as an O", "c1ccccc1", [](Hand& h) { h.ring({}).circle({}, 0.24); });
        sketch("two circles", "c1ccc2ccccc2c1", [](Hand& h) {
            const Point second{1.732, 0};
            h.ring({}).circle({}, 0.55).circle(second, 0.55);
            h.line({ringCorner(second, 5), ringCorner(second, 0), ringCorner(second, 1),
                    ringCorner(second, 2), ringCorner(second, 3), ringCorner(second, 4)});
        });
        sketch("circle in pyridine", "c1ccncc1",
               [](Hand& h) { h.ring({}).write("N", ringCorner({}, 3)).circle({}, 0.5); });
        sketch("circle in pyrrole", "c1cc[nH]c1",
               [](Hand& h) { h.ring({}, 5).write("N", ringCorner({}, 0, 5)).circle({}, 0.4); });
    }
    void readsBonds() { checkSketch(); }

    void readsLabels_data() {
        addSketchColumns();
        using Row = std::pair<const char*, const char*>;
        for (const auto& [text, group] : std::initializer_list<Row>{{"OH", "O"},
                                                                    {"NH2", "N"},
                                                                    {"SH", "S"},
                                                                    {"F", "F"},
                                                                    {"Cl", "Cl"},
                                                                    {"@", "Cl"},
                                                                    {"Br", "Br"},
                                                                    {"I", "I"},
                                                                    {"SiH3", "[SiH3]"},
                                                                    {"Li", "[Li]"},
                                                                    {"CH3", "C"},
                                                                    {"NO2", "[N+](=O)[O-]"},
                                                                    {"COOH", "C(=O)O"},
                                                                    {"CO2H", "C(=O)O"},
                                                                    {"CF3", "C(F)(F)F"},
                                                                    {"CN", "C#N"},
                                                                    {"OCH3", "OC"},
                                                                    {"CHO", "C=O"},
                                                                    {"SO3H", "S(=O)(=O)O"},
                                                                    {"Me", "C"},
                                                                    {"Et", "CC"},
                                                                    {"Ph", "c1ccccc1"},
                                                                    {"Ac", "C(C)=O"},
                                                                    {"Boc", "C(=O)OC(C)(C)C"},
                                                                    {"ONa", "O[Na]"},
                                                                    {"O-", "[O-]"},
                                                                    {"NH3+", "[NH3+]"},
                                                                    {"CO2-", "C(=O)[O-]"}}) {
            sketch(text, (std::string("CCCC") + group).c_str(),
                   [text = text](Hand& h) { butyl(h).write(text, labelPlace); });
        }
        for (const auto& [text, group] : std::initializer_list<Row>{{"HO", "O"},
                                                                    {"H2N", "N"},
                                                                    {"O2N", "[N+](=O)[O-]"},
                                                                    {"HOOC", "C(=O)O"},
                                                                    {"NC", "C#N"},
                                                                    {"H3CO", "OC"},
                                                                    {"F3C", "C(F)(F)F"}}) {
            sketch(text, (std::string("CCCC") + group).c_str(), [text = text](Hand& h) {
                butane(h).line({{0, 0}, {-0.6, -0.35}}).write(text, {-0.87, -0.5}, true);
            });
        }
        sketch("H under N", "CCCCNC", [](Hand& h) {
            butyl(h).write("N", labelPlace).write("H", labelPlace + Point{0, 0.5});
            h.line({{3.75, -0.15}, {4.33, -0.5}});
        });
        sketch("charge on carbon", "C[CH+]CC", [](Hand& h) { butane(h).write("+", {0.9, -0.55}); });
        sketch("circled charge", "CCCC[O-]", [](Hand& h) {
            butyl(h).write("O", labelPlace).line({{3.78, -0.33}, {3.94, -0.33}});
            h.circle({3.86, -0.33}, 0.15);
        });
        sketch("salt", "CCCC[O-].[Na+]",
               [](Hand& h) { butyl(h).write("O-", labelPlace).write("Na+", {5, 0}); });
        sketch("barred O", "CCCCO", [](Hand& h) {
            butyl(h).write("OH", labelPlace).line({{3.33, -0.3}, {3.62, -0.3}});
        });
        sketch("label alone", "N", [](Hand& h) { h.write("NH3", {}); });
    }
    void readsLabels() { checkSketch(); }

    void followsCorrections_data() {
        addSketchColumns();
        sketch("scribble over a bond", "CCC",
               [](Hand& h) { butane(h).scribble({2.3, -0.3}, 0.5, 0.6); });
        sketch("scribble over a label", "CCCC",
               [](Hand& h) { butyl(h).write("F", labelPlace).scribble(labelPlace, 0.45, 0.5); });
        sketch("scribble over a label in a ring", "C1CCCCC1",
               [](Hand& h) { h.ring({}).write("N", {0, 1}).scribble({0, 1}, 0.45, 0.5); });
        sketch("scribble, then another label", "CCCCBr", [](Hand& h) {
            butyl(h).write("NO2", labelPlace).scribble({3.8, 0}, 1, 0.6).write("Br", labelPlace);
        });
        sketch("scribble over unread ink", "CCCC",
               [](Hand& h) { butane(h).circle({1, 2}, 0.5).scribble({1, 2}, 1.1, 1.1); });
        sketch("F over O", "CCCCF",
               [](Hand& h) { butyl(h).write("O", labelPlace).write("F", labelPlace); });
        sketch("Br over Cl", "CCCCBr",
               [](Hand& h) { butyl(h).write("Cl", labelPlace).write("Br", labelPlace); });
        sketch("S over NH2", "CCCCS",
               [](Hand& h) { butyl(h).write("NH2", labelPlace).write("S", labelPlace); });
    }
    void followsCorrections() { checkSketch(); }

    void readsStereoBonds_data() {
        QTest::addColumn<bool>("solid");
        QTest::addColumn<Drawing>("drawing");
        static constexpr Point tip{0.87, -0.53};
        static constexpr Point base{0.87, -1.25};
        const auto row = [](const char* name, bool solid, const Drawing& drawing) {
            QTest::newRow(name) << solid << drawing;
        };
        row("outlined", true, [](Hand& h) { h.outlinedWedge(tip, base); });
        row("three strokes", true, [](Hand& h) {
            h.line({tip, {0.74, -1.25}}).line({tip, {1, -1.25}}).line({{0.74, -1.25}, {1, -1.25}});
        });
        row("shaded", true, [](Hand& h) { h.shadedWedge(tip, base); });
        row("outlined and shaded", true,
            [](Hand& h) { h.outlinedWedge(tip, base).shadedWedge(tip, base); });
        row("over a plain bond", true,
            [](Hand& h) { h.line({tip, base}).outlinedWedge(tip, base); });
        row("four hashes", false, [](Hand& h) { h.hashes(tip, base, 4); });
        row("seven hashes", false, [](Hand& h) { h.hashes(tip, base, 7); });
    }

    void readsStereoBonds() {
        QFETCH(bool, solid);
        QFETCH(Drawing, drawing);
        for (unsigned seed = 1; seed <= hands; ++seed) {
            Hand hand(seed);
            drawing(butane(hand).write("OH", {0.87, -1.55}));
            const Molecule molecule = ink::recognise(hand.strokes).molecule;
            const auto isWedge = [](const Bond& bond) { return bond.wedge != Wedge::None; };
            QCOMPARE(std::ranges::count_if(molecule.bonds(), isWedge), 1);
            const Bond& wedge = *std::ranges::find_if(molecule.bonds(), isWedge);
            QCOMPARE(wedge.wedge, solid ? Wedge::Solid : Wedge::Hashed);
            QCOMPARE(molecule.degree(wedge.begin), 3);
            QCOMPARE(molecule.atom(wedge.end).element, Element::O);
            QCOMPARE(test::smilesOf(molecule).c_str(),
                     test::canonical(solid ? "C[C@@H](O)CC" : "C[C@H](O)CC").c_str());
        }
    }

    void ignoresHowTheInkCame_data() {
        QTest::addColumn<QByteArray>("smiles");
        for (const char* smiles : {"CC(=O)Oc1ccccc1C(=O)O", "Cn1cnc2c1c(=O)n(C)c(=O)n2C",
                                   "Nc1ccc(Br)cc1C#N", "FC(F)(F)c1ccc(I)s1"}) {
            QTest::newRow(smiles) << QByteArray(smiles);
        }
    }

    void ignoresHowTheInkCame() {
        QFETCH(QByteArray, smiles);
        std::vector<Stroke> strokes = Hand().draw(test::laidOut(smiles.data())).strokes;
        const Molecule first = ink::recognise(strokes).molecule;
        QCOMPARE(test::smilesOf(first).c_str(), test::canonical(smiles.data()).c_str());

        std::ranges::reverse(strokes);
        std::ranges::for_each(strokes, std::ranges::reverse);
        QVERIFY(ink::recognise(strokes).molecule == first);

        for (const double scale : {1e-3, 1e7}) {
            for (Stroke& stroke : strokes) {
                Stroke sparse;
                for (std::size_t i = 0; i < stroke.size(); ++i) {
                    if (scale < 1 || i % 2 == 0 || i + 1 == stroke.size()) {
                        sparse.push_back({stroke[i].position * scale + Point{500, -900}});
                    }
                }
                stroke = sparse;
            }
            QCOMPARE(test::smilesOf(ink::recognise(strokes).molecule), test::smilesOf(first));
        }
    }

    void readsTheSameStrokeByStroke() {
        const std::vector<Stroke> all = Hand().draw(test::laidOut("Nc1ccc(Cl)cc1O")).strokes;
        ink::Recogniser recogniser;
        std::vector<Stroke> soFar;
        for (const Stroke& stroke : all) {
            soFar.push_back(stroke);
            QVERIFY(recogniser.recognise(soFar).molecule == ink::recognise(soFar).molecule);
        }
    }

    void addsToAStructure_data() {
        addSketchColumns();
        sketch("bond from an atom", "CC(C)CCC(F)(F)F",
               [](Hand& h) { h.line({{0.9, -0.6}, {0.87, -1.5}}); });
        sketch("second line", "C/C=C/CC(F)(F)F",
               [](Hand& h) { h.line({{0.9, -0.3}, {1.55, 0.08}}); });
        sketch("overtracing", "CCCCC(F)(F)F", [](Hand& h) { h.line({{0.87, -0.5}, {1.73, 0}}); });
        sketch("closing a ring", "C1CCC(C(F)(F)F)C1",
               [](Hand& h) { h.line({{0, 0}, {1.3, 0.9}}).line({{1.3, 0.9}, {2.6, -0.4}}); });
        sketch("letter on a corner", "COCCC(F)(F)F", [](Hand& h) { h.write("O", {0.87, -0.5}); });
        sketch("label past an end", "OCCCC(F)(F)F",
               [](Hand& h) { h.write("HO", {-0.28, 0.16}, true); });
        sketch("over a group", "CCCCBr", [](Hand& h) { h.write("Br", labelPlace); });
        sketch("charge", "C[CH+]CCC(F)(F)F", [](Hand& h) { h.write("+", {0.9, -0.55}); });
        sketch("scribble", "CCCC", [](Hand& h) { h.scribble({3.3, -0.1}, 0.9, 0.7); });
    }

    void addsToAStructure() {
        QFETCH(QByteArray, smiles);
        QFETCH(Drawing, drawing);
        Molecule existing = test::fromSmiles("CCCCC");
        for (AtomIndex atom = 0; atom < 5; ++atom) {
            existing.atom(atom).position = {0.867 * atom, -0.5 * (atom % 2)};
        }
        applyAtomLabel(existing, 4, *readAtomLabel("CF3"));
        Hand hand;
        drawing(hand);
        const ink::Recognition found = ink::recognise(hand.strokes, existing);
        QCOMPARE(test::smilesOf(found.molecule).c_str(), test::canonical(smiles.data()).c_str());
        QCOMPARE(found.unread.size(), 0U);
        for (AtomIndex atom = 0; atom < 4; ++atom) {
            QVERIFY(found.molecule.atom(atom).position == existing.atom(atom).position);
        }
    }

    void keepsGroupsCondensed() {
        Hand hand;
        butane(hand).line({{0, 0}, {-0.6, -0.35}}).write("O2N", {-0.87, -0.5}, true);
        const Molecule molecule = ink::recognise(hand.strokes).molecule;
        QCOMPARE(molecule.abbreviations.size(), 1U);
        QCOMPARE(molecule.abbreviations[0].label, std::string("NO2"));
    }

    void straightensLightly() {
        std::vector<Point> corners;
        for (int corner = 0; corner <= 6; ++corner) {
            corners.push_back(ringCorner({}, corner) * (corner % 3 == 1 ? 1.12 : 0.95));
        }
        const Molecule molecule = ink::recognise(Hand().line(corners).strokes).molecule;
        QCOMPARE(molecule.atomCount(), 6);
        const Point centre = centreOf(molecule, {0, 1, 2, 3, 4, 5});
        for (const Atom& atom : molecule.atoms()) {
            QVERIFY(std::abs(distance(atom.position, centre) - typicalBondLength(molecule)) < 0.03);
            QVERIFY(std::ranges::any_of(corners,
                                        [&](Point p) { return distance(p, atom.position) < 0.2; }));
        }
    }

    void keepsWhatItCannotRead_data() {
        QTest::addColumn<Drawing>("drawing");
        QTest::newRow("circle outside any ring") << Drawing([](Hand& h) { h.circle({1, 2}, 0.6); });
        QTest::newRow("scribble over nothing")
            << Drawing([](Hand& h) { h.scribble({1, 2}, 0.8, 0.6); });
        QTest::newRow("unknown letter") << Drawing([](Hand& h) { h.write("X", {1, 2}); });
        QTest::newRow("stray dot") << Drawing([](Hand& h) { h.line({{1, 2}}); });
    }

    void keepsWhatItCannotRead() {
        QFETCH(Drawing, drawing);
        Hand hand;
        drawing(butane(hand));
        const ink::Recognition found = ink::recognise(hand.strokes);
        QCOMPARE(test::smilesOf(found.molecule).c_str(), "CCCC");
        QVERIFY(found.unread == std::vector(hand.strokes.begin() + 1, hand.strokes.end()));
    }

    void doubtsOnlyUnclearLabels() {
        Hand clear;
        QVERIFY(ink::recognise(butyl(clear).write("OH", labelPlace).strokes).doubtful.empty());

        Hand unclear;
        const ink::Recognition found =
            ink::recognise(butyl(unclear).write("NH3", labelPlace).strokes);
        QCOMPARE(found.doubtful.size(), 1U);
        QCOMPARE(found.molecule.atom(found.doubtful[0].atom).element, Element::N);
        QCOMPARE(std::ranges::count(found.doubtful[0].readings, "NH2"), 1);
        QCOMPARE(std::ranges::count(found.doubtful[0].readings, "NH3"), 1);
    }

    void leavesAHeapOfInkUnread() {
        Hand hand;
        for (int stroke = 0; stroke < 2000; ++stroke) {
            hand.line({direction(stroke) * 0.5, direction(stroke) * -0.5});
        }
        const ink::Recognition found = ink::recognise(hand.strokes);
        QVERIFY(found.molecule.empty());
        QCOMPARE(found.unread.size(), hand.strokes.size());
    }

    void makesOnlySoundMoleculesOfRandomInk() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            const auto anywhere = [&] { return Point{random() % 40 / 10.0, random() % 40 / 10.0}; };
            Hand hand(seed);
            for (int turn = 0; turn < 4; ++turn) {
                const Point place = anywhere();
                hand.line({place, place + direction(random()), anywhere()})
                    .write("NO2", anywhere());
                hand.hashes(place, anywhere())
                    .circle(anywhere(), 0.5)
                    .scribble(anywhere(), 0.7, 0.7);
            }
            const ink::Recognition found = ink::recognise(hand.strokes, test::laidOut("c1ccccc1O"));
            for (BondIndex index = 0; index < found.molecule.bondCount(); ++index) {
                const Bond& bond = found.molecule.bond(index);
                QVERIFY(bond.begin != bond.end);
                QCOMPARE(found.molecule.bondBetween(bond.begin, bond.end), index);
                QVERIFY(std::isfinite(length(found.molecule.atom(bond.end).position)));
            }
            for (const ink::DoubtfulLabel& doubt : found.doubtful) {
                QVERIFY(doubt.atom >= 0 && doubt.atom < found.molecule.atomCount());
            }
        }
    }
};

LOCANT_TEST(RecognitionTest)
#include "recognition_test.moc"
