#include "vision/network/layer.h"

#include <algorithm>
#include <cstring>

namespace locant::vision {
namespace {

constexpr int lanes = 8;
using Lanes = float __attribute__((vector_size(lanes * sizeof(float))));
/// A block may read this many cells past the end of its row.
constexpr int overrun = 12;

/// Works out `Cells` neighbouring cells by `Vectors` times eight channels, all in registers.
template <int Cells, int Vectors>
[[gnu::always_inline]] inline void convolveBlock(const Layer& layer, const Maps& input,
                                                 Maps& output, int x, int y, int channel) {
    Lanes sums[Cells][Vectors];
#pragma GCC unroll 12
    for (int k = 0; k < Cells * Vectors; ++k) {
        Lanes bias;
        std::memcpy(&bias, &layer.biases[channel + k % Vectors * lanes], sizeof bias);
        sums[k / Vectors][k % Vectors] = bias;
    }
    const std::ptrdiff_t step = layer.stride * input.channels();
    const int run = layer.side * layer.inputs;
    const int outputs = output.channels();
    const float* weights = &layer.weights[channel];
    for (int row = 0; row < layer.side; ++row) {
        const float* values =
            input.cell(x * layer.stride - layer.side / 2, y * layer.stride - layer.side / 2 + row);
        for (int index = 0; index < run; ++index, weights += outputs) {
#pragma GCC unroll 12
            for (int k = 0; k < Cells * Vectors; ++k) {
                Lanes weight;
                std::memcpy(&weight, weights + k % Vectors * lanes, sizeof weight);
                sums[k / Vectors][k % Vectors] += weight * values[k / Vectors * step + index];
            }
        }
    }
#pragma GCC unroll 12
    for (int k = 0; k < Cells * Vectors; ++k) {
        if (x + k / Vectors < output.width()) {
            Lanes sum = sums[k / Vectors][k % Vectors];
            if (layer.rectified) {
                sum = sum > 0 ? sum : Lanes{};
            }
            std::memcpy(output.cell(x + k / Vectors, y) + channel + k % Vectors * lanes, &sum,
                        sizeof sum);
        }
    }
}

template <int Cells, int Vectors>
[[gnu::always_inline]] inline void convolveBlocks(const Layer& layer, const Maps& input,
                                                  Maps& output) {
    for (int y = 0; y < output.height(); ++y) {
        for (int channel = 0; channel < output.channels(); channel += Vectors * lanes) {
            for (int x = 0; x < output.width(); x += Cells) {
                convolveBlock<Cells, Vectors>(layer, input, output, x, y, channel);
            }
        }
    }
}

[[gnu::always_inline]] inline void convolve(const Layer& layer, const Maps& input, Maps& output) {
    if (output.channels() % (3 * lanes) == 0) {
        convolveBlocks<4, 3>(layer, input, output);
    } else {
        convolveBlocks<6, 2>(layer, input, output);
    }
}

#ifdef __x86_64__
// A distribution's build may assume only SSE2, which is several times slower.
[[gnu::target("avx2,fma")]] void convolveWithAvx2(const Layer& layer, const Maps& input,
                                                  Maps& output) {
    convolve(layer, input, output);
}
#endif

} // namespace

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

Maps Layer::operator()(const Maps& input) const {
    Maps output(input.width() / stride, input.height() / stride, paddedOutputs());
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        convolveWithAvx2(*this, input, output);
        return output;
    }
#endif
    convolve(*this, input, output);
    return output;
}

} // namespace locant::vision
