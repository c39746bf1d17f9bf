#pragma once

#include "molecule/molecule.h"

#include <vector>

namespace locant::bridges {

/// Cahn-Ingold-Prelog descriptors.
struct CipLabels {
    struct Label {
        /// Of an atom or of a bond.
        int index = 0;
        /// R, S, r or s for an atom; E or Z for a bond.
        char letter = 0;

        bool operator==(const Label&) const = default;
    };

    std::vector<Label> atoms;
    std::vector<Label> bonds;

    bool operator==(const CipLabels&) const = default;
};

/// Empty for a structure too large or too symmetrical to rank quickly.
CipLabels cipLabels(const Molecule& molecule);

} // namespace locant::bridges
