#include "exchange/reactions.h"

#include "layout/layout.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "page/scheme.h"

#include <algorithm>

namespace locant::exchange {

std::array<std::vector<Molecule>*, 3> sidesIn(ReactionParts& reaction) {
    return {&reaction.reactants, &reaction.agents, &reaction.products};
}

Result<Reading> withScheme(Reading page, std::vector<ReactionParts> reactions) {
    long long atoms = 0;
    for (ReactionParts& reaction : reactions) {
        for (std::vector<Molecule>* side : sidesIn(reaction)) {
            for (Molecule& compound : *side) {
                atoms += std::max(1, heavyAtomCount(compound));
                if (auto problem = limits::sizeFault(atoms)) {
                    return *problem;
                }
                auto drawn = compound.hasLayout ? Result(compound) : layout::layOut(compound);
                if (!drawn) {
                    return drawn.problem();
                }
                compound = *std::move(drawn);
            }
        }
    }
    Document scheme = layOutReactions(reactions);
    page.molecule = std::move(scheme.molecule);
    page.objects = std::move(scheme.objects);
    return page;
}

Result<std::vector<ReactionParts>> reactionsToWrite(const Document& document,
                                                    std::vector<Problem>& warnings) {
    const Scheme scheme = schemeOf(document);
    std::vector<bool> reacts(scheme.structures.size());
    std::vector<ReactionParts> reactions;
    for (const ReactionStep& step : reactionsOf(document, scheme)) {
        const auto sides = sidesIn(reactions.emplace_back());
        for (int side = 0;
             const auto* structures : {&step.reactants, &step.agents, &step.products}) {
            for (const int structure : *structures) {
                sides[side]->push_back(moleculeOf(document, scheme, {structure}));
                reacts[structure] = true;
            }
            ++side;
        }
    }
    if (reactions.empty()) {
        return Problem{"there is no reaction here: one needs an arrow with a structure beside it"};
    }
    if (std::ranges::count(reacts, false) > 0) {
        warnings.push_back({"not kept: structures that are in no reaction"});
    }
    return reactions;
}

void addNewWarnings(std::vector<Problem>& warnings, const std::vector<Problem>& more) {
    for (const Problem& warning : more) {
        if (std::ranges::find(warnings, warning) == warnings.end()) {
            warnings.push_back(warning);
        }
    }
}

} // namespace locant::exchange
