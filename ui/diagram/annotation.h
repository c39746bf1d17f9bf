#pragma once

#include "molecule/atom.h"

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

} // namespace locant
