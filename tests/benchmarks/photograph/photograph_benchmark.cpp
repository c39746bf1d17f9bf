// A phone's photograph of a structure, from the JPEG file to the printed WLN.

#include "harness/benchmark.h"

#include <QImage>
#include <QPainter>
#include <QRandomGenerator>

#include <fstream>
#include <stdexcept>

namespace locant::bench {
namespace {

/// The drawing on tinted paper that darkens towards one corner, with a sensor's grain.
QImage photographOf(const QImage& drawing) {
    QImage photograph(4000, 3000, QImage::Format_RGB32);
    QPainter painter(&photograph);
    QLinearGradient light(0, 0, photograph.width(), photograph.height());
    light.setStops({{0, QColor(236, 230, 214)}, {1, QColor(158, 150, 138)}});
    painter.fillRect(photograph.rect(), light);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    QRect place({}, drawing.size().scaled(photograph.size() * 0.7, Qt::KeepAspectRatio));
    place.moveCenter(photograph.rect().center());
    painter.drawImage(place, drawing);
    painter.end();
    QRandomGenerator random(1);
    auto* pixels = reinterpret_cast<QRgb*>(photograph.bits());
    for (int index = 0; index < photograph.width() * photograph.height(); ++index) {
        pixels[index] += 0x010101U * random.bounded(12U);
    }
    return photograph;
}

} // namespace

void run(int /*argc*/, char** /*argv*/) {
    const std::string cli = program("locant-cli");
    const std::string aspirin = "QVR BOV1";
    const std::string drawing = scratchFile("drawing.png", "");
    const std::string photograph = scratchFile("photograph.jpg", "");
    const std::string answer = scratchFile("answer.wln", "");
    measureProcess({cli, "render", "--background", "transparent", "--dpi", "2400", "-o", drawing,
                    "-e", aspirin},
                   1);
    photographOf(QImage(drawing.c_str())).save(photograph.c_str(), "jpeg", 90);

    const Cost cost = measureProcess({cli, "convert", "--to", "wln", photograph}, 5, answer);
    std::string read;
    std::getline(std::ifstream(answer), read);
    if (read != aspirin) {
        throw std::runtime_error("the photograph was not read as aspirin");
    }
    report({"a 12-megapixel JPEG to WLN", duration(cost.wall), "1 s"});
    report({"its peak memory", number(cost.peakMemory) + " MB", "400 MB"});
}

} // namespace locant::bench
