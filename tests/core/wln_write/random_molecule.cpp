#include "random_molecule.h"

#include "molecule/kekule.h"
#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>

namespace locant::test {
namespace {

struct AtomKind {
    Element element = Element::C;
    int valence = 4;
    int charge = 0;
    int radicalElectrons = 0;
};

using enum Element;
constexpr std::array<AtomKind, 14> usualKinds{{{N, 3},
                                               {N, 3},
                                               {N, 3},
                                               {O, 2},
                                               {O, 2},
                                               {O, 2},
                                               {S, 2},
                                               {S, 4},
                                               {S, 6},
                                               {P, 3},
                                               {P, 5},
                                               {Cl, 1},
                                               {B, 3},
                                               {Si, 4}}};
constexpr std::array<AtomKind, 22> exoticKinds{
    {{N, 4, 1},    {N, 4, 1},    {O, 1, -1}, {O, 1, -1},  {N, 2, -1}, {O, 3, 1},
     {S, 3, 1},    {S, 1, -1},   {P, 4, 1},  {B, 4, -1},  {C, 3, 1},  {C, 3, -1},
     {C, 3, 0, 1}, {O, 1, 0, 1}, {I, 3},     {Br, 0, -1}, {Se, 2},    {As, 5},
     {Na, 0, 1},   {Hg, 2},      {Pt, 4, 2}, {Sn, 4}}};

class MoleculeGrower {
public:
    explicit MoleculeGrower(const Recipe& recipe) : recipe_(recipe), random_(recipe.seed) {}

    Molecule run() {
        for (int count = 0; count < recipe_.atoms; ++count) {
            addAtom();
        }
        for (int ring = 0; ring < recipe_.rings; ++ring) {
            closeRing();
        }
        // Some molecules are saturated, and some have all the double bonds that fit.
        const int unsaturation = below(4);
        for (BondIndex index = 0; index < molecule_.bondCount(); ++index) {
            raise(index, unsaturation);
        }
        for (AtomIndex atom = 0; atom < molecule_.atomCount(); ++atom) {
            if (recipe_.exotic && below(4) == 0) {
                setHydrogenCount(molecule_, atom, room(atom));
            }
        }
        return molecule_;
    }

private:
    int below(int bound) { return static_cast<int>(random_() % bound); }
    int room(AtomIndex atom) const { return valences_[atom] - bondValence(molecule_, atom); }

    void addAtom() {
        AtomKind kind;
        if (below(3) == 0) {
            kind = recipe_.exotic && below(3) == 0 ? exoticKinds[below(exoticKinds.size())]
                                                   : usualKinds[below(usualKinds.size())];
        }
        const AtomIndex atom = molecule_.addAtom({.element = kind.element,
                                                  .charge = kind.charge,
                                                  .radicalElectrons = kind.radicalElectrons});
        valences_.push_back(kind.valence);
        for (int attempt = 0; attempt < 5 && atom > 0 && kind.valence > 0; ++attempt) {
            const AtomIndex parent = attempt == 0 && below(3) > 0 ? atom - 1 : below(atom);
            if (room(parent) > 0) {
                molecule_.addBond(parent, atom);
                return;
            }
        }
    }

    void closeRing() {
        for (int attempt = 0; attempt < 20; ++attempt) {
            const AtomIndex first = below(molecule_.atomCount());
            const AtomIndex second = first + (below(2) == 0 ? 5 : 2 + below(10));
            if (second < molecule_.atomCount() && room(first) > 0 && room(second) > 0 &&
                molecule_.bondBetween(first, second) == noBond) {
                molecule_.addBond(first, second);
                return;
            }
        }
    }

    void raise(BondIndex index, int unsaturation) {
        Bond& bond = molecule_.bond(index);
        const auto isSaturated = [&](AtomIndex atom) {
            return bondValence(molecule_, atom) == molecule_.degree(atom) || valences_[atom] > 4;
        };
        const int spare = std::min(room(bond.begin), room(bond.end));
        if (spare > 0 && below(3) < unsaturation &&
            ((isSaturated(bond.begin) && isSaturated(bond.end)) || below(12) == 0)) {
            bond.order = spare > 1 && below(12) == 0 ? BondOrder::Triple : BondOrder::Double;
        }
    }

    Recipe recipe_;
    std::mt19937 random_;
    Molecule molecule_;
    std::vector<int> valences_;
};

std::vector<int> shuffledIndices(int count, std::mt19937& random) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::shuffle(indices, random);
    return indices;
}

} // namespace

Molecule randomMolecule(const Recipe& recipe) {
    return MoleculeGrower(recipe).run();
}

Molecule redrawn(const Molecule& molecule, std::uint32_t seed) {
    std::mt19937 random(seed);
    Molecule copy;
    std::vector<AtomIndex> newIndex(molecule.atomCount());
    for (const AtomIndex atom : shuffledIndices(molecule.atomCount(), random)) {
        newIndex[atom] = copy.addAtom(molecule.atom(atom));
    }
    const std::vector<bool> resonant = resonantBonds(molecule);
    std::vector<BondIndex> open;
    for (const BondIndex index : shuffledIndices(molecule.bondCount(), random)) {
        const Bond& bond = molecule.bond(index);
        const BondIndex added = copy.addBond(newIndex[bond.begin], newIndex[bond.end],
                                             resonant[index] ? BondOrder::Single : bond.order);
        if (resonant[index]) {
            open.push_back(added);
        }
    }
    placeDoubleBonds(copy, open);
    return copy;
}

} // namespace locant::test
