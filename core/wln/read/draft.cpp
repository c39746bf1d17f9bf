#include "wln/read/draft.h"

#include "molecule/input_limits.h"
#include "molecule/valence.h"
#include "wln/read/cursor.h"

#include <algorithm>
#include <numeric>

namespace locant::wln {

Element elementOfLetter(char letter) {
    switch (letter) {
    case 'B':
        return Element::B;
    case 'C':
    case 'V':
    case 'X':
    case 'Y':
        return Element::C;
    case 'E':
        return Element::Br;
    case 'F':
        return Element::F;
    case 'G':
        return Element::Cl;
    case 'I':
        return Element::I;
    case 'K':
    case 'M':
    case 'N':
    case 'Z':
        return Element::N;
    case 'O':
    case 'Q':
        return Element::O;
    case 'P':
        return Element::P;
    case 'S':
        return Element::S;
    default:
        return Element::None;
    }
}

int Draft::shortfall(AtomIndex atom) const {
    return usualHydrogens(molecule.atom(atom), sites[atom].valence);
}

bool Draft::isLone(AtomIndex atom, char symbol) const {
    const Site& site = sites[atom];
    return site.symbol == symbol && site.valence == 1 && molecule.degree(atom) == 1 && !site.cited;
}

bool Draft::isLoneOxo(AtomIndex atom, AtomIndex centre) const {
    const bool heavier =
        isLone(atom, 'S') || (elementOf(atom) == Element::Se && isLone(atom, hyphenated));
    return isLone(atom, 'O') ||
           (heavier && groupOf(elementOf(centre)) == 15 && elementOf(centre) != Element::N);
}

AtomIndex Draft::addAtom(Element element, char symbol, Span span) {
    if (molecule.atomCount() >= limits::heavyAtoms) {
        fail("the structure passes the limit of " + std::to_string(limits::heavyAtoms) + " atoms",
             span);
    }
    sites.push_back({.symbol = symbol, .span = span});
    // Copying an atom is quicker than clearing a new one.
    static const Atom blank;
    const AtomIndex atom = molecule.addAtom(blank);
    molecule.atom(atom).element = element;
    return atom;
}

BondIndex Draft::addBond(AtomIndex begin, AtomIndex end, BondOrder order) {
    sites[begin].valence += static_cast<int>(order);
    sites[end].valence += static_cast<int>(order);
    return molecule.addBond(begin, end, order);
}

void Draft::setOrder(BondIndex bond, BondOrder order) {
    raiseOrder(bond, static_cast<int>(order) - molecule.bond(bond).valence());
}

void Draft::raiseOrder(BondIndex bond, int by) {
    Bond& raised = molecule.bond(bond);
    raised.order = static_cast<BondOrder>(raised.valence() + by);
    sites[raised.begin].valence += by;
    sites[raised.end].valence += by;
}

void Draft::addHydrogens(AtomIndex atom, int count) {
    sites[atom].hydrogens += count;
    sites[atom].valence += count;
}

void Draft::addOxo(AtomIndex atom, Span span) {
    addBond(atom, addAtom(Element::O, oxo, span), BondOrder::Double);
}

AtomIndex Draft::addMethyl(AtomIndex atom, Span span) {
    const AtomIndex methyl = addAtom(Element::C, plainCarbon, span);
    addBond(atom, methyl);
    return methyl;
}

void Draft::applyLetter(AtomIndex atom, char letter, Span span) {
    sites[atom].symbol = letter;
    sites[atom].span = span;
    molecule.atom(atom).element = elementOfLetter(letter);
    molecule.atom(atom).charge = letter == 'K' ? 1 : 0;
    addHydrogens(atom, letter == 'Z' ? 2 : letter == 'M' || letter == 'Q' ? 1 : 0);
    if (letter == 'V') {
        addOxo(atom, span);
    }
}

int Draft::copy(Mark from, Mark to, AtomIndex anchor, Span multiplier) {
    const int shift = molecule.atomCount() - from.atom;
    const int bondShift = molecule.bondCount() - from.bond;
    for (AtomIndex atom = from.atom; atom < to.atom; ++atom) {
        const AtomIndex twin = addAtom(Element::C, plainCarbon, multiplier);
        molecule.atom(twin) = molecule.atom(atom);
        sites[twin] = sites[atom];
        sites[twin].valence = sites[atom].hydrogens;
    }
    const auto twinOf = [&](AtomIndex atom) { return atom < from.atom ? anchor : atom + shift; };
    for (BondIndex index = from.bond; index < to.bond; ++index) {
        const Bond bond = molecule.bond(index);
        const AtomIndex begin = twinOf(bond.begin);
        const AtomIndex end = twinOf(bond.end);
        if (std::min(begin, end) == noAtom || begin == end ||
            molecule.bondBetween(begin, end) != noBond) {
            fail("the multiplied unit must hang by one bond", multiplier);
        }
        addBond(begin, end, bond.order);
    }
    auto at = std::ranges::lower_bound(unsaturatedBonds, from.bond) - unsaturatedBonds.begin();
    for (; at < std::ssize(unsaturatedBonds) && unsaturatedBonds[at] < to.bond; ++at) {
        unsaturatedBonds.push_back(unsaturatedBonds[at] + bondShift);
    }
    return shift;
}

void Draft::warn(std::string cause, std::optional<Span> place) {
    Problem warning{std::move(cause), place};
    if (warnings.empty() || warnings.back() != warning) {
        warnings.push_back(std::move(warning));
    }
}

void Draft::traceFrom(Sense sense, Span span, AtomIndex first, int number) {
    if (tracing) {
        std::vector<AtomIndex> atoms(molecule.atomCount() - first);
        std::iota(atoms.begin(), atoms.end(), first);
        trace(sense, span, atoms, number);
    }
}

} // namespace locant::wln
