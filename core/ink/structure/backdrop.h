#pragma once

#include "ink/symbols/sketch.h"
#include "molecule/molecule.h"

namespace locant::ink {

/// The structure that was there before the sketch, as far as it shows, measured in bond lengths.
struct Backdrop {
    Backdrop(const Molecule& existing, double bondLength);

    struct Site {
        AtomIndex atom = noAtom;
        Point position;
        /// Shown as letters, so that bonds stop short of it.
        bool labelled = false;
        bool isGroup = false;
    };

    const Molecule& molecule;
    std::vector<Site> sites;
    std::vector<Line> lines;
};

} // namespace locant::ink
