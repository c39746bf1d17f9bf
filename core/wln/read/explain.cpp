#include "wln/read/explain.h"

#include "wln/read/repair.h"
#include "wln/read/wording.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// Methyls that fill X, Y or K, and the copies that a multiplier makes, share a symbol's span.
void addAtomsWithSameSpan(const Draft& draft, Explanation& explanation) {
    for (AtomIndex atom = 0; atom < draft.molecule.atomCount(); ++atom) {
        const Span span = draft.sites[atom].span;
        const auto beginOf = [](const ExplainedPiece& piece) { return piece.span.begin; };
        const auto piece = std::ranges::lower_bound(explanation, span.begin, {}, beginOf);
        if (piece != explanation.end() && piece->span == span) {
            piece->atoms.push_back(atom);
        }
    }
    for (ExplainedPiece& piece : explanation) {
        std::ranges::sort(piece.atoms);
        piece.atoms.erase(std::unique(piece.atoms.begin(), piece.atoms.end()), piece.atoms.end());
    }
}

} // namespace

Result<Explanation> explain(std::string_view text) {
    const Outcome outcome = readOrRepair(text, {.tracing = true});
    if (outcome.attempt.fault) {
        return *outcome.attempt.fault;
    }
    const Draft& draft = outcome.attempt.draft;
    const std::string_view read = outcome.repaired ? outcome.repaired->text() : text;
    Explanation explanation;
    for (const TracedPiece& piece : draft.pieces) {
        if (!piece.span.empty()) {
            const std::string_view symbols =
                read.substr(piece.asRead.begin, piece.asRead.end - piece.asRead.begin);
            explanation.push_back(
                {piece.span, wordingOf(piece, symbols, draft), piece.atoms, piece.depth});
        }
    }
    addAtomsWithSameSpan(draft, explanation);
    return explanation;
}

} // namespace locant::wln
