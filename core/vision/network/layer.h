#pragma once

#include "vision/network/maps.h"

namespace locant::vision {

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
    /// The weights for each of Winograd's six phases, or nothing.
    std::vector<float> phaseWeights;

    /// The number of outputs, made up to a whole number of the blocks that are computed at once.
    int paddedOutputs() const { return outputs % 24 == 0 ? outputs : (outputs + 15) / 16 * 16; }
    /// Halves the work of a 3 by 3 convolution, by Winograd's F(4, 3) along the rows.
    void prepare();
    Maps operator()(const Maps& input) const;
};

} // namespace locant::vision
