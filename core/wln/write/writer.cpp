#include "wln/write/writer.h"

#include "wln/write/multipliers.h"
#include "wln/write/self_check.h"
#include "wln/write/subject.h"
#include "wln/write/text.h"

#include <algorithm>
#include <utility>

namespace locant::wln {
namespace {

/// Takes these components, with their methyls contracted or else without, if they are shorter than
/// `best` and mean the same.
bool improve(Writing& best, const Components& components, const Molecule& molecule) {
    Components contracted;
    std::ranges::transform(components, std::back_inserter(contracted), withMethylsContracted);
    for (const Components* form : {&std::as_const(contracted), &components}) {
        if (notationText(*form).symbols.size() >= best.text.size()) {
            break;
        }
        Result<Writing> writing = checkedWriting(*form, molecule);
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

} // namespace

Result<Writing> write(const Molecule& molecule, const WriteOptions& options) {
    if (molecule.empty()) {
        return Writing{};
    }
    Result<Subject> subject = subjectOf(molecule);
    if (!subject) {
        return subject.problem();
    }
    Composer composer(subject->molecule, false);
    Result<CheckedComposition> full = composeChecked(composer, subject->molecule);
    if (!full) {
        return full.problem();
    }
    Writing written = contracted(std::move(full->writing), std::move(full->composition.components),
                                 subject->molecule, options.contraction);
    Writing writing{std::move(written.text), {}, std::move(subject->warnings)};
    writing.atomSpans.reserve(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        // A hydrogen lights up with the atom that carries it.
        const AtomIndex shown =
            subject->newIndex[atom] == noAtom ? molecule.neighbours(atom).front().atom : atom;
        writing.atomSpans.push_back(written.atomSpans[subject->newIndex[shown]]);
    }
    return writing;
}

} // namespace locant::wln
