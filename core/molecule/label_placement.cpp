#include "molecule/atom_label.h"
#include "molecule/groups.h"
#include "molecule/placement.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant {
namespace {

/// The bonds that are drawn to the atom or its abbreviation, each with the atom at its far end.
std::vector<Neighbour> outerNeighbours(const Molecule& molecule, AtomIndex atom) {
    std::vector<AtomIndex> own{atom};
    for (const Abbreviation& group : molecule.abbreviations) {
        own = !group.atoms.empty() && group.atoms[0] == atom ? group.atoms : own;
    }
    std::vector<Neighbour> outer;
    for (const AtomIndex member : own) {
        std::ranges::copy_if(molecule.neighbours(member), std::back_inserter(outer),
                             [&](Neighbour it) { return std::ranges::count(own, it.atom) == 0; });
    }
    return outer;
}

/// Moves the near end of a bond to the atom `to`. Bonds keep their numbers, and stereo its meaning.
void moveBondEnd(Molecule& molecule, Neighbour outer, AtomIndex to) {
    const AtomIndex from = molecule.bond(outer.bond).otherEnd(outer.atom);
    if (from == to || molecule.bondBetween(outer.atom, to) != noBond) {
        return;
    }
    Molecule moved;
    static_cast<MoleculeDetails&>(moved) = molecule;
    for (const Atom& atom : molecule.atoms()) {
        moved.addAtom(atom);
    }
    for (Bond bond : molecule.bonds()) {
        if (moved.bondCount() == outer.bond) {
            (bond.begin == from ? bond.begin : bond.end) = to;
        }
        moved.addBond(bond);
    }
    for (TetrahedralCentre& centre : moved.stereo.centres) {
        if (centre.centre == outer.atom) {
            std::ranges::replace(centre.neighbours, from, to);
        }
    }
    for (DoubleBondGeometry& geometry : moved.stereo.doubleBonds) {
        auto& [a, b, c, d] = geometry.chain;
        a = a == from && b == outer.atom ? to : a;
        d = d == from && c == outer.atom ? to : d;
    }
    molecule = std::move(moved);
}

/// Leaves the atom bare, with every bond that was drawn to its label. Returns its new index.
AtomIndex dropAbbreviation(Molecule& molecule, AtomIndex atom) {
    const auto standsHere = [atom](const Abbreviation& group) { return group.atoms[0] == atom; };
    if (std::ranges::none_of(molecule.abbreviations, standsHere)) {
        return atom;
    }
    for (const Neighbour& outer : outerNeighbours(molecule, atom)) {
        moveBondEnd(molecule, outer, atom);
    }
    const auto former = std::ranges::find_if(molecule.abbreviations, standsHere);
    const std::vector<AtomIndex> hidden(former->atoms.begin() + 1, former->atoms.end());
    molecule.abbreviations.erase(former);
    return molecule.removeAtoms(hidden)[atom];
}

/// For each bond, the atom of the fragment that takes it. The label's own bonds are matched to
/// these by their directions, and where they have none, by their order.
std::vector<AtomIndex> attachmentsFor(const AtomLabel& label, const std::vector<LabelBond>& bonds) {
    std::vector<AtomIndex> attachments(bonds.size(), 0);
    if (label.attachments.size() != bonds.size() || label.bonds.size() != bonds.size()) {
        return attachments;
    }
    std::vector<bool> used(bonds.size());
    for (std::size_t bond = 0; bond < bonds.size(); ++bond) {
        std::pair<double, std::size_t> best{1e9, 0};
        for (std::size_t own = 0; own < bonds.size(); ++own) {
            const Point way = label.bonds[own].towards;
            if (!used[own]) {
                best = std::min(
                    best, {way == Point{} ? 0 : -dot(unit(way), unit(bonds[bond].towards)), own});
            }
        }
        used[best.second] = true;
        attachments[bond] = label.attachments[best.second];
    }
    return attachments;
}

/// A new label leaves the atom its marks and its place in the page.
void keepMarks(Atom& placed, const Atom& former) {
    AtomMarks& marks = placed.marks.edit();
    marks.mapNumber = marks.mapNumber != 0 ? marks.mapNumber : former.marks->mapNumber;
    marks.stereoGroup = placed.element == Element::None ? StereoGroup{} : former.marks->stereoGroup;
    marks.colour = marks.colour ? marks.colour : former.marks->colour;
    marks.highlight = marks.highlight ? marks.highlight : former.marks->highlight;
    marks.font = marks.font ? marks.font : former.marks->font;
    marks.groupId = former.marks->groupId;
}

} // namespace

