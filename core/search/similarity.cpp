#include "search/similarity.h"

#include "bridges/search_graph.h"
#include "search/search_keys.h"

#include <algorithm>

namespace locant {

Surroundings::Surroundings(const substructure::Target& target) {
    using bridges::Fact;
    constexpr int radius = 2;
    const bridges::SearchGraph& graph = target.graph();
    const int count = static_cast<int>(graph.atoms.size());
    std::vector<std::uint64_t> inner(count);
    std::vector<std::uint64_t> outer(count);
    hashes_.reserve((radius + 1) * inner.size());
    for (int atom = 0; atom < count; ++atom) {
        const bridges::SearchAtom& facts = graph.atoms[atom];
        std::uint64_t kind = facts[Fact::Rings] > 0 ? 2 : 1;
        for (const Fact fact : {Fact::Element, Fact::Degree, Fact::Hydrogens, Fact::Charge}) {
            kind = kind << 8 | static_cast<std::uint8_t>(facts[fact]);
        }
        hashes_.push_back(inner[atom] = scrambled(kind));
    }
    for (int reach = 1; reach <= radius; ++reach) {
        for (int atom = 0; atom < count; ++atom) {
            std::uint64_t sum = 0;
            for (const bridges::SearchLink& link : graph.linksOf(atom)) {
                sum += scrambled(inner[link.atom] + link[Fact::BondKind]);
            }
            outer[atom] = scrambled(scrambled(inner[atom] + reach) ^ sum);
            // Two bonds from an end atom lies just what is one bond from its neighbour.
            if (std::ssize(graph.linksOf(atom)) >= reach) {
                hashes_.push_back(outer[atom]);
            }
        }
        inner.swap(outer);
    }
    std::ranges::sort(hashes_);
    hashes_.erase(std::unique(hashes_.begin(), hashes_.end()), hashes_.end());
}

double Surroundings::similarityTo(const Surroundings& other) const {
    const auto shared = std::ranges::count_if(other.hashes_, [&](std::uint64_t hash) {
        return std::ranges::binary_search(hashes_, hash);
    });
    const auto either = std::ssize(hashes_) + std::ssize(other.hashes_) - shared;
    return either == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(either);
}

} // namespace locant
