#include "ink/structure/straighten.h"

#include "ink/tuning.h"
#include "molecule/hidden_atoms.h"
#include "molecule/rings.h"

#include <algorithm>
#include <numbers>

namespace locant::ink {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// The places that rings and bonds would like their atoms to have.
class Wishes {
public:
    explicit Wishes(int atoms) : sums_(atoms), weights_(atoms) {}

    void add(AtomIndex atom, Point place, double weight) {
        sums_[atom] += place * weight;
        weights_[atom] += weight;
    }
    Point meanFor(AtomIndex atom) const { return sums_[atom] / weights_[atom]; }

private:
    std::vector<Point> sums_;
    std::vector<double> weights_;
};

/// The nearest multiple of 30 degrees, if that is near.
double snapped(double angle) {
    const double nearest = std::round(angle / (tuning::tidying::gridDegrees * degree)) *
                           tuning::tidying::gridDegrees * degree;
    return std::abs(angle - nearest) < tuning::tidying::snapDegrees * degree ? nearest : angle;
}

void wishForRegular(const Ring& ring, const Molecule& molecule, double bondLength, Wishes& wishes) {
    Point centre;
    for (const AtomIndex atom : ring.atoms) {
        centre += molecule.atom(atom).position / ring.size();
    }
    const auto spoke = [&](int i) { return molecule.atom(ring.atoms[i]).position - centre; };
    const double step = std::copysign(360 * degree / ring.size(), cross(spoke(0), spoke(1)));
    Point first;
    for (int i = 0; i < ring.size(); ++i) {
        first += rotated(spoke(i), -step * i) / ring.size();
    }
    const double radius = bondLength / 2 / std::sin(std::abs(step) / 2);
    // A chair, or a ring of a cage, is drawn out of shape on purpose.
    for (int i = 0; i < ring.size(); ++i) {
        if (distance(spoke(i), rotated(first, step * i)) >
            tuning::tidying::outOfShape * bondLength) {
            return;
        }
    }
    for (int i = 0; i < ring.size(); ++i) {
        wishes.add(ring.atoms[i], centre + direction(snapped(angleOf(first)) + step * i) * radius,
                   tuning::tidying::ringWeight);
    }
}

} // namespace

void straighten(Molecule& molecule, AtomIndex firstNew, double bondLength) {
    const std::vector<Atom> drawn = molecule.atoms();
    const std::vector<AtomIndex> shown = shownAtoms(molecule);
    std::vector<Ring> rings = smallestRings(molecule);
    const auto isHidden = [&](AtomIndex atom) { return shown[atom] != atom; };
    std::erase_if(rings, [&](const Ring& ring) {
        return ring.size() > tuning::tidying::largestRing ||
               std::ranges::any_of(ring.atoms, isHidden);
    });
    for (int round = 0; round < tuning::tidying::rounds; ++round) {
        Wishes wishes(molecule.atomCount());
        for (const Ring& ring : rings) {
            wishForRegular(ring, molecule, bondLength, wishes);
        }
        for (const Bond& bond : molecule.bonds()) {
            if (isHidden(bond.begin) || isHidden(bond.end)) {
                continue;
            }
            const Point from = molecule.atom(bond.begin).position;
            const Point to = molecule.atom(bond.end).position;
            const Point half = direction(snapped(angleOf(to - from))) * (bondLength / 2);
            wishes.add(bond.begin, (from + to) / 2 - half, 1);
            wishes.add(bond.end, (from + to) / 2 + half, 1);
        }
        for (AtomIndex atom = firstNew; atom < molecule.atomCount(); ++atom) {
            const Point home = drawn[atom].position;
            wishes.add(atom, home, tuning::tidying::homeWeight);
            const Point move = wishes.meanFor(atom) - home;
            molecule.atom(atom).position =
                home +
                unit(move) * std::min(length(move), tuning::tidying::furthestMove * bondLength);
        }
    }
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (const AtomIndex label = shown[atom]; label != atom) {
            molecule.atom(atom).position =
                drawn[atom].position + (molecule.atom(label).position - drawn[label].position);
        }
    }
}

} // namespace locant::ink
