#include "layout/open_chain.h"

#include "layout/flaws.h"
#include "layout/growth.h"
#include "layout/part_layout.h"
#include "molecule/parts.h"
#include "molecule/rings.h"

#include <algorithm>
#include <numeric>

namespace locant::layout {
namespace {

/// A larger ring is drawn as a chain that comes back on itself.
constexpr int largestRigidRing = 8;

std::vector<bool> bondsOfSmallRings(const Molecule& molecule) {
    std::vector<bool> rigid(molecule.bondCount());
    for (const Ring& ring : smallestRings(molecule)) {
        for (const BondIndex bond : ring.bonds) {
            rigid[bond] = rigid[bond] || ring.size() <= largestRigidRing;
        }
    }
    return rigid;
}

Molecule withOnlyBonds(const Molecule& molecule, const std::vector<bool>& kept) {
    Molecule graph;
    for (const Atom& atom : molecule.atoms()) {
        graph.addAtom({.element = atom.element});
    }
    for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
        if (const Bond& bond = molecule.bond(index); kept[index]) {
            graph.addBond(bond.begin, bond.end, bond.order);
        }
    }
    return graph;
}

/// The bonds that stay when one is cut in each macrocycle; empty if that cannot be done.
std::vector<bool> uncutBonds(const Molecule& part, unsigned choice) {
    const std::vector<bool> rigid = bondsOfSmallRings(part);
    std::vector<bool> atStatedBond(part.atomCount());
    for (const DoubleBondGeometry& geometry : part.stereo.doubleBonds) {
        atStatedBond[geometry.chain[1]] = atStatedBond[geometry.chain[2]] = true;
    }
    std::vector<bool> kept(part.bondCount(), true);
    while (true) {
        const Molecule graph = withOnlyBonds(part, kept);
        const std::vector<bool> inRing = ringBonds(graph);
        std::vector<BondIndex> cuttable;
        bool closed = false;
        for (BondIndex index = 0; index < part.bondCount(); ++index) {
            const Bond& bond = part.bond(index);
            if (kept[index] && !rigid[index] && inRing[graph.bondBetween(bond.begin, bond.end)]) {
                closed = true;
                if (bond.valence() <= 1 && !atStatedBond[bond.begin] && !atStatedBond[bond.end]) {
                    cuttable.push_back(index);
                }
            }
        }
        if (cuttable.empty()) {
            return closed ? std::vector<bool>() : kept;
        }
        kept[cuttable[choice % cuttable.size()]] = false;
    }
}

} // namespace

std::optional<OpenChain> cutOpen(const Molecule& part, unsigned choice) {
    const std::vector<bool> kept = uncutBonds(part, choice);
    if (kept.empty()) {
        return std::nullopt;
    }
    OpenChain chain{withOnlyBonds(part, kept), std::vector<AtomIndex>(part.atomCount())};
    std::iota(chain.original.begin(), chain.original.end(), 0);
    Molecule& open = chain.molecule;
    open.stereo.doubleBonds = part.stereo.doubleBonds;
    for (BondIndex index = 0; index < part.bondCount(); ++index) {
        const Bond& bond = part.bond(index);
        for (const AtomIndex end : {bond.begin, bond.end}) {
            if (!kept[index]) {
                open.addBond(end, open.addAtom({}));
                chain.original.push_back(bond.otherEnd(end));
            }
        }
    }
    Draft& draft = chain.draft;
    draft.inPerspective.resize(open.atomCount());
    draft.nearness.resize(open.atomCount());
    std::vector<RingBlock> blocks;
    for (const RingSystem& system : ringSystems(open)) {
        RingBlock& block =
            blocks.emplace_back(RingBlock{system.atoms, extracted(open, system.atoms)});
        const Draft alone = layOutRingSystem(block.system);
        block.shape = alone.positions;
        chain.rigidPenalty += flawsOf(block.system, block.shape, alone.inPerspective).penalty +
                              squashOf(block.system, block.shape);
        for (std::size_t nth = 0; nth < alone.nearness.size(); ++nth) {
            draft.inPerspective[system.atoms[nth]] = alone.inPerspective[nth];
            draft.nearness[system.atoms[nth]] = alone.nearness[nth];
        }
    }
    draft.positions = grow(open, blocks);
    return chain;
}

bool threadsSmallRings(const Molecule& ringSystem) {
    return ringSystems(withOnlyBonds(ringSystem, bondsOfSmallRings(ringSystem))).size() > 1;
}

double squashOf(const Molecule& part, const Positions& positions) {
    constexpr int largestRegularRing = 6;
    constexpr double penaltyPerSquare = 4;
    double squash = 0;
    for (const Ring& ring : smallestRings(part)) {
        const int size = ring.size();
        const double regular = 2 * std::cos(degrees(180) / size);
        for (int nth = 0; nth < size && size <= largestRegularRing; ++nth) {
            const double span =
                distance(positions[ring.atoms[nth]], positions[ring.atoms[(nth + 2) % size]]);
            squash += penaltyPerSquare * (span - regular) * (span - regular);
        }
    }
    return squash;
}

} // namespace locant::layout
