#pragma once

#include "molecule/atom.h"

#include <string>
#include <vector>

namespace locant::ink {

/// The user's word on what some strokes are.
struct Ruling {
    /// Places among the strokes of the sketch, ascending.
    std::vector<int> strokes;
    /// Empty if they are bonds.
    std::string label;

    bool operator==(const Ruling&) const = default;
};

/// Another way to read the ink at an atom.
struct Rereading {
    AtomIndex atom = noAtom;
    Ruling ruling;
};

} // namespace locant::ink
