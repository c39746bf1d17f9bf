#include "layout/growth.h"

#include "layout/ports.h"
#include "layout/walk.h"
#include "molecule/rings.h"

#include <algorithm>

namespace locant::layout {
namespace {

/// An atom that has its place, while what lies beyond it has none.
struct Bud {
    AtomIndex atom = noAtom;
    AtomIndex parent = noAtom;
    /// The ring system to be set in at a spiro atom.
    int block = -1;
    double heading = 0;
    /// The general direction that the branch should keep.
    double course = 0;
    /// The side to which the chain last turned; 0 if it has a free choice.
    double lastTurn = 0;
};

/// The limbs of one atom of a ring system, with the angles at which they leave it.
struct Port {
    AtomIndex atom = noAtom;
    Limb limb;
    double angle = 0;
};

class Growth {
public:
    Growth(const Molecule& molecule, const std::vector<RingBlock>& blocks)
        : molecule_(molecule), blocks_(blocks), inRing_(ringBonds(molecule)),
          blocksAt_(molecule.atomCount()), geometryAt_(molecule.atomCount()),
          reach_(molecule.atomCount()), positions_(molecule.atomCount()) {
        for (int block = 0; block < std::ssize(blocks); ++block) {
            for (const AtomIndex atom : blocks[block].atoms) {
                blocksAt_[atom].push_back(block);
            }
        }
        for (const DoubleBondGeometry& geometry : molecule.stereo.doubleBonds) {
            geometryAt_[geometry.chain[1]] = geometryAt_[geometry.chain[2]] = &geometry;
        }
    }

    Positions run() {
        const AtomIndex root = walkFrom(molecule_, 0).order.back();
        const Walk walk = walkFrom(molecule_, root);
        for (auto atom = walk.order.rbegin(); *atom != root; ++atom) {
            double& above = reach_[walk.back[*atom].atom];
            // Of two branches of one length, the one with more atoms goes first.
            above = std::max(above, reach_[*atom] + 1) + 0.01;
        }
        for (buds_.push_back({.atom = root, .heading = degrees(30)}); !buds_.empty();) {
            const Bud bud = buds_.back();
            buds_.pop_back();
            if (blocksAt_[bud.atom].empty()) {
                growChain(bud);
            } else {
                growRings(bud);
            }
        }
        return std::move(positions_);
    }

private:
    double reachOf(const Limb& limb) const { return limb.atom == noAtom ? 2 : reach_[limb.atom]; }

    /// The longest first.
    std::vector<Limb> limbsAt(AtomIndex atom, int ownBlock) const {
        std::vector<Limb> limbs;
        for (const Neighbour next : molecule_.neighbours(atom)) {
            if (!inRing_[next.bond]) {
                limbs.push_back({.atom = next.atom, .isBulky = molecule_.degree(next.atom) > 1});
            }
        }
        for (const int block : blocksAt_[atom]) {
            if (block != ownBlock) {
                limbs.push_back({.block = block});
            }
        }
        std::ranges::stable_sort(limbs, std::greater(), [&](const Limb& limb) {
            const bool isDouble =
                limb.atom != noAtom &&
                molecule_.bond(molecule_.bondBetween(atom, limb.atom)).valence() > 1;
            return std::pair(reachOf(limb), !isDouble);
        });
        return limbs;
    }

    /// The geometry that the bud's own bond must get, as its far end is being drawn.
    const DoubleBondGeometry* geometryInto(const Bud& bud) const {
        const DoubleBondGeometry* geometry = geometryAt_[bud.atom];
        return bud.parent != noAtom && geometry == geometryAt_[bud.parent] ? geometry : nullptr;
    }

    /// Whether a chain atom lies at a double bond that breaks the zigzag.
    bool isAtStatedBond(AtomIndex atom) const {
        return atom != noAtom && geometryAt_[atom] != nullptr;
    }

