#pragma once

#include "ink/letters/lexicon.h"
#include "ink/symbols/sketch.h"

namespace locant::ink {

/// One character of a label, as it lies in the sketch.
struct Letter {
    Box box;
    bool isAnchor = true;
    bool isCapital = true;
};

struct LabelReading {
    const Spelling* spelling = nullptr;
    /// Over the symbol's own cost.
    double cost = 0;
};

/// Marks that may together be something other than plain bonds. Symbols overlap freely; a reading
/// of the sketch chooses some that share no mark.
struct Symbol {
    enum class Kind { Label, Charge, Wedge, Circle };

    Kind kind = Kind::Label;
    /// Ascending.
    std::vector<int> marks;
    Box box;
    /// By its shape alone.
    double cost = 0;

    /// Of a label, best first. Writing that is no known label has none.
    std::vector<LabelReading> readings;
    std::vector<Letter> letters;
    int charge = 0;
    /// Of a wedge, from its narrow end.
    Line line;
};

/// Marks that may be one character.
struct Glyph {
    std::vector<int> marks;
    Box box;
    const CharacterCosts* costs = nullptr;
    /// For marks that the character itself does not account for.
    double surcharge = 0;
};

/// From left to right.
std::vector<Glyph> findGlyphs(const std::vector<Mark>& marks, CharacterReader& characters);

std::vector<Symbol> findLabels(const std::vector<Glyph>& glyphs, const Scale& scale);
std::vector<Symbol> findCharges(const std::vector<Glyph>& glyphs, const std::vector<Mark>& marks);
std::vector<Symbol> findWedges(const std::vector<Mark>& marks);
std::vector<Symbol> findHashes(const std::vector<Mark>& marks);
/// Loops that lines surround; `existing` has those of the structure that was there before.
std::vector<Symbol> findCircles(const std::vector<Mark>& marks, const std::vector<Line>& existing);

/// The line from the tip to the base, if the hull is a slim triangle.
std::optional<Line> wedgeFilling(const Path& hull);

bool shareMarks(const std::vector<int>& first, const std::vector<int>& second);

} // namespace locant::ink
