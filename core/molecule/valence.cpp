#include "molecule/valence.h"

#include <algorithm>
#include <cstdlib>

namespace locant {
namespace {

bool hasValenceRules(const Atom& atom) {
    return atom.element != Element::None && !isMetal(atom.element);
}

/// An ion bonds like the neutral atom with as many electrons: N+ like C, O- like F.
int outerElectrons(const Atom& atom) {
    const int group = groupOf(atom.element);
    return (atom.element == Element::He ? 2 : group > 10 ? group - 10 : group) - atom.charge;
}

int lowestValence(const Atom& atom) {
    const int shell = periodOf(atom.element) == 1 ? 2 : 8;
    const int electrons = outerElectrons(atom);
    return std::max(0, std::min(electrons, shell - electrons));
}

/// Past the second period, lone pairs can be opened for bonding.
int highestValence(const Atom& atom) {
    return periodOf(atom.element) <= 2 ? lowestValence(atom) : std::max(0, outerElectrons(atom));
}

/// Boron has an empty orbital for a given pair, and a heavy atom opens one. Oxygen, sulfur,
/// nitrogen and carbon take the pair in place of two bonds.
bool lacksRoomForPair(const Atom& atom) {
    return hasValenceRules(atom) && outerElectrons(atom) >= 4 &&
           (periodOf(atom.element) == 2 || outerElectrons(atom) == 6);
}

std::string ionName(const Atom& atom) {
    std::string name(nameOf(atom.element));
    if (atom.charge != 0) {
        name += " with charge ";
        name += atom.charge > 0 ? '+' : '-';
        name += std::to_string(std::abs(atom.charge));
    }
    return name;
}

} // namespace

int bondValence(const Molecule& molecule, AtomIndex atom) {
    int sum = 0;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        sum += molecule.bond(neighbour.bond).valence();
    }
    return sum;
}

int usualHydrogens(const Atom& atom, int bondValence) {
    const int used = bondValence + atom.radicalElectrons;
    if (atom.element == Element::C && atom.charge == 0) {
        return std::max(0, 4 - used);
    }
    if (!hasValenceRules(atom)) {
        return 0;
    }
    const int lowest = lowestValence(atom);
    if (used <= lowest) {
        return lowest - used;
    }
    const bool takesHydrogen = outerElectrons(atom) < 7 && used < highestValence(atom);
    return takesHydrogen ? (used - lowest) % 2 : 0;
}

int filledValence(const Molecule& molecule, AtomIndex atom) {
    int sum = 0;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        const Bond& bond = molecule.bond(neighbour.bond);
        sum += bond.valence();
        if (bond.order == BondOrder::Coordinate && bond.end == atom && !bond.isHydrogenBond() &&
            hasValenceRules(molecule.atom(bond.begin)) && lacksRoomForPair(molecule.atom(atom))) {
            sum += 2;
        }
    }
    return sum;
}

int hydrogenCount(const Molecule& molecule, AtomIndex atom) {
    const Atom& facts = molecule.atom(atom);
    return facts.fixedHydrogens ? *facts.fixedHydrogens
                                : usualHydrogens(facts, filledValence(molecule, atom));
}

void setHydrogenCount(Molecule& molecule, AtomIndex atom, int count) {
    Atom& facts = molecule.atom(atom);
    const bool usual = count == usualHydrogens(facts, filledValence(molecule, atom));
    facts.fixedHydrogens = usual ? std::nullopt : std::optional(count);
}

std::optional<std::string> valenceFault(const Molecule& molecule, AtomIndex atom) {
    const Atom& facts = molecule.atom(atom);
    const int bonds = bondValence(molecule, atom) + facts.fixedHydrogens.value_or(0);
    if (!hasValenceRules(facts) || bonds <= highestValence(facts)) {
        return std::nullopt;
    }
    return ionName(facts) + " has " + std::to_string(bonds) + (bonds == 1 ? " bond" : " bonds") +
           " but can have at most " + std::to_string(highestValence(facts));
}

} // namespace locant
