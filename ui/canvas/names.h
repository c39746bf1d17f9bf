#pragma once

// The words for what tools and keys make.

#include "edit/bonds.h"
#include "molecule/result.h"

#include <QString>

namespace locant {

/// "Cl".
QString elementSymbol(Element element);

/// "Chlorine".
QString elementTitle(Element element);

/// "CO₂H".
QString groupTitle(const std::string& label);

/// "Cyclohexane", for 3 to 8 atoms.
QString ringTitle(int size);

/// With a capital and a full stop.
QString sentenceOf(const Problem& problem);

struct NamedColour {
    QString title;
    /// None stands for the usual ink, or for no highlight.
    std::optional<Colour> colour;
};

std::vector<NamedColour> inkColours();
std::vector<NamedColour> highlightColours();

struct NamedBond {
    /// Untranslated.
    QString id;
    QString title;
    edit::BondKind kind;
    /// Over a bond.
    char key;
};

std::vector<NamedBond> namedBonds();

} // namespace locant
