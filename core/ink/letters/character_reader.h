#pragma once

#include "ink/letters/character_model.h"

#include <cstdint>
#include <unordered_map>

namespace locant::ink {

/// A stroke as it was drawn, but always run from the same end.
struct Trace {
    Path path;
    /// Its index among the strokes given, which is also its place in time.
    int stroke = 0;
    std::uint64_t fingerprint = 0;
};

/// The strokes that have points, from left to right, so that nothing read from them can depend on
/// their order or direction.
std::vector<Trace> tracesOf(std::span<const Stroke> strokes);

/// The cost of reading some ink as each ASCII character.
struct CharacterCosts {
    std::array<float, 128> costs{};

    double of(char character) const { return costs[character & 127]; }
    /// Of its likeliest reading as a letter or digit.
    double least = 0;
};

/// The character model, with a memory of the groups of strokes that it has seen.
class CharacterReader {
public:
    const CharacterCosts& read(const std::vector<const Trace*>& traces);
    /// Keeps the memory small. Earlier results of `read` become invalid.
    void forgetIfFull();

private:
    std::unordered_map<std::uint64_t, CharacterCosts> seen_;
};

} // namespace locant::ink
