#pragma once

// Condensed formulas: SO2NMe2, (EtO)3Si, NHCO, BF4-.

#include "molecule/atom_label.h"
#include "molecule/labels/piece.h"

#include <span>
#include <string>

namespace locant::labels {

struct Condensed {
    /// With a port for each bond, in their order. Atom 0 takes the bond on the left, if any.
    Piece piece;
    /// As `Abbreviation::label` spells it.
    std::string label;
    /// The same read from the other end: "(EtO)3Si" for "Si(OEt)3".
    std::string mirrored;
    /// As `mirrored`, but with the inside of brackets as it was.
    std::string reversed;
};

/// The text must be a `plainLabel`. `depth` counts the brackets round it.
std::optional<Condensed> readCondensed(std::string_view text, std::span<const LabelBond> bonds,
                                       int depth = 0);

/// What the inside of a bracket may be: a substituent, a group on a double bond, or a link.
std::vector<SharedPiece> bracketPieces(std::string_view inside, int depth);

/// Whether the grammar knows the valences of the element.
bool isUsualInLabels(Element element);

} // namespace locant::labels
