// From the options of a draft's atom to what they may mean.

#include "ink/chemistry/priors.h"
#include "ink/chemistry/verdict.h"

#include <algorithm>

namespace locant::ink {
namespace {

constexpr int highestCharge = 8;

} // namespace

int orderOf(BondShape shape) {
    return shape == BondShape::Absent   ? 0
           : shape == BondShape::Double ? 2
           : shape == BondShape::Triple ? 3
                                        : 1;
}

std::vector<LabelCandidate> candidatesFor(const DraftAtom& atom, bool isDeliberate) {
    if (atom.options.empty()) {
        return {{&meaningsOf({}).front()}};
    }
    const double clearest = std::ranges::min(atom.options, {}, &LabelOption::cost).cost;
    const std::string signs(std::min(std::abs(atom.charge), highestCharge),
                            atom.charge > 0 ? '+' : '-');
    std::vector<LabelCandidate> candidates;
    for (const LabelOption& option : atom.options) {
        const double shapeCost = option.cost - clearest;
        const auto add = [&](const std::string& text, double surcharge) {
            for (const Meaning& meaning : meaningsOf(text)) {
                const double seen = shapeCost + surcharge;
                candidates.push_back({&meaning, seen, seen + meaning.rarity});
            }
        };
        if (shapeCost > prior::hopeless) {
            continue;
        }
        if (atom.existing != noAtom && option.text.empty()) {
            candidates.push_back({nullptr, shapeCost, shapeCost});
        } else if (signs.empty() || option.text.ends_with(signs) ||
                   option.text.starts_with(signs)) {
            add(option.text, 0);
        } else {
            add(option.text + signs, 0);
            add(option.text, isDeliberate ? prior::overfull : prior::strayCharge);
        }
    }
    if (!isDeliberate && atom.existing == noAtom) {
        candidates.push_back({&meaningsOf({}).front(), 0, prior::caption, true});
    }
    std::ranges::stable_sort(candidates, {}, &LabelCandidate::cost);
    return candidates;
}

} // namespace locant::ink
