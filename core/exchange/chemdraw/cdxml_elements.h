#pragma once

// The flat view of version 1.0, for programs written against it. See `tree/node.h`.

#include "bridges/rdkit.h"
#include "molecule/atom.h"
#include "molecule/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::exchange {

using bridges::StatedTable;

/// An `n` element: an atom, a label, or a group that holds nodes of its own.
struct CdxmlNode {
    int id = 0;
    /// The index of the group that it lies in, or -1.
    int parent = -1;
    Atom atom;
    /// The text shown at the node.
    std::string label;
    /// Whether only the label says what the node is.
    bool isLabelOnly = false;
    bool isGroup = false;
    /// The ids of a group's bonds, and of its connection points, in matching order.
    std::vector<int> bondOrdering;
    std::vector<int> connectionOrder;
};

/// A `b` element. The ends of `bond` are ids of nodes.
struct CdxmlBond {
    int id = 0;
    Bond bond;
    bool aromatic = false;
};

struct CdxmlElements {
    /// A group comes before the nodes in it.
    std::vector<CdxmlNode> nodes;
    std::vector<CdxmlBond> bonds;
    std::string captions;
};

/// What is not part of a structure is named among the losses of `table`.
Result<CdxmlElements> readCdxmlElements(std::string_view text, StatedTable& table);

} // namespace locant::exchange
