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

} // namespace locant
