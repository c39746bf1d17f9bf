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

/// Bonds and letters that have been found give a better zoom than the network's estimate. False if
/// there is no bond.
bool refocus(const InkedPage& page, std::vector<View>& views, bool mayLookCloser = true) {
    Sighting sighting{findNodes(views), {}};
    sighting.links = findLinks(views, sighting.nodes);
    const double bond = sighting.bondLength();
    if (bond == 0) {
        // A long chain that is seen too small passes for a wavy line.
        const double zoom = tuning::closerLook * views[0].meanZoom();
        if (mayLookCloser && sighting.letterHeight() * views[0].meanZoom() < leastLetter &&
            zoom <= tuning::greatestZoom && page.areaAt(zoom) < tuning::affordableArea) {
            std::vector<View> closer{page.viewAt({zoom, zoom})};
            if (refocus(page, closer, false)) {
                views = std::move(closer);
                return true;
            }
        }
        return false;
    }
    const double letter = sighting.letterHeight();
    const double proportion = letter == 0 ? tuning::usualProportion
                                          : std::clamp(letter / bond, tuning::leastProportion,
                                                       tuning::greatestProportion);
    const double zoom = tuning::bestMagnification / bond *
                        std::max(nominalSize / std::sqrt(2 * proportion), leastLetter / proportion);
    if (std::abs(std::log(zoom / views[0].meanZoom())) > tuning::measuredTolerance &&
        page.areaAt(zoom) < tuning::largestViewArea) {
        views.insert(views.begin(), page.viewAt({zoom, zoom}));
        if (std::abs(std::log(zoom / views[1].meanZoom())) > tuning::usableTolerance) {
            views.pop_back();
        }
    }
    return true;
}

} // namespace

Result<Survey> surveyed(Plane ink, const std::function<bool(const Survey&)>& isEnough) {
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
        survey.views = {page.viewAt({zoom, zoom})};
    }
    const auto addViews = [&](std::size_t wanted, double affordableArea) {
        const std::size_t before = survey.views.size();
        while (survey.views.size() < wanted &&
               page.areaAt(zoom) * static_cast<double>(survey.views.size() + 1) < affordableArea) {
            survey.views.push_back(
                page.viewAt(tuning::furtherZooms[survey.views.size() - 1] * zoom));
        }
        return survey.views.size() > before;
    };
    addViews(tuning::firstViews, tuning::cheapArea);
    survey.sighting = sightingIn(page, survey.views);
    for (const std::size_t wanted : {tuning::firstViews, 1 + tuning::furtherZooms.size()}) {
        if (isEnough(survey)) {
            break;
        }
        if (addViews(wanted, tuning::affordableArea)) {
            survey.sighting = sightingIn(page, survey.views);
        }
    }
    return survey;
}

} // namespace locant::vision
