#pragma once

#include "window/import.h"

namespace locant {

struct Comparison {
    QString verdict;
    /// For each atom of the drawing, its number in the other structure; empty if they differ.
    std::vector<std::string> numbers;
};

/// Hiz's synonymy. Of several readings of the other structure, one that agrees is taken.
Comparison compare(const Molecule& drawing, const std::vector<Interpretation>& readings);

} // namespace locant
