#include "ink/letters/character_model.h"

#include "ink/letters/character_features.h"

#include <Eigen/Core>
#include <QFile>
#include <QtEndian>

#include <cctype>

// Qt wants this outside any namespace. Without it the linker drops the weights.
static void linkHandwritingModel() {
    Q_INIT_RESOURCE(handwriting);
}

namespace locant::ink {
namespace {

struct Convolution {
    int inputs = 0;
    int outputs = 0;
    int kernel = 0;
    int stride = 0;
    Eigen::MatrixXf weights;
    Eigen::VectorXf biases;

    /// An image has a column for each of its `side` by `side` cells.
    Eigen::MatrixXf apply(const Eigen::MatrixXf& image, int& side) const {
        const int nextSide = (side - kernel) / stride + 1;
        const int run = kernel * inputs;
        Eigen::MatrixXf patches(kernel * run, nextSide * nextSide);
        for (int cell = 0; cell < patches.cols(); ++cell) {
            const int corner = (cell / nextSide * side + cell % nextSide) * stride;
            for (int row = 0; row < kernel; ++row) {
                std::copy_n(&image(0, corner + row * side), run, &patches(row * run, cell));
            }
        }
        side = nextSide;
        Eigen::MatrixXf result = biases.replicate(1, patches.cols());
        result.noalias() += weights * patches;
        return result;
    }
};

std::vector<Convolution> loadNetwork() {
    std::vector<Convolution> layers{{featurePlanes, 32, 3, 1},
                                    {32, 48, 3, 2},
                                    {48, 64, 3, 1},
                                    {64, 160, 3, 1},
                                    {160, characterClasses.size(), 1, 1}};
    linkHandwritingModel();
    QFile file(":/handwriting/characters.weights");
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    qsizetype at = 0;
    const auto next = [&] {
        if (at + 2 > bytes.size()) {
            qFatal("The handwriting model that was built in does not fit the network");
        }
        at += 2;
        return static_cast<float>(Eigen::numext::bit_cast<Eigen::half>(
            qFromLittleEndian<quint16>(bytes.data() + at - 2)));
    };
    for (Convolution& layer : layers) {
        layer.weights.resize(layer.outputs, layer.kernel * layer.kernel * layer.inputs);
        layer.biases.resize(layer.outputs);
        for (int output = 0; output < layer.outputs; ++output) {
            for (int input = 0; input < layer.weights.cols(); ++input) {
                layer.weights(output, input) = next();
            }
        }
        std::generate_n(layer.biases.data(), layer.outputs, next);
    }
    return layers;
}

struct StandIn {
    char meant;
    char shape;
    double weight;
};

constexpr std::array<StandIn, 22> standIns{{
    {'l', '1', 1},   {'l', 'I', 0.7}, {'l', 'e', 0.5},  {'l', 'L', 0.3}, {'1', 'l', 1},
    {'I', 'l', 0.2}, {'I', '1', 0.1}, {'i', 'l', 0.1},  {'2', 'Z', 1},   {'Z', '2', 0.5},
    {'S', '5', 0.5}, {'5', 'S', 0.3}, {'O', 'D', 0.02}, {'O', 'Q', 0.1}, {'B', '8', 0.2},
    {'N', 'n', 0.1}, {'H', 'h', 0.1}, {'F', 'f', 0.3},  {'r', 'R', 0.3}, {'r', 'V', 0.3},
    {'g', '9', 0.7}, {'+', 't', 0.5},
}};

} // namespace

CharacterOdds classifyCharacter(const std::vector<const Path*>& strokes) {
    static const std::vector<Convolution> network = loadNetwork();
    const std::vector<float> features = characterFeatures(strokes);
    int side = featureGrid;
    Eigen::MatrixXf image = Eigen::MatrixXf::Map(features.data(), featurePlanes, side * side);
    for (const Convolution& layer : network) {
        image = layer.apply(image, side);
        if (&layer != &network.back()) {
            image = image.cwiseMax(0.0F);
        }
    }
    const Eigen::ArrayXf weights = (image.col(0).array() - image.maxCoeff()).exp();
    CharacterOdds odds{};
    Eigen::ArrayXf::Map(odds.data(), odds.size()) = weights / weights.sum();
    return odds;
}

double oddsOf(const CharacterOdds& odds, char character) {
    std::size_t own = characterClasses.find(character);
    if (own == std::string_view::npos) {
        own = characterClasses.find(character == '0' ? 'O' : std::toupper(character));
    }
    double total = own == std::string_view::npos ? 0 : odds[own];
    for (const StandIn& standIn : standIns) {
        if (standIn.meant == character) {
            total += standIn.weight * odds[characterClasses.find(standIn.shape)];
        }
    }
    return total;
}

} // namespace locant::ink
