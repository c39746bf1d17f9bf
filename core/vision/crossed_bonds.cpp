#include "vision/crossed_bonds.h"

#include "molecule/labels/piece.h"
#include "molecule/rings.h"
#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

/// How many lines a cut across a bond meets, at a share of its length.
int linesAt(const Plane& ink, Point start, Point span, double share) {
    constexpr int steps = 16;
    int lines = 0;
    float crest = 0;
    float trough = 0;
    for (int step = -steps; step <= steps; ++step) {
        const double aside = tuning::crossingRoom * step / steps;
        const float value = ink.interpolated(start + span * share + perpendicular(span) * aside);
        if (crest > 0 && value < crest - tuning::lineContrast) {
            crest = 0;
            trough = value;
        } else if (crest > 0 || value > trough + tuning::lineContrast) {
            lines += crest > 0 ? 0 : 1;
            crest = std::max(crest, value);
        } else {
            trough = std::min(trough, value);
        }
    }
    return lines;
}

} // namespace

void markCrossedBonds(Molecule& molecule, const View& view) {
    const std::vector<bool> inRing = ringBonds(molecule);
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (inRing[index] || !labels::hasOpenGeometry(molecule, index)) {
            continue;
        }
        const Point start = view.fromPicture(molecule.atom(bond.begin).position);
        const Point span = view.fromPicture(molecule.atom(bond.end).position) - start;
        const auto lines = [&](double share) {
            return linesAt(view.perception.ink(), start, span, share);
        };
        // A label at one end moves the crossing away from the middle.
        for (const double middle : {0.36, 0.43, 0.5, 0.57, 0.64}) {
            const double reach = std::min(middle, 1 - middle) * tuning::crossingReach;
            if (lines(middle) == 1 && lines(middle - reach) == 2 && lines(middle + reach) == 2) {
                bond.geometryUnknown = true;
            }
        }
    }
}

} // namespace locant::vision
