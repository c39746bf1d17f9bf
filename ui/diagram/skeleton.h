#pragma once

#include "diagram/style.h"
#include "molecule/molecule.h"

#include <string>
#include <vector>

namespace locant {

/// What a diagram shows of a molecule. Atoms keep their numbers; bonds do not.
struct Skeleton {
    Skeleton(Molecule whole, const ViewOptions& view);

    Point position(AtomIndex atom) const { return molecule.atom(atom).position; }
    /// The unit vector from one atom to another.
    Point towards(AtomIndex from, AtomIndex to) const {
        return unit(position(to) - position(from));
    }
    bool isShown(AtomIndex atom) const { return shownAt[atom] == atom; }

    /// Without the bonds inside abbreviations, and with hydrogens if the view asks for them.
    Molecule molecule;
    /// The atom that stands for each: itself, or the first of its abbreviation.
    std::vector<AtomIndex> shownAt;
    /// The abbreviation that stands at each atom, if any.
    std::vector<std::string> groupLabels;
    /// Whether that lies within a chain, and is already spelt from its left bond to its right.
    std::vector<bool> isLink;
};

} // namespace locant
