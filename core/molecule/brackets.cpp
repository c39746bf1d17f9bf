#include "molecule/brackets.h"

#include "molecule/box.h"
#include "molecule/hidden_atoms.h"
#include "molecule/input_limits.h"
#include "molecule/parts.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

// In bond lengths.
constexpr double bracketHalfHeight = 0.62;
constexpr double bracketClearance = 0.4;
constexpr double labelClearance = 0.55;

std::vector<bool> membersOf(const Molecule& molecule, const std::vector<AtomIndex>& atoms) {
    std::vector<bool> inside(molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        inside[atom] = true;
    }
    return inside;
}

std::vector<BracketLine> bracketsRound(const Molecule& molecule, const AtomGroup& group,
                                       const std::vector<AtomIndex>& shownAt) {
    Box box;
    for (const AtomIndex member : group.atoms) {
        const AtomIndex atom = shownAt[member];
        const Atom& facts = molecule.atom(atom);
        const bool labelled =
            facts.element != Element::C || atom != member || molecule.degree(atom) == 0;
        const bool wide = labelled && (atom != member || hydrogenCount(molecule, atom) > 0);
        Box room = Box::around(facts.position).grown(labelled ? labelClearance / 2 : 0);
        room.left -= wide ? labelClearance : 0;
        room.right += wide ? labelClearance : 0;
        box.include(room);
    }
    box = box.grown(bracketClearance);
    return {{{box.left, box.bottom}, {box.left, box.top}},
            {{box.right, box.top}, {box.right, box.bottom}}};
}

/// Gives the bond the end `to` in place of `from`.
void rebond(Molecule& molecule, Bond bond, AtomIndex from, AtomIndex to) {
    (bond.begin == from ? bond.begin : bond.end) = to;
    if (bond.begin != bond.end && molecule.bondBetween(bond.begin, bond.end) == noBond) {
        molecule.addBond(bond);
    }
}

} // namespace

std::vector<BondIndex> crossingBonds(const Molecule& molecule, const AtomGroup& group) {
    const std::vector<bool> inside = membersOf(molecule, group.atoms);
    std::vector<BondIndex> bonds;
    for (const AtomIndex atom : group.atoms) {
        for (const Neighbour& neighbour : molecule.neighbours(atom)) {
            if (!inside[neighbour.atom]) {
                bonds.push_back(neighbour.bond);
            }
        }
    }
    std::ranges::sort(bonds);
    return bonds;
}

std::vector<BracketLine> bracketsOf(const Molecule& molecule, const AtomGroup& group) {
    if (!group.hasBrackets() || group.atoms.empty()) {
        return {};
    }
    const std::vector<AtomIndex> shownAt = shownAtoms(molecule);
    const std::vector<BondIndex> crossing = crossingBonds(molecule, group);
    if (crossing.size() < 2) {
        return bracketsRound(molecule, group, shownAt);
    }
    const std::vector<bool> inside = membersOf(molecule, group.atoms);
    std::vector<std::pair<Point, Point>> exits; // the middle of each bond, and its way out
    for (const BondIndex index : crossing) {
        const Bond& bond = molecule.bond(index);
        const AtomIndex inner = inside[bond.begin] ? bond.begin : bond.end;
        const Point from = molecule.atom(shownAt[inner]).position;
        const Point to = molecule.atom(shownAt[bond.otherEnd(inner)]).position;
        exits.emplace_back((from + to) / 2, unit(to - from));
    }
    std::ranges::stable_sort(exits, {}, [](const auto& exit) { return exit.first.x; });
    // Brackets stand upright wherever the bonds leave to the left and to the right.
    constexpr double leastSideways = 0.45;
    const bool upright = exits.size() == 2 && exits[0].second.x < -leastSideways &&
                         exits[1].second.x > leastSideways;
    const double rise = upright ? (exits[1].first.y - exits[0].first.y) / 2 : 0;
    const bool level = upright && std::abs(rise) < bracketHalfHeight / 2;
    std::vector<BracketLine> lines;
    for (auto [middle, outward] : exits) {
        outward = upright ? Point{outward.x > 0 ? 1.0 : -1.0, 0} : outward;
        middle.y -= level ? rise * outward.x : 0;
        const Point half = perpendicular(outward) * bracketHalfHeight;
        lines.push_back({middle - half, middle + half});
    }
    return lines;
}

