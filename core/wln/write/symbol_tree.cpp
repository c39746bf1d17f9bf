#include "wln/write/symbol_tree.h"

#include "wln/write/ring_description.h"

#include <algorithm>

namespace locant::wln {

SymbolTree::SymbolTree(const Molecule& molecule, const std::vector<RingSystem>& systems,
                       const Symbols& symbols)
    : symbols_(symbols) {
    addLinks(molecule, systems, addNodes(molecule, systems));
    measure();
}

/// Node n is ring system n. Returns the node of each atom; -1 for an oxygen of V or W.
std::vector<int> SymbolTree::addNodes(const Molecule& molecule,
                                      const std::vector<RingSystem>& systems) {
    std::vector<int> nodeOf(molecule.atomCount(), -1);
    nodes_.reserve(molecule.atomCount());
    const auto add = [&](Kind kind, int value) {
        nodes_.push_back({kind, value});
        return static_cast<int>(nodes_.size()) - 1;
    };
    const int systemCount = static_cast<int>(systems.size());
    for (int index = 0; index < systemCount; ++index) {
        add(isBenzene(molecule, systems[index], symbols_) ? Kind::Benzene : Kind::Rings, index);
    }
    for (int index = 0; index < systemCount; ++index) {
        for (const AtomIndex atom : systems[index].atoms) {
            if (nodeOf[atom] < systemCount) {
                nodeOf[atom] = nodeOf[atom] < 0 ? index : add(Kind::SpiroAtom, atom);
            }
        }
    }
    const auto isFreeCarbon = [&](AtomIndex atom) {
        return nodeOf[atom] < 0 && symbols_.atoms[atom].letters.empty();
    };
    std::vector<AtomIndex> run;
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        if (nodeOf[atom] >= 0 || symbols_.atoms[atom].absorbed) {
            continue;
        }
        if (!isFreeCarbon(atom)) {
            nodeOf[atom] = add(Kind::Atom, atom);
            continue;
        }
        nodeOf[atom] = add(Kind::Number, 0);
        run.assign(1, atom);
        for (std::size_t at = 0; at < run.size(); ++at) {
            for (const Neighbour& next : molecule.neighbours(run[at])) {
                if (molecule.bond(next.bond).order == BondOrder::Single &&
                    isFreeCarbon(next.atom)) {
                    nodeOf[next.atom] = nodeOf[atom];
                    run.push_back(next.atom);
                }
            }
        }
        nodes_.back().value = static_cast<int>(run.size());
    }
    return nodeOf;
}

void SymbolTree::addLinks(const Molecule& molecule, const std::vector<RingSystem>& systems,
                          const std::vector<int>& nodeOf) {
    const auto forEachJoin = [&](auto join) {
        for (BondIndex index = 0; index < molecule.bondCount(); ++index) {
            const Bond& bond = molecule.bond(index);
            const int begin = nodeOf[bond.begin];
            const int end = nodeOf[bond.end];
            if (!symbols_.inRing[index] && begin >= 0 && end >= 0 && begin != end) {
                join(begin, bond.begin, end, bond.end, symbols_.unsaturation[index]);
            }
        }
        for (int index = 0; index < static_cast<int>(systems.size()); ++index) {
            for (const AtomIndex atom : systems[index].atoms) {
                if (nodeOf[atom] != index) {
                    join(index, atom, nodeOf[atom], atom, 0);
                }
            }
        }
    };
    forEachJoin([&](int begin, AtomIndex, int end, AtomIndex, int) {
        ++nodes_[begin].linkCount;
        ++nodes_[end].linkCount;
    });
    int total = 0;
    for (Node& node : nodes_) {
        node.firstLink = total;
        total += std::exchange(node.linkCount, 0);
    }
    links_.resize(total);
    forEachJoin([&](int begin, AtomIndex beginAtom, int end, AtomIndex endAtom, int unsaturation) {
        const int out = nodes_[begin].firstLink + nodes_[begin].linkCount++;
        const int back = nodes_[end].firstLink + nodes_[end].linkCount++;
        links_[out] = {begin, end, back, beginAtom, unsaturation};
        links_[back] = {end, begin, out, endAtom, unsaturation};
    });
}

/// Measures the links that lead away from some root, from the leaves in, and then their reverses.
void SymbolTree::measure() {
    std::vector<char> seen(nodes_.size());
    std::vector<int> outward;
    outward.reserve(nodes_.size());
    for (int root = 0; root < static_cast<int>(nodes_.size()); ++root) {
        if (seen[root] != 0) {
            continue;
        }
        seen[root] = 1;
        std::vector<int>& component = components_.emplace_back(1, root);
        for (std::size_t at = 0; at < component.size(); ++at) {
            const Node& node = nodes_[component[at]];
            for (int link = node.firstLink; link < node.firstLink + node.linkCount; ++link) {
                if (std::exchange(seen[links_[link].to], 1) == 0) {
                    component.push_back(links_[link].to);
                    outward.push_back(link);
                }
            }
        }
    }
    std::for_each(outward.rbegin(), outward.rend(), [&](int link) { measureLink(link); });
    for (const int link : outward) {
        measureLink(links_[link].reverse);
    }
}

void SymbolTree::measureLink(int index) {
    Link& link = links_[index];
    const Node& node = nodes_[link.to];
    const Reach own = weightOf(link.to) + Reach{.symbols = link.unsaturation};
    Reach longest;

    for (int onward = node.firstLink; onward < node.firstLink + node.linkCount; ++onward) {
        if (onward != link.reverse) {
            longest = std::max(longest, links_[onward].reach);
        }
    }
    link.reach = own + longest;
}

Reach SymbolTree::weightOf(int index) const {
    const Node& node = nodes_[index];
    const int branches = node.linkCount > 2 ? 1 : 0;
    switch (node.kind) {
    case Kind::Atom:
        return {0, branches, 1 + symbols_.atoms[node.value].hydrogens};
    case Kind::Number:
        return {0, 0, static_cast<int>(std::to_string(node.value).size())};
    case Kind::Benzene:
        return {0, branches, 1};
    case Kind::Rings:
        return {1, branches, 1};
    case Kind::SpiroAtom:
        break;
    }
    return {};
}

Reach SymbolTree::reachFrom(int index) const {
    const Node& node = nodes_[index];
    Reach longest;
    for (const Link& link : std::span(links_).subspan(node.firstLink, node.linkCount)) {
        longest = std::max(longest, link.reach);
    }
    return weightOf(index) + longest;
}

} // namespace locant::wln
