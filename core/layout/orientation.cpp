#include "layout/orientation.h"

#include "molecule/rings.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// The angles of bonds that differ by more than multiples of 30°, commonest first.
std::vector<double> tiltsOf(const Molecule& molecule, const Positions& positions) {
    constexpr int bins = 60;
    constexpr std::size_t mostTilts = 6;
    std::vector<std::pair<int, double>> votes(bins);
    for (const Bond& bond : molecule.bonds()) {
        const double angle = angleOf(positions[bond.end] - positions[bond.begin]) + degrees(360);
        auto& [count, tilt] = votes[std::lround(angle / degrees(30) * bins) % bins];
        ++count;
        tilt = angle;
    }
    std::ranges::sort(votes, std::greater());
    std::vector<double> tilts;
    while (tilts.size() < mostTilts && votes[tilts.size()].first > 0) {
        tilts.push_back(votes[tilts.size()].second);
    }
    return tilts;
}

Positions centred(Positions points) {
    Point centre;
    for (const Point at : points) {
        centre += at / static_cast<double>(points.size());
    }
    for (Point& at : points) {
        at -= centre;
    }
    return points;
}

/// From 1 for points along the x axis to -1 for points along the y axis.
double levelness(const Positions& points, const Motion& motion) {
    double wide = 0;
    double spread = 1e-9;
    for (const Point point : points) {
        const Point at = motion.turned(point);
        wide += at.x * at.x - at.y * at.y;
        spread += dot(at, at);
    }
    return wide / spread;
}

bool leftMirrorsRight(const Positions& points, const Motion& motion) {
    constexpr std::size_t mostAtoms = 30;
    return points.size() <= mostAtoms && std::ranges::all_of(points, [&](Point point) {
               const Point at = motion.turned(point);
               return std::ranges::any_of(points, [&](Point other) {
                   const Point gap = motion.turned(other) - Point{-at.x, at.y};
                   return dot(gap, gap) < 0.02 * 0.02;
               });
           });
}

/// How well each way of turning a drawing suits the habits of chemists.
class Habits {
public:
    Habits(const Molecule& molecule, const Positions& positions)
        : molecule_(molecule), positions_(centred(positions)), inRing_(ringBonds(molecule)) {
        for (const Bond& bond : molecule.bonds()) {
            headings_.push_back(unit(positions_[bond.end] - positions_[bond.begin]));
        }
        std::ranges::transform(positions_, std::back_inserter(bearings_),
                               [](Point at) { return unit(at); });
        const std::vector<RingSystem> systems = ringSystems(molecule);
        if (!systems.empty()) {
            const auto size = [](const RingSystem& system) { return system.atoms.size(); };
            for (const AtomIndex atom : std::ranges::max_element(systems, {}, size)->atoms) {
                nucleus_.push_back(positions[atom]);
            }
            nucleus_ = centred(nucleus_);
        }
    }

    double merit(const Motion& motion) const {
        double ofBonds = 0;
        for (BondIndex index = 0; index < molecule_.bondCount(); ++index) {
            const Bond& bond = molecule_.bond(index);
            const Point along = motion.turned(headings_[index]);
            ofBonds += squareness(along, inRing_[index]) +
                       0.05 * smallHabits(bond, inRing_[index], motion, along);
        }
        const double share = static_cast<double>(nucleus_.size()) / molecule_.atomCount();
        const double ofNucleus =
            2 * levelness(nucleus_, motion) + (leftMirrorsRight(nucleus_, motion) ? 0.7 : 0);
        return 1.2 * levelness(positions_, motion) + share * ofNucleus +
               ofBonds / molecule_.bondCount();
    }

private:
    /// Bonds lie at multiples of 30°; at best hexagons stand on a corner and chains zigzag.
    static double squareness(Point along, bool inRing) {
        const double rise = std::abs(along.y);
        const double run = std::abs(along.x);
        if (run < 0.01 || std::abs(rise - 0.5) < 0.01 || (inRing && rise < 0.01)) {
            return 0.85;
        }
        return rise < 0.01 ? 0.5 : std::abs(run - 0.5) < 0.01 ? (inRing ? 0.33 : 0.5) : 0;
    }

    /// Carbonyl groups point up, rings lie left, and the heteroatoms of rings lie low.
    double smallHabits(const Bond& bond, bool inRing, const Motion& motion, Point along) const {
        double merit = 0;
        for (const AtomIndex end : {bond.begin, bond.end}) {
            const Point at = motion.turned(bearings_[end]);
            const bool isHetero = molecule_.atom(end).element != Element::C;
            if (inRing) {
                merit += isHetero ? at.y : -at.x / 4;
            } else if (molecule_.degree(end) == 1) {
                const double rise = end == bond.end ? -along.y : along.y;
                merit +=
                    (bond.order == BondOrder::Double ? 3 : 0.1) * rise + (isHetero ? at.x / 4 : 0);
            }
        }
        return merit;
    }

    const Molecule& molecule_;
    Positions positions_;
    std::vector<bool> inRing_;
    /// Unit vectors along each bond, and from the middle to each atom.
    Positions headings_;
    Positions bearings_;
    /// The largest ring system.
    Positions nucleus_;
};

} // namespace

Motion levelling(const Molecule& molecule, const Positions& positions) {
    const Habits habits(molecule, positions);
    std::vector<std::pair<double, Motion>> choices;
    for (const double tilt : tiltsOf(molecule, positions)) {
        for (const bool mirrored : {false, true}) {
            for (int step = 0; step < 12; ++step) {
                const Motion motion{mirrored,
                                    direction(degrees(30 * step) + (mirrored ? tilt : -tilt))};
                // Rounding makes equal choices equal on every machine.
                choices.emplace_back(std::round(habits.merit(motion) * 1e7), motion);
            }
        }
    }
    return choices.empty()
               ? Motion{}
               : std::ranges::max(choices, {}, &std::pair<double, Motion>::first).second;
}

} // namespace locant::layout
