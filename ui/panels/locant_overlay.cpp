#include "panels/locant_overlay.h"

#include "canvas/canvas.h"
#include "panels/bar/notation_bar.h"
#include "panels/rings_panel.h"

namespace locant {
namespace {

std::vector<std::string> locantsIn(const std::vector<wln::RingAnalysis>& systems, int atomCount) {
    std::vector<std::string> locants(systems.empty() ? 0 : atomCount);
    for (const wln::RingAnalysis& system : systems) {
        for (const wln::AnalysedAtom& atom : system.atoms) {
            // A spiro atom has a locant in each of its systems.
            locants[atom.atom] += (locants[atom.atom].empty() ? "" : ",") + atom.locant;
        }
    }
    return locants;
}

std::vector<std::vector<AtomIndex>> pathsIn(const std::vector<wln::RingAnalysis>& systems) {
    std::vector<std::vector<AtomIndex>> paths;
    for (const wln::RingAnalysis& system : systems) {
        paths.push_back(system.path);
        for (const wln::AnalysedAtom& atom : system.atoms) {
            if (std::find(system.path.begin(), system.path.end(), atom.atom) == system.path.end()) {
                paths.push_back({atom.previous, atom.atom});
            }
        }
    }
    return paths;
}

} // namespace

LocantOverlay::LocantOverlay(Canvas& canvas, NotationBar& bar, RingsPanel& rings, QObject* parent)
    : QObject(parent), canvas_(canvas), bar_(bar), rings_(rings) {
    connect(&bar, &NotationBar::linkChanged, this, &LocantOverlay::refresh);
    connect(&rings, &RingsPanel::systemsOnShowChanged, this, &LocantOverlay::refresh);
    connect(&canvas.document(), &EditorDocument::changed, &job_, &BackgroundJob::cancel);
}

void LocantOverlay::setAlwaysShown(bool shown) {
    alwaysShown_ = shown;
    refresh();
}

void LocantOverlay::refresh() {
    job_.cancel();
    const Molecule& molecule = canvas_.document().molecule();
    const std::vector<wln::RingAnalysis> systems = rings_.systemsOnShow();
    canvas_.setLocantPaths(pathsIn(systems));
    if (rings_.isVisible() || !alwaysShown_) {
        canvas_.setLocants(locantsIn(systems, molecule.atomCount()));
    } else if (bar_.link().format == &wlnFormat()) {
        canvas_.setLocants(bar_.link().locants);
    } else if (!bar_.isBusy()) {
        job_.start(
            [subject = canvas_.document().subjectMolecule(),
             atoms = canvas_.document().subject().atoms, count = molecule.atomCount()] {
                const auto analysed = wln::analyseRings(subject);
                LinkedText link;
                link.locants = analysed ? locantsIn(*analysed, subject.atomCount())
                                        : std::vector<std::string>();
                return linkOnPage(std::move(link), atoms, count).locants;
            },
            [this](const std::vector<std::string>& locants) { canvas_.setLocants(locants); });
    }
}

} // namespace locant