std::string subscriptOf(const AtomGroup& group) {
    using Kind = AtomGroup::Kind;
    if (group.kind == Kind::Multiple) {
        return std::to_string(group.multiplier);
    }
    if (!group.label.empty()) {
        return group.label;
    }
    constexpr const char* sequences[] = {"co", "alt", "ran", "blk"};
    switch (group.kind) {
    case Kind::RepeatUnit:
        return "n";
    case Kind::Copolymer:
        return sequences[static_cast<int>(group.sequence)];
    case Kind::Monomer:
        return "mon";
    case Kind::Mer:
        return "mer";
    case Kind::Crosslink:
        return "xl";
    case Kind::Graft:
        return "grf";
    case Kind::Modification:
        return "mod";
    case Kind::AnyPolymer:
        return "any";
    case Kind::Mixture:
        return "mix";
    case Kind::Formulation:
        return "f";
    case Kind::Component:
        return "c" + (group.componentNumber > 0 ? std::to_string(group.componentNumber) : "");
    default:
        return {};
    }
}

int parentGroup(const Molecule& molecule, int group) {
    const std::vector<AtomIndex>& atoms = molecule.groups[group].atoms;
    int parent = -1;
    for (int other = 0; other < std::ssize(molecule.groups); ++other) {
        const AtomGroup& outer = molecule.groups[other];
        // Of two groups of the same atoms, the later is the outer.
        const bool larger = std::pair(outer.atoms.size(), other) > std::pair(atoms.size(), group);
        if (!larger || !outer.hasBrackets() ||
            (parent >= 0 && molecule.groups[parent].atoms.size() <= outer.atoms.size())) {
            continue;
        }
        const std::vector<bool> inside = membersOf(molecule, outer.atoms);
        if (std::ranges::all_of(atoms, [&](AtomIndex atom) { return inside[atom]; })) {
            parent = other;
        }
    }
    return parent;
}

bool addMultipleGroup(Molecule& molecule, const std::vector<AtomIndex>& atoms, int multiplier) {
    AtomGroup group{.kind = AtomGroup::Kind::Multiple, .atoms = atoms, .multiplier = multiplier};
    const std::vector<BondIndex> crossing = crossingBonds(molecule, group);
    if (atoms.empty() || multiplier < 1 || std::ssize(atoms) * multiplier > limits::heavyAtoms ||
        (!crossing.empty() && crossing.size() != 2)) {
        return false;
    }
    const Molecule unit = extracted(molecule, atoms);
    for (int copy = 1; copy < multiplier; ++copy) {
        const AtomIndex first = molecule.append(unit);
        for (AtomIndex atom = first; atom < molecule.atomCount(); ++atom) {
            group.atoms.push_back(atom);
        }
    }
    if (!crossing.empty() && multiplier > 1) {
        const auto placeOfEnd = [&](const Bond& bond) {
            return std::ranges::find_if(
                       atoms, [&](AtomIndex at) { return at == bond.begin || at == bond.end; }) -
                   atoms.begin();
        };
        const Bond exit = molecule.bond(crossing[1]);
        const auto head = placeOfEnd(molecule.bond(crossing[0]));
        const auto tail = placeOfEnd(exit);
        const auto size = std::ssize(atoms);
        molecule.removeBonds({crossing[1]});
        for (int copy = 1; copy < multiplier; ++copy) {
            molecule.addBond(group.atoms[(copy - 1) * size + tail], group.atoms[copy * size + head],
                             exit.order);
        }
        rebond(molecule, exit, atoms[tail], group.atoms[(multiplier - 1) * size + tail]);
    }
    molecule.groups.push_back(std::move(group));
    return true;
}

std::vector<AtomIndex> removeMultipleGroup(Molecule& molecule, int group) {
    const AtomGroup removed = molecule.groups[group];
    molecule.groups.erase(molecule.groups.begin() + group);
    const std::size_t size =
        std::max<std::size_t>(1, removed.atoms.size() / std::max(1, removed.multiplier));
    const std::vector<bool> inside = membersOf(molecule, removed.atoms);
    std::vector<AtomIndex> copies;
    for (std::size_t place = size; place < removed.atoms.size(); ++place) {
        const AtomIndex copy = copies.emplace_back(removed.atoms[place]);
        const Neighbours around = molecule.neighbours(copy);
        for (const Neighbour& neighbour : std::vector(around.begin(), around.end())) {
            if (!inside[neighbour.atom]) {
                rebond(molecule, molecule.bond(neighbour.bond), copy, removed.atoms[place % size]);
            }
        }
    }
    return molecule.removeAtoms(copies);
}

AtomIndex addMultiCentre(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                         AtomGroup::Kind kind) {
    AtomGroup group{.kind = kind, .atoms = atoms};
    const AtomIndex centre = molecule.addAtom({.element = Element::None,
                                               .placeholder = Placeholder::MultiCentre,
                                               .position = centreOf(molecule, atoms)});
    group.atoms.insert(group.atoms.begin(), centre);
    molecule.groups.push_back(std::move(group));
    return centre;
}

} // namespace locant
