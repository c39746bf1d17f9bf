#include "exchange/aromatic_bonds.h"

#include "molecule/kekule.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange {
namespace {

bool wantsDoubleBond(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    const bool oxideWithoutCharges = atom.element == Element::N && atom.charge == 0 &&
                                     molecule.degree(index) == 3 &&
                                     bondValence(molecule, index) == 4;
    return oxideWithoutCharges || missingValence(molecule, index) > 0;
}

/// Aromatic bonds that hang together, as a molecule of their own with the atoms next to them.
struct AromaticSystem {
    Molecule copy;
    /// Of the system, and the same in the copy, where they come first.
    std::vector<AtomIndex> atoms;
    std::vector<BondIndex> bonds;

    std::vector<AtomIndex> kekuliseIn(Molecule& trial) const {
        std::vector<BondIndex> own(bonds.size());
        std::ranges::generate(own, [next = 0]() mutable { return next++; });
        return kekulise(trial, own);
    }

    std::size_t shortfall() const {
        Molecule trial = copy;
        return kekuliseIn(trial).size();
    }
};

std::vector<AromaticSystem> aromaticSystems(const Molecule& molecule,
                                            std::vector<BondIndex> bonds) {
    std::ranges::sort(bonds);
    const auto isAromatic = [&](BondIndex bond) { return std::ranges::binary_search(bonds, bond); };
    std::vector<AtomIndex> placeOf(molecule.atomCount(), noAtom);
    std::vector<AromaticSystem> systems;
    for (const BondIndex seed : bonds) {
        if (placeOf[molecule.bond(seed).begin] != noAtom) {
            continue;
        }
        AromaticSystem& system = systems.emplace_back();
        const auto reach = [&](AtomIndex atom) {
            if (placeOf[atom] == noAtom) {
                placeOf[atom] = system.copy.addAtom(molecule.atom(atom));
                system.atoms.push_back(atom);
            }
        };
        reach(molecule.bond(seed).begin);
        std::vector<std::pair<AtomIndex, Neighbour>> outward;
        for (std::size_t nth = 0; nth < system.atoms.size(); ++nth) {
            const AtomIndex atom = system.atoms[nth];
            for (const Neighbour next : molecule.neighbours(atom)) {
                if (!isAromatic(next.bond)) {
                    outward.emplace_back(atom, next);
                    continue;
                }
                reach(next.atom);
                if (atom < next.atom) {
                    system.bonds.push_back(next.bond);
                }
            }
        }
        std::ranges::sort(system.bonds);
        for (const BondIndex index : system.bonds) {
            const Bond& bond = molecule.bond(index);
            system.copy.addBond(placeOf[bond.begin], placeOf[bond.end]);
        }
        for (const auto& [atom, next] : outward) {
            system.copy.addBond(placeOf[atom], system.copy.addAtom({}),
                                molecule.bond(next.bond).order);
        }
    }
    return systems;
}

/// A drawing with aromatic bonds does not say which nitrogen of a pyrrole or an azole bears the
/// hydrogen, nor whether the charged carbon of a cyclopentadienide or a phenyl anion does. So try
/// each such atom until the rings have a Kekulé form. Returns those that got one.
std::vector<AtomIndex> protonate(AromaticSystem& system, Element element) {
    constexpr int mostTrials = 200;
    std::vector<AtomIndex> protonated;
    std::size_t left = system.shortfall();
    int trials = mostTrials;
    for (BondIndex bond = 0; left > 0 && bond < std::ssize(system.bonds); ++bond) {
        for (const AtomIndex end : {system.copy.bond(bond).begin, system.copy.bond(bond).end}) {
            Atom& atom = system.copy.atom(end);
            if (left == 0 || atom.element != element || atom.fixedHydrogens ||
                (element == Element::C && atom.charge == 0) || system.copy.degree(end) != 2 ||
                --trials < 0) {
                continue;
            }
            atom.fixedHydrogens = 1;
            if (const std::size_t now = system.shortfall(); now < left) {
                left = now;
                protonated.push_back(system.atoms[end]);
            } else {
                atom.fixedHydrogens.reset();
            }
        }
    }
    return protonated;
}

/// Lets each placeholder stand for a carbon, if the rings need that.
void standInForPlaceholders(AromaticSystem& system) {
    for (AtomIndex atom = 0; atom < std::ssize(system.atoms); ++atom) {
        if (system.copy.atom(atom).element == Element::None) {
            const std::size_t before = system.shortfall();
            const Atom placeholder = std::exchange(system.copy.atom(atom), {});
            if (system.shortfall() >= before) {
                system.copy.atom(atom) = placeholder;
            }
        }
    }
}

std::vector<bool> atomsBondedAsOne(const Molecule& molecule) {
    std::vector<bool> members(molecule.atomCount());
    for (const AtomGroup& group : molecule.groups) {
        for (const AtomIndex atom : group.atoms) {
            members[atom] = members[atom] || group.kind == AtomGroup::Kind::MultiCentre;
        }
    }
    return members;
}

} // namespace

