#include "bridges/properties.h"

#include "bridges/rdkit.h"
#include "molecule/formula.h"
#include "molecule/valence.h"

#include <array>

namespace locant::bridges {

Result<Properties> propertiesOf(const Molecule& molecule) {
    constexpr double electronMass = 0.000548579909;
    constexpr double protonMass = 1.007276466621;

    Properties properties;
    std::array<double, elementCount + 1> weightOf{};
    const auto add = [&](Element element, double weight, double exactMass) {
        weightOf[atomicNumber(element)] += weight;
        properties.molecularWeight += weight;
        properties.exactMass += exactMass;
    };
    for (AtomIndex index = 0; index < molecule.atomCount(); ++index) {
        const Atom& atom = molecule.atom(index);
        if (atom.placeholder == Placeholder::RGroup) {
            return Problem{"an R-group has no weight"};
        }
        if (atom.placeholder == Placeholder::Query) {
            return Problem{"a query atom has no weight"};
        }
        if (atom.element == Element::None) {
            continue;
        }
        if (atom.isotope == 0) {
            add(atom.element, averageMass(atom.element), commonestIsotopeMass(atom.element));
        } else if (const double mass = isotopeMass(atom.element, atom.isotope); mass > 0) {
            add(atom.element, mass, mass);
        } else {
            return Problem{std::string(nameOf(atom.element)) + "-" + std::to_string(atom.isotope) +
                           " is not a known isotope"};
        }
        const int hydrogens = hydrogenCount(molecule, index);
        add(Element::H, hydrogens * averageMass(Element::H),
            hydrogens * commonestIsotopeMass(Element::H));
    }
    if (properties.molecularWeight == 0) {
        return Problem{"there is nothing to weigh"};
    }

    const int charge = totalCharge(molecule);
    properties.exactMass -= charge * electronMass;
    if (charge == 0) {
        properties.protonatedMass = properties.exactMass + protonMass;
    }
    for (const auto& [element, count] : composition(molecule)) {
        if (element != Element::None) {
            properties.analysis.push_back(
                {element, 100 * weightOf[atomicNumber(element)] / properties.molecularWeight});
        }
    }
    return properties;
}

} // namespace locant::bridges
