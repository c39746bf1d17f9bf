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
    enum class Kind { Label, Charge, Wedge, Circle, Plus, Lines };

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
    /// The digits before a label.
    std::string massNumber;
    /// Of `Lines`: one of the other fits of its mark.
    const Fit* fit = nullptr;
};

/// Marks that may be one character.
struct Glyph {
    std::vector<int> marks;
    Box box;
    const CharacterCosts* costs = nullptr;
    /// For marks that the character itself does not account for.
    double surcharge = 0;
    /// Of two letters in one stroke, the first has a number of its own and the second its negative.
    int half = 0;
    /// How many of the marks must be strokes of the character: no serifs, bars or skips.
    int strokes = 1;
    bool hasDot = false;
};

/// Adds the halves of the strokes that may be two letters. `nearby` lists the marks near each.
void addJoinedLetters(std::vector<Glyph>& glyphs, const std::vector<Mark>& marks,
                      const std::vector<std::vector<int>>& nearby, CharacterReader& characters);

/// Where a bond runs on into a letter without a lift of the pen, makes a trace of each.
std::vector<Trace> withLettersCutOff(const std::vector<Trace>& traces, double bondLength,
                                     CharacterReader& characters);

/// From left to right.
std::vector<Glyph> findGlyphs(const std::vector<Mark>& marks, CharacterReader& characters);

std::vector<Symbol> findLabels(const std::vector<Glyph>& glyphs, const Scale& scale);
std::vector<Symbol> findCharges(const std::vector<Glyph>& glyphs, const std::vector<Mark>& marks);
/// The labels again, where a mass number stands before them.
std::vector<Symbol> findIsotopes(const std::vector<Symbol>& labels,
                                 const std::vector<Glyph>& glyphs);
/// The signs again, where a digit stands before them.
std::vector<Symbol> findMultipleCharges(const std::vector<Symbol>& signs,
                                        const std::vector<Glyph>& glyphs);
/// Those that stand between structures; `existing` has the places of the atoms from before.
std::vector<Symbol> findPlusSigns(const std::vector<Mark>& marks,
                                  const std::vector<Point>& existing);
std::vector<Symbol> findWavyBonds(const std::vector<Mark>& marks);
std::vector<Symbol> findWedges(const std::vector<Mark>& marks);
std::vector<Symbol> findHashes(const std::vector<Mark>& marks);
/// Loops that lines surround; `existing` has those of the structure that was there before.
std::vector<Symbol> findCircles(const std::vector<Mark>& marks, const std::vector<Line>& existing);

/// The line from the tip to the base, if the hull is a slim triangle.
std::optional<Line> wedgeFilling(const Path& hull);

bool shareMarks(const std::vector<int>& first, const std::vector<int>& second);

} // namespace locant::ink
