#include "panels/reaction/reaction_facts.h"

#include "bridges/properties.h"
#include "canvas/editor_document.h"
#include "molecule/formula.h"
#include "page/text.h"
#include "panels/parts/wording.h"
#include "panels/reaction/conditions.h"

#include <algorithm>
#include <map>

namespace locant {

CaptionedReaction selectedReaction(const EditorDocument& document) {
    const Scheme& scheme = document.scheme();
    const ReactionStep& step = *scheme.stepOf(document.subject().arrow);
    CaptionedReaction reaction;
    const auto take = [&](const std::vector<int>& structures, std::vector<Molecule>& side) {
        for (const int structure : structures) {
            side.push_back(moleculeOf(document.document(), scheme, {structure}));
            reaction.captions.push_back(
                captionOf(document.document(), scheme.structures[structure]));
        }
    };
    take(step.reactants, reaction.parts.reactants);
    take(step.agents, reaction.parts.agents);
    take(step.products, reaction.parts.products);
    for (const std::vector<ObjectIndex>& texts : {step.textsAbove, step.textsBelow}) {
        for (const ObjectIndex text : texts) {
            reaction.conditions +=
                plainText(*document.document().objects[text].as<TextBlock>()) + '\n';
        }
    }
    return reaction;
}

Result<Writing> sideNotation(const std::vector<Molecule>& side, const Format& format,
                             const WriteOptions& options) {
    if (side.empty()) {
        return Writing{};
    }
    Molecule all = side.front();
    for (std::size_t at = 1; at < side.size(); ++at) {
        all.append(side[at]);
    }
    return format.write({.molecule = std::move(all)}, options);
}

Result<Writing> reactionNotation(const CaptionedReaction& reaction, const Format& format,
                                 const WriteOptions& options) {
    if (format.name == "smiles" || format.name == "cxsmiles" || format.name == "rsmi") {
        return formatNamed("rsmi")->write(layOutReactions({reaction.parts}), {});
    }
    const Result<Writing> reactants = sideNotation(reaction.parts.reactants, format, options);
    const Result<Writing> products = sideNotation(reaction.parts.products, format, options);
    if (!reactants || !products) {
        return reactants ? products : reactants;
    }
    Writing both{.text = reactants->text + "  →  " + products->text,
                 .warnings = reactants->warnings};
    if (both.warnings.empty()) {
        both.warnings = products->warnings;
    }
    return both;
}

std::vector<Weights::Compound> compoundsOf(const CaptionedReaction& reaction) {
    std::vector<Weights::Compound> compounds;
    auto caption = reaction.captions.begin();
    const auto take = [&](const std::vector<Molecule>& side, Weights::Role role) {
        std::map<std::string, std::size_t> rowOf;
        for (const Molecule& molecule : side) {
            const std::string& name = *caption++;
            const Result<Writing> smiles = sideNotation({molecule}, *formatNamed("smiles"));
            const auto properties = bridges::propertiesOf(molecule);
            if (smiles && properties) {
                const auto [row, isNew] = rowOf.try_emplace(smiles->text, compounds.size());
                if (!isNew) {
                    ++compounds[row->second].coefficient;
                    continue;
                }
            }
            compounds.push_back(
                {role, name.empty() ? withSubscripts(formulaOf(molecule)).toStdString() : name,
                 properties ? std::optional(properties->molecularWeight) : std::nullopt});
        }
    };
    take(reaction.parts.reactants, Weights::Role::Reactant);
    take(reaction.parts.agents, Weights::Role::Agent);
    for (const WrittenReagent& reagent : reagentsIn(shown(reaction.conditions))) {
        const auto properties = bridges::propertiesOf(reagent.molecule);
        const std::string name = reagent.name.toStdString();
        if (properties && std::ranges::count(compounds, name, &Weights::Compound::name) == 0) {
            compounds.push_back({.role = Weights::Role::Agent,
                                 .name = name,
                                 .molecularWeight = properties->molecularWeight,
                                 .stated = reagent.equivalents.value_or(0)});
        }
    }
    take(reaction.parts.products, Weights::Role::Product);
    return compounds;
}

} // namespace locant
