#pragma once

// What is known of one step of a scheme. But for `selectedReaction`, any thread may ask.

#include "formats/format.h"
#include "page/scheme_layout.h"
#include "panels/reaction/weights.h"

namespace locant {

class EditorDocument;

struct CaptionedReaction {
    ReactionParts parts;
    /// Of the reactants, then the agents, then the products; empty where there is none.
    std::vector<std::string> captions;
    /// The texts over and under the arrow, a line apart.
    std::string conditions;
};

/// The subject must be an arrow.
CaptionedReaction selectedReaction(const EditorDocument& document);

/// The compounds of one side as one notation.
Result<Writing> sideNotation(const std::vector<Molecule>& side, const Format& format,
                             const WriteOptions& options = {});

/// Reaction SMILES if the format is SMILES, and otherwise each side with an arrow between.
Result<Writing> reactionNotation(const CaptionedReaction& reaction, const Format& format,
                                 const WriteOptions& options = {});

/// Each once, named by its caption or else its formula. Those that the conditions name are agents.
std::vector<Weights::Compound> compoundsOf(const CaptionedReaction& reaction);

} // namespace locant
