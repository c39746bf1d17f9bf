#pragma once

#include "search/collection.h"

namespace locant {

enum class QueryLanguage { Smarts, Smiles, Wln, Welch };

enum class Matching {
    Substructure,
    /// The whole structure, hydrogens included; stereo and the Kekulé form aside.
    Exact,
};

/// One way in which a query occurs: the atoms that answer to its atoms, in their order.
using Match = std::vector<AtomIndex>;

/// Cheap to copy, and safe to use from several threads at once.
class Query {
public:
    /// From a drawing or a part of one. Any hydrogen that is not drawn may be substituted.
    static Result<Query> of(const Molecule& molecule, Matching matching = Matching::Substructure);
    /// Without a language, the first of SMARTS, SMILES, WLN and Welch that reads the text as it
    /// stands; Welch comes before WLN if there is a `*`, and SMILES first for a Kekulé form.
    static Result<Query> read(std::string_view text, std::optional<QueryLanguage> language = {},
                              Matching matching = Matching::Substructure);

    /// Nothing for a drawing.
    std::optional<QueryLanguage> language() const;
    bool occursIn(const Entry& entry) const;
    /// Up to `most` matches, each on a different set of atoms.
    std::vector<Match> matches(const Molecule& molecule, int most = 1000) const;
    /// For a Welch query, the compound's Welch string rewritten to begin with the match.
    Result<Writing> rewritten(const Molecule& molecule, const Match& match) const;

private:
    struct Pattern;

    static Result<Query> compile(Pattern pattern, Matching matching);
    explicit Query(std::shared_ptr<const Pattern> pattern) : pattern_(std::move(pattern)) {}

    std::shared_ptr<const Pattern> pattern_;
};

/// The indices of the entries in which the query occurs, in rising order, found on all cores. If
/// cancelled, those found so far.
std::vector<int> search(const Collection& collection, const Query& query,
                        const Progress& progress = {});

} // namespace locant
