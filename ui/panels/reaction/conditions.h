#pragma once

#include "molecule/molecule.h"

#include <QString>

#include <optional>
#include <vector>

namespace locant {

struct WrittenReagent {
    QString name;
    Molecule molecule;
    std::optional<double> equivalents;
};

/// The compounds that the text at an arrow names, by a common name or a condensed formula:
/// "1. NaBH4 (1.5 equiv), MeOH, 0 °C" has two. What is not known for certain is passed over.
std::vector<WrittenReagent> reagentsIn(const QString& conditions);

} // namespace locant
