#include "wln/symbols.h"

#include "wln/read/repair.h"

#include <cctype>

namespace locant::wln {
namespace {

SymbolKind kindOfLetter(char letter) {
    if (letter == 'V') {
        return SymbolKind::Carbonyl;
    }
    return elementOfLetter(letter) == Element::C ? SymbolKind::Carbon : SymbolKind::Heteroatom;
}

SymbolKind kindOfPiece(Sense sense, char firstLetter) {
    switch (sense) {
    case Sense::Chain:
        return SymbolKind::Chain;
    case Sense::Letter:
    case Sense::RingLetter:
        return kindOfLetter(firstLetter);
    case Sense::Element:
    case Sense::Formula:
        return SymbolKind::Element;
    case Sense::Hydrogen:
    case Sense::IndicatedHydrogen:
        return SymbolKind::Hydrogen;
    case Sense::Unsaturation:
    case Sense::RingUnsaturation:
        return SymbolKind::Unsaturation;
    case Sense::OpenBond:
        return SymbolKind::OpenBond;
    case Sense::Benzene:
        return SymbolKind::Benzene;
    case Sense::Substituent:
    case Sense::MethylSubstituent:
    case Sense::PiSubstituent:
    case Sense::Entry:
    case Sense::FusionLocant:
    case Sense::PseudoBridge:
    case Sense::Bridge:
    case Sense::MulticyclicPoints:
    case Sense::LastLocant:
    case Sense::RingPlace:
        return SymbolKind::Locant;
    case Sense::RingStart:
    case Sense::MacrocycleStart:
        return SymbolKind::RingStart;
    case Sense::RingSize:
    case Sense::PiBonded:
        return SymbolKind::RingSize;
    case Sense::Saturation:
        return SymbolKind::Saturation;
    case Sense::RingEnd:
    case Sense::MacrocycleEnd:
        return SymbolKind::RingEnd;
    case Sense::Multiplier:
        return SymbolKind::Multiplier;
    case Sense::ChargeCitation:
    case Sense::IndexCode:
    case Sense::StereoSuffix:
    case Sense::Note:
        return SymbolKind::Suffix;
    default:
        return SymbolKind::Punctuation;
    }
}

} // namespace

std::vector<Symbol> symbolsOf(std::string_view text) {
    const Outcome outcome = readOrRepair(text, {.tracing = true});
    const std::optional<Problem>& fault = outcome.attempt.fault;
    const int size = static_cast<int>(text.size());
    const int readable = fault ? fault->place.value_or(Span{}).begin : size;
    std::vector<Symbol> symbols;
    for (const TracedPiece& piece : outcome.attempt.draft.pieces) {
        if (!piece.span.empty() && piece.span.end <= readable) {
            const char letter =
                static_cast<char>(std::toupper(static_cast<unsigned char>(text[piece.span.begin])));
            symbols.push_back({piece.span, kindOfPiece(piece.sense, letter)});
        }
    }
    if (const int end = symbols.empty() ? 0 : symbols.back().span.end; fault && end < size) {
        symbols.push_back({{end, size}, SymbolKind::Unread});
    }
    return symbols;
}

} // namespace locant::wln
