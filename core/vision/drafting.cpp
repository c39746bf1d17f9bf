#include "vision/drafting.h"

#include "vision/spelling.h"
#include "vision/stray_nodes.h"
#include "vision/tuning.h"

#include <algorithm>
#include <map>

namespace locant::vision {
namespace {

struct LinkShape {
    LinkClass link;
    ink::BondShape shape;
    bool reversed = false;
};

constexpr std::array<LinkShape, 10> linkShapes{{{SingleLink, ink::BondShape::Single},
                                                {DoubleLink, ink::BondShape::Double},
                                                {TripleLink, ink::BondShape::Triple},
                                                {WavyLink, ink::BondShape::Wavy},
                                                {BoldLink, ink::BondShape::Bold},
                                                {DashedLink, ink::BondShape::Dashed},
                                                {WedgeLink, ink::BondShape::Wedge},
                                                {WedgeBackLink, ink::BondShape::Wedge, true},
                                                {HashedLink, ink::BondShape::Hashed},
                                                {HashedBackLink, ink::BondShape::Hashed, true}}};

Link reversedLink(const Link& link) {
    Link result{link.to, link.from};
    for (int kind = 0; kind < LinkClassCount; ++kind) {
        result.classes[kind] = link.classes[backwards(kind)];
    }
    return result;
}

class Drafter {
public:
    explicit Drafter(const Sighting& sighting)
        : sighting_(sighting), nodes_(sighting.nodes), atomOf_(nodes_.size(), -1),
          bonding_(nodes_.size()) {}

    PageDraft draft() {
        std::vector<Word> charges;
        for (Word& word : findWords(sighting_)) {
            const bool isCharge = chargeOf(word, nodes_) != 0 && !sighting_.isBonded(word.front());
            (isCharge ? charges : words_).push_back(std::move(word));
        }
        for (int atom = 0; std::cmp_less(atom, words_.size()); ++atom) {
            for (const int node : words_[atom]) {
                atomOf_[node] = atom;
            }
        }
        for (const auto& [corner, glyph] : stubs(sighting_)) {
            atomOf_[corner] = atomOf_[glyph] < 0 ? atomOf_[corner] : atomOf_[glyph];
        }
        for (const auto& [atoms, link] : linksBetweenWords()) {
            addBond(atoms.first, atoms.second, link);
        }
        for (const Word& word : words_) {
            const int anchor =
                *std::ranges::max_element(word, {}, [&](int n) { return bonding_[n]; });
            page_.draft.atoms.push_back({nodes_[anchor].place, spellings(word, nodes_)});
        }
        favourRepeats(page_.draft.atoms);
        page_.draft.bondLength = std::max(1.0, sighting_.bondLength());
        for (const Word& word : charges) {
            placeCharge(word);
        }
        for (const Node& node : nodes_) {
            if (node.likeliest() == RingCircle) {
                page_.draft.circles.push_back(node.place);
            }
        }
        return std::move(page_);
    }

private:
    /// The network may hesitate between the characters of a label, so their links add up.
    std::map<NodePair, Link> linksBetweenWords() {
        std::map<NodePair, Link> joined;
        for (const Link& seen : sighting_.links) {
            const Link link = atomOf_[seen.from] < atomOf_[seen.to] ? seen : reversedLink(seen);
            const NodePair atoms{atomOf_[link.from], atomOf_[link.to]};
            if (atoms.first < 0 || atoms.first == atoms.second) {
                continue;
            }
            bonding_[link.from] += link.bondChance();
            bonding_[link.to] += link.bondChance();
            const auto [entry, isNew] = joined.try_emplace(atoms, link);
            LinkScores& sum = entry->second.classes;
            for (int kind = SingleLink; !isNew && kind < LinkClassCount; ++kind) {
                sum[kind] += link.classes[kind];
            }
            if (!isNew) {
                sum[NoLink] *= 1 - link.bondChance();
            }
        }
        return joined;
    }

    void addBond(int from, int to, Link link) {
        LinkScores& chances = link.classes;
        const float arrow = chances[ArrowLink] + chances[ArrowBackLink];
        if (nodes_[link.from].isGlyph() || nodes_[link.to].isGlyph() ||
            sighting_.isBonded(link.from) || sighting_.isBonded(link.to)) {
            // An arrow between atoms is a dative bond, as in an N-oxide.
            chances[SingleLink] += arrow;
        } else if (arrow > 0.5F) {
            const bool forwards = chances[ArrowLink] > chances[ArrowBackLink];
            page_.arrows.emplace_back(nodes_[forwards ? link.from : link.to].place,
                                      nodes_[forwards ? link.to : link.from].place);
            return;
        }
        ink::DraftBond bond{from, to, {}};
        for (const auto& [kind, shape, reversed] : linkShapes) {
            if (chances[kind] > tuning::faintestShape) {
                bond.options.push_back({shape, reversed, costOf(chances[kind])});
            }
        }
        if (!bond.options.empty()) {
            bond.options.push_back({ink::BondShape::Absent, false,
                                    costOf(chances[NoLink] + chances[NextLink] +
                                           chances[NextBackLink] + chances[StackedLink])});
            std::ranges::stable_sort(bond.options, {}, &ink::BondOption::cost);
            page_.draft.bonds.push_back(std::move(bond));
        }
    }

    void placeCharge(const Word& word) {
        const Node& sign = nodes_[word.front()];
        int nearest = -1;
        double least = 1;
        for (std::size_t index = 0; index < nodes_.size(); ++index) {
            const Node& node = nodes_[index];
            const double reach = node.isGlyph()
                                     ? tuning::chargeReach * std::max(node.height, sign.height)
                                     : tuning::cornerChargeReach * page_.draft.bondLength;
            // A carbon is seldom charged, so any letter in reach has the better claim.
            const double remoteness = distance(node.place, sign.place) / reach;
            const double rank = node.isGlyph() ? remoteness : 0.8 + 0.2 * remoteness;
            if (atomOf_[index] >= 0 && rank < least) {
                least = rank;
                nearest = atomOf_[index];
            }
        }
        if (nearest >= 0) {
            page_.draft.atoms[nearest].charge += chargeOf(word, nodes_);
        } else if (sign.likeliest() == classOfGlyph('+')) {
            page_.plusSigns.push_back(sign.place);
        }
    }

    const Sighting& sighting_;
    const std::vector<Node>& nodes_;
    std::vector<Word> words_;
    std::vector<int> atomOf_;
    /// How much of a bond, all told, ends at each node.
    std::vector<float> bonding_;
    PageDraft page_;
};

} // namespace

PageDraft drafted(const Sighting& sighting) {
    return Drafter(sighting).draft();
}

} // namespace locant::vision
