#include "search/substructure/packed_graph.h"

#include <algorithm>
#include <cstring>

namespace locant::substructure {
namespace {

/// Seven bits to a byte; the eighth says that more follow.
constexpr unsigned moreFollow = 0x80;

void putNumber(std::vector<std::uint8_t>& bytes, std::size_t number) {
    for (; number >= moreFollow; number /= moreFollow) {
        bytes.push_back(static_cast<std::uint8_t>(number | moreFollow));
    }
    bytes.push_back(static_cast<std::uint8_t>(number));
}

std::uint16_t takeNumber(const std::uint8_t*& at) {
    if (*at < moreFollow) [[likely]] {
        return *at++;
    }
    unsigned number = *at % moreFollow;
    for (unsigned weight = moreFollow; *at++ >= moreFollow; weight *= moreFollow) {
        number += *at % moreFollow * weight;
    }
    return static_cast<std::uint16_t>(number);
}

bool isSameKind(const SearchAtom& one, const SearchAtom& other) {
    return one.facts == other.facts && one.radicalElectrons == other.radicalElectrons &&
           one.isotope == other.isotope;
}

void putKind(std::vector<std::uint8_t>& bytes, const SearchAtom& atom) {
    bytes.insert(bytes.end(), atom.facts.begin(), atom.facts.end());
    bytes.push_back(atom.radicalElectrons);
    putNumber(bytes, atom.isotope);
}

void takeKind(const std::uint8_t*& at, SearchAtom& atom) {
    std::memcpy(atom.facts.data(), at, atom.facts.size());
    at += atom.facts.size();
    atom.radicalElectrons = *at++;
    atom.isotope = takeNumber(at);
}

/// The two lowest bits of a link's last byte are its order.
enum LinkBit : std::uint8_t { OrderBits = 3, Aromatic = 4, InRing = 8, LeavesFromBegin = 16 };

void putLink(std::vector<std::uint8_t>& bytes, const SearchLink& link) {
    putNumber(bytes, link.atom);
    putNumber(bytes, link.sourceBond);
    bytes.push_back(static_cast<int>(link.order) | (link.aromatic ? Aromatic : 0) |
                    (link.inRing ? InRing : 0) | (link.leavesFromBegin ? LeavesFromBegin : 0));
}

void takeLink(const std::uint8_t*& at, SearchLink& link) {
    link.atom = takeNumber(at);
    link.sourceBond = takeNumber(at);
    const std::uint8_t bits = *at++;
    link.order = static_cast<BondOrder>(bits & OrderBits);
    link.aromatic = (bits & Aromatic) != 0;
    link.inRing = (bits & InRing) != 0;
    link.leavesFromBegin = (bits & LeavesFromBegin) != 0;
}

} // namespace

PackedGraph::PackedGraph(const SearchGraph& graph) : fingerprint_(graph.fingerprint) {
    std::vector<std::uint8_t> bytes;
    bytes.reserve(sizeof(SearchAtom) * graph.atoms.size() +
                  sizeof(SearchLink) * graph.links.size());
    putNumber(bytes, graph.atoms.size());
    putNumber(bytes, graph.links.size());
    for (const SearchAtom& atom : graph.atoms) {
        const auto first = std::ranges::find_if(
            graph.atoms, [&](const SearchAtom& other) { return isSameKind(atom, other); });
        putNumber(bytes, first - graph.atoms.begin());
        if (&*first == &atom) {
            putKind(bytes, atom);
        }
        putNumber(bytes, atom.source);
    }
    for (const SearchLink& link : graph.links) {
        putLink(bytes, link);
    }
    bytes_.assign(bytes.begin(), bytes.end());
}

void PackedGraph::unpackInto(SearchGraph& graph) const {
    const std::uint8_t* at = bytes_.data();
    graph.fingerprint = fingerprint_;
    graph.atoms.resize(takeNumber(at));
    graph.links.resize(takeNumber(at));
    int linksBefore = 0;
    for (SearchAtom& atom : graph.atoms) {
        if (const SearchAtom& first = graph.atoms[takeNumber(at)]; &first == &atom) {
            takeKind(at, atom);
        } else {
            atom = first;
        }
        atom.source = takeNumber(at);
        atom.firstLink = static_cast<std::uint16_t>(linksBefore);
        linksBefore += atom[Fact::Degree];
    }
    for (SearchLink& link : graph.links) {
        takeLink(at, link);
    }
}

} // namespace locant::substructure
