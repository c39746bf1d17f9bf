#pragma once

#include "page/scheme.h"

#include <string>
#include <vector>

namespace locant {

// The measures of a scheme, in bond lengths.
/// Between a structure and an arrow or a plus sign.
constexpr double schemeGap = 1;
constexpr double shortestArrow = 3;
/// How far an arrow reaches past its text at each end.
constexpr double arrowOverhang = 0.5;
/// Between an arrow and its text.
constexpr double conditionGap = 0.3;
constexpr double captionGap = 0.6;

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

/// The bottom of the structure or of its neighbours in a row, whose captions share a line.
double captionLevel(const Scheme& scheme, int structure);

} // namespace locant
