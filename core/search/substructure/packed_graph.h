#pragma once

#include "search/substructure/graph.h"

namespace locant::substructure {

/// A search graph in two fifths of the room, for keeping by the hundred thousand.
class PackedGraph {
public:
    explicit PackedGraph(const SearchGraph& graph);

    const Fingerprint& fingerprint() const { return fingerprint_; }
    /// Uses the room that `graph` already has.
    void unpackInto(SearchGraph& graph) const;

private:
    Fingerprint fingerprint_;
    /// The count of atoms and of links; the kind and the source of each atom; the links. A kind
    /// is the number of the first atom that has it, and is spelt out there.
    std::vector<std::uint8_t> bytes_;
};

} // namespace locant::substructure
