#include "vision/survey.h"

#include "vision/stray_nodes.h"
#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

Sighting sightingIn(const InkedPage& page, const std::vector<View>& views) {
    Sighting sighting{findNodes(views), {}};
    lookCloser(page.ink(), sighting.nodes);
    sighting.links = findLinks(views, sighting.nodes);
    for (int round = 0; round < tuning::mostWeedings && weedNodes(sighting); ++round) {
        sighting.links = findLinks(views, sighting.nodes);
    }
    return sighting;
}

bool isCertain(const Sighting& sighting) {
    const auto isClear = [](const auto& seen) {
        return std::ranges::max(seen.classes) > tuning::certainty;
    };
    return std::ranges::all_of(sighting.nodes, isClear) &&
           std::ranges::all_of(sighting.links, isClear);
}

/// Bonds and letters that have been found give a better zoom than the network's estimate.
void refocus(const InkedPage& page, std::vector<View>& views) {
    Sighting sighting{findNodes(views), {}};
    sighting.links = findLinks(views, sighting.nodes);
    const double bond = sighting.bondLength();
    if (bond == 0) {
        return;
    }
    const double letter = sighting.letterHeight();
    const double proportion = letter == 0 ? tuning::usualProportion
                                          : std::clamp(letter / bond, tuning::leastProportion,
                                                       tuning::greatestProportion);
    const double zoom =
        tuning::bestMagnification * nominalSize / (bond * std::sqrt(2 * proportion));
    if (std::abs(std::log(zoom / views[0].meanZoom())) > tuning::measuredTolerance &&
        page.areaAt(zoom) < tuning::largestViewArea) {
        views[0] = page.viewAt({zoom, zoom});
    }
}

} // namespace

Result<Survey> surveyed(Plane ink, const std::atomic<bool>* cancelled) {
    InkedPage page(std::move(ink));
    Result<View> focused = page.focusedView();
    if (!focused) {
        return focused.problem();
    }
    Survey survey;
    survey.views.push_back(*std::move(focused));
    refocus(page, survey.views);
    const double zoom = survey.views[0].meanZoom();
    survey.turns = turnsToUpright(findNodes(survey.views));
    if (survey.turns != 0) {
        for (int turn = 0; turn < survey.turns; ++turn) {
            page = InkedPage(turnedClockwise(page.ink()));
        }
        survey.views[0] = page.viewAt({zoom, zoom});
    }
    const auto addViews = [&](std::size_t wanted) {
        const std::size_t before = survey.views.size();
        while (survey.views.size() < wanted && (cancelled == nullptr || !*cancelled) &&
               page.areaAt(zoom) * static_cast<double>(survey.views.size() + 1) <
                   tuning::affordableArea) {
            survey.views.push_back(
                page.viewAt(tuning::furtherZooms[survey.views.size() - 1] * zoom));
        }
        return survey.views.size() > before;
    };
    addViews(2);
    survey.sighting = sightingIn(page, survey.views);
    if (!isCertain(survey.sighting) && addViews(1 + tuning::furtherZooms.size())) {
        survey.sighting = sightingIn(page, survey.views);
    }
    if (cancelled != nullptr && *cancelled) {
        return Problem{"the reading was cancelled"};
    }
    return survey;
}

} // namespace locant::vision
