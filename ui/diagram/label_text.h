#pragma once

#include "molecule/atom.h"

#include <QString>

#include <string_view>
#include <vector>

namespace locant {

enum class Script { Normal, Subscript, Superscript };

/// Characters of a label that are set alike.
struct LabelPiece {
    QString text;
    Script script = Script::Normal;
    bool italic = false;
};

using LabelText = std::vector<LabelPiece>;

/// The element with its mass number, or the R with its number.
LabelText symbolText(const Atom& atom);

LabelText hydrogenText(int count);

/// "+", "2−"; empty for no charge.
QString chargeText(int charge);

/// An abbreviation, with its counts lowered and its charge raised.
LabelText groupText(std::string_view label);

/// A generic group or any other text on an atom with so many bonds: the 1 of OR1 is raised, the 2
/// of NR2 lowered, and that of "linker 2" left alone.
LabelText freeText(std::string_view label, int bonds);

/// What a placeholder shows in place of R or *: its label, its class or its list. Empty for none.
std::string placeholderText(const Atom& atom);

/// `orientedLabel`, remembered for the thread's next diagram.
std::string spellingOf(const std::string& label, bool bondOnRight,
                       const std::vector<BondOrder>& orders);

} // namespace locant
