#include "molecule/formula.h"

#include "molecule/valence.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <tuple>

namespace locant {

std::vector<ElementCount> composition(const Molecule& molecule) {
    std::array<int, elementCount + 1> counts{};
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (molecule.atom(atom).placeholder == Placeholder::MultiCentre) {
            continue;
        }
        ++counts[atomicNumber(molecule.atom(atom).element)];
        counts[atomicNumber(Element::H)] += hydrogenCount(molecule, atom);
    }
    std::vector<ElementCount> present;
    for (int number = 0; number <= elementCount; ++number) {
        if (counts[number] > 0) {
            present.push_back({static_cast<Element>(number), counts[number]});
        }
    }
    const bool organic = counts[atomicNumber(Element::C)] > 0;
    std::ranges::sort(present, {}, [organic](const ElementCount& entry) {
        const bool leads = organic && (entry.element == Element::C || entry.element == Element::H);
        return std::tuple(entry.element == Element::None, !leads, symbolOf(entry.element));
    });
    return present;
}

int totalCharge(const Molecule& molecule) {
    int sum = 0;
    for (const Atom& atom : molecule.atoms()) {
        sum += atom.charge;
    }
    for (const AtomGroup& group : molecule.groups) {
        sum += group.charge;
    }
    return sum;
}

std::string formulaOf(const Molecule& molecule) {
    const auto unlessOne = [](int count) { return count > 1 ? std::to_string(count) : ""; };
    std::string formula;
    for (const auto& [element, count] : composition(molecule)) {
        formula += element == Element::None ? "R" : symbolOf(element);
        formula += unlessOne(count);
    }
    if (const int charge = totalCharge(molecule); charge != 0) {
        formula += charge > 0 ? '+' : '-';
        formula += unlessOne(std::abs(charge));
    }
    return formula;
}

} // namespace locant
