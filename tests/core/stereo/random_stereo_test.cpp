// Random stereoisomers go through each format and through layout. The InChI library, which shares
// no code with any of them, says whether they are still the same.

#include "exchange/inchi/inchi.h"
#include "formats/record.h"
#include "layout/layout.h"
#include "molecule/parts.h"
#include "page/scheme_layout.h"
#include "structures/checks.h"
#include "structures/structures.h"
#include "support/suite.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>
#include <set>

using namespace locant;
using namespace locant::test;

namespace {

constexpr unsigned isomerCount = 40;

/// Each goes on from its last atom. `@` becomes either hand, and `/` either slash.
constexpr std::array stereoUnits{
    "[C@H](O)",
    "[C@](F)(Cl)",
    "[C@]([2H])(C)",
    "C/C=C/C",
    "C/C(F)=C(Cl)/C",
    "C/C=C/C=C/C",
    "C/C=N/O",
    "CC=CC",
    "C(N)",
    "C1CC2CCC1N2",
    "[S@](=O)C",
    "C[P@](=O)(F)C",
    "[C@H]1CC[C@H](CC1)",
    "[C@H]1C[C@H]1",
    "[C@]12CC[C@H](O)C[C@H]1CCC(C2)",
    "[C@H]1C[C@H]2CC[C@H]1N2",
    "[C@]1(CCO[C@H]1C)",
    "C/C=C1/CCC[C@H](C1)",
    "CC(C)=[C@]=C(F)C",
    "c1ccc(cc1)",
};

/// Only the engine's own numbers are used, since those are the same in every library.
class IsomerMaker {
public:
    explicit IsomerMaker(unsigned seed) : random_(seed) {}

    std::string smiles() {
        std::string pattern = below(2) == 0 ? "C" : "O=C(O)";
        for (unsigned units = 1 + below(4); units > 0; --units) {
            pattern += stereoUnits[below(stereoUnits.size())];
        }
        std::string text;
        for (const char letter : pattern + (below(2) == 0 ? "C" : "CBr")) {
            const bool other = (letter == '@' || letter == '/') && below(2) == 0;
            text += !other ? std::string(1, letter) : letter == '@' ? "@@" : "\\";
        }
        return text;
    }

    Molecule renumbered(const Molecule& molecule) {
        std::vector<AtomIndex> order(molecule.atomCount());
        std::iota(order.begin(), order.end(), 0);
        for (std::size_t last = order.size(); last > 1; --last) {
            std::swap(order[last - 1], order[below(last)]);
        }
        return extracted(molecule, order);
    }

    /// Puts the centres in groups, and tells them apart by atom maps.
    void group(Molecule& molecule) {
        using Kind = StereoGroup::Kind;
        constexpr std::array<StereoGroup, 4> groups{
            {{Kind::Absolute}, {Kind::And, 1}, {Kind::And, 2}, {Kind::Or, 1}}};
        for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
            molecule.atom(atom).marks.edit().mapNumber = atom + 1;
        }
        for (const TetrahedralCentre& centre : molecule.stereo.centres) {
            molecule.atom(centre.centre).marks.edit().stereoGroup = groups[below(groups.size())];
        }
    }

private:
    unsigned below(std::size_t limit) { return random_() % limit; }

    std::mt19937 random_;
};

QString inchiOrCause(const Molecule& molecule) {
    const auto inchi = exchange::writeInchi(molecule);
    return shown(inchi ? inchi->text : inchi.problem().cause);
}

Result<Reading> writtenAndRead(const Molecule& molecule, const Format& format, bool v3000 = false) {
    Document page{molecule};
    if (format.name == "rsmi" || format.name == "rxn") {
        page = layOutReactions({{.reactants = {*layout::layOut(molecule)}}});
    }
    const auto writing = format.write(page, {.v3000 = v3000});
    return writing ? format.read(writing->text, {.strict = true}) : writing.problem();
}

/// The kind and the atom maps of each group that is not absolute.
std::set<std::pair<StereoGroup::Kind, std::set<int>>> relativeGroupsOf(const Molecule& molecule) {
    std::set<std::pair<StereoGroup::Kind, std::set<int>>> groups;
    for (const Atom& atom : molecule.atoms()) {
        std::set<int> maps;
        for (const Atom& other : molecule.atoms()) {
            if (other.marks->stereoGroup == atom.marks->stereoGroup) {
                maps.insert(other.marks->mapNumber);
            }
        }
        if (atom.marks->stereoGroup.number > 0) {
            groups.emplace(atom.marks->stereoGroup.kind, maps);
        }
    }
    return groups;
}

} // namespace

class RandomStereoTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= isomerCount; ++seed) {
            QTest::addRow("%u %s", seed, IsomerMaker(seed).smiles().c_str()) << seed;
        }
    }

    void theIsomerStays() {
        QFETCH_GLOBAL(unsigned, seed);
        IsomerMaker maker(seed);
        const Molecule stated = fromSmiles(maker.smiles());
        const QString inchi = inchiOrCause(stated);
        VERIFY_MENTIONS(inchi, "InChI=");
        const Molecule renumbered = maker.renumbered(stated);
        const auto drawn = layout::layOut(renumbered);
        VERIFY_RESULT(drawn);
        QCOMPARE(inchiOrCause(*drawn), inchi);
        QCOMPARE(inchiOrCause(*layout::cleanUp(*drawn)), inchi);
        for (const Format& format : allFormats()) {
            const bool holdsStereo = format.name == "smiles" || format.name == "inchi" ||
                                     includes(format.holds, Holds::StereoGroups);
            if (!holdsStereo || !format.write || !format.read) {
                continue;
            }
            const QString name = shown(std::string(format.name)) + ": ";
            const auto again =
                writtenAndRead(format.isLineFormat() ? renumbered : *drawn, format, seed % 2 == 0);
            QVERIFY2(again, qPrintable(name + shown(again.problem().cause)));
            QCOMPARE(name + inchiOrCause(again->molecule), name + inchi);
        }
    }

    void theGroupsStay() {
        QFETCH_GLOBAL(unsigned, seed);
        IsomerMaker maker(seed);
        Molecule stated = fromSmiles(canonical(maker.smiles()));
        maker.group(stated);
        const Molecule drawn = *layout::layOut(maker.renumbered(stated));
        for (const Format& format : allFormats()) {
            if (includes(format.holds, Holds::StereoGroups | Holds::AtomMaps) && format.write &&
                format.read) {
                const auto again = writtenAndRead(drawn, format);
                VERIFY_RESULT(again);
                QVERIFY2(relativeGroupsOf(again->molecule) == relativeGroupsOf(stated),
                         std::string(format.name).c_str());
            }
        }
    }
};

LOCANT_TEST(RandomStereoTest)
#include "random_stereo_test.moc"
