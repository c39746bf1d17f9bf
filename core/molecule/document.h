#pragma once

#include "molecule/molecule.h"
#include "molecule/stroke.h"

#include <string>
#include <vector>

namespace locant {

/// An SD field, or another column of a table.
struct Field {
    std::string name;
    std::string value;

    bool operator==(const Field&) const = default;
};

/// A structure with all that the user keeps beside it. Text is UTF-8.
struct Document {
    Molecule molecule;
    std::string name;
    std::string notes;
    std::vector<Field> fields;
    /// Ink that has not been read into the molecule, in the molecule's coordinates.
    std::vector<Stroke> ink;

    bool operator==(const Document&) const = default;
};

} // namespace locant
