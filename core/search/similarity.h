#pragma once

#include "search/substructure/substructure.h"

#include <cstdint>

namespace locant {

/// The different surroundings that a structure's atoms have, out to two bonds: a circular
/// fingerprint of the ECFP4 kind, unfolded. Stereo and the Kekulé form play no part.
class Surroundings {
public:
    Surroundings() = default;
    explicit Surroundings(const substructure::Target& target);

    /// Tanimoto's coefficient: those that the two share, over those that either has.
    double similarityTo(const Surroundings& other) const;

private:
    /// Sorted.
    std::vector<std::uint64_t> hashes_;
};

} // namespace locant
