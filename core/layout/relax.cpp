#include "layout/near_pairs.h"
#include "layout/repair.h"

namespace locant::layout {
namespace {

struct Spring {
    AtomIndex first = noAtom;
    AtomIndex second = noAtom;
    double restLength = 1;
    double stiffness = 1;
};

/// An angle is held by a soft spring between the ends of its two bonds.
std::vector<Spring> springsOf(const Molecule& molecule, const Positions& ideal) {
    constexpr int mostBondsWithAngles = 8;
    std::vector<Spring> springs;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        for (const Neighbour one : molecule.neighbours(atom)) {
            if (one.atom > atom) {
                const double size = distance(ideal[atom], ideal[one.atom]);
                springs.push_back({atom, one.atom, std::clamp(size, 0.9, 1.1), 0.8});
            }
            if (molecule.degree(atom) > mostBondsWithAngles) {
                continue;
            }
            for (const Neighbour other : molecule.neighbours(atom)) {
                if (other.atom > one.atom) {
                    const double span = distance(ideal[one.atom], ideal[other.atom]);
                    springs.push_back({one.atom, other.atom, std::clamp(span, 0.9, 2.0), 0.15});
                }
            }
        }
    }
    return springs;
}

} // namespace

void relax(const Molecule& molecule, Positions& positions, const Positions& ideal,
           const std::vector<bool>& pinned) {
    constexpr double elbowRoom = 0.8;
    const std::vector<Spring> springs = springsOf(molecule, ideal);
    const auto pull = [&](const Spring& spring) {
        const Point span = positions[spring.second] - positions[spring.first];
        const Point shift =
            unit(span) * ((length(span) - spring.restLength) * spring.stiffness / 2);
        if (pinned.empty() || !pinned[spring.first]) {
            positions[spring.first] += shift;
        }
        if (pinned.empty() || !pinned[spring.second]) {
            positions[spring.second] -= shift;
        }
    };
    for (int round = 0; round < 100; ++round) {
        forEachNearPair(Positions(positions), elbowRoom, [&](int first, int second, double) {
            pull({first, second, elbowRoom, 0.6});
        });
        std::ranges::for_each(springs, pull);
    }
}

double strainOf(const Molecule& molecule, const Positions& positions, const Positions& ideal) {
    double strain = 0;
    for (const Spring& spring : springsOf(molecule, ideal)) {
        const double excess = distance(positions[spring.first], positions[spring.second]) -
                              distance(ideal[spring.first], ideal[spring.second]);
        strain += 3 * excess * excess;
    }
    return strain;
}

} // namespace locant::layout
