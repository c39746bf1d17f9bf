#pragma once

#include "wln/rings/path_search.h"
#include "wln/write/atom_symbols.h"

#include <string>
#include <vector>

namespace locant::wln {

/// A ring system as the notation cites it, and the choice behind that.
struct CitedSystem {
    RingSystem system;
    PathShape shape;
    std::vector<AtomIndex> atoms;
    Pieces description;
    int equivalentPaths = 0;
    std::string_view decidingRule;
    Pieces runnerUp;
};

struct Composition {
    /// In the order in which they are written.
    Components components;
    /// Only when the choices are to be explained.
    std::vector<CitedSystem> systems;
};

/// Applies all the rules of order to a molecule, and gives its notation in full form, unchecked.
class Composer {
public:
    Composer(const Molecule& molecule, bool explainsChoices);

    /// The search for locant paths is done once, however often this is called.
    Result<Composition> compose(Explicitness explicitness);

private:
    Result<SkeletonPaths> skeletonOf(int index, const Symbols& symbols);

    const Molecule& molecule_;
    bool explainsChoices_;
    std::vector<RingSystem> systems_;
    std::vector<std::optional<SkeletonPaths>> searched_;
    StepBudget budget_;
    StepBudget runnerUpBudget_;
};

} // namespace locant::wln
