#pragma once

#include "molecule/element.h"
#include "molecule/result.h"
#include "wln/locant.h"

#include <exception>
#include <optional>
#include <string>
#include <string_view>

namespace locant::wln {

/// Ends a reading. It never leaves this folder.
struct Fault : std::exception {
    explicit Fault(Problem found) : problem(std::move(found)) {}
    Problem problem;
};

[[noreturn]] void fail(std::string cause, Span place);

constexpr bool isDigit(char symbol) {
    return symbol >= '0' && symbol <= '9';
}

constexpr bool isCapital(char symbol) {
    return symbol >= 'A' && symbol <= 'Z';
}

constexpr bool isLocantLetter(char symbol) {
    return symbol >= 'A' && symbol <= 'W';
}

constexpr bool isOneOf(char symbol, std::string_view symbols) {
    for (const char other : symbols) {
        if (symbol == other) {
            return true;
        }
    }
    return false;
}

struct HyphenatedElement {
    Element element = Element::None;
    /// With both hyphens.
    int length = 0;
};

/// A place in a notation, and the patterns that can be seen from it. Past the end lies '\0'.
struct Cursor {
    std::string_view text;
    int at = 0;

    bool atEnd() const { return at >= std::ssize(text); }
    char peek(int ahead = 0) const { return at + ahead < std::ssize(text) ? text[at + ahead] : 0; }
    Cursor ahead(int count) const { return {text, at + count}; }
    std::string_view rest() const { return atEnd() ? std::string_view() : text.substr(at); }
    Span since(int begin) const { return {begin, at}; }
    /// The next `count` characters, as far as the text goes.
    Span next(int count = 1) const;

    bool take(char symbol) {
        const bool there = peek() == symbol;
        at += there ? 1 : 0;
        return there;
    }
    /// How many of `symbol` stand here in a row.
    int runOf(char symbol) const;
    int digitCount() const;
    /// Huge numbers all give one value that is past every limit.
    int takeNumber();
    /// A locant letter and all the & after it.
    Locant takePathLocant();
    /// As `takePathLocant`, with all the hyphens of a branch locant and their &.
    Locant takeLocant();

    std::optional<HyphenatedElement> element() const;
    /// A size between hyphens: -12-.
    bool atLargeRing() const;
    /// L, T or D and the first ring size or fusion locant.
    bool atRingSystem() const;
    /// A space, an entry locant and a ring system, as follows the hyphen of a link.
    bool atRingEntry() const;
    /// Where a component must end: the end of the text, " &" or " -".
    bool atComponentEnd() const {
        return atEnd() || (peek() == ' ' && (peek(1) == '&' || peek(1) == '-'));
    }
};

} // namespace locant::wln
