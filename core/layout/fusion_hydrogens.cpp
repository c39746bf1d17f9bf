#include "layout/fusion_hydrogens.h"

#include "layout/flaws.h"
#include "layout/near_pairs.h"
#include "molecule/rings.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::layout {
namespace {

constexpr int bondsOfAFusion = 3;
/// A wedge to a hydrogen is as long as any other, unless that leaves its label no room.
constexpr std::array hydrogenBondLengths{1.0, 0.85};
constexpr int berthsOfAHydrogen = bondsOfAFusion * hydrogenBondLengths.size();

/// The atoms of rings whose every bond, but for one to hydrogen, lies in a ring or leads to a
/// stereocentre, and so would make a poor wedge.
std::vector<bool> fusionsOf(const Molecule& molecule) {
    const std::vector<bool> inRing = ringBonds(molecule);
    std::vector<bool> isCentre(molecule.atomCount());
    for (const TetrahedralCentre& centre : molecule.stereo.centres) {
        isCentre[centre.centre] = true;
    }
    std::vector<bool> isFusion(molecule.atomCount());
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        int ringBondCount = 0;
        int bondsToCentres = 0;
        for (const Neighbour next : molecule.neighbours(atom)) {
            ringBondCount += inRing[next.bond] ? 1 : 0;
            bondsToCentres += !inRing[next.bond] && isCentre[next.atom] ? 1 : 0;
        }
        isFusion[atom] = ringBondCount > 0 && ringBondCount + bondsToCentres == bondsOfAFusion;
    }
    return isFusion;
}

AtomIndex bearerOf(const Molecule& molecule, AtomIndex hydrogen) {
    return molecule.neighbours(hydrogen).front().atom;
}

/// A place between two bonds that a hydrogen could take.
struct Berth {
    Point at;
    double crowding = 0;
    /// The berths that this one crowds once it is taken, and by how much.
    std::vector<std::pair<int, double>> rivals;
};

void addBerths(const Molecule& molecule, const Positions& positions, AtomIndex hydrogen,
               std::vector<Berth>& berths) {
    constexpr double crowdingPerLengthLost = 4;
    const AtomIndex bearer = bearerOf(molecule, hydrogen);
    std::vector<double> angles;
    for (const Neighbour next : molecule.neighbours(bearer)) {
        if (next.atom != hydrogen) {
            angles.push_back(angleOf(positions[next.atom] - positions[bearer]));
        }
    }
    std::ranges::sort(angles);
    angles.push_back(angles.front() + degrees(360));
    for (int nth = 0; nth < bondsOfAFusion; ++nth) {
        const Point along = direction((angles[nth] + angles[nth + 1]) / 2);
        // Other things being equal it stands upright, as on a steroid.
        for (const double size : hydrogenBondLengths) {
            berths.push_back({positions[bearer] + along * size,
                              0.6 * std::abs(along.x) + crowdingPerLengthLost * (1 - size)});
        }
    }
}

} // namespace

void addFusionHydrogens(Molecule& molecule) {
    if (molecule.stereo.centres.empty()) {
        return;
    }
    const std::vector<bool> isFusion = fusionsOf(molecule);
    std::vector<bool> abbreviated(molecule.atomCount());
    for (const Abbreviation& group : molecule.abbreviations) {
        for (const AtomIndex atom : group.atoms) {
            abbreviated[atom] = true;
        }
    }
    for (const TetrahedralCentre& centre : molecule.stereo.centres) {
        const AtomIndex atom = centre.centre;
        if (!abbreviated[atom] && molecule.degree(atom) == bondsOfAFusion &&
            hydrogenCount(molecule, atom) == 1 && isFusion[atom]) {
            molecule.addBond(atom, molecule.addAtom({.element = Element::H}));
            setHydrogenCount(molecule, atom, 0);
        }
    }
}

std::vector<AtomIndex> fusionHydrogens(const Molecule& molecule) {
    std::vector<AtomIndex> hydrogens;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (molecule.atom(atom).element == Element::H && molecule.degree(atom) == 1 &&
            molecule.degree(bearerOf(molecule, atom)) == bondsOfAFusion + 1) {
            hydrogens.push_back(atom);
        }
    }
    if (!hydrogens.empty()) {
        const std::vector<bool> isFusion = fusionsOf(molecule);
        std::erase_if(hydrogens,
                      [&](AtomIndex atom) { return !isFusion[bearerOf(molecule, atom)]; });
    }
    return hydrogens;
}

void placeFusionHydrogens(const Molecule& molecule, const std::vector<AtomIndex>& hydrogens,
                          Positions& positions) {
    constexpr double reach = 1.2;
    std::vector<Berth> berths;
    std::vector<bool> waiting(molecule.atomCount());
    for (const AtomIndex hydrogen : hydrogens) {
        addBerths(molecule, positions, hydrogen, berths);
        waiting[hydrogen] = true;
    }
    // The berths come first, then the atoms and the middles of the bonds.
    Positions points(berths.size());
    std::ranges::transform(berths, points.begin(), &Berth::at);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!waiting[atom]) {
            points.push_back(positions[atom]);
        }
    }
    for (const Bond& bond : molecule.bonds()) {
        if (!waiting[bond.begin] && !waiting[bond.end]) {
            points.push_back((positions[bond.begin] + positions[bond.end]) / 2);
        }
    }
    forEachNearPair(points, reach, [&](int one, int other, double gap) {
        const auto [first, second] = std::minmax(one, other);
        const double crowding = 10 * std::pow(reach - gap, 4);
        if (second < std::ssize(berths)) {
            berths[first].rivals.emplace_back(second, crowding);
        } else if (first < std::ssize(berths)) {
            berths[first].crowding += crowding;
        }
    });
    auto own = berths.begin();
    for (const AtomIndex hydrogen : hydrogens) {
        const Berth& best =
            *std::ranges::min_element(own, own + berthsOfAHydrogen, {}, &Berth::crowding);
        positions[hydrogen] = best.at;
        for (const auto& [rival, crowding] : best.rivals) {
            berths[rival].crowding += crowding;
        }
        own += berthsOfAHydrogen;
    }
}

void settleFusionHydrogens(Molecule& molecule, AtomIndex firstAdded) {
    if (firstAdded == molecule.atomCount()) {
        return;
    }
    constexpr double worstBearable = 1.5;
    std::vector<AtomIndex> crowded;
    std::vector<bool> isCrowded(molecule.atomCount());
    for (const Conflict& conflict : flawsOf(molecule, positionsOf(molecule), {}).conflicts) {
        const AtomIndex atom = std::max(conflict.first, conflict.second);
        if (atom >= firstAdded && conflict.penalty > worstBearable && !isCrowded[atom]) {
            isCrowded[atom] = true;
            crowded.push_back(atom);
        }
    }
    std::vector<AtomIndex> bearers;
    bearers.reserve(crowded.size());
    for (const AtomIndex hydrogen : crowded) {
        bearers.push_back(bearerOf(molecule, hydrogen));
    }
    molecule.removeAtoms(crowded);
    for (const AtomIndex bearer : bearers) {
        setHydrogenCount(molecule, bearer, 1);
    }
    for (TetrahedralCentre& centre : molecule.stereo.centres) {
        for (const Neighbour next : molecule.neighbours(centre.centre)) {
            if (next.atom >= firstAdded) {
                std::ranges::replace(centre.neighbours, noAtom, next.atom);
            }
        }
    }
}

} // namespace locant::layout
