#pragma once

#include "molecule/molecule.h"

#include <QString>

namespace locant {

/// Small text beside an atom, or else beside a bond, wherever there is most room.
struct Annotation {
    AtomIndex atom = noAtom;
    BondIndex bond = noBond;
    QString text;
    bool italic = false;
    /// In the accent colour, as for locants.
    bool accented = true;
};

/// R/S and E/Z, as `ViewOptions::stereoLabels` adds them. Any thread may ask.
std::vector<Annotation> stereoAnnotations(const Molecule& molecule);

} // namespace locant
