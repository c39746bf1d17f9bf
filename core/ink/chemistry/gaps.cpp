#include "ink/chemistry/gaps.h"

#include "ink/chemistry/priors.h"
#include "ink/geometry/path.h"
#include "molecule/hidden_atoms.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace locant::ink {
namespace {

bool isLikely(const DraftBond& bond) {
    return std::ranges::min(bond.options, {}, &BondOption::cost).shape != BondShape::Absent;
}

bool isBareCorner(const DraftAtom& atom) {
    return atom.existing == noAtom && atom.charge == 0 &&
           std::ranges::min(atom.options, {}, &LabelOption::cost).text.empty();
}

/// For each atom, the one that it becomes.
std::vector<int> joinLooseEnds(Draft& draft) {
    std::vector<std::vector<int>> neighbours(draft.atoms.size());
    for (const DraftBond& bond : draft.bonds) {
        if (isLikely(bond)) {
            neighbours[bond.from].push_back(bond.to);
            neighbours[bond.to].push_back(bond.from);
        }
    }
    std::vector<int> ends;
    std::vector<Point> places;
    for (int atom = 0; atom < std::ssize(draft.atoms); ++atom) {
        if (neighbours[atom].size() == 1 && isBareCorner(draft.atoms[atom])) {
            ends.push_back(atom);
            places.push_back(draft.atoms[atom].position / draft.bondLength);
        }
    }
    std::vector<int> becomes(draft.atoms.size());
    std::iota(becomes.begin(), becomes.end(), 0);
    std::vector<bool> isJoined(draft.atoms.size());
    for (const ClosePair& pair : closePairs(places, prior::closedGap)) {
        const auto [kept, lost] = std::minmax(ends[pair.first], ends[pair.second]);
        if (!isJoined[kept] && !isJoined[lost] && neighbours[kept] != neighbours[lost] &&
            neighbours[kept][0] != lost) {
            isJoined[kept] = isJoined[lost] = true;
            becomes[lost] = kept;
            Point& position = draft.atoms[kept].position;
            position = (position + draft.atoms[lost].position) / 2;
            draft.atoms[lost].options = {{}};
        }
    }
    return becomes;
}

/// Whether the last bond of a chain runs across a bond of `other`, as an overshoot does.
bool overshoots(const Molecule& molecule, AtomIndex end, AtomIndex other) {
    const auto placeOf = [&](AtomIndex atom) { return molecule.atom(atom).position; };
    const Point start = placeOf(molecule.neighbours(end).front().atom);
    return molecule.degree(other) == 1 &&
           segmentsCross(start, placeOf(end), placeOf(other),
                         placeOf(molecule.neighbours(other).front().atom));
}

} // namespace

Draft withGapsClosed(Draft draft) {
    const int count = static_cast<int>(draft.atoms.size());
    for (DraftAtom& atom : draft.atoms) {
        atom.options.resize(std::max<std::size_t>(1, atom.options.size()));
    }
    std::erase_if(draft.bonds, [&](const DraftBond& bond) {
        return bond.options.empty() || std::min(bond.from, bond.to) < 0 ||
               std::max(bond.from, bond.to) >= count;
    });
    const std::vector<int> becomes = joinLooseEnds(draft);
    std::map<std::pair<int, int>, std::size_t> places;
    std::vector<DraftBond> bonds;
    for (DraftBond& bond : draft.bonds) {
        bond.from = becomes[bond.from];
        bond.to = becomes[bond.to];
        if (bond.from == bond.to) {
            continue;
        }
        const auto [place, isNew] =
            places.try_emplace(std::minmax(bond.from, bond.to), bonds.size());
        if (isNew) {
            bonds.push_back(std::move(bond));
        } else if (!isLikely(bonds[place->second])) {
            bonds[place->second] = std::move(bond);
        }
    }
    draft.bonds = std::move(bonds);
    return draft;
}

std::vector<Doubt> doubtfulGaps(const Molecule& molecule, const std::vector<AtomIndex>& atoms,
                                double bondLength) {
    const std::vector<bool> hidden = hiddenAtoms(molecule);
    std::vector<bool> isLoose(molecule.atomCount());
    for (const AtomIndex atom : atoms) {
        isLoose[atom] = molecule.degree(atom) == 1;
    }
    std::vector<AtomIndex> shown;
    std::vector<Point> places;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (!hidden[atom] && molecule.degree(atom) > 0) {
            shown.push_back(atom);
            places.push_back(molecule.atom(atom).position / bondLength);
        }
    }
    std::vector<Doubt> doubts;
    for (const ClosePair& pair : closePairs(places, prior::doubtfulOvershoot)) {
        const bool firstIsLoose = isLoose[shown[pair.first]];
        const AtomIndex end = shown[firstIsLoose ? pair.first : pair.second];
        const AtomIndex other = shown[firstIsLoose ? pair.second : pair.first];
        if (!isLoose[end]) {
            continue;
        }
        const AtomIndex stem = molecule.neighbours(end).front().atom;
        if (stem != other && molecule.bondBetween(stem, other) == noBond &&
            (pair.distance < prior::doubtfulGap || overshoots(molecule, end, other))) {
            doubts.push_back({Doubt::Kind::Gap, end, other});
            isLoose[end] = isLoose[other] = false;
        }
    }
    return doubts;
}

} // namespace locant::ink
