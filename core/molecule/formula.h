#pragma once

#include "molecule/molecule.h"

#include <string>
#include <vector>

namespace locant {

struct ElementCount {
    Element element = Element::None;
    int count = 0;
};

/// In Hill order. Isotopes count as their element, and placeholders come last as `Element::None`.
std::vector<ElementCount> composition(const Molecule& molecule);

int totalCharge(const Molecule& molecule);

/// "C9H8O4", "C2H3O2-", "O4S-2"; placeholders count as R.
std::string formulaOf(const Molecule& molecule);

} // namespace locant
