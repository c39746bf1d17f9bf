#include "toolkit/layout/orientation.h"

#include "molecule/rings.h"

#include <algorithm>

namespace locant::toolkit {
namespace {

/// The commonest angle by which bonds lie off the multiples of 30°. Bonds of rings count double.
double commonestTilt(const Molecule& molecule, const Positions& positions,
                     const std::vector<bool>& inRing) {
    constexpr int bins = 60;
    std::array<std::pair<int, double>, bins> votes{};
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        const double angle = angleOf(positions[bond.end] - positions[bond.begin]) + degrees(360);
        auto& [count, tilt] = votes[std::lround(angle / degrees(30) * bins) % bins];
        count += inRing[index] ? 2 : 1;
        tilt = angle;
    }
    return std::ranges::max(votes).second;
}

/// The habits of chemists, strongest first, each worth between -1 and 1.
class Habits {
public:
    Habits(const Molecule& molecule, const Positions& positions, const std::vector<bool>& inRing)
        : molecule_(molecule), positions_(positions), inRing_(inRing) {
        for (const Point at : positions) {
            centre_ += at / static_cast<double>(positions.size());
        }
    }

    double merit(const Motion& motion) const {
        double wide = 0;
        double spread = 1e-9;
        for (const Point position : positions_) {
            const Point at = motion.turned(position - centre_);
            wide += at.x * at.x - at.y * at.y;
            spread += dot(at, at);
        }
        double upright = 0;
        double small = 0;
        for (BondIndex index = 0; index < molecule_.bondCount(); ++index) {
            const Bond& bond = molecule_.bond(index);
            const Point along = motion.turned(unit(positions_[bond.end] - positions_[bond.begin]));
            upright += uprightness(along, inRing_[index]);
            small += smallHabits(bond, inRing_[index], motion, along);
        }
        return wide / spread + (0.35 * upright + 0.05 * small) / molecule_.bondCount();
    }

private:
    /// Hexagons stand on a corner and chains zigzag; other rings may lie on a side.
    static double uprightness(Point along, bool inRing) {
        const double rise = std::abs(along.y);
        if (rise > 0.9999 || std::abs(rise - 0.5) < 0.01) {
            return 1;
        }
        return inRing && rise < 0.01 ? 1.05 : 0;
    }

    /// Carbonyl groups point up, rings lie left, and the heteroatoms of rings lie low.
    double smallHabits(const Bond& bond, bool inRing, const Motion& motion, Point along) const {
        double merit = 0;
        for (const AtomIndex end : {bond.begin, bond.end}) {
            const Point at = motion.turned(unit(positions_[end] - centre_));
            const bool isHetero = molecule_.atom(end).element != Element::C;
            if (inRing) {
                merit += (isHetero ? at.y / 2 : 0) - at.x / 4;
            } else if (molecule_.degree(end) == 1) {
                const double rise = end == bond.end ? -along.y : along.y;
                merit +=
                    (bond.order == BondOrder::Double ? 3 : 0.1) * rise + (isHetero ? at.x / 4 : 0);
            }
        }
        return merit;
    }

    const Molecule& molecule_;
    const Positions& positions_;
    const std::vector<bool>& inRing_;
    Point centre_;
};

} // namespace

Motion levelling(const Molecule& molecule, const Positions& positions) {
    if (molecule.bondCount() == 0) {
        return {};
    }
    const std::vector<bool> inRing = ringBonds(molecule);
    const double tilt = commonestTilt(molecule, positions, inRing);
    const Habits habits(molecule, positions, inRing);
    std::vector<std::pair<double, Motion>> choices;
    for (const bool mirrored : {false, true}) {
        for (int step = 0; step < 12; ++step) {
            const Motion motion{mirrored,
                                direction(degrees(30 * step) + (mirrored ? tilt : -tilt))};
            // Rounding makes equal choices equal on every machine.
            choices.emplace_back(std::round(habits.merit(motion) * 1e7), motion);
        }
    }
    return std::ranges::max(choices, {}, &std::pair<double, Motion>::first).second;
}

} // namespace locant::toolkit
