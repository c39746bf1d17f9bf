#pragma once

#include "bridges/search_graph.h"

#include <memory>

namespace locant::bridges {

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

} // namespace locant::bridges
