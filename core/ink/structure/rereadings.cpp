#include "ink/structure/rereadings.h"

#include "ink/tuning.h"

#include <utility>

namespace locant::ink {
namespace {

void doubtAtom(Recognition& found, AtomIndex atom, const std::string& label,
               const std::string& fault) {
    const auto isAbout = [&](const Doubt& doubt) {
        return doubt.kind == Doubt::Kind::Label && doubt.atom == atom;
    };
    if (std::ranges::none_of(found.doubts, isAbout)) {
        found.doubts.push_back({.atom = atom, .labels = {label}, .fault = fault});
    }
}

void rereadLabel(const Interpretation& reading, const Node& node, AtomIndex atom,
                 Recognition& found) {
    const Symbol& label = *node.label;
    const std::vector<int> strokes = reading.strokesOf(label);
    std::vector<LabelReading> readings = label.readings;
    std::ranges::stable_sort(readings, {},
                             [&](const LabelReading& other) { return readingCost(node, other); });
    for (const LabelReading& other : readings) {
        found.rereadings.push_back({atom, {strokes, label.massNumber + other.spelling->text}});
    }
    found.rereadings.push_back({atom, {strokes, {}}});
    if (label.cost <= -tuning::search::rulingGain) {
        std::erase_if(found.doubts, [&](const Doubt& doubt) {
            return doubt.kind == Doubt::Kind::Label && doubt.atom == atom;
        });
    } else if (reading.marginOf(label) < tuning::search::safeLead) {
        doubtAtom(found, atom, label.massNumber + readings.front().spelling->text,
                  "its strokes may be bonds");
    }
}

/// The bare corners at the ends of the bonds that the marks of the symbol were read as.
std::vector<int> cornersUnder(const Symbol& symbol, const Skeleton& skeleton) {
    std::vector<int> corners;
    for (std::size_t bundle = 0; bundle < skeleton.bundles.size(); ++bundle) {
        if (!shareMarks(skeleton.bundles[bundle].marks, symbol.marks)) {
            continue;
        }
        for (const int node : skeleton.joints[bundle]) {
            if (skeleton.nodes[node].label == nullptr && std::ranges::count(corners, node) == 0) {
                corners.push_back(node);
            }
        }
    }
    return corners;
}

} // namespace

void addRereadings(const Interpretation& reading, Recognition& found) {
    const Skeleton& skeleton = reading.skeleton();
    for (std::size_t index = 0; index < skeleton.nodes.size(); ++index) {
        const Node& node = skeleton.nodes[index];
        if (node.label != nullptr && !node.label->readings.empty() &&
            found.atomOf[index] != noAtom) {
            rereadLabel(reading, node, found.atomOf[index], found);
        }
    }
    std::vector<const Symbol*> rivals;
    for (const Symbol& symbol : reading.candidates()) {
        if (!symbol.readings.empty() && std::ranges::all_of(symbol.marks, [&](int mark) {
                return reading.ownerOf(mark) == nullptr || reading.ownerOf(mark)->fit != nullptr;
            })) {
            rivals.push_back(&symbol);
        }
    }
    std::ranges::stable_sort(rivals, {}, [&](const Symbol* symbol) {
        return isRuledOut(*symbol) ? 0 : reading.marginOf(*symbol);
    });
    std::vector<int> offers(skeleton.nodes.size());
    for (const Symbol* symbol : rivals) {
        const Ruling ruling{reading.strokesOf(*symbol),
                            symbol->massNumber + symbol->readings.front().spelling->text};
        bool isClose = reading.marginOf(*symbol) < tuning::search::safeLead;
        for (const int node : cornersUnder(*symbol, skeleton)) {
            const AtomIndex atom = found.atomOf[node];
            if (atom == noAtom || ++offers[node] > tuning::search::mostRereadings) {
                continue;
            }
            found.rereadings.push_back({atom, ruling});
            if (std::exchange(isClose, false)) {
                doubtAtom(found, atom, {}, "its strokes may be the label " + ruling.label);
            }
        }
    }
    listDoubtfulLabels(found);
}

} // namespace locant::ink
