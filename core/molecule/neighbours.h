#pragma once

#include "molecule/atom.h"

#include <cstddef>

namespace locant {

struct Neighbour {
    AtomIndex atom = noAtom;
    BondIndex bond = noBond;

    bool operator==(const Neighbour&) const = default;
};

struct NeighbourLink {
    Neighbour neighbour;
    int next = -1;
};

/// The neighbours of one atom, as a forward range.
class Neighbours {
public:
    struct Iterator {
        using value_type = Neighbour;
        using difference_type = std::ptrdiff_t;

        const NeighbourLink* links = nullptr;
        int at = -1;

        bool operator==(const Iterator& other) const { return at == other.at; }
        const Neighbour& operator*() const { return links[at].neighbour; }
        const Neighbour* operator->() const { return &links[at].neighbour; }
        Iterator& operator++() {
            at = links[at].next;
            return *this;
        }
        Iterator operator++(int) {
            const Iterator before = *this;
            ++*this;
            return before;
        }
    };

    Neighbours(const NeighbourLink* links, int first) : first_{links, first} {}

    Iterator begin() const { return first_; }
    Iterator end() const { return {first_.links, -1}; }
    Neighbour front() const { return *first_; }

private:
    Iterator first_;
};

} // namespace locant
