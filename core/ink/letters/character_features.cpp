#include "ink/letters/character_features.h"

#include <numbers>

namespace locant::ink {
namespace {

constexpr int orientations = featurePlanes - 1;
constexpr int stepsPerCharacter = 52;

/// Resampled and fitted into the grid. A narrow character is widened, but only part of the way.
std::vector<Path> fittedToGrid(const std::vector<const Path*>& strokes) {
    double total = 0;
    for (const Path* stroke : strokes) {
        total += lengthOf(*stroke);
    }
    std::vector<Path> paths;
    Box box;
    for (const Path* stroke : strokes) {
        const double share = total > 0 ? lengthOf(*stroke) / total : 0;
        paths.push_back(
            resampled(*stroke, std::max(1, static_cast<int>(stepsPerCharacter * share))));
        box.include(boxOf(paths.back()));
    }
    const auto fitted = [size = box.size()](double offset, double extent) {
        const double share =
            size > 0 ? offset / size / std::sqrt(std::max(extent / size, 0.3)) : 0.0;
        return std::clamp(share, -0.5, 0.5) * (featureGrid - 3) + (featureGrid - 1) / 2.0;
    };
    for (Path& path : paths) {
        for (Point& point : path) {
            const Point offset = point - box.centre();
            point = {fitted(offset.x, box.width()), fitted(offset.y, box.height())};
        }
    }
    return paths;
}

} // namespace

std::vector<float> characterFeatures(const std::vector<const Path*>& strokes) {
    std::vector<float> maps(featureGrid * featureGrid * featurePlanes);
    const auto add = [&](int plane, Point place, double weight) {
        const int column = static_cast<int>(place.x);
        const int row = static_cast<int>(place.y);
        for (const int y : {row, row + 1}) {
            for (const int x : {column, column + 1}) {
                maps[(y * featureGrid + x) * featurePlanes + plane] +=
                    weight * (1 - std::abs(place.x - x)) * (1 - std::abs(place.y - y));
            }
        }
    };
    for (const Path& path : fittedToGrid(strokes)) {
        for (std::size_t i = 1; i < path.size(); ++i) {
            const Point step = path[i] - path[i - 1];
            const Point middle = path[i - 1] + step / 2;
            const double turn = (angleOf(step) / std::numbers::pi + 1) * orientations;
            const int below = static_cast<int>(turn);
            add(below % orientations, middle, length(step) * (1 - turn + below));
            add((below + 1) % orientations, middle, length(step) * (turn - below));
        }
        add(orientations, path.front(), 1);
        add(orientations, path.back(), 1);
    }
    return maps;
}

} // namespace locant::ink
