#pragma once

#include "molecule/molecule.h"

#include <optional>
#include <string_view>

namespace locant::names {

struct StructureName {
    enum class Fit {
        Exact,
        /// The name is that of one stereoisomer, and the structure does not say which it is.
        LacksStereo,
        /// The name leaves the stereo open, and the structure is one of its stereoisomers.
        HasMoreStereo,
    };

    std::string_view name;
    Fit fit = Fit::Exact;
};

/// The usual name of a structure that is in the table of common names. Tautomers that share a
/// standard InChI share a name; a structure with other stereo than the table's has none.
std::optional<StructureName> nameOf(const Molecule& molecule);

} // namespace locant::names
