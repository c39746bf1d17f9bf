#pragma once

// What every reader and writer takes and gives.

#include "molecule/doubt.h"
#include "molecule/result.h"
#include "page/document.h"

#include <atomic>
#include <optional>
#include <string>
#include <vector>

namespace locant {

struct ReadOptions {
    /// Refuse damaged text instead of repairing it.
    bool strict = false;
    /// Of a PDF or a TIFF, from 1; 0 if none was chosen.
    int page = 0;
    /// How often a picture is turned clockwise before it is read.
    int quarterTurns = 0;
    /// The part of the turned picture to read, in pixels; all of it if none.
    std::optional<Box> region;
    /// A slow reader gives up once another thread sets this.
    const std::atomic<bool>* cancelled = nullptr;
};

/// Where a reading lies on the picture that it was read from, once that is turned.
struct PicturePlacement {
    /// The pixel at the drawing's origin.
    Point origin;
    double pixelsPerBond = 1;
    /// Of the picture, in pixels.
    int width = 0;
    int height = 0;
    /// How far the drawing was turned back to set a skewed scan straight.
    double angle = 0;
    int page = 1;
    int pageCount = 1;
    int quarterTurns = 0;

    bool operator==(const PicturePlacement&) const = default;
    Point pixelOf(Point place) const { return origin + rotated(place, angle) * pixelsPerBond; }
    Point placeOf(Point pixel) const { return rotated(pixel - origin, -angle) / pixelsPerBond; }
};

/// The document that a text holds, with what ties the two together.
struct Reading : Document {
    /// The text behind each atom; empty if the format cannot tell.
    std::vector<Span> atomSpans;
    std::vector<Problem> warnings;
    /// The text that was really read, if it had to be repaired. A warning says so too.
    std::string repairedText;
    /// What may have been misread in a sketch or a picture.
    std::vector<Doubt> doubts;
    std::optional<PicturePlacement> placement;
};

enum class Contraction { None, Methyls, All };

struct WriteOptions {
    Contraction contraction = Contraction::None;
    /// Where a Polish notation begins; `noAtom` leaves the choice to the writer.
    AtomIndex startAtom = noAtom;
    /// Whether Eisman's and Welch's strings show the parentheses that valence makes needless.
    bool parentheses = false;
    /// A molfile or an RXN file as V3000, even if V2000 could hold it.
    bool v3000 = false;
};

struct Writing {
    std::string text;
    /// The text behind each atom; empty if the format cannot tell.
    std::vector<Span> atomSpans;
    /// What the format could not hold.
    std::vector<Problem> warnings;
};

/// One piece of a notation, in plain words.
struct ExplainedPiece {
    Span span;
    std::string meaning;
    /// Numbered as the reader of the same text numbers them.
    std::vector<AtomIndex> atoms;
    /// How deep the piece lies in branches and rings, for indentation.
    int depth = 0;
};

using Explanation = std::vector<ExplainedPiece>;

} // namespace locant
