#pragma once

#include "wln/write/atom_symbols.h"

#include <compare>
#include <span>
#include <vector>

namespace locant::wln {

/// How far a branch reaches, in the order in which Miller's rules count.
struct Reach {
    /// Ring systems other than benzene.
    int rings = 0;
    int branchSymbols = 0;
    int symbols = 0;

    auto operator<=>(const Reach&) const = default;
    Reach operator+(const Reach& other) const {
        return {rings + other.rings, branchSymbols + other.branchSymbols, symbols + other.symbols};
    }
};

/// The molecule with each ring system and each run of carbons drawn together into one node, which
/// leaves a tree for each component.
class SymbolTree {
public:
    enum class Kind { Atom, Number, Benzene, Rings, SpiroAtom };

    struct Node {
        Kind kind = Kind::Atom;
        /// The atom, the length of the run, or the index of the ring system.
        int value = 0;
        int firstLink = 0;
        int linkCount = 0;
    };

    /// A bond as seen from one of its ends. A spiro atom is linked to each of its systems.
    struct Link {
        int from = 0;
        int to = 0;
        int reverse = 0;
        /// The atom at the near end.
        AtomIndex atom = noAtom;
        int unsaturation = 0;
        /// The longest chain that starts with this link.
        Reach reach;
    };

    SymbolTree(const Molecule& molecule, const std::vector<RingSystem>& systems,
               const Symbols& symbols);

    const std::vector<Node>& nodes() const { return nodes_; }
    const std::vector<Link>& links() const { return links_; }
    /// The nodes of each component.
    const std::vector<std::vector<int>>& components() const { return components_; }
    /// The longest chain that starts at this node.
    Reach reachFrom(int index) const;

private:
    std::vector<int> addNodes(const Molecule& molecule, const std::vector<RingSystem>& systems);
    void addLinks(const Molecule& molecule, const std::vector<RingSystem>& systems,
                  const std::vector<int>& nodeOf);
    void measure();
    void measureLink(int index);
    Reach weightOf(int index) const;

    const Symbols& symbols_;
    std::vector<Node> nodes_;
    std::vector<Link> links_;
    std::vector<std::vector<int>> components_;
};

} // namespace locant::wln
