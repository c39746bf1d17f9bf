#include "ink/chemistry/ions.h"

#include "molecule/valence.h"

#include <algorithm>

namespace locant::ink {
namespace {

int netChargeOf(const Molecule& molecule) {
    int sum = 0;
    for (const Atom& atom : molecule.atoms()) {
        sum += atom.charge;
    }
    return sum;
}

bool isNeutral(const Molecule& molecule, AtomIndex atom, Element element) {
    return molecule.atom(atom).element == element && molecule.atom(atom).charge == 0;
}

/// N(=O)=O becomes [N+](=O)[O-], and N=N#N becomes N=[N+]=[N-].
void separateCharges(Molecule& molecule, AtomIndex nitrogen) {
    for (const Neighbour& next : molecule.neighbours(nitrogen)) {
        Bond& bond = molecule.bond(next.bond);
        const bool isOxide = isNeutral(molecule, next.atom, Element::O) && bond.valence() == 2;
        const bool isDiazo = isNeutral(molecule, next.atom, Element::N) && bond.valence() == 3;
        if (molecule.degree(next.atom) == 1 && (isOxide || isDiazo)) {
            bond.order = isOxide ? BondOrder::Single : BondOrder::Double;
            molecule.atom(nitrogen).charge = 1;
            molecule.atom(next.atom).charge = -1;
            return;
        }
    }
}

/// The bare O of an N-oxide, the last N of an azide, the C of an isocyanide.
bool endsDipole(const Molecule& molecule, AtomIndex atom) {
    if (molecule.degree(atom) != 1 || hydrogenCount(molecule, atom) != 1) {
        return false;
    }
    const AtomIndex cation = molecule.neighbours(atom).front().atom;
    int charge = molecule.atom(cation).charge;
    for (const Neighbour& next : molecule.neighbours(cation)) {
        charge += molecule.atom(next.atom).charge;
    }
    return charge > 0 && molecule.atom(cation).charge > 0;
}

bool endsAcid(const Molecule& molecule, AtomIndex oxygen) {
    const AtomIndex centre = molecule.neighbours(oxygen).front().atom;
    return std::ranges::any_of(molecule.neighbours(centre), [&](const Neighbour& next) {
        return isNeutral(molecule, next.atom, Element::O) &&
               molecule.bond(next.bond).valence() == 2;
    });
}

/// Of the ion that an atom standing alone would be.
int usualIonCharge(Element element) {
    const int group = groupOf(element);
    return isHalogen(element) ? -1 : isMetal(element) && (group == 1 || group == 2) ? group : 0;
}

} // namespace

std::vector<AtomIndex> addUnwrittenCharges(Molecule& molecule, const std::vector<AtomIndex>& open) {
    std::vector<AtomIndex> guessed;
    for (const AtomIndex atom : open) {
        const int valence = bondValence(molecule, atom);
        const bool isNitrogen = isNeutral(molecule, atom, Element::N);
        if (isNitrogen && valence == 5) {
            separateCharges(molecule, atom);
        } else if (valence == 4 && (isNitrogen || isNeutral(molecule, atom, Element::B))) {
            molecule.atom(atom).charge = isNitrogen ? 1 : -1;
            guessed.push_back(atom);
        }
    }
    std::vector<AtomIndex> lone;
    int loneCharge = 0;
    for (const AtomIndex atom : open) {
        Atom& facts = molecule.atom(atom);
        if (facts.charge == 0 && endsDipole(molecule, atom)) {
            facts.charge = -1;
        } else if (facts.charge == 0 && molecule.degree(atom) == 0) {
            lone.push_back(atom);
            loneCharge += usualIonCharge(facts.element);
        }
    }
    int net = netChargeOf(molecule);
    const bool allBalance = net + loneCharge == 0;
    for (const AtomIndex atom : lone) {
        const int charge = usualIonCharge(molecule.atom(atom).element);
        if (allBalance || charge * net < 0) {
            molecule.atom(atom).charge = charge;
            net += charge;
        }
    }
    // A bare O is the anion of a salt beside a cation that stands alone, and that of a betaine on
    // an acid.
    const bool hasLoneCation = std::ranges::any_of(open, [&](AtomIndex atom) {
        return molecule.degree(atom) == 0 && molecule.atom(atom).charge > 0;
    });
    for (const AtomIndex atom : open) {
        if (net > 0 && isNeutral(molecule, atom, Element::O) && bondValence(molecule, atom) == 1 &&
            (hasLoneCation || endsAcid(molecule, atom))) {
            molecule.atom(atom).charge = -1;
            --net;
        }
    }
    std::erase_if(guessed, [&](AtomIndex atom) { return molecule.atom(atom).charge * net <= 0; });
    return guessed;
}

} // namespace locant::ink
