#include "wln/read/repair_rules.h"

#include "wln/read/cursor.h"
#include "wln/read/typography.h"

#include <algorithm>
#include <array>

namespace locant::wln {
namespace {

constexpr auto usualCounterIons = std::to_array<std::string_view>(
    {"GH",     "EH",   "IH",  "FH",      "QH",       "ZH",       "G",
     "E",      "I",    "Q",   "WSQQ",    "QSWQ",     "WNQ",      "WNO",
     "QPQQO",  "QVVQ", "QV1", "QV1U1VQ", "QVYQYQVQ", "WSQ1",     "WSQR",
     "WSO&O1", "S-O4", "WGW", "OVVO",    "OV1U1VO",  "OVYQYQVO", "QV1XQVQ1VQ"});

/// The first run of & with a space on each side, or with a space before it and a link after it.
std::optional<Span> firstPadding(std::string_view text) {
    text = text.substr(0, startOfNote(text));
    for (std::size_t at = text.find(" &"); at != std::string_view::npos;
         at = text.find(" &", at + 1)) {
        const int begin = static_cast<int>(at);
        const int end = static_cast<int>(std::min(text.find_first_not_of(" &", at), text.size()));
        const Cursor after{text, end};
        if (end > begin + 2 || (after.peek() == '-' && !after.element())) {
            return Span{begin, end};
        }
    }
    return std::nullopt;
}

bool atUsualCounterIon(Cursor cursor) {
    if (const std::optional<HyphenatedElement> element = cursor.element()) {
        return isMetal(element->element) && !isCapital(cursor.peek(element->length)) &&
               !isDigit(cursor.peek(element->length));
    }
    const std::string_view word = cursor.rest().substr(0, cursor.rest().find(' '));
    const Cursor after = cursor.ahead(static_cast<int>(word.size()));
    const bool code = isDigit(cursor.peek()) && (word.find('/') != std::string_view::npos ||
                                                 (word.size() == 3 && cursor.digitCount() == 3));
    const bool ends = after.atComponentEnd() || isDigit(after.peek(1));
    return ends && (code || std::ranges::count(usualCounterIons, word) > 0);
}

int ringsBefore(std::string_view text, int end) {
    int rings = 0;
    for (int at = 0; at < end; ++at) {
        rings += isOneOf(text[at], "JR") && (at == 0 || text[at - 1] != ' ') ? 1 : 0;
    }
    return rings;
}

/// A padded & joins the chain, unless a usual counter-ion follows. Failing that, it is the other.
std::vector<Rank> unpad(const EditedText& text, Span padding) {
    constexpr std::string_view repair = "spaces round &";
    const Cursor after{text.text(), padding.end};
    const auto marks =
        std::string_view(text.text()).substr(padding.begin, padding.end - padding.begin);
    const std::string joined(std::ranges::count(marks, '&'), '&');
    std::vector<Rank> ranks{{text.with(padding, joined, repair)}};
    if (isLocantLetter(after.peek()) && marks.ends_with(' ')) {
        // Before a locant, an & is needed only to close a ring that hangs on another.
        if (ringsBefore(text.text(), padding.begin) < 2) {
            ranks.emplace_back();
        }
        ranks.back().push_back(text.with(padding, joined + ' ', repair));
    }
    ranks.insert(atUsualCounterIon(after) ? ranks.begin() : ranks.end(),
                 Rank{text.with(padding, joined.substr(1) + " &", repair)});
    return ranks;
}

using Rule = Rank (*)(const EditedText&, Span);

/// A space before the saturation marks or J, or before the hyphen of a link.
Rank dropStraySpace(const EditedText& text, Span fault) {
    for (int at = fault.begin; at >= std::max(0, fault.begin - 2); --at) {
        const Cursor space{text.text(), at};
        const std::size_t next = space.rest().find_first_not_of(" &T");
        const bool marks = next != std::string_view::npos && space.rest()[next] == 'J';
        const bool link = space.peek(1) == '-' && space.ahead(2).atRingEntry();
        if (space.peek() == ' ' && (marks || link)) {
            return {text.with(space.next(), "", "a stray space")};
        }
    }
    return {};
}

bool atRingEntryButForSpace(const Cursor& cursor) {
    constexpr int enough = 12;
    const std::string entry = ' ' + std::string(cursor.rest().substr(0, enough));
    return Cursor{entry}.atRingEntry();
}

/// "O-BT6OTJ", and "1U1-T" for a stereo suffix.
Rank restoreSpaceAtHyphen(const EditedText& text, Span fault) {
    Rank rank;
    for (int at = std::max(0, fault.begin - 2); at <= fault.begin; ++at) {
        Cursor hyphen{text.text(), at};
        if (!hyphen.take('-')) {
            continue;
        }
        const bool suffix = at == fault.begin && isOneOf(hyphen.peek(), "CDELTZ") &&
                            hyphen.ahead(1).atComponentEnd();
        hyphen.take('&');

        const bool multiplier =
            at == fault.begin && isDigit(hyphen.peek()) && at > 1 && text.text()[at - 2] == ' ';
        if (atRingEntryButForSpace(hyphen) || suffix || multiplier) {
            rank.push_back(text.with(suffix ? Span{at, at} : hyphen.next(0), " ", "a lost space"));
        }
    }
    return rank;
}

/// After an element, one hyphen is made to serve twice: "-SN- AL6TJ", "-FE-0L50J".
Rank restoreLinkHyphen(const EditedText& text, Span fault) {
    for (int at = std::max(0, fault.begin - 6); at < fault.begin; ++at) {
        const std::optional<HyphenatedElement> element = Cursor{text.text(), at}.element();
        const Cursor after{text.text(), at + (element ? element->length : 0)};
        if (element && (after.atRingEntry() || atRingEntryButForSpace(after))) {
            return {text.with(after.next(0), after.peek() == ' ' ? "-" : "- ", "a lost hyphen")};
        }
    }
    return {};
}

/// E, F, G, I, Q, W and Z end their branch by themselves, so that an & after one reads as a methyl.
Rank dropNeedlessAmpersand(const EditedText& text, Span fault) {
    constexpr std::size_t mostTried = 4;
    Rank rank;
    const std::string& whole = text.text();
    for (int at = std::min(fault.begin, text.size() - 1);
         at > 1 && whole[at] != ' ' && rank.size() < mostTried; --at) {
        if (whole[at] == '&' && isOneOf(whole[at - 1], "EFGIQWZ") && whole[at - 2] != ' ') {
            rank.push_back(text.with({at, at + 1}, "", "a needless &"));
        }
    }
    return rank;
}

/// "T6NJBQ", and "GH2" for a count.
Rank restoreSpaceBeforeLocant(const EditedText& text, Span fault) {
    const Cursor symbol{text.text(), fault.begin};
    const bool locant =
        isLocantLetter(symbol.peek()) && symbol.peek(1) != ' ' && symbol.peek(1) != 0;
    const bool count = isDigit(symbol.peek()) && symbol.ahead(1).atComponentEnd() &&
                       text.text().rfind(" &", fault.begin) != std::string::npos;
    const std::string_view before = symbol.text.substr(0, fault.begin);
    if (before.empty() || before.ends_with(' ') || before.ends_with(" &") || !(locant || count)) {
        return {};
    }
    return {text.with(symbol.next(0), " ", "a lost space")};
}

/// At the fault, or before the locant that turned out to be a substituent's.
Rank restoreRingEnd(const EditedText& text, Span fault) {
    constexpr std::string_view repair = "a missing J";
    const std::string_view whole = text.text();
    const Cursor at{whole, fault.begin};
    if (at.atEnd() || at.peek() == ' ') {
        return {text.with(at.next(0), "J", repair)};
    }
    const std::size_t space = whole.rfind(' ', fault.begin);
    const auto ringEnd = whole.rfind('J', fault.begin);
    const auto ringStart = whole.find_last_of("LT", fault.begin);
    const bool open = ringStart != std::string_view::npos &&
                      (ringEnd == std::string_view::npos || ringEnd < ringStart);
    if (!open || space == std::string_view::npos || fault.begin - static_cast<int>(space) > 2) {
        return {};
    }
    return {text.with(Cursor{whole, static_cast<int>(space)}.next(0), "J", repair)};
}

/// Zero for the letter O, ! for 1, M for N in a ring, and H before its halogen.
Rank correctSlip(const EditedText& text, Span fault) {
    const Cursor at{text.text(), fault.begin};
    if (at.peek() == '0' || at.peek() == '!') {
        return {text.with(at.next(), at.peek() == '0' ? "O" : "1",
                          at.peek() == '0' ? "zero for O" : "! for 1")};
    }
    if (at.peek() == 'M' && text.text().find('J', fault.begin) != std::string::npos) {
        return {text.with(at.next(), "N", "M for a substituted ring nitrogen")};
    }
    if (at.peek() == 'H' && isOneOf(at.peek(1), "EFGI") && fault.begin > 0 &&
        (at.peek(2) == ' ' || at.peek(2) == 0)) {
        return {text.with(at.next(2), std::string{at.peek(1), 'H'}, "H before its atom")};
    }
    return {};
}

/// Positions are often miscounted, and the charges can usually be inferred without them.
Rank dropCitations(const EditedText& text, Span fault) {
    const auto lengthOfCitation = [](Cursor cursor) {
        const int begin = cursor.at;
        const bool found = cursor.take(' ') && cursor.take('&') && isDigit(cursor.peek()) &&
                           cursor.takeNumber() >= 0 && cursor.take('/') && cursor.takeNumber() >= 0;
        return found ? cursor.at - begin : 0;
    };
    if (fault.begin == 0 || lengthOfCitation({text.text(), fault.begin - 1}) == 0) {
        return {};
    }
    EditedText edited = text;
    for (int at = edited.size() - 1; at > 0; --at) {
        if (const int length = lengthOfCitation({edited.text(), at}); length > 0) {
            edited.replace({at, at + length}, "", "a miscounted charge citation");
        }
    }
    return {edited};
}

constexpr std::array<Rule, 8> rulesInOrder{
    dropStraySpace,        restoreSpaceAtHyphen,     restoreLinkHyphen, restoreRingEnd,
    dropNeedlessAmpersand, restoreSpaceBeforeLocant, correctSlip,       dropCitations};

} // namespace

std::vector<Rank> repairsFor(const EditedText& text, Span fault) {
    if (const std::optional<Span> padding = firstPadding(text.text());
        padding && padding->begin <= fault.end) {
        return unpad(text, *padding);
    }
    std::vector<Rank> ranks;
    for (const Rule rule : rulesInOrder) {
        if (Rank rank = rule(text, fault); !rank.empty()) {
            ranks.push_back(std::move(rank));
        }
    }
    return ranks;
}

} // namespace locant::wln
