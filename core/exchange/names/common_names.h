#pragma once

// The table of common names in resources/names. Any thread may use it.

#include <string_view>
#include <vector>

namespace locant::names {

struct Compound {
    /// The usual one first, then synonyms and abbreviations.
    std::vector<std::string_view> names;
    std::string_view systematicName;
    std::string_view smiles;
};

const std::vector<Compound>& commonCompounds();

/// Null if the table lacks the name, however it is written.
const Compound* compoundNamed(std::string_view name);

/// Names that begin so, the shortest first, and then those with these letters further on. Each
/// compound comes once.
std::vector<std::string_view> completionsOf(std::string_view beginning, int most);

/// The few names that a slip or two of the finger would turn into this one.
std::vector<std::string_view> nearMissesOf(std::string_view name);

} // namespace locant::names
