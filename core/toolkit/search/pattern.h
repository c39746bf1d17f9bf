#pragma once

// A query as it is tried on a search graph. Rebuilding RDKit's molecule for each record of a
// collection would cost many times more than the match itself.

#include "toolkit/search/graph.h"

#include <memory>

namespace locant::toolkit {

struct Pattern;

/// A SMARTS expression for one atom or bond.
struct Condition {
    /// `AllOf` with no parts holds always.
    enum class Kind : std::uint8_t { AllOf, AnyOf, Equals, StartsPattern, Unknown };

    Kind kind = Kind::AllOf;
    bool negated = false;
    Fact fact = Fact::Element;
    int value = 0;
    std::vector<Condition> parts;
    std::shared_ptr<const Pattern> pattern;
};

struct PatternBond {
    /// The end that comes first in the pattern.
    int earlier = 0;
    Condition condition;
};

struct PatternAtom {
    Condition condition;
    std::vector<PatternBond> bonds;
};

struct Pattern {
    std::vector<PatternAtom> atoms;
};

/// Whether the facts of a search graph can answer every condition.
bool isDecidable(const Pattern& pattern);

/// The bits that every structure in which the pattern occurs must have.
Fingerprint fingerprintOf(const Pattern& pattern);

/// For a decidable pattern.
bool patternOccurs(const Pattern& pattern, const SearchGraph& graph);

} // namespace locant::toolkit
