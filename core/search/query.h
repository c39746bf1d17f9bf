#pragma once

#include "search/collection.h"

namespace locant {

enum class QueryLanguage {
    Smarts,
    Smiles,
    Wln,
    Welch,
    /// Words to find in names and fields.
    Text,
};

enum class Matching {
    Substructure,
    /// The whole structure, hydrogens included; stereo and the Kekulé form aside.
    Exact,
    /// Structures that are like the whole query.
    Similar,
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

    /// As `read` without a language, for a field into which names and IDs are typed as well. The
    /// text is looked for as such if it is some record's name or ID, a number, or no notation.
    static Result<Query> guess(std::string_view text, const Collection& collection,
                               Matching matching = Matching::Substructure);

    /// Below this, structures seldom look related.
    static constexpr double usualLeastSimilarity = 0.2;
    /// The same query for similar structures, with another bound on its hits.
    Query withLeastSimilarity(double least) const;
    double leastSimilarity() const;
    /// From 0 to 1; nothing unless it is a query for similar structures.
    std::optional<double> similarityTo(const Entry& entry) const;
    /// 0 unless it is such a query.
    double similarityTo(const Molecule& molecule) const;
    bool isRanked() const;

    /// Nothing for a drawing.
    std::optional<QueryLanguage> language() const;
    bool occursIn(const Entry& entry) const;
    /// Up to `most` matches, each on a different set of atoms. Text and similarity have none.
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

/// Rounded down, so that 100 is never said of two different fingerprints.
inline int percentOf(double similarity) {
    return static_cast<int>(similarity * 100 + 1e-9);
}

struct RankedHit {
    int record = 0;
    double similarity = 0;
};

/// The hits of a query for similar structures, the most similar first.
std::vector<RankedHit> rankBySimilarity(const Collection& collection, const Query& query,
                                        const Progress& progress = {});

} // namespace locant