int missingValence(const Molecule& molecule, AtomIndex index) {
    const Atom& atom = molecule.atom(index);
    return usualHydrogens(atom, filledValence(molecule, index) + atom.fixedHydrogens.value_or(0));
}

std::vector<AtomIndex> kekulise(Molecule& molecule, const std::vector<BondIndex>& aromaticBonds) {
    if (aromaticBonds.empty()) {
        return {};
    }
    std::vector<bool> wanting(molecule.atomCount());
    std::vector<BondIndex> candidates;
    for (const BondIndex index : aromaticBonds) {
        const Bond& bond = molecule.bond(index);
        wanting[bond.begin] = wantsDoubleBond(molecule, bond.begin);
        wanting[bond.end] = wantsDoubleBond(molecule, bond.end);
        if (wanting[bond.begin] && wanting[bond.end]) {
            candidates.push_back(index);
        }
    }
    placeDoubleBonds(molecule, candidates);
    for (const BondIndex index : candidates) {
        if (const Bond& bond = molecule.bond(index); bond.order == BondOrder::Double) {
            wanting[bond.begin] = wanting[bond.end] = false;
        }
    }
    std::vector<AtomIndex> left;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (wanting[atom]) {
            left.push_back(atom);
        }
    }
    return left;
}

void kekuliseDrawing(StatedTable& table, Reading& reading) {
    constexpr std::size_t largestQuerySystem = 200;
    Molecule& molecule = table.molecule;
    if (table.aromaticBonds.empty()) {
        return;
    }
    const std::vector<bool> inRing = ringBonds(molecule);
    const std::vector<bool> isLigand = atomsBondedAsOne(molecule);
    for (AromaticSystem& system : aromaticSystems(molecule, table.aromaticBonds)) {
        const bool isQuery = std::ranges::any_of(system.atoms, [&](AtomIndex atom) {
            return molecule.atom(atom).element == Element::None;
        });
        if (isQuery && system.atoms.size() <= largestQuerySystem) {
            standInForPlaceholders(system);
        }
        for (const AtomIndex atom : protonate(system, Element::C)) {
            molecule.atom(atom).fixedHydrogens = 1;
        }
        for (const AtomIndex atom : protonate(system, Element::N)) {
            molecule.atom(atom).fixedHydrogens = 1;
            reading.warnings.push_back({"aromatic bonds leave open which nitrogen has a hydrogen; "
                                        "it was put on atom " +
                                        std::to_string(atom + 1)});
        }
        const std::vector<AtomIndex> left = system.kekuliseIn(system.copy);
        const bool hasRing =
            std::ranges::any_of(system.bonds, [&](BondIndex bond) { return inRing[bond]; });
        for (BondIndex own = 0; own < std::ssize(system.bonds); ++own) {
            Bond& bond = molecule.bond(system.bonds[own]);
            bond.order = system.copy.bond(own).order;
            if ((isQuery || !hasRing) && !isLigand[bond.begin]) {
                bond.query.bondClass = BondClass::Aromatic;
            }
        }
        for (const AtomIndex own : left) {
            const AtomIndex atom = system.atoms[own];
            if (!isQuery && (hasRing || isLigand[atom]) && !molecule.atom(atom).fixedHydrogens) {
                molecule.atom(atom).fixedHydrogens =
                    std::max(0, missingValence(molecule, atom) - 1);
            }
        }
        if (!left.empty() && !isQuery && !isLigand[system.atoms[left.front()]]) {
            table.faults.push_back(
                {"the aromatic bonds cannot be drawn as single and double bonds: atom " +
                 std::to_string(system.atoms[left.front()] + 1) +
                 " is left without a double bond"});
        }
    }
}

} // namespace locant::exchange