    void growChain(const Bud& bud) {
        std::vector<Limb> limbs = limbsAt(bud.atom, -1);
        std::erase_if(limbs, [&](const Limb& limb) { return limb.atom == bud.parent; });
        if (limbs.empty()) {
            return;
        }
        const std::vector<double> turns = chainTurns(molecule_, bud.atom, limbs);
        const auto placeLimbs = [&](double side) {
            for (std::size_t nth = 0; nth < limbs.size(); ++nth) {
                positions_[limbs[nth].atom] =
                    positions_[bud.atom] + direction(bud.heading + side * turns[nth]);
            }
        };
        const double offCourse = std::sin(bud.course - bud.heading);
        const bool isFree =
            bud.lastTurn == 0 || isAtStatedBond(bud.atom) || isAtStatedBond(bud.parent);
        double side = isFree && std::abs(offCourse) > 0.01 ? std::copysign(1, offCourse)
                      : bud.lastTurn > 0                   ? -1
                                                           : 1;
        placeLimbs(side);
        if (const auto* geometry = geometryInto(bud);
            geometry && !isDrawnRight(positions_, *geometry)) {
            placeLimbs(side = -side);
        }
        for (std::size_t nth = 0; nth < limbs.size(); ++nth) {
            const double turn = side * turns[nth];
            const bool straight = std::abs(turn) < 0.01;
            const double heading = bud.heading + turn;
            buds_.push_back({limbs[nth].atom, bud.atom, -1, heading,
                             nth == 0 ? bud.course : heading + turn / 10,
                             straight || nth > 0 ? (nth > 0 ? 0 : bud.lastTurn) : turn});
        }
    }

    std::vector<Port> portsOf(int index, const Bud& bud) const {
        const RingBlock& block = blocks_[index];
        std::vector<Port> ports;
        for (AtomIndex local = 0; local < block.system.atomCount(); ++local) {
            const AtomIndex atom = block.atoms[local];
            // The system that came first at a spiro atom has placed all the limbs of that atom.
            const bool isJoint = atom == bud.atom && bud.block >= 0;
            const std::vector<Limb> limbs = isJoint ? std::vector<Limb>(1) : limbsAt(atom, index);
            if (!limbs.empty()) {
                const std::vector<double> angles = ringPorts(block, local, limbs);
                for (std::size_t nth = 0; nth < limbs.size(); ++nth) {
                    ports.push_back({atom, limbs[nth], angles[nth]});
                }
            }
        }
        return ports;
    }

    void growRings(const Bud& bud) {
        const int index = bud.block >= 0 ? bud.block : blocksAt_[bud.atom].front();
        const RingBlock& block = blocks_[index];
        std::vector<Port> ports = portsOf(index, bud);
        const auto entry = std::ranges::find_if(ports, [&](const Port& port) {
            return port.atom == bud.atom && port.limb.atom == bud.parent && port.limb.block < 0;
        });
        const double inwards = entry == ports.end() ? 0 : entry->angle + degrees(180);
        if (entry != ports.end()) {
            ports.erase(entry);
        }
        const auto main = std::ranges::max_element(
            ports, {}, [&](const Port& port) { return reachOf(port.limb); });
        const Point joint =
            block.shape[std::ranges::lower_bound(block.atoms, bud.atom) - block.atoms.begin()];
        const auto setIn = [&](bool mirrored) {
            const Motion motion =
                Motion{mirrored, direction(bud.heading + (mirrored ? inwards : -inwards))}.taking(
                    joint, positions_[bud.atom]);
            for (std::size_t local = 0; local < block.atoms.size(); ++local) {
                positions_[block.atoms[local]] = motion(block.shape[local]);
            }
            return motion;
        };
        const auto merit = [&](bool mirrored) {
            const Motion motion = setIn(mirrored);
            const auto* geometry = geometryInto(bud);
            return std::pair(geometry == nullptr || isDrawnRight(positions_, *geometry),
                             main == ports.end() ? 0
                                                 : dot(motion.turned(direction(main->angle)),
                                                       direction(bud.course)));
        };
        const Motion motion = setIn(merit(true) > merit(false));
        for (const Port& port : ports) {
            const Point outwards = motion.turned(direction(port.angle));
            const double course =
                &port == &*main
                    ? bud.course
                    : angleOf(outwards - unit(positions_[main->atom] - positions_[port.atom]));
            if (port.limb.block >= 0) {
                buds_.push_back({port.atom, noAtom, port.limb.block, angleOf(outwards), course});
            } else {
                positions_[port.limb.atom] = positions_[port.atom] + outwards;
                buds_.push_back({port.limb.atom, port.atom, -1, angleOf(outwards), course});
            }
        }
    }

    const Molecule& molecule_;
    const std::vector<RingBlock>& blocks_;
    std::vector<bool> inRing_;
    std::vector<std::vector<int>> blocksAt_;
    std::vector<const DoubleBondGeometry*> geometryAt_;
    /// How many bonds lie beyond each atom on the longest way onwards.
    std::vector<double> reach_;
    Positions positions_;
    std::vector<Bud> buds_;
};

} // namespace

Positions grow(const Molecule& molecule, const std::vector<RingBlock>& blocks) {
    return Growth(molecule, blocks).run();
}

} // namespace locant::layout
