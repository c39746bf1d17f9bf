#pragma once

#include <compare>
#include <string>

namespace locant::wln {

/// A to W; the next locant is A&.
constexpr int locantLetters = 23;

/// The name of a ring atom. Locants sort as the notation ranks them: B, B-, B-&, B--, C.
struct Locant {
    /// The place on the locant path, from 1; for a branch atom, that of the path atom it hangs
    /// from.
    int place = 1;
    /// How many bonds off the path: the hyphens of B--.
    int depth = 0;
    /// Which of the branch atoms at that depth, from 0: the & of B-&.
    int fork = 0;

    auto operator<=>(const Locant&) const = default;
    bool onPath() const { return depth == 0; }
    /// The atom that a branch atom hangs from.
    Locant parent() const { return {place, depth - 1, 0}; }
};

/// "A", "B&", "H--&".
std::string spelling(Locant locant);

} // namespace locant::wln
