#include "diagram/diagram.h"
#include "exchange/smiles/smiles.h"
#include "harness/benchmark.h"
#include "layout/layout.h"

#include <QGuiApplication>
#include <QImage>
#include <QPainter>

#include <numeric>

namespace locant::bench {
namespace {

/// Twenty copies of a drug of 25 atoms, with rings, labels and wedges.
Molecule fiveHundredAtoms() {
    const Molecule amoxicillin = *layout::layOut(
        exchange::readSmiles("CC1(C)S[C@@H]2[C@H](NC(=O)[C@H](N)c3ccc(O)cc3)C(=O)N2[C@H]1C(=O)O")
            ->molecule);
    Molecule sheet;
    for (int copy = 0; copy < 20; ++copy) {
        const auto [row, column] = std::div(copy, 4);
        for (AtomIndex atom = sheet.append(amoxicillin); atom < sheet.atomCount(); ++atom) {
            sheet.atom(atom).position += {column * 14.0, row * 7.0};
        }
    }
    sheet.hasLayout = true;
    return sheet;
}

} // namespace

void run(int argc, char** argv) {
    const QGuiApplication application(argc, argv);
    const Molecule molecule = fiveHundredAtoms();
    std::vector<AtomIndex> all(molecule.atomCount());
    std::iota(all.begin(), all.end(), 0);
    QImage screen(1600, 1000, QImage::Format_RGB32);
    for (const bool highlighted : {false, true}) {
        const Cost frame = measure(
            [&] {
                screen.fill(Qt::white);
                QPainter painter(&screen);
                const Diagram diagram(molecule);
                diagram.fit(painter, screen.rect(), 40);
                if (highlighted) {
                    diagram.paintHighlight(painter, all, QColor(0, 120, 255, 70));
                }
                diagram.paint(painter);
            },
            101);
        report(
            {highlighted ? "the same, all highlighted" : "build and paint a diagram of 500 atoms",
             duration(frame.wall) + " (CPU " + duration(frame.cpu) + ")", "16 ms"});
    }
}

} // namespace locant::bench