std::vector<LabelBond> labelBondsOf(const Molecule& molecule, AtomIndex atom) {
    std::vector<LabelBond> bonds;
    for (const Neighbour& neighbour : outerNeighbours(molecule, atom)) {
        const Point towards = molecule.atom(neighbour.atom).position - molecule.atom(atom).position;
        bonds.push_back({molecule.bond(neighbour.bond).order, towards});
    }
    return bonds;
}

AtomIndex applyAtomLabel(Molecule& molecule, AtomIndex atom, const AtomLabel& label) {
    atom = dropAbbreviation(molecule, atom);
    const std::vector<Neighbour> outer = outerNeighbours(molecule, atom);
    const std::vector<LabelBond> bonds = labelBondsOf(molecule, atom);
    const std::vector<AtomIndex> attachments = attachmentsFor(label, bonds);
    Molecule fragment = label.fragment;
    const bool drawn = molecule.hasLayout ||
                       std::ranges::any_of(molecule.atoms(),
                                           [](const Atom& it) { return it.position != Point{}; });
    if (!fragment.hasLayout && fragment.atomCount() > 1 && (drawn || fragment.stereo.empty())) {
        layOutGroup(fragment);
    }
    double heading = freestAngle(molecule, atom);
    double scale = 1;
    for (std::size_t bond = 0; bond < bonds.size(); ++bond) {
        // The far end of a link lies along its bond, which so keeps its direction and its stereo.
        if (const Point far = fragment.atom(attachments[bond]).position; length(far) > 0) {
            heading = angleOf(bonds[bond].towards) - angleOf(far);
            scale = std::min(1.0, 0.6 * length(bonds[bond].towards) / length(far));
        }
    }

    const Atom former = molecule.atom(atom);
    std::vector<AtomIndex> atoms{atom};
    for (AtomIndex index = 1; index < fragment.atomCount(); ++index) {
        atoms.push_back(molecule.addAtom({}));
    }
    for (AtomIndex index = 0; index < fragment.atomCount(); ++index) {
        Atom& placed = molecule.atom(atoms[index]) = fragment.atom(index);
        placed.position = former.position + rotated(placed.position, heading) * scale;
        placed.marks.edit().groupId = former.marks->groupId;
    }
    keepMarks(molecule.atom(atom), former);
    for (Bond bond : fragment.bonds()) {
        bond.begin = atoms[bond.begin];
        bond.end = atoms[bond.end];
        molecule.addBond(bond);
    }
    for (AtomGroup& group : molecule.groups) {
        if (group.hasBrackets() && group.kind != AtomGroup::Kind::Multiple &&
            std::ranges::count(group.atoms, atom) > 0) {
            group.atoms.insert(group.atoms.end(), atoms.begin() + 1, atoms.end());
        }
    }
    adoptDetails(molecule, fragment, atoms, false);
    for (std::size_t bond = 0; bond < outer.size(); ++bond) {
        moveBondEnd(molecule, outer[bond], atoms[attachments[bond]]);
    }
    if (label.writtenHydrogens) {
        setHydrogenCount(molecule, atom, *label.writtenHydrogens);
    }
    if (!label.abbreviation.empty()) {
        molecule.abbreviations.push_back({label.abbreviation, std::move(atoms)});
    }
    return atom;
}

} // namespace locant
