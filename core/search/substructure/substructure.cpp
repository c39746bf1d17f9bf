#include "search/substructure/substructure.h"

#include "molecule/lines.h"
#include "search/substructure/drawn_query.h"
#include "search/substructure/packed_graph.h"

#include <numeric>

namespace locant::substructure {

struct CompiledQuery {
    bridges::ParsedQuery parsed;
    /// The number that the user knows each atom of the pattern by, and how many there are.
    std::vector<AtomIndex> sources;
    int atomCount = 0;
    Fingerprint fingerprint = fingerprintOf(parsed.pattern);
    bool decidable = isDecidable(parsed.pattern);
};

namespace {

/// RDKit gives no place for a fault, so those that are easy to find are looked for first.
std::optional<Problem> checkBrackets(std::string_view text) {
    constexpr std::size_t deepest = 100;
    std::vector<int> open;
    for (int at = 0; at < std::ssize(text); ++at) {
        const Span here{at, at + 1};
        if (text[at] == '(' || text[at] == '[') {
            open.push_back(at);
        } else if (text[at] == ')' || text[at] == ']') {
            if (open.empty() || text[open.back()] != (text[at] == ')' ? '(' : '[')) {
                return Problem{"this bracket closes nothing", here};
            }
            open.pop_back();
        }
        if (open.size() > deepest) {
            return Problem{"the query is past the limit of 100 nested brackets", here};
        }
    }
    if (!open.empty()) {
        return Problem{"this bracket is never closed", Span{open.back(), open.back() + 1}};
    }
    return std::nullopt;
}

Match matchOf(const CompiledQuery& query, const SearchGraph& graph, const std::vector<int>& atoms) {
    Match match{std::vector(query.atomCount, noAtom)};
    for (std::size_t place = 0; place < atoms.size(); ++place) {
        match.atoms[query.sources[place]] = graph.atoms[atoms[place]].source;
        for (const PatternBond& bond : query.parsed.pattern.atoms[place].bonds) {
            match.bonds.push_back(graph.linkBetween(atoms[bond.earlier], atoms[place])->sourceBond);
        }
    }
    return match;
}

} // namespace

Target::Target(const Molecule& molecule)
    : packed_(std::make_shared<PackedGraph>(searchGraphOf(molecule))) {}

const SearchGraph& Target::graph() const {
    thread_local SearchGraph unpacked;
    if (packed_) {
        packed_->unpackInto(unpacked);
    } else {
        unpacked = {};
    }
    return unpacked;
}

Query::Query(std::shared_ptr<const CompiledQuery> compiled) : compiled_(std::move(compiled)) {}

Result<Query> Query::fromSmarts(std::string_view smarts) {
    // RDKit builds a long expression into a tree as deep, and walks it by recursion.
    constexpr std::size_t longest = 2000;
    if (smarts.size() > longest) {
        return Problem{"the query is past the limit of 2,000 characters"};
    }
    if (auto problem = checkBrackets(smarts)) {
        return *problem;
    }
    auto parsed = bridges::parseSmarts(std::string(trimmed(smarts)));
    if (!parsed) {
        return Problem{parsed.problem().cause, spanIn(smarts, trimmed(smarts))};
    }
    const auto count = static_cast<int>(parsed->pattern.atoms.size());
    std::vector<AtomIndex> sources(count);
    std::iota(sources.begin(), sources.end(), 0);
    return Query(
        std::make_shared<CompiledQuery>(CompiledQuery{*std::move(parsed), sources, count}));
}

Result<Query> Query::fromMolecule(const Molecule& molecule, QueryHydrogens hydrogens) {
    constexpr int mostAtoms = 1000;
    if (molecule.atomCount() > mostAtoms) {
        return Problem{"the query is past the limit of 1,000 atoms"};
    }
    for (const Atom& atom : molecule.atoms()) {
        if (const std::string& smarts = atom.marks->query->smarts; !smarts.empty()) {
            if (const auto own = fromSmarts(smarts); !own) {
                return Problem{"the SMARTS of an atom cannot be read: " + own.problem().cause};
            }
        }
    }
    const DrawnQuery drawn = drawnQuery(molecule, hydrogens);
    if (drawn.atoms.empty()) {
        return Problem{"the query has no atoms"};
    }
    auto parsed = bridges::assembleQuery(drawn.atoms, drawn.bonds);
    if (!parsed) {
        return Problem{"this structure cannot be a query: " + parsed.problem().cause};
    }
    return Query(std::make_shared<CompiledQuery>(
        CompiledQuery{*std::move(parsed), drawn.sources, molecule.atomCount()}));
}

bool Query::occursIn(const Target& target) const {
    if (!target.packed_ || !target.packed_->fingerprint().covers(compiled_->fingerprint)) {
        return false;
    }
    return compiled_->decidable
               ? patternOccurs(compiled_->parsed.pattern, target.graph())
               : !bridges::rdkitMatches(compiled_->parsed, moleculeOf(target.graph()), 1).empty();
}

std::vector<Match> Query::matches(const Target& target, int limit) const {
    std::vector<Match> matches;
    if (limit > 0 && occursIn(target)) {
        const SearchGraph& graph = target.graph();
        for (const auto& atoms :
             bridges::rdkitMatches(compiled_->parsed, moleculeOf(graph), limit)) {
            matches.push_back(matchOf(*compiled_, graph, atoms));
        }
    }
    return matches;
}

} // namespace locant::substructure
