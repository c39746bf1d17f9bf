#include "search/substructure/pattern.h"

#include <algorithm>

namespace locant::substructure {
namespace {

using Kind = Condition::Kind;

bool isKnown(const Condition& condition) {
    return condition.kind != Kind::Unknown && std::ranges::all_of(condition.parts, isKnown) &&
           (!condition.pattern || isDecidable(*condition.pattern));
}

/// The value of the fact in whatever meets the condition, if that is plain to see.
std::optional<int> requiredValue(const Condition& condition, Fact fact) {
    if (condition.negated) {
        return std::nullopt;
    }
    if (condition.kind == Kind::Equals && condition.fact == fact) {
        return condition.value;
    }
    for (const Condition& part : condition.parts) {
        if (const auto value = requiredValue(part, fact); value && condition.kind == Kind::AllOf) {
            return value;
        }
    }
    return std::nullopt;
}

/// Places the atoms of a pattern one by one, and backtracks.
class Embedding {
public:
    Embedding(const Pattern& pattern, const SearchGraph& graph)
        : pattern_(pattern), graph_(graph) {}

    bool extendsAnywhere() {
        for (int atom = 0; atom < std::ssize(graph_.atoms); ++atom) {
            if (extendsWith(atom)) {
                return true;
            }
        }
        return false;
    }

    bool extendsWith(int atom) {
        if (!fits(pattern_.atoms[placed_.size()], atom)) {
            return false;
        }
        if (placed_.size() + 1 == pattern_.atoms.size()) {
            return true;
        }
        placed_.reserve(pattern_.atoms.size());
        placed_.push_back(atom);
        const auto& bonds = pattern_.atoms[placed_.size()].bonds;
        const bool found = bonds.empty()
                               ? extendsAnywhere()
                               : std::ranges::any_of(graph_.linksOf(placed_[bonds.front().earlier]),
                                                     [&](const SearchLink& link) {
                                                         return extendsWith(link.atom);
                                                     });
        placed_.pop_back();
        return found;
    }

    /// Spares the search through all placings of the early atoms when a late one fits nowhere.
    bool everyAtomFitsSomewhere() const {
        return std::ranges::all_of(
            std::span(pattern_.atoms).subspan(1), [&](const PatternAtom& wanted) {
                return std::ranges::any_of(graph_.atoms, [&](const SearchAtom& atom) {
                    return holds(wanted.condition, atom);
                });
            });
    }

private:
    bool fits(const PatternAtom& wanted, int atom) const {
        return std::ranges::find(placed_, atom) == placed_.end() &&
               holds(wanted.condition, graph_.atoms[atom]) &&
               std::ranges::all_of(wanted.bonds, [&](const PatternBond& bond) {
                   const SearchLink* link = graph_.linkBetween(placed_[bond.earlier], atom);
                   return link != nullptr && holds(bond.condition, *link);
               });
    }

    template <typename AtomOrLink>
    bool holds(const Condition& condition, const AtomOrLink& subject) const {
        const bool met = condition.kind == Kind::Equals ? subject[condition.fact] == condition.value
                                                        : partsHold(condition, subject);
        return met != condition.negated;
    }

    template <typename AtomOrLink>
    bool partsHold(const Condition& condition, const AtomOrLink& subject) const {
        const auto partHolds = [&](const Condition& part) { return holds(part, subject); };
        bool met = false;
        if (condition.kind == Kind::AllOf) {
            met = std::ranges::all_of(condition.parts, partHolds);
        } else if (condition.kind == Kind::AnyOf) {
            met = std::ranges::any_of(condition.parts, partHolds);
        } else if constexpr (std::is_same_v<AtomOrLink, SearchAtom>) {
            met = Embedding(*condition.pattern, graph_)
                      .extendsWith(static_cast<int>(&subject - graph_.atoms.data()));
        }
        return met;
    }

    const Pattern& pattern_;
    const SearchGraph& graph_;
    std::vector<int> placed_;
};

} // namespace

bool isDecidable(const Pattern& pattern) {
    return std::ranges::all_of(pattern.atoms, [](const PatternAtom& atom) {
        return isKnown(atom.condition) &&
               std::ranges::all_of(atom.bonds, isKnown, &PatternBond::condition);
    });
}

Fingerprint fingerprintOf(const Pattern& pattern) {
    Fingerprint fingerprint;
    std::vector<std::optional<int>> elements;
    for (const PatternAtom& atom : pattern.atoms) {
        const auto element = elements.emplace_back(requiredValue(atom.condition, Fact::Element));
        if (!element || *element > elementCount) {
            continue;
        }
        fingerprint.addAtom(*element, static_cast<int>(std::ranges::count(elements, element)));
        for (const PatternBond& bond : atom.bonds) {
            if (const auto other = elements[bond.earlier]; other && *other <= elementCount) {
                fingerprint.addBond(*element, *other,
                                    requiredValue(bond.condition, Fact::BondKind));
            }
        }
    }
    return fingerprint;
}

bool patternOccurs(const Pattern& pattern, const SearchGraph& graph) {
    Embedding embedding(pattern, graph);
    return !pattern.atoms.empty() && pattern.atoms.size() <= graph.atoms.size() &&
           embedding.everyAtomFitsSomewhere() && embedding.extendsAnywhere();
}

} // namespace locant::substructure
