#include "canvas/canvas.h"
#include "canvas/pen/pen_tool.h"
#include "exchange/smiles/smiles.h"
#include "handwriting/hand.h"
#include "harness/benchmark.h"
#include "ink/inkml.h"
#include "ink/recogniser.h"
#include "layout/layout.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QTabletEvent>

namespace locant {
namespace {

QByteArray sharedSketchFile(const QByteArray& name) {
    QFile file(QString::fromStdString(bench::sharedPath("ink/sketches/" + name.toStdString())));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The sketches do not mean to show cis or trans, so the drawing is left out.
std::string constitutionOf(Molecule molecule) {
    molecule.hasLayout = false;
    molecule.stereo = {};
    const Result<Writing> smiles = exchange::writeSmiles(molecule);
    return smiles ? smiles->text : std::string();
}

/// The last strokes are each read together with all that came before.
void measureRecognition() {
    const Molecule molecule = *layout::layOut(
        exchange::readSmiles(
            "Cc1cn(cn1)-c1cc(NC(=O)c2ccc(CO)c(Nc3nccc(n3)-c3cccnc3)c2)cc(c1)C(F)(F)F")
            ->molecule);
    const std::vector<Stroke> all = test::Hand().draw(molecule).strokes;
    constexpr int runs = 11;
    std::vector<Stroke> strokes(all.begin(), all.end() - runs);
    ink::Recogniser recogniser;
    ink::Recognition found = recogniser.recognise(strokes);
    double slowest = 0;
    while (strokes.size() < all.size()) {
        strokes.push_back(all[strokes.size()]);
        slowest = std::max(slowest,
                           bench::measure([&] { found = recogniser.recognise(strokes); }, 1).cpu);
    }
    const bool isRight = constitutionOf(found.molecule) == constitutionOf(molecule);
    bench::report({"Recognise a sketch of " + bench::number(molecule.atomCount()) +
                       " atoms after a stroke, slowest of the last " + bench::number(runs),
                   isRight ? bench::duration(slowest) : "misread", "16 ms"});
}

/// One unit of the ink is one pixel.
Molecule replay(const std::vector<Stroke>& strokes, Canvas& canvas) {
    canvas.document().reset();
    const QPointingDevice stylus("stylus", 1, QInputDevice::DeviceType::Stylus,
                                 QPointingDevice::PointerType::Pen,
                                 QInputDevice::Capability::Pressure, 1, 3);
    const auto send = [&](QEvent::Type type, const InkPoint& point) {
        const QPointF pixel(point.position.x, point.position.y);
        QTabletEvent event(type, &stylus, pixel, canvas.mapToGlobal(pixel), point.pressure, 0, 0, 0,
                           0, 0, {}, type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                           type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
        QApplication::sendEvent(&canvas, &event);
    };
    for (const Stroke& stroke : strokes) {
        send(QEvent::TabletPress, stroke.front());
        for (const InkPoint& point : stroke) {
            send(QEvent::TabletMove, point);
        }
        send(QEvent::TabletRelease, stroke.back());
        qobject_cast<PenTool*>(&canvas.currentTool())->recogniseAction()->trigger();
    }
    return canvas.document().molecule();
}

void measureReplay() {
    EditorDocument document;
    Canvas canvas(document);
    canvas.resize(2000, 2000);
    int sketches = 0;
    int rightAtOnce = 0;
    int rightInReplay = 0;
    for (const QByteArray& row : sharedSketchFile("truth.tsv").trimmed().split('\n')) {
        const QByteArrayList fields = row.split('\t');
        const std::vector<Stroke> strokes =
            *ink::readInkml(sharedSketchFile(fields[0]).toStdString());
        const std::string truth =
            constitutionOf(exchange::readSmiles(fields[1].toStdString())->molecule);
        ++sketches;
        rightAtOnce += constitutionOf(ink::recognise(strokes).molecule) == truth ? 1 : 0;
        rightInReplay += constitutionOf(replay(strokes, canvas)) == truth ? 1 : 0;
    }
    const auto share = [&](int right) { return bench::number(100.0 * right / sketches, 1) + "%"; };
    bench::report({"Synthetic sketches read right, all at once", share(rightAtOnce), "92%"});
    bench::report({"The same as tablet events on the canvas, read after every stroke",
                   share(rightInReplay), "within 2 points"});
}

} // namespace

void bench::run(int argc, char** argv) {
    const QApplication application(argc, argv);
    measureRecognition();
    measureReplay();
}

} // namespace locant
