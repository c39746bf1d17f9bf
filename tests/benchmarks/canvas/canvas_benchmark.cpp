#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "edit/transform.h"
#include "exchange/smiles/smiles.h"
#include "harness/benchmark.h"
#include "layout/layout.h"
#include "page/text.h"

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

/// Two hundred structures of 20 atoms, each with a caption.
Document fullPage() {
    const Molecule one =
        *layout::layOut(exchange::readSmiles("C[C@H](NC(=O)c1ccc(Cl)cc1)c1ccc(OC)cc1")->molecule);
    Document page;
    for (int row = 0; row < 14; ++row) {
        for (int column = 0; column < 15 && page.objects.size() < 200; ++column) {
            const Point centre{14.0 * column, 9.0 * row};
            const auto atoms = edit::insert(page.molecule, one, centre);
            const Point beneath{centre.x, edit::boundsOf(page.molecule, atoms).most.y + 1.2};
            const std::string caption = std::to_string(page.objects.size() + 1) + ", K2CO3, 85%";
            page.objects.emplace_back().body = textBlock(caption, beneath, TextAlignment::Centre);
        }
    }
    return page;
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

    const std::string ofPage = " of a page of 200 structures and 200 texts";
    document.reset(fullPage());
    document.select(edit::everything(document.document()));
    measureDrag(canvas, "frame of a drag of all" + ofPage);

    document.reset(fullPage());
    document.select(edit::structuresWith(document.molecule(), {0}));
    measureDrag(canvas, "frame of a drag of one structure" + ofPage);

    document.reset(fullPage());
    measureDrag(canvas, "frame of a drag of one atom" + ofPage);
}

} // namespace locant
