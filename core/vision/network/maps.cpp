#include "vision/network/maps.h"

#include <algorithm>

namespace locant::vision {

Maps::Maps(int width, int height, int channels)
    : width_(width), height_(height), channels_(channels), pitch_(width + 2 * border),
      values_((static_cast<std::size_t>(pitch_) * (height + 2 * border) + overrun) * channels) {}

void Maps::addSample(Point place, int first, std::span<float> sum) const {
    const int x = static_cast<int>(std::floor(place.x - 0.5));
    const int y = static_cast<int>(std::floor(place.y - 0.5));
    if (x < -1 || y < -1 || x >= width_ || y >= height_) {
        return;
    }
    for (const int row : {y, y + 1}) {
        for (const int column : {x, x + 1}) {
            const auto weight = static_cast<float>((1 - std::abs(place.x - 0.5 - column)) *
                                                   (1 - std::abs(place.y - 0.5 - row)));
            const float* values = cell(column, row) + first;
            for (std::size_t channel = 0; channel < sum.size(); ++channel) {
                sum[channel] += weight * values[channel];
            }
        }
    }
}

Maps Maps::flattened() const {
    Maps flat(1, 1, width_ * height_ * channels_);
    float* out = flat.cell(0, 0);
    for (int y = 0; y < height_; ++y) {
        out = std::copy_n(cell(0, y), width_ * channels_, out);
    }
    return flat;
}

void Maps::addAndRectify(const Maps& other) {
    const int shift = other.width_ < width_ ? 1 : 0;
    for (int y = 0; y < height_; ++y) {
        for (int x = 0; x < width_; ++x) {
            float* own = cell(x, y);
            const float* added = other.cell(x >> shift, y >> shift);
            for (int channel = 0; channel < channels_; ++channel) {
                own[channel] = std::max(0.0F, own[channel] + added[channel]);
            }
        }
    }
}

} // namespace locant::vision
