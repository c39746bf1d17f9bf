#include "page/structures.h"

#include "molecule/trimmed.h"
#include "page/geometry.h"
#include "page/text.h"

#include <algorithm>
#include <tuple>

namespace locant {
namespace {

/// The widest gap between an ion and its counter-ion, in bond lengths.
constexpr double counterIonReach = 2.2;

std::vector<PageStructure> gathered(const Document& document, DisjointSets& sets) {
    const Molecule& molecule = document.molecule;
    std::vector<PageStructure> structures;
    std::vector<int> placeOf(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const AtomIndex leader = sets.leaderOf(atom);
        if (leader == atom) {
            placeOf[atom] = static_cast<int>(structures.size());
            structures.emplace_back();
        }
        structures[placeOf[leader]].atoms.push_back(atom);
    }
    const std::vector<Box> rooms = atomRooms(molecule, document.styleOrDefault());
    for (PageStructure& structure : structures) {
        for (const AtomIndex atom : structure.atoms) {
            structure.box.include(rooms[atom]);
        }
    }
    return structures;
}

/// Whether a plus sign or an arrow stands between the two.
bool areParted(const Box& one, const Box& other, const std::vector<Box>& signs) {
    const Box shared = one.sharedWith(other);
    const Box between =
        Box{std::min(shared.left, shared.right), std::min(shared.top, shared.bottom),
            std::max(shared.left, shared.right), std::max(shared.top, shared.bottom)};
    return shared.empty() &&
           std::ranges::any_of(signs, [&](const Box& sign) { return sign.meets(between); });
}

/// Joins ions of opposite charge, the nearest first, until they are neutral. Says if it joined any.
bool joinCounterIons(const Document& document, const std::vector<PageStructure>& parts,
                     DisjointSets& sets) {
    std::vector<int> charges(document.molecule.atomCount());
    for (AtomIndex atom = 0; atom < document.molecule.atomCount(); ++atom) {
        charges[sets.leaderOf(atom)] += document.molecule.atom(atom).charge;
    }
    for (const AtomGroup& group : document.molecule.groups) {
        if (!group.atoms.empty()) {
            charges[sets.leaderOf(group.atoms.front())] += group.charge;
        }
    }
    std::vector<Box> signs;
    for (const PageObject& object : document.objects) {
        if (object.as<Arrow>() || isPlusSign(object)) {
            signs.push_back(objectBounds(object, document.styleOrDefault()));
        }
    }
    std::vector<std::tuple<double, AtomIndex, AtomIndex>> pairs;
    for (const PageStructure& cation : parts) {
        if (charges[cation.atoms.front()] <= 0) {
            continue;
        }
        for (const PageStructure& anion : parts) {
            if (charges[anion.atoms.front()] < 0 &&
                distanceBetween(cation.box, anion.box) < counterIonReach &&
                !areParted(cation.box, anion.box, signs)) {
                pairs.emplace_back(distanceBetween(cation.box, anion.box), cation.atoms.front(),
                                   anion.atoms.front());
            }
        }
    }
    std::ranges::sort(pairs);
    for (const auto& [gap, cation, anion] : pairs) {
        const int one = charges[sets.leaderOf(cation)];
        const int other = charges[sets.leaderOf(anion)];
        if (one > 0 && other < 0) {
            sets.join(cation, anion);
            charges[sets.leaderOf(cation)] = one + other;
        }
    }
    return !pairs.empty();
}

} // namespace

std::vector<PageStructure> findStructures(const Document& document) {
    const Molecule& molecule = document.molecule;
    DisjointSets sets(molecule.atomCount());
    const auto joinAll = [&](const std::vector<AtomIndex>& atoms) {
        for (const AtomIndex atom : atoms) {
            sets.join(atoms.front(), atom);
        }
    };
    for (const Bond& bond : molecule.bonds()) {
        sets.join(bond.begin, bond.end);
    }
    for (const Abbreviation& group : molecule.abbreviations) {
        joinAll(group.atoms);
    }
    for (const AtomGroup& group : molecule.groups) {
        if (group.hasBrackets() || group.isAttachment()) {
            joinAll(group.atoms);
        }
    }
    std::vector<PageStructure> parts = gathered(document, sets);
    if (molecule.hasLayout && parts.size() > 1 && joinCounterIons(document, parts, sets)) {
        return gathered(document, sets);
    }
    return parts;
}

bool isPlusSign(const PageObject& object) {
    const auto* text = object.as<TextBlock>();
    return text ? trimmed(plainText(*text)) == "+" : object.as<PlusSign>() != nullptr;
}

double distanceBetween(const Box& one, const Box& other) {
    const Box shared = one.sharedWith(other);
    return length({std::max(0.0, -shared.width()), std::max(0.0, -shared.height())});
}

std::vector<int> readingOrder(const std::vector<Box>& boxes) {
    constexpr double leastHalfHeight = 0.9;
    std::vector<int> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    const auto middle = [&](int box) {
        const double y = boxes[box].centre().y;
        return std::isfinite(y) ? y : 0;
    };
    const auto across = [&](int box) {
        const double x = boxes[box].centre().x;
        return std::isfinite(x) ? x : 0;
    };
    std::ranges::stable_sort(order, {}, middle);
    for (auto first = order.begin(); first != order.end();) {
        // A row holds what reaches the middle of its first member, or is reached by it.
        const auto last = std::find_if(first + 1, order.end(), [&](int box) {
            return middle(box) - middle(*first) >
                   std::max({boxes[*first].height() / 2, boxes[box].height() / 2, leastHalfHeight});
        });
        std::ranges::stable_sort(first, last, {}, across);
        first = last;
    }
    return order;
}

} // namespace locant
