#include "canvas/canvas.h"
#include "canvas/pen/pen_tool.h"
#include "exchange/smiles/smiles.h"
#include "handwriting/hand.h"
#include "harness/benchmark.h"
#include "ink/inkml.h"
#include "ink/interpreter.h"
#include "ink/recogniser.h"
#include "layout/layout.h"
#include "molecule/input_limits.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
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

/// Each atom and bond has rivals, as in a draft from a picture.
void measureInterpreter() {
    const Molecule molecule =
        *layout::layOut(exchange::readSmiles("CC(C)CC(NC(=O)C(CCc1ccccc1)NC(=O)CN1CCOCC1)C(=O)NC("
                                             "Cc1ccccc1)C(=O)NC(CC(C)C)C(=O)C1(C)CO1")
                            ->molecule);
    ink::Draft draft;
    for (const Atom& atom : molecule.atoms()) {
        const std::string symbol(atom.element == Element::C ? "" : symbolOf(atom.element));
        draft.atoms.push_back({atom.position, {{symbol}, {"S", 6}, {"0H", 7}, {"Nl", 8}}});
    }
    for (const Bond& bond : molecule.bonds()) {
        const auto shape = static_cast<ink::BondShape>(bond.valence());
        draft.bonds.push_back({bond.begin,
                               bond.end,
                               {{shape},
                                {ink::BondShape::Double, false, 5},
                                {ink::BondShape::Single, false, 6},
                                {ink::BondShape::Absent, false, 8}}});
    }
    ink::Recognition found;
    const double time = bench::measure([&] { found = ink::interpret(draft); }, 21).cpu;
    const bool isRight = constitutionOf(found.molecule) == constitutionOf(molecule);
    bench::report({"Interpret a draft of " + bench::number(molecule.atomCount()) + " atoms",
                   isRight ? bench::duration(time) : "misread", "1 ms"});
}

void measureTangle() {
    test::Hand hand;
    for (int stroke = 0; stroke < limits::sketchStrokes; ++stroke) {
        const Point start{stroke % 70 * 0.4, std::floor(stroke / 70.0) * 0.4};
        hand.line({start, start + direction(stroke)});
    }
    EditorDocument document;
    Canvas canvas(document);
    document.reset({.ink = hand.strokes});
    QAction* recognise = qobject_cast<PenTool*>(&canvas.currentTool())->recogniseAction();
    QElapsedTimer clock;
    clock.start();
    recognise->trigger();
    bench::report({"The window waits when 5,000 tangled strokes are to be read",
                   bench::number(clock.nsecsElapsed() / 1e6, 1) + " ms", "16 ms"});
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
        auto* pen = qobject_cast<PenTool*>(&canvas.currentTool());
        pen->recogniseAction()->trigger();
        while (pen->isReading()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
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
    measureInterpreter();
    measureTangle();
    measureReplay();
}

} // namespace locant
