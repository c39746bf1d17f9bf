#include "ink/interpreter.h"
#include "molecule/atom_label.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <QTest>

#include <numbers>
#include <random>

using namespace locant;
using ink::BondShape;
using ink::Draft;

namespace {

/// A zigzag with these labels, bonds of 40 pixels.
Draft chainOf(const std::vector<std::string>& labels) {
    Draft draft{.bondLength = 40};
    for (int atom = 0; atom < std::ssize(labels); ++atom) {
        draft.atoms.push_back({{34.6 * atom, -20.0 * (atom % 2)}, {{labels[atom]}}});
        if (atom > 0) {
            draft.bonds.push_back({atom - 1, atom});
        }
    }
    return draft;
}

Draft ringOf(int size) {
    Draft draft{.bondLength = 40};
    const double step = 2 * std::numbers::pi / size;
    for (int atom = 0; atom < size; ++atom) {
        draft.atoms.push_back({direction(step * atom) * (20 / std::sin(step / 2))});
        draft.bonds.push_back({atom, (atom + 1) % size});
    }
    return draft;
}

void branch(Draft& draft, int from, Point offset, const std::string& label,
            BondShape shape = BondShape::Single, bool reversed = false) {
    draft.bonds.push_back({from, static_cast<int>(draft.atoms.size()), {{shape, reversed}}});
    draft.atoms.push_back({draft.atoms[from].position + offset * 40, {{label}}});
}

void standAlone(Draft& draft, const std::string& label) {
    draft.atoms.push_back({{0, 90.0 * draft.atoms.size()}, {{label}}});
}

std::string smilesRead(const Draft& draft) {
    return test::smilesOf(ink::interpret(draft).molecule);
}

} // namespace

#define COMPARE_DRAFT(draft, smiles)                                                               \
    QCOMPARE(smilesRead(draft).c_str(), test::canonical(smiles).c_str())

class InterpreterTest : public QObject {
    Q_OBJECT

private slots:
    void readsLabels_data() {
        QTest::addColumn<QByteArray>("smiles");
        using Row = std::pair<const char*, const char*>;
        for (const auto& [text, smiles] : std::initializer_list<Row>{{"", "CCC"},
                                                                     {"H2N", "NCC"},
                                                                     {"MeO2C", "COC(=O)CC"},
                                                                     {"D", "[2H]CC"},
                                                                     {"T", "[3H]CC"},
                                                                     {"13CH3", "[13CH3]CC"},
                                                                     {"18F", "[18F]CC"},
                                                                     {"CI", "ClCC"},
                                                                     {"C1", "ClCC"},
                                                                     {"H0", "OCC"},
                                                                     {"8r", "BrCC"},
                                                                     {"0zN", "[O-][N+](=O)CC"},
                                                                     {"-O", "[O-]CC"},
                                                                     {"+H3N", "[NH3+]CC"},
                                                                     {"HSe", "[SeH]CC"}}) {
            QTest::newRow(text) << QByteArray(smiles);
        }
    }
    void readsLabels() {
        QFETCH(QByteArray, smiles);
        COMPARE_DRAFT(chainOf({QTest::currentDataTag(), "", ""}), smiles.data());
    }

    void prefersKnownLabelsToGenericOnesAndThoseToText() {
        Draft draft = chainOf({"", "", ""});
        draft.atoms[2].options = {{"QJx", 0}, {"X", 1}, {"OMe", 3}};
        COMPARE_DRAFT(draft, "CCOC");
        draft.atoms[2].options.pop_back();
        QCOMPARE(ink::interpret(draft).molecule.atom(2).marks->label, std::string("X"));
        draft.atoms[2].options.pop_back();
        const ink::Recognition found = ink::interpret(draft);
        QCOMPARE(found.molecule.atom(2).marks->label, std::string("QJx"));
        QCOMPARE(found.doubts.size(), 1U);
    }

    void letsValenceChooseTheLabel() {
        Draft draft = chainOf({"", "", ""});
        draft.atoms[1].options = {{"F", 0}, {"S", 3}};
        COMPARE_DRAFT(draft, "CSC");
        draft.atoms[1].options = {{"CH3", 0}};
        COMPARE_DRAFT(draft, "CCC");
        QVERIFY(!ink::interpret(draft).doubts.at(0).fault.empty());
    }

