#pragma once

// The syntax of V3000's lines.

#include "exchange/ctfile/ctab.h"

#include <span>

namespace locant::exchange {

/// One line without its `M  V30`, joined with those that continue it.
struct V30Entry {
    /// Without their quotes. A list in parentheses is one word.
    std::vector<std::string> words;
    Span place;

    /// Empty past the last.
    std::string_view word(std::size_t nth) const;
    /// What follows `NAME=`; empty if it is absent.
    std::string_view value(std::string_view name) const;
    /// 0 if it is absent, and nothing if it is unreadable.
    std::optional<int> number(std::string_view name) const;
    /// The members of `NAME=(3 1 2 5)`. One that is unreadable is 0.
    std::vector<int> list(std::string_view name) const;
};

/// Takes the next entry from the front of `lines`, passing over other lines; false if there is
/// none. Filling one entry again and again spares an allocation for each line.
bool takeV30Entry(std::span<const CtabLine>& lines, V30Entry& entry);

/// The entry as lines of at most 80 characters.
std::string v30(std::string_view entry);
/// Nothing if there are no lines.
std::string v30Block(const std::string& name, const std::string& lines);
/// ` NAME=3`; nothing for 0.
std::string v30Option(const std::string& name, int value);
/// ` NAME="text"`; nothing for an empty text.
std::string v30Text(const std::string& name, std::string_view text);
/// ` NAME=(2 1 3)` for the indices 0 and 2; nothing for none.
std::string v30List(const std::string& name, const std::vector<int>& indices);

} // namespace locant::exchange
