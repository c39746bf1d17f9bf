#pragma once

// The words for what tools and keys make.

#include "edit/bonds.h"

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
