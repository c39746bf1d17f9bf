#include "bridges/search_graph.h"

#include <algorithm>

namespace locant::bridges {
namespace {

std::size_t bitFor(int first, int second, int third) {
    constexpr std::uint32_t goldenRatio = 0x9E3779B1;
    return (static_cast<std::uint32_t>((first * 128 + second) * 16 + third) * goldenRatio) >> 24;
}

} // namespace

void Fingerprint::addAtom(int element, int nth) {
    constexpr int mostCounted = 8;
    bits_.set(bitFor(element, 127, std::min(nth, mostCounted)));
}

void Fingerprint::addBond(int firstElement, int secondElement, std::optional<int> kind) {
    const auto [lighter, heavier] = std::minmax(firstElement, secondElement);
    bits_.set(bitFor(lighter, heavier, aromaticBond + 1));
    if (kind) {
        bits_.set(bitFor(lighter, heavier, *kind));
    }
}

const SearchLink* SearchGraph::linkBetween(int first, int second) const {
    for (const SearchLink& link : linksOf(first)) {
        if (link.atom == second) {
            return &link;
        }
    }
    return nullptr;
}

} // namespace locant::bridges
