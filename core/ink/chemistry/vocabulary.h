#pragma once

// How often labels are written, and which are mistaken for which.

#include "molecule/element.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace locant::ink {

struct CommonLabel {
    /// With the bond on the left.
    std::string text;
    double rarity = 0;
};

/// The commonest first.
std::span<const CommonLabel> commonLabels();

/// The entry for a label written in either direction, if it has one.
const CommonLabel* commonLabel(const std::string& text);

/// R', X, Ar, OR2 and the like, which stand for no particular atoms.
bool isGenericGroup(std::string_view text);

/// Whether a nucleus with so many neutrons is ever made.
bool isLikelyIsotope(Element element, int massNumber);

struct Respelling {
    std::string text;
    double cost = 0;
};

/// Other texts of the same shape: "Cl" for "CI", "NO2" for "N0z", "NH3+" for "+NH3".
std::vector<Respelling> respellingsOf(const std::string& text);

} // namespace locant::ink
