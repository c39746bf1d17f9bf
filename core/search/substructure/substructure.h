#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <memory>
#include <string_view>
#include <vector>

namespace locant::bridges {
struct SearchGraph;
}

namespace locant::substructure {

struct CompiledQuery;
class PackedGraph;

/// A structure made ready for searching: fingerprint, aromaticity and rings, in a few hundred
/// bytes. Preparing costs far more than a search, so keep it. Copies share their data.
class Target {
public:
    /// Holds nothing, so nothing is found in it.
    Target() = default;
    explicit Target(const Molecule& molecule);

    /// Valid until this thread next asks for the graph of any target.
    const bridges::SearchGraph& graph() const;
    /// Says that it will soon be searched, so that the processor can fetch it meanwhile.
    void prefetch() const { __builtin_prefetch(packed_.get()); }

private:
    friend class Query;
    std::shared_ptr<const PackedGraph> packed_;
};

/// One way in which a query occurs, numbered as in the molecule that the target was made from.
struct Match {
    /// The atom that answers to each atom of the query; `noAtom` where that is an implied hydrogen.
    std::vector<AtomIndex> atoms;
    std::vector<BondIndex> bonds;

    bool operator==(const Match&) const = default;
};

/// What the hydrogens of a drawn or written query mean.
enum class QueryHydrogens {
    /// Any implied hydrogen may be substituted, as in a drawn substructure.
    Free,
    /// Each atom has just the hydrogens shown; only attachment points are open.
    Counted,
};

/// Stereo plays no part in a match. One query may serve many threads at once.
class Query {
public:
    static Result<Query> fromSmarts(std::string_view smarts);
    /// Attachment points and R-groups match any atom, hydrogen included.
    static Result<Query> fromMolecule(const Molecule& molecule, QueryHydrogens hydrogens);

    /// Screens by fingerprint first.
    bool occursIn(const Target& target) const;
    /// Each set of atoms on which the query lies, once.
    std::vector<Match> matches(const Target& target, int limit = 1000) const;

private:
    explicit Query(std::shared_ptr<const CompiledQuery> compiled);

    std::shared_ptr<const CompiledQuery> compiled_;
};

} // namespace locant::substructure
