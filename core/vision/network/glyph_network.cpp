#include "vision/network/glyph_network.h"

#include "vision/network/weights.h"

#include <algorithm>

namespace locant::vision {
namespace {

constexpr int closeUpSide = 32;
constexpr double closeUpCapital = 14;

} // namespace

std::array<float, nodeClassCount> closeUpScores(const Plane& ink, Point place, double height) {
    static const std::vector<Layer> layers =
        withWeights("glyph", {{1, 24, 5, 2},
                              {24, 48, 3, 2},
                              {48, 48, 3},
                              {48, 96, 3, 2},
                              {96, 128, 3, 2},
                              {4 * 128, 192},
                              {192, nodeClassCount, 1, 1, false}});
    const double zoom = closeUpCapital / height;
    const Plane closeUp = resampled(ink, place - Point{0.5, 0.5} * (closeUpSide / zoom),
                                    {zoom, zoom}, closeUpSide, closeUpSide);
    const float darkest = std::max(0.01F, std::ranges::max(closeUp.values));
    Maps maps(closeUpSide, closeUpSide, 1);
    for (int y = 0; y < closeUpSide; ++y) {
        for (int x = 0; x < closeUpSide; ++x) {
            *maps.cell(x, y) = closeUp.at(x, y) / darkest;
        }
    }
    for (const Layer& layer : layers) {
        maps = layer.inputs == maps.channels() ? layer(maps) : layer(maps.flattened());
    }
    std::array<float, nodeClassCount> scores{};
    std::copy_n(maps.cell(0, 0), nodeClassCount, scores.begin());
    return scores;
}

} // namespace locant::vision
