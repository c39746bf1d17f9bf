#include "wln/write/writer.h"

#include "molecule/limit_faults.h"
#include "molecule/synonymy.h"
#include "molecule/valence.h"
#include "wln/read/reader.h"
#include "wln/write/composition.h"
#include "wln/write/multipliers.h"
#include "wln/write/subject.h"
#include "wln/write/text.h"

#include <algorithm>
#include <utility>

namespace locant::wln {
namespace {

/// The text with the span of each atom, if a strict reading of it is this very structure.
Result<Writing> checked(std::string text, const Molecule& molecule) {
    if (const std::optional<Problem> fault = limits::lengthFault(text.size())) {
        return Problem{fault->cause};
    }
    const Result<Reading> reading = read(text, {.strict = true});
    const Result<std::vector<AtomIndex>> twins =
        reading ? correspondence(molecule, reading->molecule) : reading.problem();
    if (!twins) {
        constexpr std::size_t longestShown = 80;
        const std::string shown = text.size() > longestShown ? "its notation" : text;
        return Problem{"WLN cannot hold this structure: " + shown + " would not read back (" +
                       twins.problem().cause + ")"};
    }
    Writing writing{std::move(text)};
    writing.atomSpans.reserve(twins->size());
    for (const AtomIndex twin : *twins) {
        writing.atomSpans.push_back(twin == noAtom ? Span{} : reading->atomSpans[twin]);
    }
    return writing;
}

/// Charges are cited only if the symbols alone would imply others.
Result<Writing> checkedWithCharges(const Components& components, const Molecule& molecule) {
    const NotationText text = notationText(components);
    Result<Writing> bare = checked(text.symbols, molecule);
    if (bare) {
        return bare;
    }
    Result<Writing> cited = checked(text.symbols + text.citations, molecule);
    return cited || text.citations != " &0/0" ? cited : bare;
}

/// Takes these components, with their methyls contracted or else without, if they are shorter than
/// `best` and mean the same.
bool improve(Writing& best, const Components& components, const Molecule& molecule) {
    Components contracted;
    std::ranges::transform(components, std::back_inserter(contracted), withMethylsContracted);
    for (const Components* form : {&std::as_const(contracted), &components}) {
        if (notationText(*form).symbols.size() >= best.text.size()) {
            break;
        }
        Result<Writing> writing = checkedWithCharges(*form, molecule);
        if (writing && writing->text.size() < best.text.size()) {
            best = *std::move(writing);
            return true;
        }
    }
    return false;
}

Writing contracted(Writing best, Components components, const Molecule& molecule,
                   Contraction contraction) {
    if (contraction != Contraction::None) {
        improve(best, components, molecule);
    }
    constexpr int mostMultipliers = 6;
    for (int count = 0; contraction == Contraction::All && count < mostMultipliers; ++count) {
        std::vector<Components> proposals = multiplierProposals(components);
        const auto taken = std::ranges::find_if(proposals, [&](const Components& proposal) {
            return improve(best, proposal, molecule);
        });
        if (taken == proposals.end()) {
            break;
        }
        components = std::move(*taken);
    }
    return best;
}

Result<Writing> writeSubject(const Molecule& molecule, Contraction contraction) {
    Composer composer(molecule, false);
    std::optional<Problem> firstProblem;
    for (const Explicitness explicitness :
         {Explicitness::Usual, Explicitness::OddAtoms, Explicitness::Bonds, Explicitness::Rings}) {
        Result<Composition> composition = composer.compose(explicitness);
        if (!composition) {
            return firstProblem.value_or(composition.problem());
        }
        Result<Writing> full = checkedWithCharges(composition->components, molecule);
        if (full) {
            return contracted(*std::move(full), std::move(composition->components), molecule,
                              contraction);
        }
        firstProblem = firstProblem.value_or(full.problem());
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (std::optional<std::string> fault = valenceFault(molecule, atom)) {
            return Problem{*std::move(fault)};
        }
    }
    return *firstProblem;
}

} // namespace

Result<Writing> write(const Molecule& molecule, const WriteOptions& options) {
    if (molecule.empty()) {
        return Writing{};
    }
    Result<Subject> subject = subjectOf(molecule);
    if (!subject) {
        return subject.problem();
    }
    Result<Writing> written = writeSubject(subject->molecule, options.contraction);
    if (!written) {
        return written;
    }
    Writing writing{std::move(written->text), {}, std::move(subject->warnings)};
    writing.atomSpans.reserve(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        // A hydrogen lights up with the atom that carries it.
        const AtomIndex shown =
            subject->newIndex[atom] == noAtom ? molecule.neighbours(atom).front().atom : atom;
        writing.atomSpans.push_back(written->atomSpans[subject->newIndex[shown]]);
    }
    return writing;
}

} // namespace locant::wln
