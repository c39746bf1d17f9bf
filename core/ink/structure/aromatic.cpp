#include "ink/structure/aromatic.h"

#include "ink/geometry/path.h"
#include "molecule/kekule.h"
#include "molecule/valence.h"

#include <functional>
#include <set>

namespace locant::ink {
namespace {

bool isCarbon(const Molecule& molecule, AtomIndex atom) {
    return molecule.atom(atom).element == Element::C && molecule.atom(atom).charge == 0;
}

/// Returns the atoms that wanted a double bond and got none. `donor` gives its lone pair instead.
std::vector<AtomIndex> alternate(Molecule& molecule, const std::set<BondIndex>& bonds,
                                 AtomIndex donor) {
    for (const BondIndex bond : bonds) {
        molecule.bond(bond).order = BondOrder::Single;
    }
    const auto wantsDouble = [&](AtomIndex atom) {
        const Atom& facts = molecule.atom(atom);
        const int used = bondValence(molecule, atom) + facts.fixedHydrogens.value_or(0);
        const bool hasDouble = bondValence(molecule, atom) > molecule.degree(atom);
        return atom != donor && !hasDouble && usualHydrogens(facts, used) > 0;
    };
    std::vector<BondIndex> candidates;
    std::ranges::copy_if(bonds, std::back_inserter(candidates), [&](BondIndex bond) {
        return wantsDouble(molecule.bond(bond).begin) && wantsDouble(molecule.bond(bond).end);
    });
    return placeDoubleBonds(molecule, candidates);
}

} // namespace

const Ring* ringRound(Point centre, const std::vector<Ring>& rings, const Molecule& molecule) {
    for (const Ring& ring : rings) {
        Path corners;
        for (const AtomIndex atom : ring.atoms) {
            corners.push_back(molecule.atom(atom).position);
        }
        if (boxOf(corners).contains(centre) && hullContains(convexHull(corners), centre, 0)) {
            return &ring;
        }
    }
    return nullptr;
}

std::vector<bool> applyCircles(Molecule& molecule, const std::vector<Point>& centres) {
    if (centres.empty()) {
        return {};
    }
    const std::vector<Ring> rings = smallestRings(molecule);
    std::vector<const Ring*> circled;
    std::set<BondIndex> bonds;
    for (const Point centre : centres) {
        if (const Ring* ring = circled.emplace_back(ringRound(centre, rings, molecule))) {
            bonds.insert(ring->bonds.begin(), ring->bonds.end());
        }
    }
    // The double bonds of a fused aromatic ring may have to move over.
    const std::vector<Ring> aromatic = aromaticRings(molecule, rings);
    for (std::size_t before = 0; before != bonds.size();) {
        before = bonds.size();
        for (const Ring& ring : aromatic) {
            if (std::ranges::any_of(ring.bonds, [&](BondIndex b) { return bonds.contains(b); })) {
                bonds.insert(ring.bonds.begin(), ring.bonds.end());
            }
        }
    }
    const auto isBareCarbon = [&](AtomIndex atom) { return isCarbon(molecule, atom); };
    std::vector<AtomIndex> left = alternate(molecule, bonds, noAtom);
    // A bare N, or a charged carbon, may be the atom that stays out, as in pyrrole.
    constexpr int mostDonors = 50;
    int tried = 0;
    for (const Ring* ring : circled) {
        for (const AtomIndex donor : ring != nullptr ? ring->atoms : std::vector<AtomIndex>{}) {
            if (!isCarbon(molecule, donor) && std::ranges::any_of(left, isBareCarbon) &&
                ++tried < mostDonors) {
                Molecule other = molecule;
                std::vector<AtomIndex> fewer = alternate(other, bonds, donor);
                if (fewer.size() < left.size()) {
                    molecule = std::move(other);
                    left = std::move(fewer);
                }
            }
        }
    }
    std::erase_if(left, std::not_fn(isBareCarbon));
    std::vector<bool> applied(circled.size());
    std::transform(circled.begin(), circled.end(), applied.begin(), [&](const Ring* ring) {
        return ring != nullptr &&
               std::ranges::find_first_of(ring->atoms, left) == ring->atoms.end();
    });
    return applied;
}

} // namespace locant::ink
