#pragma once

// The steps that writing a SMILES and writing a reaction share.

#include "molecule/notation.h"

namespace locant::exchange {

enum class SmilesFlavour : std::uint8_t {
    Plain,
    /// With atom maps, for a block to follow.
    Extended,
    /// As `Extended`, with R1 as `[1*]`, since `[*:1]` is a mapped atom there.
    Reaction,
};

struct SpelledMolecule {
    std::string text;
    /// The span of each written atom.
    std::vector<Span> spans;
    /// For each atom that was given, the written atom that stands for it.
    std::vector<int> places;
    /// Numbered as written, for the block; empty for plain SMILES.
    Molecule written;
    /// The double bonds, by their places among the written bonds, to which the slashes of their
    /// neighbours give a geometry that they do not have.
    std::vector<int> undefinedBonds;
    std::vector<Problem> warnings;
};

Result<SpelledMolecule> spellMolecule(const Molecule& molecule, SmilesFlavour flavour);

} // namespace locant::exchange
