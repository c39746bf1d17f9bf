#include "wln/read/draft.h"

#include "molecule/valence.h"
#include "wln/read/cursor.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace locant::wln {
namespace {

/// For each symbol, a bit for each valence at which it is complete whatever its neighbours are.
constexpr auto usualValences = [] {
    std::array<std::uint8_t, 256> bits{};
    const auto allow = [&bits](std::string_view symbols, int valence) {
        for (const char symbol : symbols) {
            bits[symbol] |= 1 << valence;
        }
    };
    allow("EFGI", 1);
    allow("OQ", 2);
    allow("MNZ", 3);
    allow("VXY", 4);
    bits[oxo] = 1 << 2;
    bits[plainCarbon] = 0b11111;
    return bits;
}();

/// Without a branch, for this is asked of every atom and the processor cannot foresee the answer.
bool isUnusual(const Site& site, const Atom& atom) {
    const int usual =
        usualValences[static_cast<unsigned char>(site.symbol)] >> std::min(site.valence, 7);
    return ((~usual & 1) | static_cast<int>(site.cited) | static_cast<int>(site.piBonded) |
            atom.charge) != 0;
}

/// Its hydrogens may differ from the usual ones, if it takes a coordinate bond.
bool isLettered(const Site& site) {
    return site.symbol != plainCarbon && site.symbol != oxo;
}

} // namespace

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

bool Draft::isLoneOxo(AtomIndex atom, AtomIndex centre) const {
    const bool heavier =
        isLone(atom, 'S') || (elementOf(atom) == Element::Se && isLone(atom, hyphenated));
    return isLone(atom, 'O') ||
           (heavier && groupOf(elementOf(centre)) == 15 && elementOf(centre) != Element::N);
}

void Draft::failAtLimit(Span span) {
    fail("the structure passes the limit of " + std::to_string(limits::heavyAtoms) + " atoms",
         span);
}

AtomIndex Draft::addLocantPath(int length, Span span) {
    if (molecule.atomCount() + length > limits::heavyAtoms) {
        failAtLimit(span);
    }
    const AtomIndex first = molecule.addCarbonChain(length);
    for (int place = 1; place <= length; ++place) {
        Site& site = sites.emplace_back();
        site.span = span;
        site.valence = 2;
        site.locant.place = place;
    }
    --sites[first].valence;
    --sites.back().valence;
    return first;
}

void Draft::setOrder(BondIndex bond, BondOrder order) {
    raiseOrder(bond, static_cast<int>(order) - molecule.bond(bond).valence());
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

void Draft::listUnsettled() {
    unsettled.emplace();
    const Atom* facts = molecule.atoms().data();
    const bool coordinated = hasCoordinateBonds;
    for (AtomIndex atom = 0; const Site& site : sites) {
        if (isUnusual(site, facts[atom]) || (coordinated && isLettered(site))) {
            unsettled->reserve(sites.capacity());
            unsettled->push_back(atom);
        }
        ++atom;
    }
}

void Draft::dropSettled() {
    if (unsettled && !hasCoordinateBonds) {
        std::erase_if(*unsettled, [this](AtomIndex atom) {
            return !isUnusual(sites[atom], molecule.atom(atom));
        });
    }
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
