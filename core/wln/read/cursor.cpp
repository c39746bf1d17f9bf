#include "wln/read/cursor.h"

#include "wln/element_symbols.h"

#include <algorithm>

namespace locant::wln {

void fail(std::string cause, Span place) {
    throw Fault({std::move(cause), place});
}

Span Cursor::next(int count) const {
    const int size = static_cast<int>(text.size());
    return {std::min(at, size), std::min(at + count, size)};
}

int Cursor::runOf(char symbol) const {
    int count = 0;
    while (peek(count) == symbol) {
        ++count;
    }
    return count;
}

int Cursor::digitCount() const {
    int count = 0;
    while (isDigit(peek(count))) {
        ++count;
    }
    return count;
}

int Cursor::takeNumber() {
    constexpr int huge = 1'000'000;
    int number = 0;
    for (; isDigit(peek()); ++at) {
        number = std::min(huge, number * 10 + peek() - '0');
    }
    return number;
}

Locant Cursor::takePathLocant() {
    Locant locant{peek() - 'A' + 1};
    ++at;
    while (take('&')) {
        locant.place += locantLetters;
    }
    return locant;
}

Locant Cursor::takeLocant() {
    Locant locant = takePathLocant();
    locant.depth = runOf('-');
    at += locant.depth;
    locant.fork = runOf('&');
    at += locant.fork;
    return locant;
}

std::optional<HyphenatedElement> Cursor::element() const {
    const int letters = isCapital(peek(2)) ? 2 : 1;
    if (peek() != '-' || !isCapital(peek(1)) || peek(letters + 1) != '-') {
        return std::nullopt;
    }
    const std::optional<Element> named = hyphenatedElement(text.substr(at + 1, letters));
    return named ? std::optional<HyphenatedElement>({*named, letters + 2}) : std::nullopt;
}

bool Cursor::atLargeRing() const {
    const int digits = peek() == '-' ? ahead(1).digitCount() : 0;
    return digits > 0 && peek(digits + 1) == '-';
}

bool Cursor::atRingSystem() const {
    return isOneOf(peek(), "LTD") && (isDigit(peek(1)) || ahead(1).atLargeRing() ||
                                      (peek(1) == ' ' && isLocantLetter(peek(2))));
}

bool Cursor::atRingEntry() const {
    if (peek() != ' ') {
        return false;
    }
    Cursor after = ahead(1);
    if (isLocantLetter(after.peek())) {
        after.takeLocant();
    } else if (!after.take('0')) {
        return false;
    }
    return after.atRingSystem();
}

} // namespace locant::wln
