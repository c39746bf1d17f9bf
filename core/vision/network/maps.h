#pragma once

#include "molecule/point.h"

#include <span>
#include <vector>

namespace locant::vision {

/// A grid of cells with several channels each, inside a border of zeros.
class Maps {
public:
    static constexpr int border = 2;
    /// This many cells past the last may be read, so that work can go in whole blocks.
    static constexpr int overrun = 12;

    Maps() = default;
    Maps(int width, int height, int channels);

    int width() const { return width_; }
    int height() const { return height_; }
    int channels() const { return channels_; }
    float* cell(int x, int y) { return &values_[offset(x, y)]; }
    const float* cell(int x, int y) const { return &values_[offset(x, y)]; }

    /// Adds to `sum` the channels from `first` on, interpolated at a place measured in cells.
    void addSample(Point place, int first, std::span<float> sum) const;
    /// One cell with the channels of all, row by row.
    Maps flattened() const;
    /// Adds maps of the same or of half the resolution, and cuts negative values off.
    void addAndRectify(const Maps& other);

private:
    std::size_t offset(int x, int y) const {
        return (static_cast<std::size_t>(y + border) * pitch_ + x + border) * channels_;
    }

    int width_ = 0;
    int height_ = 0;
    int channels_ = 0;
    int pitch_ = 0;
    std::vector<float> values_;
};

} // namespace locant::vision
