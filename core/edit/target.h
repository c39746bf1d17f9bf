#pragma once

#include "molecule/document.h"

#include <vector>

namespace locant {

/// What the pointer is on: an atom, a bond or neither.
struct Target {
    AtomIndex atom = noAtom;
    BondIndex bond = noBond;

    bool operator==(const Target&) const = default;
    bool isAtom() const { return atom != noAtom; }
    bool isBond() const { return bond != noBond; }
    bool empty() const { return !isAtom() && !isBond(); }
};

namespace edit {

/// For each atom, whether it is one of `atoms`.
std::vector<bool> marked(const Molecule& molecule, const std::vector<AtomIndex>& atoms);

/// The nearest visible atom within `reach`, or `noAtom`.
AtomIndex atomNear(const Molecule& molecule, Point point, double reach);

/// The nearest visible atom within `reach`, or else the nearest visible bond.
Target targetAt(const Molecule& molecule, Point point, double reach);

/// The places in `ink` of the strokes that pass within `reach`.
std::vector<int> strokesNear(const std::vector<Stroke>& ink, Point point, double reach);

/// The nearest object within `reach`, the frontmost of equals, or `noObject`.
ObjectIndex objectNear(const Document& document, Point point, double reach);

} // namespace edit

} // namespace locant
