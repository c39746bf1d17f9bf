#pragma once

#include "formats/format.h"

namespace locant {

/// A notation tied to the drawing: every atom index here is one of the drawing's.
struct LinkedText {
    const Format* format = nullptr;
    std::string text;
    std::vector<Span> atomSpans;
    Explanation pieces;
    /// Of each atom, if the text is WLN.
    std::vector<std::string> locants;

    /// The narrowest symbol or piece that covers this byte of the text and stands for some atoms.
    std::optional<ExplainedPiece> pieceAt(int offset) const;
    std::optional<Span> spanOf(AtomIndex atom) const;
};

/// Ties a text to the drawing from which it was written.
LinkedText linkWriting(const Format& format, const Writing& writing, const Molecule& drawing);

/// Ties a text to the layout of its reading, which numbers the atoms alike.
LinkedText linkReading(const Format& format, std::string text, const Reading& reading);

/// Ties a text to a drawing of the same structure, however that is numbered.
LinkedText linkSynonym(const Format& format, std::string text, const Reading& reading,
                       const Molecule& drawing);

/// From a structure by itself to the page of `pageAtoms` atoms on which it is `atoms`.
LinkedText linkOnPage(LinkedText link, const std::vector<AtomIndex>& atoms, int pageAtoms);

const Format& wlnFormat();

} // namespace locant
