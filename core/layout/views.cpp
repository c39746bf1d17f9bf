#include "layout/views.h"

#include "layout/cage_view.h"
#include "molecule/labels/piece.h"

#include <algorithm>

namespace locant::layout {
namespace {

struct Skeleton {
    Molecule molecule;
    Positions positions;
    bool inPerspective = false;
    /// The atom whose bonds pass behind those that they cross.
    AtomIndex rear = noAtom;
};

Skeleton flat(const std::string& smiles, Positions positions) {
    return {labels::readPiece(smiles)->atoms, std::move(positions)};
}

Skeleton perspective(const std::string& smiles, Positions positions, AtomIndex rear = noAtom) {
    return {labels::readPiece(smiles)->atoms, std::move(positions), true, rear};
}

/// Four pyrroles, each after its meso carbon, and then the metal if there is one.
Positions porphyrinPositions(bool withMetal) {
    const Positions quarter{{1.73, -1.73}, {0.81, -2.12},  {0.5, -3.07},
                            {-0.5, -3.07}, {-0.81, -2.12}, {0, -1.53}};
    Positions positions;
    for (const double angle : {45, -45, -135, 135}) {
        for (const Point at : quarter) {
            positions.push_back(rotated(at, degrees(angle)));
        }
    }
    positions.resize(positions.size() + (withMetal ? 1 : 0));
    return positions;
}

/// Three blades, to the right, to the left and upwards, on the view of bicyclo[2.2.2]octane.
Positions triptycenePositions() {
    // clang-format off
    return {{0, 0.3}, {0.95, 0.6}, {1.6, 1.2}, {2.65, 1.15}, {3.2, 0.4}, {2.55, -0.2}, {1.5, -0.15},
            {0.55, -0.45}, {-0.45, -0.15}, {-1.35, -0.35}, {-2.3, 0.25}, {-2.8, 1}, {-1.9, 1.2},
            {-0.95, 0.6}, {0.55, -1.6}, {0.95, -2.65}, {0.55, -3.35}, {-0.15, -2.65}, {-0.5, -1.6},
            {0, -0.9}};
    // clang-format on
}

/// Largest first. Positions follow the atoms of the SMILES, and y grows downwards.
const std::vector<Skeleton>& skeletons() {
    constexpr double h = std::numbers::sqrt3 / 2;
    // clang-format off
    static const std::vector<Skeleton> all{
        // Porphyrin, with a metal and without
        perspective("C1C2CCC(N24)CC2CCC(N25)CC2CCC(N26)CC2CCC1N27.C4567",
                    porphyrinPositions(true)),
        flat("C1C2CCC(N2)CC2CCC(N2)CC2CCC(N2)CC2CCC1N2", porphyrinPositions(false)),
        // Strychnine, from the spiro atom round the benzene ring, the lactam and the ether
        perspective("C123C4CCCCC4C5CCC6CCCC7CC(CC1)C2CC7C6C35",
                    {{0.95, -0.81}, {0, -0.5}, {-h, -1}, {-2 * h, -0.5}, {-2 * h, 0.5}, {-h, 1},
                     {0, 0.5}, {0.95, 0.81}, {1.4, 1.72}, {2.42, 1.75}, {3, 0.9}, {4, 1.1},
                     {4.7, 0.3}, {4.7, -0.75}, {3.85, -1.45}, {3.15, -2.45}, {2, -2.6}, {0.9, -2.62},
                     {0.3, -1.7}, {1.45, -1.7}, {2.45, -1.68}, {3, -0.87}, {2.54, 0}, {1.54, 0}}),
        // Triptycene
        perspective("C12C3CCCCC3C(C3CCCCC13)C1CCCCC12", triptycenePositions(), 7),
        // 4,5-Epoxymorphinan
        perspective("C123C4C5CCCC4CC(CCC1)C2CCCC3C5",
                    {{0, 0.5}, {0, -0.5}, {-h, -1}, {-h, -2}, {0, -2.5}, {h, -2}, {h, -1},
                     {2 * h, -0.5}, {2 * h, 0.5}, {3 * h, 1}, {2.45, -0.05}, {0.75, -0.05}, {h, 1},
                     {h, 2}, {0, 2.5}, {-h, 2}, {-h, 1}, {-1.5, 0}}, 7),
        // Morphinan
        perspective("C123C4CCCCC4CC(CCC1)C2CCCC3",
                    {{0, 0.5}, {0, -0.5}, {-h, -1}, {-h, -2}, {0, -2.5}, {h, -2}, {h, -1},
                     {2 * h, -0.5}, {2 * h, 0.5}, {3 * h, 1}, {2.45, -0.05}, {0.75, -0.05}, {h, 1},
                     {h, 2}, {0, 2.5}, {-h, 2}, {-h, 1}}, 7),
        // Gonane, the steroid nucleus
        flat("C1CCCC2CCC3C4CCCC4CCC3C12",
             {{0, -1}, {-h, -0.5}, {-h, 0.5}, {0, 1}, {h, 0.5}, {2 * h, 1}, {3 * h, 0.5},
              {3 * h, -0.5}, {4 * h, -1}, {4.4152, -0.691}, {5.0029, -1.5}, {4.4152, -2.309},
              {4 * h, -2}, {3 * h, -2.5}, {2 * h, -2}, {2 * h, -1}, {h, -0.5}}),
        // [2.2]Paracyclophane
        flat("C12CCC(CC1)CCC1CCC(CC1)CC2",
             {{-1.5, -1}, {-1.5 - h, -0.5}, {-1.5 - h, 0.5}, {-1.5, 1}, {h - 1.5, 0.5},
              {h - 1.5, -0.5}, {-0.55, 1.5}, {0.55, 1.5}, {1.5, 1}, {1.5 + h, 0.5}, {1.5 + h, -0.5},
              {1.5, -1}, {1.5 - h, -0.5}, {1.5 - h, 0.5}, {0.55, -1.5}, {-0.55, -1.5}}),
        // Taxane, with ring A and its side chain on the left
        perspective("C12CC3CCCCC3CCC(C1)CCC2",
                    {{0, 0.5}, {0.95, 1.05}, {1.9, 0.4}, {1.9 + h, 0.9}, {1.9 + 2 * h, 0.4},
                     {1.9 + 2 * h, -0.65}, {1.9 + h, -1.15}, {1.9, -0.65}, {1.15, -1.65},
                     {-0.05, -1.8}, {-h, -1}, {0, -0.5}, {-2 * h, -0.5}, {-2 * h, 0.5}, {-h, 1}}),
        // Bicyclo[5.3.1]undecane
        flat("C12CCCCCC(C1)CCC2",
             {{0, 1}, {0.95, 1.45}, {2.05, 1}, {2.55, 0}, {2.05, -1}, {0.95, -1.45}, {0, -h},
              {0.4, 0.05}, {-1, -h}, {-1.5, 0.05}, {-1, 1}}),
        // Adamantane
        perspective("C12CC3CC(C1)CC(C2)C3",
                    {{0, -1.3}, {-0.95, -0.85}, {-0.95, 0.25}, {-0.65, 0.95}, {0.35, 0.6},
                     {0.35, -0.55}, {1.35, 0.85}, {1.05, 0.15}, {1.05, -0.95}, {-0.05, -0.1}}, 9),
        // Tricyclo[3.3.2.0³,⁷]decane, as in the halichondrins: two bridges cross, and the rim is free
        perspective("C12CC3CC(CC1)CC3C2",
                    {{0.45, -1.75}, {-0.8, -2.15}, {-1.8, -1.3}, {-0.7, -0.42}, {0, 0}, {h, 0.5},
                     {1.2, -0.7}, {-h, 0.5}, {-1.85, -0.1}, {-0.55, -1.35}}, 3),
        // Bicyclo[3.3.1]nonane
        flat("C12CCCC(C1)CCC2",
             {{0, -h}, {1, -h}, {1.5, 0}, {1, h}, {0, h}, {-0.5, 0}, {-1, h}, {-1.5, 0}, {-1, -h}}),
        // Cubane
        perspective("C12C3C4C1C5C2C3C45",
                    {{0, 0}, {1.15, 0}, {1.15, 1.15}, {0, 1.15}, {0.55, 0.72}, {0.55, -0.43},
                     {1.7, -0.43}, {1.7, 0.72}}, 4),
        // Bicyclo[2.2.2]octane
        perspective("C12CCC(CC1)CC2",
                    {{0, 0.3}, {0.95, 0.6}, {1.5, -0.15}, {0.55, -0.45}, {-0.4, -0.15},
                     {-0.95, 0.6}, {0.55, -1.6}, {0, -0.85}}, 3),
        // Bicyclo[2.2.1]heptane, or norbornane
        perspective("C12CCC(CC1)C2",
                    {{0, 0.3}, {0.95, 0.6}, {1.5, -0.15}, {0.55, -0.45}, {-0.4, -0.15},
                     {-0.95, 0.6}, {0.1, -1.35}}, 3),
        // Bicyclo[3.2.1]octane, as in tropane
        perspective("C12CCCC(CC1)C2",
                    {{0, 0.3}, {0.95, 0.6}, {2.05, 0.85}, {1.5, -0.15}, {0.55, -0.45},
                     {-0.4, -0.15}, {-0.95, 0.6}, {0.1, -1.35}}, 4),
        // Bicyclo[3.1.1]heptane, as in pinane
        flat("C12CCCC(C1)C2",
             {{-h, -0.5}, {0, -1}, {h, -0.5}, {h, 0.5}, {0, 1}, {-h, 0.5}, {0, 0}}),
        // Half of a metallocene
        perspective("[Fe]1234C5C1C2C3C45",
                    {{0, 0}, {-0.55, -1.05}, {0.55, -1.05}, {0.95, -1.7}, {0, -2.1}, {-0.95, -1.7}}),
        // Bicyclo[2.1.1]hexane
        perspective("C12CC(CC1)C2",
                    {{0, 0.3}, {1.15, 0.4}, {0.55, -0.45}, {-0.4, -0.15}, {-0.95, 0.6},
                     {0.1, -1.35}}, 2),
        // Bicyclo[1.1.1]pentane
        perspective("C12CC(C1)C2", {{-0.75, 0}, {0, -0.8}, {0.75, 0}, {0.1, 0.3}, {-0.1, 0.9}}),
    };
    // clang-format on
    return all;
}

/// Finds the ways of laying a skeleton on atoms that have the same bonds among them, and no more.
class SkeletonSearch {
public:
    SkeletonSearch(const Skeleton& skeleton, const Molecule& system)
        : skeleton_(skeleton), system_(system) {}

