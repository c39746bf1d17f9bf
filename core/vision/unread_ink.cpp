#include "vision/unread_ink.h"

#include "vision/tuning.h"

#include <algorithm>

namespace locant::vision {
namespace {

/// Sets the pixels within `radius` of a segment.
void cover(Plane& plane, Point start, Point end, double radius) {
    const auto first = [&](double a, double b) {
        return std::max(0, static_cast<int>(std::min(a, b) - radius));
    };
    for (int y = first(start.y, end.y); y < plane.height && y < std::max(start.y, end.y) + radius;
         ++y) {
        for (int x = first(start.x, end.x);
             x < plane.width && x < std::max(start.x, end.x) + radius; ++x) {
            if (distanceToSegment({x + 0.5, y + 0.5}, start, end) < radius) {
                plane.at(x, y) = 1;
            }
        }
    }
}

/// Clears the connected patch at a pixel, and returns how far it reaches from there.
double takePatch(Plane& unread, int x, int y) {
    std::vector<std::pair<int, int>> open{{x, y}};
    double reach = 0;
    while (!open.empty()) {
        const auto [column, row] = open.back();
        open.pop_back();
        reach = std::max(reach, std::hypot(column - x, row - y));
        for (int k = 0; k < 9; ++k) {
            if (unread.atOrZero(column + k % 3 - 1, row + k / 3 - 1) > 0) {
                unread.at(column + k % 3 - 1, row + k / 3 - 1) = 0;
                open.emplace_back(column + k % 3 - 1, row + k / 3 - 1);
            }
        }
    }
    return reach;
}

} // namespace

UnreadInk unreadInk(const View& view, const std::vector<Node>& nodes, const ink::Draft& draft) {
    const Plane& ink = view.perception.ink();
    const double bond = std::min(draft.bondLength * view.meanZoom(), 2 * nominalSize);
    Plane read(ink.width, ink.height);
    Plane near(ink.width, ink.height);
    for (const ink::DraftBond& link : draft.bonds) {
        const ink::BondShape shape = link.options[0].shape;
        const Point start = view.fromPicture(draft.atoms[link.from].position);
        const Point end = view.fromPicture(draft.atoms[link.to].position);
        if (shape != ink::BondShape::Absent) {
            cover(read, start, end,
                  bond * (shape == ink::BondShape::Single ? tuning::singleBondRoom
                                                          : tuning::wideBondRoom));
            cover(near, start, end, bond * tuning::nearStructure);
        }
    }
    for (const Node& node : nodes) {
        const Point place = view.fromPicture(node.place);
        if (node.likeliest() != Corner) {
            cover(read, place, place, tuning::glyphRoom * node.height * view.meanZoom());
        }
    }
    double all = 0;
    double left = 0;
    for (std::size_t index = 0; index < ink.values.size(); ++index) {
        const bool counts = near.values[index] > 0 && ink.values[index] > tuning::firmInk;
        near.values[index] = counts && read.values[index] == 0 ? 1 : 0;
        all += counts ? 1 : 0;
        left += near.values[index];
    }
    UnreadInk result{.share = all > 0 ? left / all : 1};
    for (int y = 0; y < ink.height; ++y) {
        for (int x = 0; x < ink.width; ++x) {
            if (near.at(x, y) > 0 && takePatch(near, x, y) > tuning::leastUnreadReach * bond) {
                result.places.push_back(view.toPicture({x + 0.5, y + 0.5}));
            }
        }
    }
    return result;
}

} // namespace locant::vision
