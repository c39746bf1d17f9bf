#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <string>
#include <string_view>

namespace locant {

/// A substituent, abbreviated or in condensed form.
struct Group {
    /// As read from left to right with the bond on the left.
    std::string label;
    /// Atom 0 takes the bond.
    Molecule atoms;
};

/// Reads a group with its bond on the left ("CO2Et") or else on the right ("EtO2C", "CH3O").
std::optional<Group> readGroup(std::string_view text);

/// Lays the atoms out from atom 0 at the origin, for a bond that arrives along the x axis. Its
/// stereo becomes wedges.
void layOutGroup(Molecule& group);

} // namespace locant
