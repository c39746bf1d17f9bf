#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "exchange/smiles/smiles.h"
#include "harness/benchmark.h"
#include "layout/layout.h"

#include <QAction>
#include <QApplication>
#include <QMouseEvent>

namespace locant {
namespace {

/// Twenty copies of a 25-atom structure with rings, labels and wedges, in five columns.
Document fiveHundredAtoms() {
    const Molecule one = *layout::layOut(
        exchange::readSmiles("CC1(C)S[C@@H]2[C@H](NC(=O)[C@H](N)c3ccc(O)cc3)C(=O)N2[C@H]1C(=O)O")
            ->molecule);
    Document document;
    for (int row = 0; row < 4; ++row) {
        for (int column = 0; column < 5; ++column) {
            for (AtomIndex atom = document.molecule.append(one);
                 atom < document.molecule.atomCount(); ++atom) {
                document.molecule.atom(atom).position += {13.0 * column, 10.0 * row};
            }
        }
    }
    return document;
}

void sendMouse(Canvas& canvas, QEvent::Type type, QPointF pixel) {
    QMouseEvent event(type, pixel, canvas.mapToGlobal(pixel),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(&canvas, &event);
}

/// A frame is one mouse move and the repaint that follows.
void measureDrag(Canvas& canvas, const std::string& what) {
    QPointF pixel = canvas.viewport().toWidget(canvas.document().molecule().atom(0).position);
    sendMouse(canvas, QEvent::MouseButtonPress, pixel);
    pixel += {6, 6};
    const bench::Cost frame = bench::measure(
        [&] {
            pixel += {0.5, 0.25};
            sendMouse(canvas, QEvent::MouseMove, pixel);
            canvas.repaint();
        },
        61);
    sendMouse(canvas, QEvent::MouseButtonRelease, pixel);
    bench::report(
        {what, bench::duration(frame.wall) + ", CPU " + bench::duration(frame.cpu), "16 ms"});
}

} // namespace

void bench::run(int argc, char** argv) {
    const QApplication application(argc, argv);
    EditorDocument document;
    Canvas canvas(document);
    canvas.resize(1280, 800);
    canvas.show();
    QApplication::processEvents();
    canvas.setTool(*canvas.tool("select"));

    document.reset(fiveHundredAtoms());
    canvas.commands().selectAll->trigger();
    measureDrag(canvas, "frame of a drag of all of 500 atoms");

    document.reset(fiveHundredAtoms());
    measureDrag(canvas, "frame of a drag of one of 500 atoms");
}

} // namespace locant
