#include "panels/bar/linked_text.h"

#include "molecule/synonymy.h"
#include "wln/read/reader.h"

#include <algorithm>
#include <map>

namespace locant {
namespace {

/// The atom of the drawing that answers to each atom of a reading.
using Renumbering = std::vector<AtomIndex>;

template <typename Value>
std::vector<Value> renumbered(const std::vector<Value>& values, const Renumbering& drawnAs,
                              int drawnAtoms) {
    std::vector<Value> result(values.empty() ? 0 : drawnAtoms);
    for (std::size_t atom = 0; atom < std::min(values.size(), drawnAs.size()); ++atom) {
        if (drawnAs[atom] != noAtom) {
            result[drawnAs[atom]] = values[atom];
        }
    }
    return result;
}

LinkedText renumbered(LinkedText link, const Renumbering& drawnAs, int drawnAtoms) {
    link.atomSpans = renumbered(link.atomSpans, drawnAs, drawnAtoms);
    link.locants = renumbered(link.locants, drawnAs, drawnAtoms);
    for (ExplainedPiece& piece : link.pieces) {
        for (AtomIndex& atom : piece.atoms) {
            atom = atom >= 0 && atom < std::ssize(drawnAs) ? drawnAs[atom] : noAtom;
        }
        std::erase(piece.atoms, noAtom);
    }
    return link;
}

/// Where each atom has a symbol of its own, the symbols tell even equivalent atoms apart.
std::optional<Renumbering> matchBySymbols(const std::vector<Span>& read,
                                          const std::vector<Span>& written) {
    std::map<int, AtomIndex> writtenAt;
    for (AtomIndex atom = 0; atom < std::ssize(written); ++atom) {
        if (!written[atom].empty() && !writtenAt.emplace(written[atom].begin, atom).second) {
            return std::nullopt;
        }
    }
    Renumbering drawnAs;
    for (const Span& span : read) {
        const auto found = writtenAt.extract(span.begin);
        if (!found) {
            return std::nullopt;
        }
        drawnAs.push_back(found.mapped());
    }
    return drawnAs.empty() ? std::nullopt : std::optional(drawnAs);
}

} // namespace

LinkedText linkOnPage(LinkedText link, const std::vector<AtomIndex>& atoms, int pageAtoms) {
    return renumbered(std::move(link), atoms, pageAtoms);
}

const Format& wlnFormat() {
    return *formatNamed("wln");
}

std::optional<ExplainedPiece> LinkedText::pieceAt(int offset) const {
    std::optional<ExplainedPiece> narrowest;
    const auto isNarrower = [&](Span span) {
        return span.contains(offset) &&
               (!narrowest || span.end - span.begin < narrowest->span.end - narrowest->span.begin);
    };
    for (const ExplainedPiece& piece : pieces) {
        if (!piece.atoms.empty() && isNarrower(piece.span)) {
            narrowest = piece;
        }
    }
    bool isSymbol = false;
    for (AtomIndex atom = 0; atom < std::ssize(atomSpans); ++atom) {
        if (isNarrower(atomSpans[atom])) {
            narrowest = {.span = atomSpans[atom]};
            isSymbol = true;
        }
        if (isSymbol && atomSpans[atom] == narrowest->span) {
            narrowest->atoms.push_back(atom);
        }
    }
    return narrowest;
}

std::optional<Span> LinkedText::spanOf(AtomIndex atom) const {
    if (atom < 0 || atom >= std::ssize(atomSpans) || atomSpans[atom].empty()) {
        return std::nullopt;
    }
    return atomSpans[atom];
}

LinkedText linkReading(const Format& format, std::string text, const Reading& reading) {
    LinkedText link{.format = &format, .text = std::move(text), .atomSpans = reading.atomSpans};
    if (format.explain != nullptr) {
        if (auto pieces = format.explain(link.text)) {
            link.pieces = *std::move(pieces);
        }
    }
    if (&format == &wlnFormat()) {
        link.locants = wln::locantsOf(link.text);
    }
    return link;
}

LinkedText linkSynonym(const Format& format, std::string text, const Reading& reading,
                       const Molecule& drawing) {
    const auto drawnAs = correspondence(reading.molecule, drawing);
    return renumbered(linkReading(format, std::move(text), reading),
                      drawnAs ? *drawnAs : Renumbering(), drawing.atomCount());
}

LinkedText linkWriting(const Format& format, const Writing& writing, const Molecule& drawing) {
    if (format.explain != nullptr) {
        if (const auto reading = format.read(writing.text, {})) {
            if (const auto drawnAs = matchBySymbols(reading->atomSpans, writing.atomSpans)) {
                return renumbered(linkReading(format, writing.text, *reading), *drawnAs,
                                  drawing.atomCount());
            }
            return linkSynonym(format, writing.text, *reading, drawing);
        }
    }
    return {.format = &format, .text = writing.text, .atomSpans = writing.atomSpans};
}

} // namespace locant
