#include "edit/room.h"

#include "edit/target.h"
#include "molecule/hidden_atoms.h"
#include "molecule/projections.h"

#include <algorithm>

namespace locant::edit {
namespace {

double angleTowards(const Molecule& molecule, AtomIndex from, AtomIndex to) {
    return angleOf(molecule.atom(to).position - molecule.atom(from).position);
}

/// A triple bond, or two double bonds, hold a carbon or a nitrogen straight.
bool isLinear(const Atom& atom, BondOrder first, BondOrder second) {
    return periodOf(atom.element) == 2 && static_cast<int>(first) + static_cast<int>(second) >= 4;
}

std::vector<double> gapMiddles(const Molecule& molecule, AtomIndex atom) {
    std::vector<double> angles;
    for (const Neighbour& neighbour : molecule.neighbours(atom)) {
        angles.push_back(angleTowards(molecule, atom, neighbour.atom));
    }
    std::ranges::sort(angles);
    angles.push_back(angles.front() + degrees(360));
    std::vector<double> middles;
    for (std::size_t i = 1; i < angles.size(); ++i) {
        middles.push_back((angles[i - 1] + angles[i]) / 2);
    }
    return middles;
}

/// The equatorial and axial directions that are still free, if the atom lies in a projection.
std::vector<double> freeProjectedAngles(const Molecule& molecule, AtomIndex atom) {
    std::vector<double> angles;
    for (const Projection& ring : projectionsIn(molecule)) {
        const auto place = std::ranges::find(ring.atoms, atom);
        if (place == ring.atoms.end()) {
            continue;
        }
        for (const Point way : bondDirections(molecule, ring, place - ring.atoms.begin())) {
            if (std::ranges::none_of(molecule.neighbours(atom), [&](Neighbour next) {
                    return std::ranges::count(ring.atoms, next.atom) == 0 &&
                           dot(way, direction(angleTowards(molecule, atom, next.atom))) > 0.7;
                })) {
                angles.push_back(angleOf(way));
            }
        }
        break;
    }
    return angles;
}

} // namespace

double snappedAngle(double angle) {
    return std::round(angle / degrees(15)) * degrees(15);
}

double snappedAngle(const Molecule& molecule, AtomIndex atom, Point towards) {
    const double angle = angleOf(towards - molecule.atom(atom).position);
    if (molecule.degree(atom) > 0) {
        std::vector<double> natural = gapMiddles(molecule, atom);
        if (const double onwards = natural.front(); molecule.degree(atom) == 1) {
            natural = {onwards - degrees(60), onwards, onwards + degrees(60)};
        }
        if (auto projected = freeProjectedAngles(molecule, atom); !projected.empty()) {
            natural = std::move(projected);
        }
        for (const double candidate : natural) {
            if (std::cos(candidate - angle) > std::cos(degrees(10))) {
                return candidate;
            }
        }
    }
    return snappedAngle(angle);
}

double crowding(const Molecule& molecule, Point place) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    double sum = 0;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const Point gap = molecule.atom(atom).position - place;
        const double squared = dot(gap, gap) + 0.05;
        sum += hidden[atom] ? 0 : 1 / (squared * squared);
    }
    return sum;
}

double sproutAngle(const Molecule& molecule, AtomIndex atom, BondOrder order) {
    if (molecule.degree(atom) == 0) {
        return degrees(-30);
    }
    std::vector<double> candidates;
    if (molecule.degree(atom) == 1) {
        const Neighbour last = molecule.neighbours(atom).front();
        const double onwards = angleTowards(molecule, last.atom, atom);
        if (isLinear(molecule.atom(atom), molecule.bond(last.bond).order, order)) {
            return onwards;
        }
        candidates = {onwards - degrees(60), onwards + degrees(60)};
    } else if (const auto projected = freeProjectedAngles(molecule, atom);
               !projected.empty() && order == BondOrder::Single) {
        return projected.front();
    } else {
        candidates = gapMiddles(molecule, atom);
    }
    // Between equals, the more level one keeps a chain running across the page.
    return std::ranges::min(candidates, {}, [&](double angle) {
        return crowding(molecule, molecule.atom(atom).position + direction(angle)) +
               1e-3 * std::abs(std::sin(angle)) + 1e-6 * std::sin(angle);
    });
}

} // namespace locant::edit