    void letsWrittenHydrogensChooseTheBond() {
        Draft draft = chainOf({"", "", "NH"});
        draft.bonds[1].options = {{BondShape::Single}, {BondShape::Double, false, 2}};
        COMPARE_DRAFT(draft, "CC=N");
        draft.atoms[2].options = {{"NH2"}};
        COMPARE_DRAFT(draft, "CCN");
    }

    void keepsBenzeneFromGainingASulfur() {
        Draft draft = ringOf(6);
        draft.bonds[0].options = draft.bonds[2].options = {{BondShape::Double}};
        draft.bonds[4].options = {{BondShape::Single}, {BondShape::Double, false, 1}};
        draft.atoms[4].options = {{"S"}, {"", 0.5}};
        COMPARE_DRAFT(draft, "c1ccccc1");
    }

    void movesADoubleBondToWhereItFits() {
        Draft draft = chainOf({"", "", "", "F"});
        draft.bonds[1].options = {{BondShape::Single}, {BondShape::Double, false, 1}};
        draft.bonds[2].options = {{BondShape::Double}, {BondShape::Single, false, 4}};
        COMPARE_DRAFT(draft, "CCCF");
        QCOMPARE(ink::interpret(draft).doubts.size(), 1U);
    }

    void joinsPiecesThatAFaintBondMayLink() {
        Draft draft = chainOf({"", "", "", ""});
        draft.bonds[1].options = {{BondShape::Absent}, {BondShape::Single, false, 1}};
        COMPARE_DRAFT(draft, "CCCC");
        draft.bonds[1].options[1].cost = 6;
        COMPARE_DRAFT(draft, "CC.CC");
    }

    void suppliesCustomaryCharges() {
        Draft nitro = chainOf({"", "N", "O"});
        nitro.bonds[1].options = {{BondShape::Double}};
        Draft doubled = nitro;
        branch(nitro, 1, {0, -1}, "O");
        branch(doubled, 1, {0, -1}, "O", BondShape::Double);
        for (const Draft& draft : {nitro, doubled}) {
            COMPARE_DRAFT(draft, "C[N+](=O)[O-]");
            QVERIFY(ink::interpret(draft).doubts.empty());
        }
        Draft azide = chainOf({"", "N", "N", "N"});
        azide.bonds[1].options = azide.bonds[2].options = {{BondShape::Double}};
        COMPARE_DRAFT(azide, "CN=[N+]=[N-]");

        Draft salt = chainOf({"", "N", ""});
        branch(salt, 1, {-0.5, -0.87}, "");
        branch(salt, 1, {0.5, -0.87}, "");
        COMPARE_DRAFT(salt, "C[N+](C)(C)C");
        QCOMPARE(ink::interpret(salt).doubts.size(), 1U);
        standAlone(salt, "Br");
        COMPARE_DRAFT(salt, "C[N+](C)(C)C.[Br-]");
    }

    void keepsSaltsAndDropsCaptions() {
        Draft draft = chainOf({"", "", "NH2"});
        for (const char* text : {"3a", "(II)", "O", "·2HCl"}) {
            standAlone(draft, text);
        }
        COMPARE_DRAFT(draft, "CCN.Cl.Cl");
        QCOMPARE(ink::interpret(draft).atomOf[3], noAtom);

        draft = chainOf({"", "", "O"});
        draft.atoms[2].charge = -1;
        standAlone(draft, "Ca2+");
        COMPARE_DRAFT(draft, "CC[O-].[Ca+2]");
    }

    void turnsCirclesIntoDoubleBonds() {
        Draft draft = ringOf(5);
        draft.circles = {{}};
        draft.atoms[0].options = {{"N"}};
        draft.atoms[2].options = {{"NH"}};
        COMPARE_DRAFT(draft, "c1c[nH]cn1");
        QVERIFY(ink::interpret(draft).doubts.empty());
    }

