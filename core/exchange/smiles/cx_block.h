#pragma once

// The block between bars that makes a SMILES a CXSMILES.

#include "exchange/smiles/smiles_table.h"

#include <array>

namespace locant::exchange {

/// Components, counted over the whole text, that are one compound of a reaction.
using FragmentGroups = std::vector<std::vector<int>>;

/// Applies the block that fills `extent` of the text, bars included, to the table of `written`.
/// A field that Locant cannot hold becomes a loss of the table.
Result<FragmentGroups> readCxBlock(std::string_view text, Span extent, const WrittenSmiles& written,
                                   StatedTable& table);

/// The block for a molecule whose atoms are numbered as written; empty if there is nothing to say.
/// `undefinedBonds` are places among the written bonds. With `labelsRGroups`, R1 gets a label.
std::string cxBlockOf(const Molecule& molecule, const std::vector<int>& undefinedBonds,
                      const FragmentGroups& fragments, bool labelsRGroups);

/// The labels of `AtomClass`, in its order.
constexpr std::array<std::string_view, 9> cxClassLabels{"",    "A_e",  "AH_p", "Q_e", "QH_p",
                                                        "X_p", "XH_p", "M_p",  "MH_p"};
/// The names of the bracketed kinds of `AtomGroup`, in its order; a multiple group has none.
constexpr std::array<std::string_view, 13> cxGroupNames{
    "gen", "n", "co", "mon", "mer", "xl", "grf", "mod", "any", "", "mix", "f", "c"};
constexpr std::array<std::string_view, 4> cxSequenceNames{"co", "alt", "ran", "blk"};
constexpr std::array<std::string_view, 3> cxRepeatNames{"ht", "hh", "eu"};

} // namespace locant::exchange
