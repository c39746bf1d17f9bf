#include "exchange/chemdraw/read/stated_stereo.h"

#include "molecule/drawn_stereo.h"
#include "molecule/handedness.h"
#include "molecule/placement.h"
#include "molecule/stereo_groups.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

bool startsBond(const Molecule& molecule, AtomIndex atom, std::initializer_list<Wedge> wedges) {
    return std::ranges::any_of(molecule.neighbours(atom), [&](Neighbour next) {
        const Bond& bond = molecule.bond(next.bond);
        return bond.begin == atom && std::ranges::count(wedges, bond.wedge) > 0;
    });
}

bool startsWedge(const Molecule& molecule, AtomIndex atom) {
    return startsBond(molecule, atom, {Wedge::Solid, Wedge::Hashed});
}

/// ChemDraw's wavy bond has no direction.
void turnWavyBonds(Molecule& molecule) {
    const auto claim = [&](AtomIndex atom) {
        return std::pair(startsWedge(molecule, atom), molecule.degree(atom));
    };
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        Bond& bond = molecule.bond(index);
        if (bond.wedge == Wedge::Wavy && claim(bond.end) > claim(bond.begin)) {
            std::swap(bond.begin, bond.end);
        }
    }
}

void addMarkedHydrogen(Molecule& molecule, AtomIndex centre, Wedge wedge) {
    constexpr double hydrogenBondLength = 0.75;
    if (molecule.degree(centre) != 3 || hydrogenCount(molecule, centre) != 1) {
        return;
    }
    molecule.atom(centre).fixedHydrogens.reset();
    Atom hydrogen{.element = Element::H,
                  .marks = AtomMarks{.groupId = molecule.atom(centre).marks->groupId}};
    hydrogen.position = molecule.atom(centre).position +
                        direction(freestAngle(molecule, centre)) * hydrogenBondLength;
    molecule.addBond({centre, molecule.addAtom(hydrogen), BondOrder::Single, wedge});
}

/// Seen from the first bond of `BondOrdering`, the others run clockwise; 0 is a hydrogen.
std::optional<TetrahedralCentre> orderedCentre(const Structures& structures, AtomIndex atom) {
    const Node& node = *structures.sources[atom].node;
    if (node["Geometry"] != "Tetrahedral") {
        return std::nullopt;
    }
    const std::vector<Id> bonds = node.ids("BondOrdering");
    const int degree = structures.table.molecule.degree(atom);
    if (bonds.size() < 3 || bonds.size() > 4 || degree < 3) {
        return std::nullopt;
    }
    TetrahedralCentre centre{atom, {noAtom, noAtom, noAtom, noAtom}};
    std::set<AtomIndex> listed;
    for (std::size_t place = 0; place < bonds.size(); ++place) {
        const auto found = structures.bondWithId.find(bonds[place]);
        if (bonds[place] == 0 || found == structures.bondWithId.end()) {
            continue;
        }
        const auto [begin, end] = found->second;
        centre.neighbours[place] = begin == atom ? end : begin;
        if ((begin != atom && end != atom) || !listed.insert(centre.neighbours[place]).second) {
            return std::nullopt;
        }
    }
    return std::ssize(listed) == degree ? std::optional(centre) : std::nullopt;
}

} // namespace

void drawStatedStereo(Structures& structures) {
    Molecule& molecule = structures.table.molecule;
    turnWavyBonds(molecule);
    for (AtomIndex atom = 0; atom < std::ssize(structures.sources); ++atom) {
        const Node& node = *structures.sources[atom].node;
        const bool marked = node.says("HDot") || node.says("HDash");
        const auto centre = orderedCentre(structures, atom);
        if (!molecule.hasLayout) {
            if (centre) {
                molecule.stereo.centres.push_back(*centre);
            }
        } else if (startsWedge(molecule, atom) || startsBond(molecule, atom, {Wedge::Wavy})) {
            continue;
        } else if (marked) {
            addMarkedHydrogen(molecule, atom, node.says("HDot") ? Wedge::Solid : Wedge::Hashed);
        } else if (centre) {
            addWedge(molecule, *centre);
        }
    }
}

void groupMarkedFragments(const Structures& structures, Molecule& molecule) {
    std::map<const Node*, StereoGroup> groups;
    for (AtomIndex atom = 0; atom < std::ssize(structures.sources); ++atom) {
        const Node* fragment = structures.sources[atom].fragment;
        const bool racemic = fragment->says("Racemic");
        if ((racemic || fragment->says("Relative")) && !molecule.atom(atom).marks->stereoGroup &&
            startsWedge(molecule, atom)) {
            StereoGroup& group = groups[fragment];
            if (!group) {
                group = unusedStereoGroup(molecule,
                                          racemic ? StereoGroup::Kind::And : StereoGroup::Kind::Or);
            }
            molecule.atom(atom).marks.edit().stereoGroup = group;
        }
    }
}

} // namespace locant::exchange::chemdraw
