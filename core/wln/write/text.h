#pragma once

#include "wln/write/phrase.h"

#include <span>
#include <string>
#include <vector>

namespace locant::wln {

std::string textOf(std::span<const Piece> pieces);

/// Leaves out the 1 of each methyl on X, Y or K, and the & of those that nothing follows.
Pieces withMethylsContracted(const Pieces& pieces);

struct NotationText {
    /// The components, joined by " &".
    std::string symbols;
    /// " &3/14" for each unit of charge and each radical electron; " &0/0" if there is none.
    std::string citations;
};

NotationText notationText(const Components& components);

} // namespace locant::wln
