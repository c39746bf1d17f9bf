#pragma once

// What every reader and writer takes and gives.

#include "molecule/document.h"
#include "molecule/result.h"

#include <string>
#include <vector>

namespace locant {

struct ReadOptions {
    /// Refuse damaged text instead of repairing it.
    bool strict = false;
};

/// The document that a text holds, with what ties the two together.
struct Reading : Document {
    /// The text behind each atom; empty if the format cannot tell.
    std::vector<Span> atomSpans;
    std::vector<Problem> warnings;
    /// The text that was really read, if it had to be repaired. A warning says so too.
    std::string repairedText;
};

enum class Contraction { None, Methyls, All };

struct WriteOptions {
    Contraction contraction = Contraction::None;
    /// Where a Polish notation begins; `noAtom` leaves the choice to the writer.
    AtomIndex startAtom = noAtom;
    /// Whether Eisman's and Welch's strings show the parentheses that valence makes needless.
    bool parentheses = false;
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
