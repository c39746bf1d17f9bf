#pragma once

#include "molecule/molecule.h"

#include <QStringList>

namespace locant {

/// One line of the Notations panel.
struct Fact {
    /// The value, or else why there is none.
    QString shown;
    /// Empty if there is no value.
    QString copied;
};

QStringList factTitles();

/// In the order of `factTitles`.
std::vector<Fact> factsOf(const Molecule& molecule);

/// Sentences on what the formula and the weights leave out.
QStringList formulaCaveats(const Molecule& molecule);

} // namespace locant
