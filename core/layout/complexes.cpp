#include "layout/complexes.h"

#include "layout/walk.h"
#include "molecule/other_stereo.h"

#include <algorithm>
#include <span>

namespace locant::layout {
namespace {

bool orderSquare(const Molecule& bare, const OtherStereo& square, Positions& positions) {
    const Point centre = positions[square.centre];
    std::vector<AtomIndex> ligands = square.neighbours;
    std::ranges::sort(ligands, {},
                      [&](AtomIndex atom) { return angleOf(positions[atom] - centre); });
    if (transLigand(square, ligands[0]) == ligands[2]) {
        return true;
    }
    for (int turn = 0; turn < 4; ++turn, std::ranges::rotate(ligands, ligands.begin() + 1)) {
        if (transLigand(square, ligands[1]) != ligands[2]) {
            continue;
        }
        std::vector<bool> moves(bare.atomCount());
        for (const AtomIndex start : {ligands[0], ligands[1]}) {
            for (const AtomIndex atom : walkFrom(bare, start, square.centre).order) {
                moves[atom] = true;
            }
        }
        if (moves[ligands[2]] || moves[ligands[3]]) {
            continue;
        }
        const Motion flip = reflectionIn(centre, unit(positions[ligands[0]] - centre) +
                                                     unit(positions[ligands[1]] - centre));
        for (AtomIndex atom = 0; atom < bare.atomCount(); ++atom) {
            positions[atom] = moves[atom] ? flip(positions[atom]) : positions[atom];
        }
        return true;
    }
    return false;
}

/// Of the atoms that a point stands for.
Point middleOf(const AtomGroup& group, const Positions& positions) {
    Point sum;
    for (const AtomIndex atom : std::span(group.atoms).subspan(1)) {
        sum += positions[atom];
    }
    return sum / static_cast<double>(group.atoms.size() - 1);
}

/// As the iron of ferrocene.
bool isSandwiched(const Molecule& molecule, AtomIndex atom) {
    return molecule.degree(atom) == 2 &&
           std::ranges::all_of(molecule.neighbours(atom), [&](Neighbour next) {
               return molecule.atom(next.atom).placeholder == Placeholder::MultiCentre;
           });
}

} // namespace

std::optional<Problem> orderSquareLigands(const Molecule& bare, Positions& positions) {
    for (const OtherStereo& other : bare.stereo.others) {
        if (other.kind == OtherStereo::Kind::SquarePlanar &&
            std::ranges::count(other.neighbours, noAtom) == 0 &&
            !orderSquare(bare, other, positions)) {
            return Problem{"no layout was found that keeps the order of the ligands at atom " +
                           std::to_string(other.centre + 1)};
        }
    }
    return std::nullopt;
}

void seatLigandsOnMiddles(const Molecule& molecule, Positions& positions) {
    /// From a metal to the middle of a ring, in bonds.
    constexpr double reach = 2;
    std::vector<bool> seated(molecule.atomCount());
    for (const AtomGroup& group : molecule.groups) {
        if (!group.isAttachment() || molecule.degree(group.atoms.front()) != 1) {
            continue;
        }
        const AtomIndex point = group.atoms.front();
        const AtomIndex partner = molecule.neighbours(point).front().atom;
        const std::vector<AtomIndex> ligand = walkFrom(molecule, group.atoms[1]).order;
        const std::vector<AtomIndex> own = walkFrom(molecule, point).order;
        const Point middle = middleOf(group, positions);
        const Point inwards = isSandwiched(molecule, partner)
                                  ? Point{0, seated[partner] ? 1.0 : -1.0}
                                  : unit(positions[point] - positions[partner]);
        if (std::ranges::count(ligand, point) > 0 || (seated[partner] && seated[ligand.front()])) {
            positions[point] = middle;
            continue;
        }
        // The ligand moves to the bond, unless another bond holds it already. Either way the bond
        // leaves it on the side away from the rest of it.
        Point bulk;
        for (const AtomIndex atom : ligand) {
            bulk += positions[atom] - middle;
        }
        const Point outwards =
            length(bulk) > 0.5 ? unit(bulk) : unit(positions[group.atoms[1]] - middle);
        const bool ligandMoves = !seated[ligand.front()] &&
                                 (group.kind == AtomGroup::Kind::MultiCentre || seated[partner]);
        const double angle = angleOf(inwards) - angleOf(outwards);
        const Motion motion =
            ligandMoves
                ? rotationAbout({}, angle).taking(middle, positions[partner] + inwards * reach)
                : rotationAbout({}, -angle).taking(positions[partner], middle - outwards * reach);
        for (const AtomIndex atom : ligandMoves ? ligand : own) {
            positions[atom] = motion(positions[atom]);
        }
        positions[point] = middleOf(group, positions);
        for (const auto* atoms : {&ligand, &own}) {
            for (const AtomIndex atom : *atoms) {
                seated[atom] = true;
            }
        }
    }
}

std::vector<std::vector<AtomIndex>> joinedByMiddles(const Molecule& molecule,
                                                    std::vector<std::vector<AtomIndex>> parts) {
    const auto partOf = [&](AtomIndex atom) {
        return std::ranges::find_if(parts, [&](const std::vector<AtomIndex>& part) {
            return std::ranges::count(part, atom) > 0;
        });
    };
    for (const AtomGroup& group : molecule.groups) {
        if (!group.isAttachment()) {
            continue;
        }
        const auto [first, last] = std::minmax({partOf(group.atoms[0]), partOf(group.atoms[1])});
        if (first != last) {
            first->insert(first->end(), last->begin(), last->end());
            parts.erase(last);
        }
    }
    return parts;
}

std::vector<AtomIndex> coordinationSpheres(const Molecule& drawing) {
    std::vector<AtomIndex> atoms;
    for (AtomIndex atom = 0; atom < drawing.atomCount(); ++atom) {
        const Element element = drawing.atom(atom).element;
        const bool isWedged = std::ranges::any_of(drawing.neighbours(atom), [&](Neighbour next) {
            return wedgeHeight(drawing.bond(next.bond), atom) != 0;
        });
        const bool isTransitionMetal = isMetal(element) && groupOf(element) <= 12;
        if (isWedged && drawing.degree(atom) >= (isTransitionMetal ? 4 : 5)) {
            atoms.push_back(atom);
            std::ranges::transform(drawing.neighbours(atom), std::back_inserter(atoms),
                                   &Neighbour::atom);
        }
    }
    for (const AtomGroup& group : drawing.groups) {
        if (group.isAttachment()) {
            atoms.insert(atoms.end(), group.atoms.begin(), group.atoms.end());
            std::ranges::transform(drawing.neighbours(group.atoms.front()),
                                   std::back_inserter(atoms), &Neighbour::atom);
        }
    }
    return atoms;
}

} // namespace locant::layout
