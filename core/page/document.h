#pragma once

#include "molecule/molecule.h"
#include "molecule/stroke.h"
#include "page/objects.h"
#include "page/page_style.h"

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// An SD field, or another column of a table.
struct Field {
    std::string name;
    std::string value;

    bool operator==(const Field&) const = default;
};

/// A page: the structures, as one molecule, with all that the user keeps beside them. Text is
/// UTF-8.
struct Document {
    Molecule molecule;
    std::string name;
    std::string notes;
    std::vector<Field> fields;
    /// Ink that has not been read into the molecule, in the molecule's coordinates.
    std::vector<Stroke> ink;
    /// From back to front.
    std::vector<PageObject> objects;
    /// The measures that its file gave; without them it is drawn in the user's style.
    RareOptional<PageStyle> style;

    bool operator==(const Document&) const = default;
    /// Whether nothing at all is drawn.
    bool isBlank() const { return molecule.empty() && ink.empty() && objects.empty(); }
    PageStyle styleOrDefault() const { return style ? *style : PageStyle{}; }
};

} // namespace locant
