#include "diagram/diagram.h"
#include "diagram/segments.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace locant {
namespace {

/// Segment n has the ends 2n and 2n + 1.
using SegmentEnd = int;
constexpr SegmentEnd unjoined = -1;

struct Spoke {
    int joint;
    double angle;
    SegmentEnd end;

    auto operator<=>(const Spoke&) const = default;
};

std::vector<Spoke> spokesOf(const std::vector<Segment>& segments) {
    std::vector<Spoke> spokes;
    for (SegmentEnd end = 0; end < 2 * std::ssize(segments); ++end) {
        const Segment& segment = segments[end / 2];
        if (segment.joints[end % 2] != Segment::looseEnd) {
            const Point outwards = segment.ends[1 - end % 2] - segment.ends[end % 2];
            spokes.push_back({segment.joints[end % 2], angleOf(outwards), end});
        }
    }
    std::sort(spokes.begin(), spokes.end());
    return spokes;
}

/// For each end, the end on the other side of the widest gap at its joint, if it borders that gap.
std::vector<SegmentEnd> partnersOf(const std::vector<Segment>& segments) {
    const std::vector<Spoke> spokes = spokesOf(segments);
    std::vector<SegmentEnd> partners(2 * segments.size(), unjoined);
    for (std::size_t first = 0, last = 0; first < spokes.size(); first = ++last) {
        while (last + 1 < spokes.size() && spokes[last + 1].joint == spokes[first].joint) {
            ++last;
        }
        if (last == first) {
            continue;
        }
        std::pair corner{spokes[last].end, spokes[first].end};
        double widest = spokes[first].angle + 2 * std::numbers::pi - spokes[last].angle;
        for (std::size_t at = first; at < last; ++at) {
            if (const double gap = spokes[at + 1].angle - spokes[at].angle; gap > widest) {
                widest = gap;
                corner = {spokes[at].end, spokes[at + 1].end};
            }
        }
        partners[corner.first] = corner.second;
        partners[corner.second] = corner.first;
    }
    return partners;
}

} // namespace

std::vector<Polyline> joined(const std::vector<Segment>& segments) {
    const std::vector<SegmentEnd> partners = partnersOf(segments);
    std::vector<bool> drawn(segments.size());
    std::vector<Polyline> lines;
    const auto follow = [&](SegmentEnd start) {
        Polyline line{QPolygonF({toQt(segments[start / 2].ends[start % 2])})};
        for (SegmentEnd end = start; end != unjoined && !line.closed;) {
            drawn[end / 2] = true;
            const Point far = segments[end / 2].ends[1 - end % 2];
            end = partners[end ^ 1];
            line.closed = end == start;
            if (!line.closed) {
                line.points.push_back(toQt(far));
            }
        }
        lines.push_back(std::move(line));
    };
    // Whatever is left after the lines with an open end is a loop.
    for (const bool loops : {false, true}) {
        for (SegmentEnd end = 0; end < std::ssize(partners); ++end) {
            if (!drawn[end / 2] && (loops || partners[end] == unjoined)) {
                follow(end);
            }
        }
    }
    return lines;
}

void markSegments(Marks& marks, const std::vector<Segment>& segments, const Molecule& molecule,
                  const Style& style) {
    using Look = Segment::Stroke;
    constexpr double dotScale = 0.4;
    std::map<std::pair<Look, QRgb>, std::vector<Segment>> byLook;
    for (const Segment& segment : segments) {
        const std::optional<Colour>& colour = molecule.bond(segment.bond).colour;
        byLook[{segment.stroke, colour ? toQt(*colour).rgba() : 0}].push_back(segment);
    }
    for (const auto& [look, alike] : byLook) {
        const auto [stroke, colour] = look;
        Marks own{.lineWidth = stroke == Look::Bold ? style.inBondLengths(style.boldWidth)
                                                    : marks.lineWidth};
        if (stroke == Look::Plain || stroke == Look::Bold) {
            own.lines = joined(alike);
        } else {
            for (const Segment& segment : alike) {
                const QPolygonF line({toQt(segment.ends[0]), toQt(segment.ends[1])});
                std::ranges::move(dashesOf(line, style, stroke == Look::Dotted ? dotScale : 1),
                                  std::back_inserter(own.lines));
            }
        }
        addMarks(marks, std::move(own), colour != 0 ? QColor(colour) : QColor());
    }
}

} // namespace locant
