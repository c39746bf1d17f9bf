#include "layout/ports.h"

#include "layout/ring_shape.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// The widest gap may lie inside a ring, as at the fusion atom of a decalin.
Gap outerGap(const RingBlock& block, AtomIndex atom) {
    std::vector<double> angles;
    for (const Neighbour next : block.system.neighbours(atom)) {
        angles.push_back(angleOf(block.shape[next.atom] - block.shape[atom]));
    }
    std::ranges::sort(angles);
    angles.push_back(angles.front() + degrees(360));
    std::vector<std::pair<double, Gap>> gaps;
    for (std::size_t nth = 0; nth + 1 < angles.size(); ++nth) {
        const Gap gap{angles[nth], angles[nth + 1] - angles[nth]};
        const Point probe = block.shape[atom] + direction(gap.from + gap.width / 2);
        gaps.emplace_back(crowdingAt(probe, block.system, block.shape, atom) - gap.width / 2, gap);
    }
    return std::ranges::min(gaps, {}, &std::pair<double, Gap>::first).second;
}

} // namespace

std::vector<double> ringPorts(const RingBlock& block, AtomIndex atom,
                              const std::vector<Limb>& limbs) {
    const Gap gap = outerGap(block, atom);
    const auto isRing = [](const Limb& limb) { return limb.block >= 0; };
    const auto rings = static_cast<double>(std::ranges::count_if(limbs, isRing));
    if (limbs.size() == 2 && rings == 0 && gap.width > degrees(200)) {
        const double half = degrees(std::ranges::all_of(limbs, &Limb::isBulky) ? 45 : 30);
        return {gap.from + gap.width / 2 - half, gap.from + gap.width / 2 + half};
    }
    const double ringWidth = std::min(degrees(100), 0.8 * gap.width / std::max(rings, 1.0));
    const double spacing = (gap.width - rings * ringWidth) / static_cast<double>(limbs.size() + 1);
    std::vector<double> angles;
    double reached = gap.from;
    for (const Limb& limb : limbs) {
        const double width = isRing(limb) ? ringWidth : 0;
        angles.push_back(reached + spacing + width / 2);
        reached += spacing + width;
    }
    return angles;
}

std::vector<double> chainTurns(const Molecule& molecule, AtomIndex atom,
                               const std::vector<Limb>& limbs) {
    const Element element = molecule.atom(atom).element;
    if (limbs.size() == 1) {
        const bool linear = bondValence(molecule, atom) >= 4 && periodOf(element) <= 2;
        return {linear || element == Element::Hg ? 0 : degrees(60)};
    }
    if (limbs.size() == 2) {
        return {degrees(60), degrees(-60)};
    }
    if (limbs.size() == 3 && element == Element::C && !limbs[1].isBulky && !limbs[2].isBulky) {
        return {degrees(60), degrees(-30), degrees(-90)};
    }
    // Evenly all round, from straight ahead outwards.
    const double step = degrees(360) / static_cast<double>(limbs.size() + 1);
    std::vector<double> turns;
    for (int nth = 1; nth <= std::ssize(limbs); ++nth) {
        turns.push_back(degrees(180) - nth * step);
    }
    std::ranges::stable_sort(turns, {}, [](double turn) { return std::abs(turn - 1e-6); });
    return turns;
}

} // namespace locant::layout
