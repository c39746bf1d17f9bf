#pragma once

#include "vision/sighting.h"

namespace locant::vision {

/// The nodes that make one atom: a bare corner, or the characters of a label in reading order.
using Word = std::vector<int>;

/// Every node but a circle is in one word. A hydrogen that is stacked on an atom follows it.
std::vector<Word> findWords(const Sighting& sighting);

/// The charge that a word such as + or 2- stands for; 0 for any other word.
int chargeOf(const Word& word, const std::vector<Node>& nodes);

} // namespace locant::vision
