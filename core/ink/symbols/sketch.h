#pragma once

#include "ink/letters/character_reader.h"
#include "ink/tuning.h"
#include "molecule/atom.h"

namespace locant::ink {

/// A straight piece of a stroke: what may be a bond, or one line of a multiple bond.
struct Line {
    Point from;
    Point to;
    /// The mark that it is part of; -1 if it is not part of just one.
    int mark = -1;
    Wedge wedge = Wedge::None;
    /// The bond that it stands for, if it was there before the sketch.
    BondIndex existing = noBond;

    Point middle() const { return (from + to) / 2; }
    double length() const { return distance(from, to); }
    Point direction() const { return unit(to - from); }
    Box box() const { return boxOf(std::array{from, to}); }
};

/// Another way to take a stroke as lines.
struct Fit {
    std::vector<Line> lines;
    double cost = 0;
};

/// A stroke measured in bond lengths.
struct Mark {
    const Trace* trace = nullptr;
    /// Evenly spaced points.
    Path path;
    Box box;
    double length = 0;
    /// What it is if it is no part of a symbol; none if it cannot be bonds.
    std::vector<Line> lines;
    /// Of reading it as `lines`, by its shape alone.
    double cost = 0;
    /// Lost in a heap of ink, or beyond all that a sketch can hold; never read.
    bool illegible = false;
    /// With more corners, or fewer, for its surroundings to choose from.
    std::vector<Fit> otherFits;

    /// Too small to mean anything unless it is part of a letter.
    bool isSpeck() const { return box.size() < tuning::line::speckSize; }
};

/// The size of the drawing, in the units of the ink.
struct Scale {
    double bondLength = 1;
    /// Of capital letters, in bond lengths, once some have been read.
    std::optional<double> letterHeight;
};

std::vector<Mark> marksOf(const std::vector<Trace>& traces, double bondLength);

/// The least distance between two marks.
double gapBetween(const Mark& first, const Mark& second);

} // namespace locant::ink
