#pragma once

// The table of abbreviations: resources/labels/abbreviations.tsv, and what the user adds.

#include "molecule/labels/piece.h"

#include <filesystem>
#include <map>
#include <string>

namespace locant {

/// A line of the table.
struct AbbreviationEntry {
    /// Its spellings, the usual one first.
    std::vector<std::string> labels;
    /// With a `*` for each bond from outside.
    std::string smiles;
    /// These two may be empty in a user's table.
    std::string formula;
    std::string name;
};

/// The user's and then the built-in ones.
std::vector<AbbreviationEntry> allAbbreviations();

/// Replaces the user's abbreviations, which win over the built-in ones. A line has the labels, a
/// tab and the SMILES. Faulty lines are left out, and returned as problems. Safe on any thread.
std::vector<Problem> setUserAbbreviations(std::string_view table);

/// abbreviations.tsv in Locant's folder of settings.
std::filesystem::path userAbbreviationsFile();

/// `setUserAbbreviations` with that file, if it is there. Each cause names the file.
std::vector<Problem> loadUserAbbreviations();

namespace labels {

struct PieceTable {
    std::vector<AbbreviationEntry> entries;
    /// By every spelling, such as tBu, t-Bu and Bu-t.
    std::map<std::string, std::vector<SharedPiece>, std::less<>> pieces;
};

std::shared_ptr<const PieceTable> pieceTable();

} // namespace labels
} // namespace locant
