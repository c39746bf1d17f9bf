#pragma once

#include "wln/write/narrowing.h"
#include "wln/write/saturation.h"

#include <string>

namespace locant::wln {

/// One ring system, with the locant paths that only its substituents can tell apart.
class DescribedSystem {
public:
    /// Applies the rules for heteroatoms and saturation to the paths of the skeleton.
    DescribedSystem(const Molecule& molecule, const RingSystem& system, const Symbols& symbols,
                    Explicitness explicitness, SkeletonPaths skeleton);

    const SkeletonPaths& skeleton() const { return skeleton_; }
    /// Indices into the paths of the skeleton.
    const Narrowing& tied() const { return tied_; }
    /// From L or T to J. It is the same for all tied paths.
    const Pieces& description() const { return description_; }
    /// A spiro atom that was `citedBefore` does not have its hydrogens and charge cited again.
    Pieces descriptionAlong(const LocantPath& path, AtomIndex citedBefore = noAtom) const;

    /// The greater system starts the notation.
    std::strong_ordering compareSeniority(const DescribedSystem& other) const;

private:
    void applyRules();
    /// Returns how many of the pieces come before the saturation marks.
    std::size_t describe(const LocantPath& path, AtomIndex citedBefore, Pieces& pieces) const;
    std::string skeletonAlong(const LocantPath& path) const;
    void appendHeteroatoms(const LocantPath& path, AtomIndex citedBefore, Pieces& pieces) const;

    const Molecule& molecule_;
    const Symbols& symbols_;
    SaturationRules saturation_;
    SkeletonPaths skeleton_;
    Narrowing tied_;
    Pieces description_;
    std::size_t beforeMarks_ = 0;
};

/// The atoms of a single ring in order round it.
std::vector<AtomIndex> atomsRound(const Molecule& molecule, const RingSystem& ring);

/// The ring from the atom at `start`, forwards or backwards.
std::vector<AtomIndex> pathRound(const std::vector<AtomIndex>& ring, int start, bool backwards);

bool isBenzene(const Molecule& molecule, const RingSystem& system, const Symbols& symbols);

/// Both ways round a single ring: from every atom, or only from those at which a rule could start.
Result<SkeletonPaths> singleRingPaths(const Molecule& molecule, const RingSystem& ring,
                                      const Symbols& symbols, bool everyStart, StepBudget& budget);

} // namespace locant::wln
