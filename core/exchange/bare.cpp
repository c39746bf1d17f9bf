#include "exchange/bare.h"

#include "molecule/drawn_stereo.h"
#include "molecule/parts.h"

#include <algorithm>
#include <span>

namespace locant::exchange {

Molecule constitutionWithStereo(const Molecule& molecule) {
    if (std::ranges::any_of(molecule.bonds(), &Bond::isHydrogenBond)) {
        return withoutLayout(withoutHydrogenBonds(molecule));
    }
    return withoutLayout(molecule);
}

std::vector<AtomIndex> bondLigandsDirectly(Molecule& molecule) {
    std::vector<AtomIndex> middles;
    for (const AtomGroup& group : molecule.groups) {
        if (group.kind != AtomGroup::Kind::MultiCentre) {
            continue;
        }
        const Neighbours around = molecule.neighbours(group.atoms.front());
        const std::vector<Neighbour> partners(around.begin(), around.end());
        if (!std::ranges::all_of(partners, [&](Neighbour next) {
                return isMetal(molecule.atom(next.atom).element);
            })) {
            continue;
        }
        middles.push_back(group.atoms.front());
        for (const AtomIndex member : std::span(group.atoms).subspan(1)) {
            for (const Neighbour metal : partners) {
                if (member != metal.atom && molecule.bondBetween(member, metal.atom) == noBond) {
                    molecule.addBond(member, metal.atom, BondOrder::Coordinate);
                }
            }
        }
        // The charge of a cyclopentadienide is often put in its middle.
        const int charge = molecule.atom(group.atoms.front()).charge;
        const auto bearer =
            std::ranges::max(std::span(group.atoms).subspan(1), {},
                             [&](AtomIndex atom) { return molecule.atom(atom).radicalElectrons; });
        if (charge != 0) {
            Atom& atom = molecule.atom(bearer);
            atom.charge += charge;
            atom.radicalElectrons = std::max(0, atom.radicalElectrons - std::abs(charge));
        }
    }
    return molecule.removeAtoms(middles);
}

} // namespace locant::exchange