    void readsStereoFromEitherEnd() {
        const auto butanol = [](BondShape shape, bool reversed) {
            Draft draft = chainOf({"", "", "", ""});
            branch(draft, 1, {0, -1}, "OH", shape, reversed);
            return draft;
        };
        COMPARE_DRAFT(butanol(BondShape::Wedge, false), "C[C@@H](O)CC");
        COMPARE_DRAFT(butanol(BondShape::Bold, true), "C[C@@H](O)CC");
        COMPARE_DRAFT(butanol(BondShape::Hashed, true), "C[C@H](O)CC");
        COMPARE_DRAFT(butanol(BondShape::Dashed, true), "C[C@H](O)CC");
        COMPARE_DRAFT(butanol(BondShape::Wavy, true), "CC(O)CC");

        Draft butene = chainOf({"", "", "", ""});
        butene.bonds[1].options = {{BondShape::Double}};
        COMPARE_DRAFT(butene, "C/C=C/C");
        butene.bonds[0].options = {{BondShape::Wavy}};
        COMPARE_DRAFT(butene, "CC=CC");
    }

    void closesOrMarksAGap() {
        const auto opened = [](double gap) {
            Draft draft = ringOf(6);
            draft.atoms.push_back({draft.atoms[0].position + Point{gap * 40, 0}});
            draft.bonds.back().to = 6;
            return draft;
        };
        COMPARE_DRAFT(opened(0.2), "C1CCCCC1");
        const std::vector<Doubt> doubts = ink::interpret(opened(0.45)).doubts;
        QCOMPARE(doubts.size(), 1U);
        QCOMPARE(doubts[0].kind, Doubt::Kind::Gap);
    }

    void makesWarningsOfDoubts() {
        Draft draft = chainOf({"", "", "Cl"});
        QVERIFY(ink::readingOf(ink::interpret(draft))->warnings.empty());
        draft.atoms[2].options.push_back({"Br", 1});
        draft.bonds[0].options.push_back({BondShape::Double, false, 1});
        const Reading reading = *ink::readingOf(ink::interpret(draft));
        QCOMPARE(reading.doubts.size(), 2U);
        QCOMPARE(
            reading.warnings.at(0).cause.c_str(),
            "the bond between atoms 1 and 2 is doubtful: read as single, but it may be double");
        QVERIFY(reading.warnings.at(1).cause.starts_with(
            "the label of atom 3 is doubtful: read as Cl, but it may be Br"));
        QVERIFY(distance(reading.placement->pixelOf(reading.molecule.atom(1).position),
                         draft.atoms[1].position) < 1e-9);
        QVERIFY(!ink::readingOf(ink::interpret({})));
    }

    void makesOnlySoundMoleculesOfRandomDrafts() {
        const std::vector<std::string> texts{"",     "",   "N",  "OH", "CO2Et", "+", "2HCl",
                                             "CONH", "x(", "R1", "Ph", "-",     "."};
        std::mt19937 random(1);
        for (int round = 0; round < 100; ++round) {
            Draft draft{.circles = {{1, 1}}};
            for (int atom = 0; atom < 12; ++atom) {
                draft.atoms.push_back(
                    {{random() % 30 / 10.0, random() % 30 / 10.0},
                     {{texts[random() % texts.size()]}, {texts[random() % texts.size()], 2}},
                     random() % 8 == 0 ? -1 : 0});
                const auto shape = [&] { return static_cast<BondShape>(random() % 9); };
                draft.bonds.push_back(
                    {atom, static_cast<int>(random() % 13), {{shape()}, {shape(), true, 1}}});
            }
            const ink::Recognition found = ink::interpret(draft);
            for (BondIndex index = 0; index < found.molecule.bondCount(); ++index) {
                const Bond& bond = found.molecule.bond(index);
                QVERIFY(bond.begin != bond.end);
                QCOMPARE(found.molecule.bondBetween(bond.begin, bond.end), index);
            }
            for (const Doubt& doubt : found.doubts) {
                QVERIFY(doubt.atom >= 0 &&
                        std::max(doubt.atom, doubt.other) < found.molecule.atomCount());
            }
        }
    }
};

LOCANT_TEST(InterpreterTest)
#include "interpreter_test.moc"