    std::vector<View> views() {
        for (AtomIndex atom = 0; atom < system_.atomCount(); ++atom) {
            extendWith(atom);
        }
        return std::move(views_);
    }

private:
    void extendWith(AtomIndex atom) {
        constexpr std::size_t mostViews = 48;
        const Molecule& wanted = skeleton_.molecule;
        const auto next = static_cast<AtomIndex>(placed_.size());
        if (--steps_ < 0 || views_.size() == mostViews ||
            system_.degree(atom) < wanted.degree(next)) {
            return;
        }
        for (AtomIndex earlier = 0; earlier < next; ++earlier) {
            if (placed_[earlier] == atom ||
                (wanted.bondBetween(earlier, next) == noBond) !=
                    (system_.bondBetween(placed_[earlier], atom) == noBond)) {
                return;
            }
        }
        placed_.push_back(atom);
        if (next + 1 == wanted.atomCount()) {
            views_.push_back({placed_, skeleton_.positions, skeleton_.inPerspective,
                              std::vector<double>(placed_.size())});
            if (skeleton_.rear != noAtom) {
                views_.back().nearness[skeleton_.rear] = -1;
            }
        } else {
            const AtomIndex parent =
                std::ranges::min(wanted.neighbours(next + 1), {}, &Neighbour::atom).atom;
            for (const Neighbour onward : system_.neighbours(placed_[parent])) {
                extendWith(onward.atom);
            }
        }
        placed_.pop_back();
    }

    const Skeleton& skeleton_;
    const Molecule& system_;
    std::vector<AtomIndex> placed_;
    std::vector<View> views_;
    int steps_ = 20'000;
};

} // namespace

std::vector<View> familiarViews(const Molecule& ringSystem) {
    // In a larger system the skeleton is a detail that should not rule the picture.
    constexpr int mostFurtherAtoms = 16;
    if (ringSystem.bondCount() <= ringSystem.atomCount()) {
        return {};
    }
    if (View cage = cageView(ringSystem); !cage.atoms.empty()) {
        return {std::move(cage)};
    }
    for (const Skeleton& skeleton : skeletons()) {
        const int further = ringSystem.atomCount() - skeleton.molecule.atomCount();
        if (further < 0 || further > mostFurtherAtoms) {
            continue;
        }
        if (auto views = SkeletonSearch(skeleton, ringSystem).views(); !views.empty()) {
            return views;
        }
    }
    return {};
}

} // namespace locant::layout
