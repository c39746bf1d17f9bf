#pragma once

// A condensed label, cut into symbols, names and brackets with their counts.

#include "molecule/labels/piece.h"

#include <string>

namespace locant::labels {

struct Token {
    /// As written, without `mark` and `suffix`: "C", "t-Bu", "(OEt)".
    std::string text;
    /// The count and the charge, as written.
    std::string suffix;
    /// The "-", "=" or "#" before it.
    std::string mark;
    int count = 1;
    int charge = 0;
    /// For an element; deuterium has its mass number.
    Element element = Element::None;
    int isotope = 0;
    /// For a name or a bracket, what it may stand for.
    std::vector<SharedPiece> pieces;

    bool isHydrogen() const { return element == Element::H; }
    bool isBracket() const { return text.starts_with('(') || text.starts_with('['); }
    int markedOrder() const { return mark == "=" ? 2 : mark == "#" ? 3 : 0; }
};

using Tokens = std::vector<Token>;

/// The ways to cut the text, those with longer names first. `depth` counts the brackets round it.
std::vector<Tokens> tokenisations(std::string_view text, int depth);

/// In ASCII, without blanks: CO₂Et, R¹, R′ and N⁺ become CO2Et, R1, R' and N+.
std::string plainLabel(std::string_view text);

/// The length of the generic group that starts the text, such as R1a, Ar', X or PG; else 0.
std::size_t genericNameLength(std::string_view text);

} // namespace locant::labels
