#pragma once

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <optional>
#include <vector>

namespace locant::bridges {

struct ElementShare {
    Element element = Element::None;
    /// By weight.
    double percent = 0;
};

struct Properties {
    /// In g/mol, at natural abundance but for atoms of a stated isotope.
    double molecularWeight = 0;
    /// Monoisotopic, in daltons; an ion's electrons are counted.
    double exactMass = 0;
    /// m/z of [M+H]+; an ion has none.
    std::optional<double> protonatedMass;
    /// In Hill order.
    std::vector<ElementShare> analysis;
};

/// Refuses an empty structure, an R-group and an unknown isotope. Attachment points weigh nothing.
Result<Properties> propertiesOf(const Molecule& molecule);

} // namespace locant::bridges
