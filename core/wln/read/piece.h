#pragma once

#include "molecule/atom.h"
#include "molecule/result.h"

#include <vector>

namespace locant::wln {

/// What the reader took a piece of text to be.
enum class Sense {
    Chain,
    /// A letter that stands for an atom or a small group.
    Letter,
    Element,
    Hydrogen,
    Unsaturation,
    OpenBond,
    Benzene,
    BranchEnd,
    BranchSymbolEnd,
    RingClosed,
    ContractedMethyl,
    Substituent,
    MethylSubstituent,
    PiSubstituent,
    Link,
    SpiroLink,
    Entry,
    RingStart,
    FusionLocant,
    RingSize,
    PseudoBridge,
    Bridge,
    MulticyclicPoints,
    LastLocant,
    RingPlace,
    RingLetter,
    RingUnsaturation,
    IndicatedHydrogen,
    CoordinateBond,
    PiBonded,
    Saturation,
    RingEnd,
    MacrocycleStart,
    MacrocycleEnd,
    UnitStart,
    UnitEnd,
    MultipliedPlace,
    Multiplier,
    PolymerSlash,
    Component,
    Formula,
    ChargeCitation,
    IndexCode,
    StereoSuffix,
    Note,
};

struct TracedPiece {
    Sense sense = Sense::Letter;
    /// Its place in the text that the user gave, and in the text as repaired.
    Span span;
    Span asRead;
    std::vector<AtomIndex> atoms;
    /// A length, size, count or bond order, where the sense has one.
    int number = 0;
    int depth = 0;
};

} // namespace locant::wln
