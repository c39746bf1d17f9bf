#include "wln/write/self_check.h"

#include "molecule/limit_faults.h"
#include "molecule/synonymy.h"
#include "molecule/valence.h"
#include "wln/read/reader.h"
#include "wln/write/text.h"

namespace locant::wln {
namespace {

Result<Writing> readBack(std::string text, const Molecule& molecule) {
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

} // namespace

Result<Writing> checkedWriting(const Components& components, const Molecule& molecule) {
    const NotationText text = notationText(components);
    Result<Writing> bare = readBack(text.symbols, molecule);
    if (bare) {
        return bare;
    }
    Result<Writing> cited = readBack(text.symbols + text.citations, molecule);
    return cited || text.citations != " &0/0" ? cited : bare;
}

Result<CheckedComposition> composeChecked(Composer& composer, const Molecule& molecule) {
    std::optional<Problem> firstProblem;
    for (const Explicitness explicitness :
         {Explicitness::Usual, Explicitness::OddAtoms, Explicitness::Bonds, Explicitness::Rings}) {
        Result<Composition> composition = composer.compose(explicitness);
        if (!composition) {
            return firstProblem.value_or(composition.problem());
        }
        Result<Writing> full = checkedWriting(composition->components, molecule);
        if (full) {
            return CheckedComposition{*std::move(composition), *std::move(full)};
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

} // namespace locant::wln
