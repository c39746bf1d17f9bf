#pragma once

// Which part of a page the notation bar and the panels speak of.

#include "edit/selection.h"
#include "page/scheme.h"

#include <vector>

namespace locant::edit {

struct Subject {
    /// Places in `Scheme::structures`, and all of their atoms in rising order.
    std::vector<int> structures;
    std::vector<AtomIndex> atoms;
    /// The arrow that is selected, if that is all.
    ObjectIndex arrow = noObject;

    bool operator==(const Subject&) const = default;
};

/// The structures that the selection or its captions touch, or else those of the `edited` atoms.
/// Failing that it is the first structure of a scheme, but the whole of a lone record, which may be
/// a mixture.
Subject subjectOf(const Document& document, const Scheme& scheme, const Selection& selection,
                  const std::vector<AtomIndex>& edited);

/// The atoms of `after` that an edit has made, changed or bonded otherwise. Atoms are known by
/// their places, since an edit may renumber them. Moving them changes none.
std::vector<AtomIndex> editedAtoms(const Molecule& before, const Molecule& after);

/// Those of these atoms of `before` that are still in `after`, as they are numbered there.
std::vector<AtomIndex> survivingAtoms(const Molecule& before, const Molecule& after,
                                      const std::vector<AtomIndex>& atoms);

} // namespace locant::edit
