#pragma once

// Between Locant's molecule and RDKit's. Atoms and bonds keep their numbers.

#include "bridges/rdkit.h"

#include <GraphMol/MolOps.h>
#include <GraphMol/RWMol.h>

namespace locant::bridges {

enum class Depictor { Rdkit, CoordGen };

std::optional<std::vector<Point>> depiction(const Molecule& molecule, Depictor depictor);

/// In Kekulé form, with `Molecule::stereo` and every hydrogen count fixed.
void copyToRdkit(const Molecule& molecule, RDKit::RWMol& copy);

/// Those steps of RDKit's sanitising that find rings and aromaticity. None refuses a valence.
void perceiveAromaticity(const Molecule& molecule, RDKit::RWMol& copy);

/// Runs `work`, and turns whatever RDKit throws into a problem.
template <typename Value, typename Work>
Result<Value> guarded(Work work) {
    try {
        return work();
    } catch (const std::exception& error) {
        const std::string message = error.what();
        return Problem{message.substr(0, message.find('\n'))};
    } catch (...) {
        return Problem{"RDKit failed on this structure"};
    }
}

} // namespace locant::bridges
