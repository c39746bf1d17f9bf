#pragma once

#include "ink/draft.h"
#include "vision/words.h"

namespace locant::vision {

double costOf(double probability);

/// The likeliest ways to read the word, cheapest first.
std::vector<ink::LabelOption> spellings(const Word& word, const std::vector<Node>& nodes);

/// A label that stands elsewhere in the picture is likelier to stand here too.
void favourRepeats(std::vector<ink::DraftAtom>& atoms);

} // namespace locant::vision
