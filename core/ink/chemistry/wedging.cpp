#include "ink/chemistry/wedging.h"

#include "ink/chemistry/priors.h"

#include <algorithm>
#include <limits>

namespace locant::ink {
namespace {

/// Of two ends that look alike, a bond's stereo belongs to the one that ranks higher.
int rankAsCentre(const Verdict& verdict, int atom) {
    const Setting setting = verdict.settingOf(atom);
    const Meaning* meaning = verdict.labelsOf(atom).front().meaning;
    const bool isCarbon = meaning == nullptr || meaning->atom.element == Element::C;
    if (mayBeStereocentre(verdict, atom)) {
        return isCarbon ? 3 : 2;
    }
    // A wavy bond from a double bond says that it is neither cis nor trans.
    return setting.degree > 1 && setting.valence > setting.degree ? 1 : 0;
}

Wedge wedgeOf(BondShape shape) {
    switch (shape) {
    case BondShape::Wedge:
    case BondShape::Bold:
        return Wedge::Solid;
    case BondShape::Hashed:
    case BondShape::Dashed:
        return Wedge::Hashed;
    case BondShape::Wavy:
        return Wedge::Wavy;
    default:
        return Wedge::None;
    }
}

/// With what its stereo costs beyond its shape.
BondCandidate readOption(const Verdict& verdict, const DraftBond& bond, const BondOption& option) {
    const int order = orderOf(option.shape);
    BondReading reading{order > 0 ? std::optional(static_cast<BondOrder>(order)) : std::nullopt,
                        wedgeOf(option.shape)};
    if (reading.wedge == Wedge::None) {
        return {reading};
    }
    const int narrow = option.reversed ? bond.to : bond.from;
    const int wide = option.reversed ? bond.from : bond.to;
    const bool hasPoint = option.shape == BondShape::Wedge || option.shape == BondShape::Hashed;
    const bool isDeliberate = verdict.draft().isDeliberate;
    const bool isPointless = !mayBeStereocentre(verdict, narrow);
    reading.reversed = option.reversed;
    if (!hasPoint) {
        reading.reversed =
            option.reversed != (rankAsCentre(verdict, wide) > rankAsCentre(verdict, narrow));
        // Between atoms that have no stereo, a heavy line is only a heavy line.
        if (option.shape == BondShape::Bold && isPointless && !mayBeStereocentre(verdict, wide)) {
            reading = {BondOrder::Single};
        }
        return {reading};
    }
    // Some draw a hashed wedge in perspective, narrow at the far end.
    if (option.shape == BondShape::Hashed && !isDeliberate && isPointless &&
        mayBeStereocentre(verdict, wide)) {
        reading.reversed = !option.reversed;
    }
    return {reading, isPointless && !isDeliberate ? prior::pointlessWedge : 0};
}

} // namespace

bool mayBeStereocentre(const Verdict& verdict, int atom) {
    const Setting setting = verdict.settingOf(atom);
    const Meaning* meaning = verdict.labelsOf(atom).front().meaning;
    const bool isHeavy = meaning != nullptr && periodOf(meaning->atom.element) > 2;
    return setting.degree >= 3 && !setting.isCircled &&
           (setting.valence == setting.degree || isHeavy);
}

std::vector<BondCandidate> readingsOfBond(const Verdict& verdict, int bond) {
    const DraftBond& drawn = verdict.draft().bonds[bond];
    std::vector<BondCandidate> all;
    std::array<double, Verdict::orders> least{};
    least.fill(std::numeric_limits<double>::max());
    const auto orderIn = [](const BondCandidate& candidate) {
        return candidate.reading.order ? static_cast<int>(*candidate.reading.order) : 0;
    };
    for (const BondOption& option : drawn.options) {
        BondCandidate& candidate = all.emplace_back(readOption(verdict, drawn, option));
        candidate.margin += option.cost;
        least[orderIn(candidate)] = std::min(least[orderIn(candidate)], candidate.margin);
    }
    for (BondCandidate& candidate : all) {
        const int order = orderIn(candidate);
        candidate.margin = candidate.margin - least[order] + verdict.marginsOf(bond)[order];
    }
    std::ranges::stable_sort(all, {}, [&](const BondCandidate& candidate) {
        return std::pair(orderIn(candidate) != verdict.orderOf(bond) || candidate.margin > 0,
                         candidate.margin);
    });
    std::vector<BondCandidate> distinct;
    for (const BondCandidate& candidate : all) {
        if (std::ranges::count(distinct, candidate.reading, &BondCandidate::reading) == 0) {
            distinct.push_back(candidate);
        }
    }
    return distinct;
}

} // namespace locant::ink
