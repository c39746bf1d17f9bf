#include "vision/network/weights.h"

#include <QFile>
#include <QFloat16>

#include <utility>

// Qt wants this outside any namespace. Without it the linker drops the weights.
static void linkPictureModel() {
    Q_INIT_RESOURCE(vision);
}

namespace locant::vision {

std::vector<Layer> withWeights(const char* name, std::vector<Layer> layers) {
    linkPictureModel();
    QFile file(QStringLiteral(":/vision/%1.weights").arg(QLatin1String(name)));
    const bool opened = file.open(QIODevice::ReadOnly);
    const auto readRows = [&](const Layer& layer, int rows) {
        std::vector<qfloat16> halves(static_cast<std::size_t>(rows) * layer.outputs);
        const qint64 bytes = std::ssize(halves) * qint64{sizeof(qfloat16)};
        if (!opened || file.read(reinterpret_cast<char*>(halves.data()), bytes) != bytes) {
            qFatal("The picture model that was built in does not fit the network");
        }
        std::vector<float> values(static_cast<std::size_t>(rows) * layer.paddedOutputs());
        for (std::size_t row = 0; std::cmp_less(row, rows); ++row) {
            qFloatFromFloat16(&values[row * layer.paddedOutputs()], &halves[row * layer.outputs],
                              layer.outputs);
        }
        return values;
    };
    for (Layer& layer : layers) {
        layer.weights = readRows(layer, layer.side * layer.side * layer.inputs);
        layer.biases = readRows(layer, 1);
        layer.prepare();
    }
    return layers;
}

} // namespace locant::vision
