#pragma once

#include "molecule/point.h"

#include <span>
#include <vector>

namespace locant::vision {

/// A grid of cells with several channels each, inside a border of zeros.
class Maps {
public:
    static constexpr int border = 2;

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

/// A convolution; with a side of 1, an ordinary dense layer on each cell.
struct Layer {
    int inputs = 0;
    int outputs = 0;
    int side = 1;
    int stride = 1;
    bool rectified = true;
    /// By row, column, input and padded output.
    std::vector<float> weights;
    std::vector<float> biases;

    /// The number of outputs, made up to a whole number of the blocks that are computed at once.
    int paddedOutputs() const { return outputs % 24 == 0 ? outputs : (outputs + 15) / 16 * 16; }
    Maps operator()(const Maps& input) const;
};

} // namespace locant::vision
