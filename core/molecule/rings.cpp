#include "molecule/rings.h"

#include <algorithm>
#include <set>

namespace locant {
namespace {

/// Calls `found` with the bonds of each ring system: Tarjan's search for blocks, without recursion.
template <typename Found>
void forEachRingSystem(const Molecule& molecule, Found found) {
    struct Visit {
        Neighbour arrival;
        Neighbours::Iterator next;
        std::size_t firstBond = 0;
        /// The earliest atom that a bond from here or below leads back to.
        int reach = 0;
    };
    std::vector<int> visitedAt(molecule.atomCount(), 0);
    std::vector<Visit> path;
    std::vector<BondIndex> bonds;
    path.reserve(molecule.atomCount());
    bonds.reserve(molecule.bondCount());
    int clock = 0;
    const auto enter = [&](Neighbour arrival) {
        visitedAt[arrival.atom] = ++clock;
        path.push_back({arrival, molecule.neighbours(arrival.atom).begin(), bonds.size(), clock});
    };
    for (AtomIndex root = 0; root < molecule.atomCount(); ++root) {
        if (visitedAt[root] == 0) {
            enter({root, noBond});
        }
        while (!path.empty()) {
            Visit& visit = path.back();
            if (visit.next != Neighbours::Iterator{}) {
                const Neighbour neighbour = *visit.next++;
                if (visitedAt[neighbour.atom] == 0) {
                    enter(neighbour);
                    bonds.push_back(neighbour.bond);
                } else if (neighbour.bond != visit.arrival.bond &&
                           visitedAt[neighbour.atom] < visitedAt[visit.arrival.atom]) {
                    visit.reach = std::min(visit.reach, visitedAt[neighbour.atom]);
                    bonds.push_back(neighbour.bond);
                }
                continue;
            }
            const Visit left = visit;
            path.pop_back();
            if (path.empty()) {
                break;
            }
            path.back().reach = std::min(path.back().reach, left.reach);
            if (left.reach >= visitedAt[path.back().arrival.atom]) {
                if (bonds.size() - left.firstBond > 1) {
                    found(bonds.begin() + static_cast<int>(left.firstBond), bonds.end());
                }
                bonds.resize(left.firstBond);
            }
        }
    }
}

/// Finds the shortest ways round from one end of a ring bond to the other.
class RingSearch {
public:
    explicit RingSearch(const Molecule& molecule)
        : molecule_(molecule), inRing_(ringBonds(molecule)), searched_(molecule.bondCount()),
          steps_(molecule.atomCount(), unreached) {}

    std::vector<Ring> run() {
        for (BondIndex bond = 0; bond < molecule_.bondCount(); ++bond) {
            if (inRing_[bond] && !searched_[bond]) {
                searchThrough(bond);
            }
        }
        std::ranges::stable_sort(rings_, {}, &Ring::size);
        return std::move(rings_);
    }

private:
    static constexpr int unreached = -1;
    /// A macrocycle through small rings has very many ways round of one length: one is enough.
    static constexpr int largestWithRivals = 8;
    static constexpr int mostRivals = 8;

    void searchThrough(BondIndex bond) {
        const AtomIndex from = molecule_.bond(bond).begin;
        const AtomIndex to = molecule_.bond(bond).end;
        std::vector<AtomIndex> reached{from};
        steps_[from] = 0;
        for (std::size_t next = 0; steps_[to] == unreached; ++next) {
            for (const Neighbour& neighbour : molecule_.neighbours(reached[next])) {
                if (neighbour.bond != bond && inRing_[neighbour.bond] &&
                    steps_[neighbour.atom] == unreached) {
                    steps_[neighbour.atom] = steps_[reached[next]] + 1;
                    reached.push_back(neighbour.atom);
                }
            }
        }
        walkBack({{to}, {}}, bond);
        for (const AtomIndex atom : reached) {
            steps_[atom] = unreached;
        }
        skipUnbranchedRun({from, bond});
        skipUnbranchedRun({to, bond});
    }

    void walkBack(const Ring& start, BondIndex closure) {
        const std::size_t wanted = steps_[start.atoms[0]] < largestWithRivals ? mostRivals : 1;
        std::vector<Ring> ways{start};
        for (std::size_t way = 0; way < ways.size(); ++way) {
            Ring ring = ways[way];
            while (steps_[ring.atoms.back()] > 0) {
                const AtomIndex atom = ring.atoms.back();
                Neighbour taken;
                for (const Neighbour& back : molecule_.neighbours(atom)) {
                    if (back.bond == closure || steps_[back.atom] != steps_[atom] - 1) {
                        continue;
                    }
                    if (taken.atom == noAtom) {
                        taken = back;
                    } else if (ways.size() < wanted) {
                        extend(ways.emplace_back(ring), back);
                    }
                }
                extend(ring, taken);
            }
            ring.bonds.push_back(closure);
            std::vector<BondIndex> key = ring.bonds;
            std::ranges::sort(key);
            if (known_.insert(std::move(key)).second) {
                rings_.push_back(std::move(ring));
            }
        }
    }

    static void extend(Ring& ring, Neighbour next) {
        ring.atoms.push_back(next.atom);
        ring.bonds.push_back(next.bond);
    }

    /// Bonds joined by an atom with no third ring bond lie in the same rings.
    void skipUnbranchedRun(Neighbour at) {
        while (true) {
            searched_[at.bond] = true;
            Neighbour onward;
            int ways = 0;
            for (const Neighbour& neighbour : molecule_.neighbours(at.atom)) {
                if (inRing_[neighbour.bond] && neighbour.bond != at.bond) {
                    onward = neighbour;
                    ++ways;
                }
            }
            if (ways != 1 || searched_[onward.bond]) {
                return;
            }
            at = onward;
        }
    }

    const Molecule& molecule_;
    std::vector<bool> inRing_;
    std::vector<bool> searched_;
    std::vector<int> steps_;
    std::set<std::vector<BondIndex>> known_;
    std::vector<Ring> rings_;
};

} // namespace

std::vector<RingSystem> ringSystems(const Molecule& molecule) {
    std::vector<RingSystem> systems;
    forEachRingSystem(molecule, [&](auto first, auto last) {
        RingSystem& system = systems.emplace_back(RingSystem{{}, {first, last}});
        system.atoms.reserve(2 * system.bonds.size());
        for (const BondIndex bond : system.bonds) {
            system.atoms.push_back(molecule.bond(bond).begin);
            system.atoms.push_back(molecule.bond(bond).end);
        }
        std::ranges::sort(system.bonds);
        std::ranges::sort(system.atoms);
        system.atoms.erase(std::ranges::unique(system.atoms).begin(), system.atoms.end());
    });
    return systems;
}

std::vector<bool> ringBonds(const Molecule& molecule) {
    std::vector<bool> inRing(molecule.bondCount());
    forEachRingSystem(molecule, [&](auto first, auto last) {
        std::for_each(first, last, [&](BondIndex bond) { inRing[bond] = true; });
    });
    return inRing;
}

std::vector<Ring> smallestRings(const Molecule& molecule) {
    return RingSearch(molecule).run();
}

} // namespace locant
