#pragma once

#include "molecule/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace locant::exchange {

/// A molfile holds its notes on one line, where this line separator stands for each line end.
constexpr std::string_view notesLineEnd = "\xE2\x80\xA8";
/// In the ångströms of a molfile.
constexpr double molfileBondLength = 1.5;

/// A molfile cut into its parts, with the damage of pasting and mailing undone.
struct MendedMolfile {
    std::string_view name;
    std::string_view comment;
    /// A sound molfile with a blank header.
    std::string table;
    /// Where each line of `table` came from.
    std::vector<Span> linePlaces;
    /// The lines after `M  END`.
    std::vector<std::string_view> rest;
    /// What was wrong.
    std::vector<Problem> damage;
    /// It was an RGfile, of which only the scaffold is here.
    bool definedRGroups = false;
};

Result<MendedMolfile> mendMolfile(std::string_view text);

} // namespace locant::exchange
