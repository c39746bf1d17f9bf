#include "molecule/hydrogens.h"

#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>
#include <utility>

namespace locant {
namespace {

bool isOrdinaryHydrogen(const Molecule& molecule, AtomIndex atom) {
    const Atom& facts = molecule.atom(atom);
    if (facts.element != Element::H || facts.isotope != 0 || facts.charge != 0 ||
        molecule.degree(atom) != 1) {
        return false;
    }
    const Neighbour bearer = molecule.neighbours(atom).front();
    return molecule.atom(bearer.atom).element > Element::H &&
           molecule.bond(bearer.bond).order == BondOrder::Single;
}

/// Restates the geometry by the other substituent of `carbon`, where `end` is a hydrogen.
void restateWithoutHydrogen(const Molecule& molecule, DoubleBondGeometry& geometry, AtomIndex& end,
                            AtomIndex carbon, AtomIndex partner) {
    for (const Neighbour& neighbour : molecule.neighbours(carbon)) {
        if (neighbour.atom != end && neighbour.atom != partner) {
            end = neighbour.atom;
            geometry.cis = !geometry.cis;
            return;
        }
    }
}

void forgetHydrogenAtoms(Molecule& molecule, const std::vector<AtomIndex>& folded) {
    const auto folds = [&](AtomIndex atom) { return std::ranges::binary_search(folded, atom); };
    for (TetrahedralCentre& centre : molecule.stereo.centres) {
        std::ranges::replace_if(centre.neighbours, folds, noAtom);
    }
    std::erase_if(molecule.stereo.centres, [](const TetrahedralCentre& centre) {
        return std::ranges::count(centre.neighbours, noAtom) > 1;
    });
    for (DoubleBondGeometry& geometry : molecule.stereo.doubleBonds) {
        auto& [a, b, c, d] = geometry.chain;
        if (folds(a)) {
            restateWithoutHydrogen(molecule, geometry, a, b, c);
        }
        if (folds(d)) {
            restateWithoutHydrogen(molecule, geometry, d, c, b);
        }
    }
    for (OtherStereo& other : molecule.stereo.others) {
        std::ranges::replace_if(other.neighbours, folds, noAtom);
    }
    for (AtomGroup& group : molecule.groups) {
        std::erase_if(group.atoms, folds);
    }
    for (Abbreviation& abbreviation : molecule.abbreviations) {
        std::erase_if(abbreviation.atoms, folds);
    }
    std::erase_if(molecule.abbreviations,
                  [](const Abbreviation& group) { return group.atoms.empty(); });
}

} // namespace

std::vector<AtomIndex> foldHydrogens(Molecule& molecule) {
    return foldHydrogensBut(molecule, {});
}

std::vector<AtomIndex> foldHydrogensBut(Molecule& molecule, std::vector<AtomIndex> staying) {
    std::ranges::sort(staying);
    std::vector<AtomIndex> folded;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (isOrdinaryHydrogen(molecule, atom) && !std::ranges::binary_search(staying, atom)) {
            folded.push_back(atom);
        }
    }
    if (folded.empty()) {
        return molecule.removeAtoms(folded);
    }
    std::vector<AtomIndex> bearers;
    for (const AtomIndex hydrogen : folded) {
        const AtomIndex bearer = bearers.emplace_back(molecule.neighbours(hydrogen).front().atom);
        molecule.atom(bearer).fixedHydrogens = hydrogenCount(molecule, bearer) + 1;
    }
    forgetHydrogenAtoms(molecule, folded);
    std::vector<AtomIndex> newIndex = molecule.removeAtoms(folded);
    for (const AtomIndex bearer : bearers) {
        setHydrogenCount(molecule, newIndex[bearer], hydrogenCount(molecule, newIndex[bearer]));
    }
    return newIndex;
}

void unfoldHydrogens(Molecule& molecule) {
    const int formerCount = molecule.atomCount();
    std::vector<std::vector<AtomIndex>> hydrogensOn(formerCount);
    for (AtomIndex atom = 0; atom < formerCount; ++atom) {
        const int count = hydrogenCount(molecule, atom);
        const Gap gap = molecule.hasLayout && count > 0 ? widestGap(molecule, atom) : Gap{};
        const int shares = count + (molecule.degree(atom) > 0 ? 1 : 0);
        for (int nth = 1; nth <= count; ++nth) {
            Atom hydrogen{.element = Element::H, .position = molecule.atom(atom).position};
            if (molecule.hasLayout) {
                hydrogen.position += direction(gap.from + gap.width * nth / shares) * 0.8;
            }
            molecule.addBond(atom, hydrogensOn[atom].emplace_back(molecule.addAtom(hydrogen)));
        }
        setHydrogenCount(molecule, atom, 0);
    }
    for (TetrahedralCentre& centre : molecule.stereo.centres) {
        if (hydrogensOn[centre.centre].size() == 1) {
            std::ranges::replace(centre.neighbours, noAtom, hydrogensOn[centre.centre].front());
        }
    }
    for (Abbreviation& abbreviation : molecule.abbreviations) {
        for (const AtomIndex atom : std::vector(abbreviation.atoms)) {
            std::ranges::copy(hydrogensOn[atom], std::back_inserter(abbreviation.atoms));
        }
    }
    for (AtomGroup& group : molecule.groups) {
        if (group.hasBrackets()) {
            // Each after its bearer, so that the copies of a multiple group stay in step.
            for (const AtomIndex atom : std::exchange(group.atoms, {})) {
                group.atoms.push_back(atom);
                std::ranges::copy(hydrogensOn[atom], std::back_inserter(group.atoms));
            }
        }
    }
}

int heavyAtomCount(const Molecule& molecule) {
    return static_cast<int>(std::ranges::count_if(
        molecule.atoms(), [](const Atom& atom) { return atom.element != Element::H; }));
}

} // namespace locant
