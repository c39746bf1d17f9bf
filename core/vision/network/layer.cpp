#include "vision/network/layer.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace locant::vision {
namespace {

constexpr int lanes = 8;
using Lanes = float __attribute__((vector_size(lanes * sizeof(float))));

/// Six products give a tile of four cells, in place of twelve.
constexpr int phases = 6;
constexpr int tileCells = 4;
/// The tiles that are worked on together, so that they stay in the cache.
constexpr int bandTiles = 192;

/// A row of cells, each the product of the weights with `rows` runs of values.
struct Product {
    const float* values;
    std::ptrdiff_t cellStep;
    std::ptrdiff_t rowStep;
    int rows;
    int run;
    const float* weights;
    int outputs;
    int cells;
    float* results;
    const float* biases = nullptr;
    bool rectified = false;
};

/// Works out `Cells` neighbouring cells by `Vectors` times eight channels, all in registers.
template <int Cells, int Vectors>
[[gnu::always_inline]] inline void multiplyBlock(const Product& product, int cell, int channel) {
    Lanes sums[Cells * Vectors]{};
    const float* weights = product.weights + channel;
    for (int row = 0; row < product.rows; ++row) {
        const float* values = product.values + cell * product.cellStep + row * product.rowStep;
        for (int index = 0; index < product.run; ++index, weights += product.outputs) {
#pragma GCC unroll 12
            for (int k = 0; k < Cells * Vectors; ++k) {
                Lanes weight;
                std::memcpy(&weight, &weights[k % Vectors * lanes], sizeof weight);
                sums[k] += weight * values[k / Vectors * product.cellStep + index];
            }
        }
    }
#pragma GCC unroll 12
    for (int k = 0; k < Cells * Vectors; ++k) {
        if (cell + k / Vectors < product.cells) {
            const int first = channel + k % Vectors * lanes;
            Lanes sum{};
            if (product.biases != nullptr) {
                std::memcpy(&sum, &product.biases[first], sizeof sum);
            }
            sum += sums[k];
            if (product.rectified) {
                sum = sum > 0 ? sum : Lanes{};
            }
            std::memcpy(&product.results[(cell + k / Vectors) * product.outputs + first], &sum,
                        sizeof sum);
        }
    }
}

template <int Cells, int Vectors>
[[gnu::always_inline]] inline void multiplyBlocks(const Product& product) {
    for (int channel = 0; channel < product.outputs; channel += Vectors * lanes) {
        for (int cell = 0; cell < product.cells; cell += Cells) {
            multiplyBlock<Cells, Vectors>(product, cell, channel);
        }
    }
}

[[gnu::always_inline]] inline void multiply(const Product& product) {
    if (product.outputs % (2 * lanes) == 0) {
        multiplyBlocks<6, 2>(product);
    } else {
        multiplyBlocks<4, 3>(product);
    }
}

[[gnu::always_inline]] inline void convolveDirectly(const Layer& layer, const Maps& input,
                                                    Maps& output) {
    for (int y = 0; y < output.height(); ++y) {
        multiply({input.cell(-layer.side / 2, y * layer.stride - layer.side / 2),
                  input.cell(layer.stride, 0) - input.cell(0, 0),
                  input.cell(0, 1) - input.cell(0, 0), layer.side, layer.side * layer.inputs,
                  layer.weights.data(), output.channels(), output.width(), output.cell(0, y),
                  layer.biases.data(), layer.rectified});
    }
}

/// From the six cells round a tile to its six phases, which are stored `phaseStep` apart.
[[gnu::always_inline]] inline void splitTile(const float* cells, std::ptrdiff_t channels,
                                             float* split, std::ptrdiff_t phaseStep) {
    for (int channel = 0; channel < channels; channel += lanes) {
        Lanes d[phases];
#pragma GCC unroll 6
        for (int k = 0; k < phases; ++k) {
            std::memcpy(&d[k], &cells[k * channels + channel], sizeof(Lanes));
        }
        const Lanes parts[phases]{
            4 * d[0] - 5 * d[2] + d[4],          d[4] - 4 * d[2] + (d[3] - 4 * d[1]),
            d[4] - 4 * d[2] - (d[3] - 4 * d[1]), d[4] - d[2] + 2 * (d[3] - d[1]),
            d[4] - d[2] - 2 * (d[3] - d[1]),     4 * d[1] - 5 * d[3] + d[5]};
#pragma GCC unroll 6
        for (int k = 0; k < phases; ++k) {
            std::memcpy(&split[k * phaseStep + channel], &parts[k], sizeof(Lanes));
        }
    }
}

[[gnu::always_inline]] inline void joinTile(const Layer& layer, const float* products,
                                            std::ptrdiff_t phaseStep, float* cells, int count) {
    const int channels = layer.paddedOutputs();
    for (int channel = 0; channel < channels; channel += lanes) {
        Lanes m[phases];
#pragma GCC unroll 6
        for (int k = 0; k < phases; ++k) {
            std::memcpy(&m[k], &products[k * phaseStep + channel], sizeof(Lanes));
        }
        Lanes bias;
        std::memcpy(&bias, &layer.biases[channel], sizeof bias);
        const Lanes sums[tileCells]{
            m[0] + (m[1] + m[2]) + (m[3] + m[4]), m[1] - m[2] + 2 * (m[3] - m[4]),
            m[1] + m[2] + 4 * (m[3] + m[4]), m[1] - m[2] + 8 * (m[3] - m[4]) + m[5]};
#pragma GCC unroll 4
        for (int k = 0; k < tileCells; ++k) {
            Lanes sum = sums[k] + bias;
            if (layer.rectified) {
                sum = sum > 0 ? sum : Lanes{};
            }
            if (k < count) {
                std::memcpy(&cells[k * channels + channel], &sum, sizeof sum);
            }
        }
    }
}

[[gnu::always_inline]] inline void convolveByPhases(const Layer& layer, const Maps& input,
                                                    Maps& output) {
    const int tiles = (input.width() + tileCells - 1) / tileCells;
    const int bandRows = std::min(input.height(), std::max(4, bandTiles / tiles));
    const std::ptrdiff_t inputs = layer.inputs;
    const std::ptrdiff_t outputs = output.channels();
    const std::ptrdiff_t splitStep = ((bandRows + 2) * tiles + Maps::overrun) * inputs;
    const std::ptrdiff_t productStep = outputs * bandRows * tiles;
    std::vector<float> split(phases * splitStep);
    std::vector<float> products(phases * productStep);
    for (int top = 0; top < input.height(); top += bandRows) {
        const int count = std::min(bandRows, input.height() - top) * tiles;
        for (int tile = 0; tile < count + 2 * tiles; ++tile) {
            splitTile(input.cell(tile % tiles * tileCells - 1, top + tile / tiles - 1), inputs,
                      &split[tile * inputs], splitStep);
        }
        for (int phase = 0; phase < phases; ++phase) {
            multiply({&split[phase * splitStep], inputs, tiles * inputs, 3, layer.inputs,
                      &layer.phaseWeights[inputs * outputs * 3 * phase], output.channels(), count,
                      &products[phase * productStep]});
        }
        for (int tile = 0; tile < count; ++tile) {
            const int x = tile % tiles * tileCells;
            joinTile(layer, &products[tile * outputs], productStep,
                     output.cell(x, top + tile / tiles), output.width() - x);
        }
    }
}

[[gnu::always_inline]] inline void convolve(const Layer& layer, const Maps& input, Maps& output) {
    if (layer.phaseWeights.empty()) {
        convolveDirectly(layer, input, output);
    } else {
        convolveByPhases(layer, input, output);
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

void Layer::prepare() {
    if (side != 3 || stride != 1 || inputs % lanes != 0) {
        return;
    }
    constexpr std::array<std::array<float, 3>, phases> shares{
        {{6, 0, 0}, {-4, -4, -4}, {-4, 4, -4}, {1, 2, 4}, {1, -2, 4}, {0, 0, 24}}};
    const std::size_t tap = weights.size() / 9;
    phaseWeights.reserve(tap * 3 * phases);
    for (const auto& [left, middle, right] : shares) {
        for (std::size_t row = 0; row < 3; ++row) {
            for (std::size_t k = 3 * row * tap; k < (3 * row + 1) * tap; ++k) {
                phaseWeights.push_back(
                    (left * weights[k] + middle * weights[k + tap] + right * weights[k + 2 * tap]) /
                    24);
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
