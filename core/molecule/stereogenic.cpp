#include "molecule/stereogenic.h"

#include "molecule/canonical.h"
#include "molecule/kekule.h"
#include "molecule/rings.h"
#include "molecule/twin_search.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// A double bond in a smaller ring can only be cis.
constexpr int smallestRingWithTrans = 8;

bool isPlainHydrogen(const Atom& atom) {
    return atom.element == Element::H && atom.isotope == 0;
}

bool hasTwoSides(const Molecule& molecule, BondIndex bond, AtomIndex end) {
    const std::vector<AtomIndex> substituents = substituentsAt(molecule, bond, end);
    return substituents.size() == 1 ? !isPlainHydrogen(molecule.atom(substituents[0])) ||
                                          hydrogenCount(molecule, end) == 0
                                    : !substituents.empty();
}

/// Finds the neighbours that have one constitution. Most molecules never need their classes.
class TwinFinder {
public:
    explicit TwinFinder(const Molecule& molecule) : molecule_(molecule) {}

    const std::vector<int>& classes() {
        if (classes_.empty()) {
            classes_ = symmetryClasses(molecule_);
        }
        return classes_;
    }

    std::vector<Twins> of(const TetrahedralCentre& centre) {
        std::vector<Twins> found;
        add(centre.centre, noAtom, found);
        return found;
    }

    std::vector<Twins> of(const DoubleBondGeometry& geometry) {
        std::vector<Twins> found;
        add(geometry.chain[1], geometry.chain[2], found);
        add(geometry.chain[2], geometry.chain[1], found);
        return found;
    }

private:
    void add(AtomIndex pivot, AtomIndex partner, std::vector<Twins>& found) {
        for (const Neighbour one : molecule_.neighbours(pivot)) {
            for (const Neighbour other : molecule_.neighbours(pivot)) {
                if (one.atom < other.atom && one.atom != partner && other.atom != partner &&
                    looksAlike(molecule_, one.atom, other.atom) &&
                    classes()[one.atom] == classes()[other.atom]) {
                    found.push_back({pivot, one.atom, other.atom});
                }
            }
        }
    }

    const Molecule& molecule_;
    std::vector<int> classes_;
};

void invert(TetrahedralCentre& centre) {
    std::swap(centre.neighbours[0], centre.neighbours[1]);
}

void invert(DoubleBondGeometry& geometry) {
    geometry.cis = !geometry.cis;
}

/// `elements` is one of the lists of `stereo`. Says whether any was dropped.
template <typename Configuration>
bool dropIdleAmong(const Molecule& molecule, TwinFinder& finder, const Stereo& stereo,
                   std::vector<Configuration>& elements) {
    std::vector<bool> idle(elements.size());
    for (std::size_t nth = 0; nth < elements.size(); ++nth) {
        idle[nth] = std::ranges::any_of(finder.of(elements[nth]), [&](const Twins& twins) {
            if (molecule.degree(twins.first) == 1 ||
                stereo.centres.size() + stereo.doubleBonds.size() == 1) {
                return true;
            }
            Configuration inverse = elements[nth];
            invert(inverse);
            return exchangeOf(molecule, finder.classes(), twins, stereo, inverse).has_value();
        });
    }
    std::vector<Configuration> kept;
    for (std::size_t nth = 0; nth < elements.size(); ++nth) {
        if (!idle[nth]) {
            kept.push_back(elements[nth]);
        }
    }
    return std::exchange(elements, kept).size() != kept.size();
}

void dropIdle(const Molecule& molecule, TwinFinder& finder, Stereo& stereo) {
    // What was idle may have been all that told two other branches apart.
    for (bool dropped = true; dropped;) {
        dropped = dropIdleAmong(molecule, finder, stereo, stereo.centres);
        dropped = dropIdleAmong(molecule, finder, stereo, stereo.doubleBonds) || dropped;
    }
}

} // namespace

std::vector<AtomIndex> substituentsAt(const Molecule& molecule, BondIndex bond, AtomIndex end) {
    std::vector<AtomIndex> substituents;
    for (const Neighbour next : molecule.neighbours(end)) {
        if (next.bond == bond || molecule.bond(next.bond).isHydrogenBond()) {
            continue;
        }
        if (molecule.bond(next.bond).valence() > 1 && molecule.atom(end).element != Element::N) {
            return {};
        }
        substituents.push_back(next.atom);
    }
    if (static_cast<int>(substituents.size()) + hydrogenCount(molecule, end) > 2) {
        return {};
    }
    return substituents;
}

std::vector<BondIndex> rigidDoubleBonds(const Molecule& molecule) {
    std::vector<BondIndex> found;
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        const Bond& bond = molecule.bond(index);
        if (bond.order == BondOrder::Double && molecule.degree(bond.begin) > 1 &&
            molecule.degree(bond.end) > 1 && bond.query.bondClass == BondClass::None) {
            found.push_back(index);
        }
    }
    if (found.empty()) {
        return found;
    }
    std::vector<bool> fixed(molecule.bondCount());
    for (const Ring& ring : smallestRings(molecule)) {
        for (const BondIndex bond : ring.bonds) {
            fixed[bond] = fixed[bond] || ring.size() < smallestRingWithTrans;
        }
    }
    std::erase_if(found, [&](BondIndex bond) {
        return fixed[bond] || !hasTwoSides(molecule, bond, molecule.bond(bond).begin) ||
               !hasTwoSides(molecule, bond, molecule.bond(bond).end);
    });
    if (!found.empty()) {
        const std::vector<bool> resonant = resonantBonds(molecule);
        std::erase_if(found, [&](BondIndex bond) { return resonant[bond]; });
    }
    return found;
}

bool isTetrahedral(const Molecule& molecule, AtomIndex atom) {
    const int degree = molecule.degree(atom);
    const Element element = molecule.atom(atom).element;
    const bool flat = degree == 3 && periodOf(element) <= 2 && bondValence(molecule, atom) > degree;
    return degree >= 3 && degree + hydrogenCount(molecule, atom) <= 4 && !flat;
}

void dropIdleStereo(const Molecule& molecule, Stereo& stereo) {
    TwinFinder finder(molecule);
    dropIdle(molecule, finder, stereo);
}

void dropIdleDoubleBonds(const Molecule& molecule, Stereo& stereo) {
    TwinFinder finder(molecule);
    if (std::ranges::any_of(stereo.doubleBonds, [&](const DoubleBondGeometry& geometry) {
            return !finder.of(geometry).empty();
        })) {
        Stereo real = stereo;
        dropIdle(molecule, finder, real);
        stereo.doubleBonds = std::move(real.doubleBonds);
    }
}

std::vector<std::vector<AtomIndex>> twinExchanges(const Molecule& molecule, const Stereo& stereo) {
    TwinFinder finder(molecule);
    std::vector<std::vector<AtomIndex>> exchanges;
    const auto add = [&](const auto& elements) {
        for (const auto& element : elements) {
            for (const Twins& twins : finder.of(element)) {
                if (auto image = exchangeOf(molecule, finder.classes(), twins)) {
                    exchanges.push_back(*std::move(image));
                }
            }
        }
    };
    add(stereo.centres);
    add(stereo.doubleBonds);
    return exchanges;
}

} // namespace locant
