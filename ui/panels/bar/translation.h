#pragma once

// The slow work behind the notation bar, in both directions. Any thread may do it.

#include "formats/detection.h"
#include "panels/bar/linked_text.h"

namespace locant {

struct WrittenText {
    LinkedText link;
    std::vector<Problem> warnings;
};

Result<WrittenText> textOfDrawing(const Molecule& drawing, const Format& format,
                                  const WriteOptions& options);

/// What a typed text means.
struct TypedText {
    /// The likeliest first. Empty if the text cannot be read, or its structure not drawn.
    std::vector<Interpretation> readings;
    LinkedText link;
    /// The first reading as its format would write it; empty if that fails.
    std::string rewritten;

    Problem problem;
    /// Of a text that cannot be read.
    Molecule certainPart;
    /// Common names that begin with the text, and those that an unreadable text nearly is.
    std::vector<std::string_view> completions;
    std::vector<std::string_view> nearMisses;
};

struct TypingState {
    /// While more may be typed, the beginning of a common name is not sent to OPSIN.
    bool finished = true;
    const std::atomic<bool>* cancelled = nullptr;
};

/// A text that says no more and no less than `drawing` keeps that drawing, with its layout and
/// whatever stereo the notation cannot hold.
TypedText drawingOfText(const std::string& text, const Format& preferred, const Molecule& drawing,
                        const WriteOptions& options, const TypingState& typing = {});

/// As `detectFormats`, with a layout for every reading; never empty.
Result<std::vector<Interpretation>> drawableReadings(std::string_view text,
                                                     const Format* preferred);

/// Gives the document a layout if it has none.
std::optional<Problem> ensureLayout(Document& document);

} // namespace locant
