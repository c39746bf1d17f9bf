#pragma once

#include "layout/repair.h"

#include <optional>

namespace locant::layout {

/// A molecule whose macrocycles are cut open, drawn with ideal rings and angles. Each end of a cut
/// bond keeps a stand-in for the atom that it lost, so a ring is closed once the stand-ins lie on
/// the atoms that they stand for.
struct OpenChain {
    /// The atoms of the whole in their order, and then the stand-ins.
    Molecule molecule;
    /// For each atom, itself or the one that it stands for.
    std::vector<AtomIndex> original;
    Draft draft;
    /// The flaws and the squash within its ring systems, which no way of closing it can mend.
    double rigidPenalty = 0;
};

/// `choice` picks among the bonds that could be cut. Nothing if a macrocycle has no plain single
/// bond outside the small rings.
std::optional<OpenChain> cutOpen(const Molecule& part, unsigned choice);

/// Whether small rings lie along a macrocycle in two places or more, as in a cyclodextrin.
bool threadsSmallRings(const Molecule& ringSystem);

/// How far the small rings are from regular polygons, on the scale of the penalty for flaws.
double squashOf(const Molecule& part, const Positions& positions);

} // namespace locant::layout
