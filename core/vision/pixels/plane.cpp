#include "vision/pixels/plane.h"

#include <algorithm>

namespace locant::vision {
namespace {

/// The old pixels, from `first` on, that make one new pixel.
struct Footprint {
    int first = 0;
    std::vector<float> weights;
};

/// Shrinking averages over the new pixel's area; enlarging comes out as linear interpolation.
std::vector<Footprint> footprints(double origin, double zoom, int count, int available) {
    const double span = std::max(1.0, 1 / zoom);
    std::vector<Footprint> result(count);
    for (int index = 0; index < count; ++index) {
        const double start = origin + (index + 0.5) / zoom - span / 2;
        Footprint& footprint = result[index];
        footprint.first = std::max(0, static_cast<int>(std::floor(start)));
        for (int old = footprint.first; old < available && old < start + span; ++old) {
            const double overlap = std::min(old + 1.0, start + span) - std::max<double>(old, start);
            footprint.weights.push_back(static_cast<float>(overlap / span));
        }
    }
    return result;
}

} // namespace

float Plane::interpolated(Point place) const {
    const int x = static_cast<int>(std::floor(place.x - 0.5));
    const int y = static_cast<int>(std::floor(place.y - 0.5));
    const auto across = static_cast<float>(place.x - 0.5 - x);
    const auto down = static_cast<float>(place.y - 0.5 - y);
    return (1 - down) * ((1 - across) * atOrZero(x, y) + across * atOrZero(x + 1, y)) +
           down * ((1 - across) * atOrZero(x, y + 1) + across * atOrZero(x + 1, y + 1));
}

Plane resampled(const Plane& plane, Point origin, Point zoom, int width, int height) {
    const std::vector<Footprint> columns = footprints(origin.x, zoom.x, width, plane.width);
    const std::vector<Footprint> rows = footprints(origin.y, zoom.y, height, plane.height);
    Plane result(width, height);
    std::vector<float> line(plane.width);
    for (int y = 0; y < height; ++y) {
        std::ranges::fill(line, 0.0F);
        std::size_t offset = static_cast<std::size_t>(rows[y].first) * plane.width;
        for (const float weight : rows[y].weights) {
            for (std::size_t x = 0; x < line.size(); ++x) {
                line[x] += weight * plane.values[offset + x];
            }
            offset += line.size();
        }
        for (int x = 0; x < width; ++x) {
            int old = columns[x].first;
            float sum = 0;
            for (const float weight : columns[x].weights) {
                sum += weight * line[old++];
            }
            result.at(x, y) = sum;
        }
    }
    return result;
}

Plane turnedClockwise(const Plane& plane) {
    Plane result(plane.height, plane.width);
    for (int y = 0; y < plane.height; ++y) {
        for (int x = 0; x < plane.width; ++x) {
            result.at(plane.height - 1 - y, x) = plane.at(x, y);
        }
    }
    return result;
}

float quantile(std::vector<float> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto wanted = values.begin() +
                        static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), wanted, values.end());
    return *wanted;
}

} // namespace locant::vision
