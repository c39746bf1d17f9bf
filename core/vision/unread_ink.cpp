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

/// Clears the connected patch at a pixel, and returns its pixels.
std::vector<Point> takePatch(Plane& unread, int x, int y) {
    std::vector<Point> patch{{x + 0.5, y + 0.5}};
    unread.at(x, y) = 0;
    for (std::size_t next = 0; next < patch.size(); ++next) {
        for (int k = 0; k < 9; ++k) {
            const int column = static_cast<int>(patch[next].x) + k % 3 - 1;
            const int row = static_cast<int>(patch[next].y) + k / 3 - 1;
            if (unread.atOrZero(column, row) > 0) {
                unread.at(column, row) = 0;
                patch.push_back({column + 0.5, row + 0.5});
            }
        }
    }
    return patch;
}

Remnant remnantOf(const std::vector<Point>& patch, const View& view) {
    const auto farthestFrom = [&](Point origin) {
        return std::ranges::max(patch, {}, [&](Point pixel) { return distance(pixel, origin); });
    };
    const Point start = farthestFrom(patch.front());
    const Point end = farthestFrom(start);
    const double room = 2 + tuning::straightRemnant * distance(start, end);
    return {view.toPicture(start), view.toPicture(end),
            std::ranges::all_of(
                patch, [&](Point pixel) { return distanceToSegment(pixel, start, end) < room; })};
}

/// The nearest atom that a line leads on to from its `end`, or -1.
int atomBeyond(const ink::Draft& draft, Point start, Point end) {
    int nearest = -1;
    double least = tuning::remnantGap * draft.bondLength;
    for (int atom = 0; atom < std::ssize(draft.atoms); ++atom) {
        const Point gap = draft.atoms[atom].position - end;
        if (length(gap) < least && dot(unit(gap), unit(end - start)) > tuning::remnantCosine) {
            nearest = atom;
            least = length(gap);
        }
    }
    return nearest;
}

/// From the middle of a ring to its nearest atom. The network's own radius of a circle is rough.
double ringRadius(const ink::Draft& draft, Point middle) {
    double least = tuning::widestRing * draft.bondLength;
    for (const ink::DraftAtom& atom : draft.atoms) {
        least = std::min(least, distance(atom.position, middle));
    }
    return least;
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
        if (node.likeliest() == RingCircle) {
            cover(read, place, place, ringRadius(draft, node.place) * view.meanZoom());
        } else if (node.likeliest() != Corner) {
            cover(read, place, place, tuning::glyphRoom * node.height * view.meanZoom());
        }
    }
    Plane unread(ink.width, ink.height);
    double all = 0;
    double left = 0;
    for (std::size_t index = 0; index < ink.values.size(); ++index) {
        if (ink.values[index] > tuning::firmInk) {
            unread.values[index] = 1 - read.values[index];
            all += near.values[index];
            left += near.values[index] * unread.values[index];
        }
    }
    UnreadInk result{.share = all > 0 ? left / all : 1};
    for (int y = 0; y < ink.height; ++y) {
        for (int x = 0; x < ink.width; ++x) {
            if (near.at(x, y) * unread.at(x, y) > 0) {
                const Remnant remnant = remnantOf(takePatch(unread, x, y), view);
                if (distance(remnant.start, remnant.end) * view.meanZoom() >
                    tuning::leastUnreadReach * bond) {
                    result.remnants.push_back(remnant);
                }
            }
        }
    }
    return result;
}

void addMissedBonds(ink::Draft& draft, const std::vector<Remnant>& remnants) {
    for (const auto& [start, end, isStraight] : remnants) {
        const int from = atomBeyond(draft, end, start);
        const int to = atomBeyond(draft, start, end);
        if (!isStraight || from < 0 || to < 0 || from == to) {
            continue;
        }
        const auto joinsThem = [&](const ink::DraftBond& bond) {
            return std::minmax(bond.from, bond.to) == std::minmax(from, to);
        };
        std::erase_if(draft.bonds, [&](const ink::DraftBond& bond) {
            return joinsThem(bond) && bond.options[0].shape == ink::BondShape::Absent;
        });
        if (std::ranges::none_of(draft.bonds, joinsThem)) {
            draft.bonds.push_back(
                {from, to, {{}, {.shape = ink::BondShape::Absent, .cost = tuning::remnantLead}}});
        }
    }
}

} // namespace locant::vision
