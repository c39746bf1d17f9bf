#include "vision/survey.h"

#include "vision/stray_nodes.h"
#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

Sighting sightingIn(const std::vector<View>& views) {
    Sighting sighting{findNodes(views), {}};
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

} // namespace

Result<Survey> surveyed(Plane ink, const std::atomic<bool>* cancelled) {
    InkedPage page(std::move(ink));
    Result<View> focused = page.focusedView();
    if (!focused) {
        return focused.problem();
    }
    Survey survey;
    survey.views.push_back(*std::move(focused));
    const double zoom = survey.views[0].meanZoom();
    survey.turns = turnsToUpright(findNodes(survey.views));
    if (survey.turns != 0) {
        for (int turn = 0; turn < survey.turns; ++turn) {
            page = InkedPage(turnedClockwise(page.ink()));
        }
        survey.views[0] = page.viewAt({zoom, zoom});
    }
    survey.sighting = sightingIn(survey.views);
    double area = page.areaAt(zoom);
    for (const Point factor : tuning::furtherZooms) {
        if (cancelled != nullptr && *cancelled) {
            return Problem{"the reading was cancelled"};
        }
        area += page.areaAt(zoom) * factor.x * factor.y;
        // Two views may already settle it; after that, all that can be afforded are taken.
        if (survey.views.size() == 2) {
            survey.sighting = sightingIn(survey.views);
            if (isCertain(survey.sighting)) {
                return survey;
            }
        }
        if (area > tuning::affordableArea) {
            break;
        }
        survey.views.push_back(page.viewAt(factor * zoom));
    }
    if (survey.views.size() > 2) {
        survey.sighting = sightingIn(survey.views);
    }
    return survey;
}

} // namespace locant::vision
