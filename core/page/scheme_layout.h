#pragma once

#include "page/document.h"

#include <string>
#include <vector>

namespace locant {

/// A reaction as a file lists it. Each molecule is one compound, and has a layout.
struct ReactionParts {
    std::vector<Molecule> reactants;
    std::vector<Molecule> agents;
    std::vector<Molecule> products;
    /// Text for over and under the arrow.
    std::string above;
    std::string below;
};

/// A page with a row for each reaction, from which `schemeOf` reads the same reactions again.
Document layOutReactions(const std::vector<ReactionParts>& reactions);

/// Sets each scheme out evenly: structures, plus signs and arrows on one line with equal gaps, each
/// arrow as long as its text, conditions and captions centred. Structures only shift.
void tidyScheme(Document& document);

/// Gives each structure a bold number in reading order, from `first`. A caption that is or starts
/// with a number is renumbered, and the same compound keeps one number. Agents get none.
void numberStructures(Document& document, int first = 1);

} // namespace locant
