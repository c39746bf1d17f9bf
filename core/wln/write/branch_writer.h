#pragma once

#include "wln/write/ring_description.h"
#include "wln/write/symbol_tree.h"

#include <optional>
#include <vector>

namespace locant::wln {

/// The locant path by which a ring system is cited.
struct PathChoice {
    int system = 0;
    /// An index into the paths of its skeleton; for benzene, twice the start plus the direction.
    int path = 0;
    Narrowing::Decision decision;
};

/// Writes what lies beyond each link of the tree, once, and whole notations from those.
class BranchWriter {
public:
    /// `described` has nothing for a benzene ring.
    BranchWriter(const Molecule& molecule, const std::vector<RingSystem>& systems,
                 const Symbols& symbols, const SymbolTree& tree,
                 const std::vector<std::optional<DescribedSystem>>& described, StepBudget& budget);

    /// The notation of a component when it starts at this node: a ring system or the end of a
    /// chain. Nothing if the budget runs out.
    std::optional<PhraseId> notationFrom(int node);

    const PhraseBook& phrases() const { return phrases_; }
    /// The `value` of each ring start is an index into these.
    const std::vector<PathChoice>& choices() const { return choices_; }

private:
    struct Branch {
        PhraseId phrase = -1;
        /// How many & lead back to a branch symbol before it.
        int endsToBranch = 0;
        /// How many & must come before another locant of a ring before it.
        int endsToRing = 0;
        /// Whether it leaves a ring or a branch symbol open, and whether a ring is the innermost.
        bool leavesOpen = false;
        bool endsInRing = false;
    };
    struct Substituent {
        int link = 0;
        int position = 0;
    };

    /// `entry` is the link of the node that leads back; -1 at the start of the notation.
    Branch write(int node, int entry);
    Branch writeChainSymbol(int index, int entry);
    Branch writeBenzene(int node, int entry);
    Branch writeRings(int node, int entry);
    PathChoice choosePath(int system, AtomIndex entry);
    std::vector<Substituent> substituentsAlong(const LocantPath& path) const;
    std::vector<Substituent> inOrderCited(std::vector<Substituent> substituents) const;
    Branch appendSubstituents(std::span<const Substituent> substituents,
                              std::span<const Locant> locants);

    void collectOnward(int index, int entry);
    std::strong_ordering compareAsBranches(int first, int second) const;
    std::strong_ordering compareLinks(int first, int second) const;
    void appendBranch(int link);
    void appendEnds(int count, bool ringFirst);

    const Molecule& molecule_;
    const Symbols& symbols_;
    const SymbolTree& tree_;
    const std::vector<std::optional<DescribedSystem>>& described_;
    StepBudget& budget_;
    /// For each benzene ring, its atoms in order.
    std::vector<std::vector<AtomIndex>> benzenes_;
    PhraseBook phrases_;
    std::vector<Branch> branches_;
    std::vector<PathChoice> choices_;
    /// The links that lead on from the node being written, and its phrase so far.
    std::vector<int> onward_;
    Pieces pieces_;
};

} // namespace locant::wln
