#include "search/query.h"

#include "formats/in_order.h"
#include "formats/name_detection.h"
#include "formats/text.h"
#include "molecule/kekule.h"
#include "molecule/synonymy.h"
#include "polish/polish.h"
#include "search/columns.h"
#include "search/search_keys.h"
#include "search/similarity.h"
#include "search/text_search.h"

#include <algorithm>

namespace locant {

struct Query::Pattern {
    /// Nothing for an exact search.
    std::optional<substructure::Query> part;
    Molecule whole;
    std::uint64_t wholeHash = 0;
    std::optional<QueryLanguage> language;
    std::string text;
    std::optional<TextPattern> words;
    std::optional<Surroundings> surroundings;
    double leastSimilarity = usualLeastSimilarity;
};

namespace {

Result<Reading> readStructure(std::string_view text, QueryLanguage language, bool strict) {
    const std::string_view name = language == QueryLanguage::Wln     ? "wln"
                                  : language == QueryLanguage::Welch ? "welch"
                                                                     : "smiles";
    return readRecord({.format = formatNamed(name), .text = std::string(text)}, {.strict = strict});
}

/// As SMARTS, C1=CC=CC=C1 would match no benzene ring.
bool isKekuleSmiles(std::string_view text) {
    const Result<Reading> reading = readStructure(text, QueryLanguage::Smiles, true);
    return reading && containsText(text, "=") && !containsAnyOf(text, "cnos") &&
           !aromaticRings(reading->molecule, smallestRings(reading->molecule)).empty();
}

QueryLanguage languageOfQuery(std::string_view text, Matching matching) {
    using enum QueryLanguage;
    // After a blank, SMARTS and SMILES would take the rest for a name.
    const bool oneWord = !containsAnyOf(text, " \t");
    if (oneWord && matching == Matching::Substructure && substructure::Query::fromSmarts(text)) {
        return isKekuleSmiles(text) ? Smiles : Smarts;
    }
    const bool open = containsText(text, "*");
    for (const QueryLanguage language : {Smiles, open ? Welch : Wln, open ? Wln : Welch}) {
        if ((oneWord || language != Smiles) && readStructure(text, language, true)) {
            return language;
        }
    }
    // Invalid in all of them, so this only decides whose complaint is heard.
    if (containsAnyOf(text, "[(=#")) {
        return matching == Matching::Substructure ? Smarts : Smiles;
    }
    return open ? Welch : formatNamed("smiles")->detect(text) == Resemblance::Likely ? Smiles : Wln;
}

/// A search waits mostly for memory. Each link from an entry to its graph is fetched a few entries
/// ahead of the next.
void prefetchAfter(const Collection& collection, std::size_t index) {
    constexpr std::size_t step = 4;
    if (index + 3 * step < collection.size()) {
        __builtin_prefetch(&collection[index + 3 * step]->keys);
        __builtin_prefetch(collection[index + 2 * step]->keys.get());
        if (const auto& keys = collection[index + step]->keys) {
            keys->target.prefetch();
        }
    }
}

} // namespace

Result<Query> Query::compile(Pattern pattern, Matching matching) {
    if (pattern.whole.empty()) {
        return Problem{"the query has no atoms"};
    }
    if (matching == Matching::Similar) {
        pattern.surroundings = Surroundings(substructure::Target(pattern.whole));
        return Query(std::make_shared<Pattern>(std::move(pattern)));
    }
    if (matching == Matching::Exact) {
        pattern.wholeHash = constitutionHash(pattern.whole);
        return Query(std::make_shared<Pattern>(std::move(pattern)));
    }
    using enum substructure::QueryHydrogens;
    Result<substructure::Query> part = substructure::Query::fromMolecule(
        pattern.whole, pattern.language == QueryLanguage::Welch ? Counted : Free);
    if (!part) {
        return part.problem();
    }
    pattern.part = *std::move(part);
    return Query(std::make_shared<Pattern>(std::move(pattern)));
}

Result<Query> Query::of(const Molecule& molecule, Matching matching) {
    return compile({.whole = molecule}, matching);
}

Result<Query> Query::read(std::string_view text, std::optional<QueryLanguage> language,
                          Matching matching) {
    text = trimmed(text);
    if (text.empty()) {
        return Problem{"the query is empty"};
    }
    language = language ? *language : languageOfQuery(text, matching);
    if (language == QueryLanguage::Text) {
        return Query(std::make_shared<Pattern>(Pattern{
            .language = language, .words = TextPattern(text, matching == Matching::Exact)}));
    }
    if (language != QueryLanguage::Smarts) {
        Result<Reading> reading = readStructure(text, *language, false);
        if (!reading) {
            return reading.problem();
        }
        return compile({.whole = std::move(reading->molecule),
                        .language = language,
                        .text = std::string(text)},
                       matching);
    }
    if (matching == Matching::Exact) {
        return Problem{"an exact search needs a structure, and SMARTS is a pattern"};
    }
    if (matching == Matching::Similar) {
        return Problem{"a search for similar structures needs one, and SMARTS is a pattern"};
    }
    Result<substructure::Query> part = substructure::Query::fromSmarts(text);
    if (!part) {
        return part.problem();
    }
    return Query(
        std::make_shared<Pattern>(Pattern{.part = *std::move(part), .language = language}));
}

Result<Query> Query::guess(std::string_view text, const Collection& collection, Matching matching) {
    text = trimmed(text);
    const TextPattern whole(text, true);
    const TextPattern part(text, false);
    const auto isNamedSo = [&](const std::shared_ptr<const Entry>& entry) {
        const Document& document = entry->document;
        return whole.occursIn(document.name) ||
               (whole.occursIn(document) && whole.occursIn(identifierOf(document)));
    };
    const auto mentionsIt = [&](const auto& entry) { return part.occursIn(entry->document); };
    Result<Query> structure = read(text, {}, matching);
    const QueryLanguage language = languageOfQuery(text, matching);
    const bool sound =
        structure && (language == QueryLanguage::Smarts || readStructure(text, language, true));
    // A notation with a slip in it should be told its fault, and not that nothing was found.
    const bool meantAsNotation = structure || containsAnyOf(text, "[]()=#*&@\\");
    const bool asText =
        sound ? consistsOf(text, digitCharacters) || std::ranges::any_of(collection, isNamedSo)
              : !meantAsNotation || std::ranges::any_of(collection, mentionsIt);
    if (asText) {
        return read(text, QueryLanguage::Text, matching);
    }
    return structure;
}

Query Query::withLeastSimilarity(double least) const {
    Pattern pattern = *pattern_;
    pattern.leastSimilarity = least;
    return Query(std::make_shared<Pattern>(std::move(pattern)));
}

double Query::leastSimilarity() const {
    return pattern_->leastSimilarity;
}

bool Query::isRanked() const {
    return pattern_->surroundings.has_value();
}

std::optional<double> Query::similarityTo(const Entry& entry) const {
    if (!isRanked() || !entry.keys) {
        return std::nullopt;
    }
    return pattern_->surroundings->similarityTo(Surroundings(entry.keys->target));
}

std::optional<QueryLanguage> Query::language() const {
    return pattern_->language;
}

double Query::similarityTo(const Molecule& molecule) const {
    return isRanked()
               ? pattern_->surroundings->similarityTo(Surroundings(substructure::Target(molecule)))
               : 0;
}

bool Query::occursIn(const Entry& entry) const {
    if (pattern_->words) {
        return pattern_->words->occursIn(entry.document) ||
               (entry.source.format == &nameFormat() &&
                pattern_->words->occursIn(entry.source.text));
    }
    if (isRanked()) {
        return similarityTo(entry).value_or(-1) >= pattern_->leastSimilarity;
    }
    if (!entry.keys) {
        return false;
    }
    if (pattern_->part) {
        return pattern_->part->occursIn(entry.keys->target);
    }
    return entry.keys->constitution == pattern_->wholeHash &&
           sameConstitution(pattern_->whole, entry.document.molecule);
}

std::vector<Match> Query::matches(const Molecule& molecule, int most) const {
    std::vector<Match> found;
    if (pattern_->part) {
        for (substructure::Match& match :
             pattern_->part->matches(substructure::Target(molecule), most)) {
            found.push_back(std::move(match.atoms));
        }
    } else if (!pattern_->words && !isRanked() &&
               constitutionHash(molecule) == pattern_->wholeHash) {
        if (Result<Match> match = correspondence(pattern_->whole, molecule)) {
            found.push_back(*std::move(match));
        }
    }
    return found;
}

Result<Writing> Query::rewritten(const Molecule& molecule, const Match& match) const {
    if (pattern_->language != QueryLanguage::Welch) {
        return Problem{"the query is not a Welch string"};
    }
    return polish::writeFromMatch(molecule, pattern_->text, match);
}

std::vector<int> search(const Collection& collection, const Query& query,
                        const Progress& progress) {
    std::vector<int> hits;
    forEachIndex<std::vector<int>>(
        std::ssize(collection), 1024,
        [&](int index, std::vector<int>& batch) {
            prefetchAfter(collection, index);
            if (query.occursIn(*collection[index])) {
                batch.push_back(index);
            }
        },
        [&](const std::vector<int>& batch, double done) {
            hits.insert(hits.end(), batch.begin(), batch.end());
            return !progress || progress(done);
        });
    return hits;
}

std::vector<RankedHit> rankBySimilarity(const Collection& collection, const Query& query,
                                        const Progress& progress) {
    std::vector<RankedHit> hits;
    forEachIndex<std::vector<RankedHit>>(
        std::ssize(collection), 1024,
        [&](int index, std::vector<RankedHit>& batch) {
            const double similarity = query.similarityTo(*collection[index]).value_or(-1);
            if (similarity >= query.leastSimilarity()) {
                batch.push_back({index, similarity});
            }
        },
        [&](const std::vector<RankedHit>& batch, double done) {
            hits.insert(hits.end(), batch.begin(), batch.end());
            return !progress || progress(done);
        });
    std::stable_sort(hits.begin(), hits.end(),
                     [](RankedHit a, RankedHit b) { return a.similarity > b.similarity; });
    return hits;
}

} // namespace locant
