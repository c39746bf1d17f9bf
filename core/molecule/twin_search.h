#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <variant>
#include <vector>

namespace locant {

/// Two neighbours of `pivot` that have one constitution.
struct Twins {
    AtomIndex pivot = noAtom;
    AtomIndex first = noAtom;
    AtomIndex second = noAtom;
};

/// Whether two atoms agree in what can be seen without their surroundings.
bool looksAlike(const Molecule& molecule, AtomIndex first, AtomIndex second);

/// A configuration at the pivot.
using PivotStereo = std::variant<std::monostate, TetrahedralCentre, DoubleBondGeometry>;

/// The image of each atom under a symmetry that exchanges the twins, keeps every configuration of
/// `stereo`, and turns the one at the pivot into `atPivot`. None if a budget of steps finds none.
/// `classes` are the molecule's `symmetryClasses`.
std::optional<std::vector<AtomIndex>> exchangeOf(const Molecule& molecule,
                                                 const std::vector<int>& classes, Twins twins,
                                                 const Stereo& stereo = {},
                                                 const PivotStereo& atPivot = {});

} // namespace locant
