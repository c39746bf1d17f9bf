#include "wln/read/ring_description.h"

#include "wln/read/draft.h"

#include <algorithm>

namespace locant::wln {
namespace {

class DescriptionReader {
public:
    explicit DescriptionReader(Cursor& cursor) : cursor_(cursor) {}

    RingDescription read(bool halfTyped) {
        const int begin = cursor_.at;
        description_.marks.reserve(12);
        description_.fields.rings.reserve(4);
        add(Sense::RingStart, cursor_.next()).symbol = cursor_.peek();
        ++cursor_.at;
        while (!cursor_.atEnd() && !isOneOf(cursor_.peek(), "JT&")) {
            readField();
        }
        if (description_.fields.rings.empty()) {
            fail("a ring size must follow " + std::string(1, cursor_.text[begin]), cursor_.next());
        }
        readEnd(halfTyped);
        description_.span = cursor_.since(begin);
        return std::move(description_);
    }

private:
    RingMark& add(Sense sense, Span span, Locant at = {}) {
        RingMark& mark = description_.marks.emplace_back();
        mark.sense = sense;
        mark.span = span;
        mark.at = at;
        return mark;
    }

    int ringCount() const { return static_cast<int>(description_.fields.rings.size()); }

    void readField() {
        const char next = cursor_.peek();
        if (next == ' ' && isDigit(cursor_.peek(1))) {
            readMulticyclicPoints();
        } else if (next == ' ') {
            readLocantField();
        } else if (next == '/') {
            readPseudoBridge();
        } else if (atSize()) {
            readSize({});
        } else if (next == '-' && isOneOf(cursor_.peek(1), "&TJ") && !cursor_.element()) {
            ++cursor_.at;
        } else {
            readSymbol(false);
        }
    }

    bool atSize() const {
        return (isDigit(cursor_.peek()) && cursor_.peek() != '0') || cursor_.atLargeRing();
    }

    void readSize(Locant fusion) {
        const int begin = cursor_.at;
        int size = cursor_.peek() - '0';
        if (cursor_.take('-')) {
            size = cursor_.takeNumber();
        }
        ++cursor_.at;
        if (pastSizes_) {
            fail("a ring size cannot stand here; is the J missing?", cursor_.since(begin));
        }
        if (size < 3) {
            fail("a ring needs at least three atoms; sizes from 10 go between hyphens, as in -12-",
                 cursor_.since(begin));
        }
        add(Sense::RingSize, cursor_.since(begin)).number = ringCount();
        description_.fields.rings.push_back({fusion, size});
    }

    /// How many of the & here belong to the locant before them, and not to the saturation marks.
    int ampersandsOfLocant() const {
        const int ampersands = cursor_.runOf('&');
        if (ampersands == 0 || cursor_.peek(ampersands) != 'T') {
            return ampersands;
        }
        int marks = ampersands;
        while (isOneOf(cursor_.peek(marks), "&T")) {
            ++marks;
        }
        return marks < ringCount() ? ampersands : std::min(ampersands, marks - ringCount());
    }

    bool atBranchHyphen() const {
        if (cursor_.peek() != '-') {
            return false;
        }
        if (cursor_.atLargeRing()) {
            // B-66-11- is a branch locant and three sizes, but no small size is 0, 1 or 2.
            const Cursor closing = cursor_.ahead(1 + cursor_.ahead(1).digitCount());
            const std::string_view digits = cursor_.rest().substr(1, closing.at - cursor_.at - 1);
            return digits.find_first_of("012") == std::string_view::npos &&
                   (digits.size() == 1 || (closing.atLargeRing() && closing.peek(3) == '-'));
        }
        const std::optional<HyphenatedElement> element = cursor_.element();
        return !element || (element->length == 3 && cursor_.ahead(2).element());
    }

    /// What the hyphens after a locant letter can be.
    enum class Hyphens { NotOfLocant, OfLocant, Either };

    Locant readLocant(Hyphens hyphens = Hyphens::Either) {
        if (!isLocantLetter(cursor_.peek())) {
            fail("a locant from A to W must stand here", cursor_.next());
        }
        Locant locant{cursor_.peek() - 'A' + 1};
        ++cursor_.at;
        const int laps = ampersandsOfLocant();
        locant.place += laps * locantLetters;
        cursor_.at += laps;
        while ((hyphens == Hyphens::OfLocant || (hyphens == Hyphens::Either && atBranchHyphen())) &&
               cursor_.take('-')) {
            ++locant.depth;
        }
        locant.fork = locant.onPath() ? 0 : ampersandsOfLocant();
        cursor_.at += locant.fork;
        if (locant.depth > deepestBranch) {
            fail("this branch locant has too many hyphens", cursor_.next());
        }
        return locant;
    }

    void readPseudoBridge() {
        const int begin = cursor_.at++;
        const Locant from = readLocant(Hyphens::OfLocant);
        const Locant to = readLocant(Hyphens::OfLocant);
        description_.fields.pseudoBridges.emplace_back(from, to);
        add(Sense::PseudoBridge, cursor_.since(begin), from).to = to;
    }

    void readMulticyclicPoints() {
        const int begin = cursor_.at++;
        const int count = cursor_.takeNumber();
        for (int point = 0; point < count; ++point) {
            if (!isLocantLetter(cursor_.peek())) {
                fail("the count announces " + std::to_string(count) + " multicyclic points",
                     cursor_.since(begin + 1));
            }
            description_.fields.multicyclicPoints.push_back(readLocant(Hyphens::OfLocant));
        }
        add(Sense::MulticyclicPoints, cursor_.since(begin));
        pastSizes_ = true;
        if (cursor_.peek() == ' ' && isLocantLetter(cursor_.peek(1))) {
            readLastLocant();
        }
    }

    bool atBareLocantEnd() const { return cursor_.atEnd() || isOneOf(cursor_.peek(), " &TJ"); }

    void readLastLocant() {
        const int begin = cursor_.at++;
        const Locant last = readLocant(Hyphens::NotOfLocant);
        if (!atBareLocantEnd() && (cursor_.peek() != '-' || cursor_.element())) {
            cursor_.at = begin;
            return;
        }
        description_.fields.last = last;
        add(Sense::LastLocant, cursor_.since(begin), last);
    }

    void readLocantField() {
        const int begin = cursor_.at++;
        const Locant locant = readLocant();
        const Span span = cursor_.since(begin);
        if (atSize()) {
            add(Sense::FusionLocant, span, locant);
            readSize(locant);
        } else if (!atBareLocantEnd()) {
            add(Sense::RingPlace, span, locant);
            next_ = locant;
            readSymbol(true);
        } else if (previous_ || cursor_.atEnd()) {
            fail("a symbol must follow locant " + spelling(locant), {begin + 1, cursor_.at});
        } else {
            add(Sense::Bridge, span, locant);
            description_.fields.bridges.push_back(locant);
            pastSizes_ = true;
        }
    }

    /// A symbol without a locant takes the atom after that of the symbol before it.
    void readSymbol(bool hasLocant) {
        pastSizes_ = true;
        const char letter = cursor_.peek();
        const bool followsAtom = previous_ && !hasLocant;
        if (const std::optional<HyphenatedElement> element = cursor_.element()) {
            addAtom(Sense::Element, element->length).element = element->element;
        } else if (letter == 'U') {
            readUnsaturation();
        } else if (followsAtom && (letter == 'W' || (letter == 'H' && previousTakesHydrogen_))) {
            take(letter == 'W' ? Sense::Letter : Sense::Hydrogen, *previous_);
        } else if (letter == 'H') {
            take(Sense::IndicatedHydrogen, next_);
            ++next_.place;
        } else if (letter == 'D') {
            readOtherEnd(take(Sense::CoordinateBond, followsAtom ? *previous_ : next_));
        } else if (letter == '0') {
            take(Sense::PiBonded, next_);
        } else if (isOneOf(letter, "BCKMNOPQSVXYZ")) {
            if (letter == 'X' || letter == 'K') {
                description_.fields.fourBonded.push_back(next_);
            }
            addAtom(Sense::RingLetter, 1);
        } else if (cursor_.text.substr(cursor_.at).find('J') == std::string_view::npos) {
            fail("the ring description needs a J before this", cursor_.next());
        } else {
            fail("this symbol cannot stand inside a ring description", cursor_.next());
        }
    }

    RingMark& take(Sense sense, Locant at, int length = 1) {
        RingMark& mark = add(sense, cursor_.next(length), at);
        mark.symbol = cursor_.peek();
        cursor_.at += length;
        return mark;
    }

    RingMark& addAtom(Sense sense, int length) {
        previous_ = next_;
        previousTakesHydrogen_ = isOneOf(cursor_.peek(), "-BKNPS");
        next_ = {next_.place + 1};
        return take(sense, *previous_, length);
    }

    void readUnsaturation() {
        const int order = cursor_.peek(1) == 'U' ? 3 : 2;
        RingMark& mark = take(Sense::RingUnsaturation, next_, order - 1);
        mark.number = order;
        readOtherEnd(mark);
    }

    void readOtherEnd(RingMark& mark) {
        if (cursor_.peek() == '-' && cursor_.peek(1) == ' ') {
            cursor_.at += 2;
            mark.to = readLocant();
            mark.span.end = cursor_.at;
        }
    }

    void readEnd(bool halfTyped) {
        const int begin = cursor_.at;
        while (isOneOf(cursor_.peek(), "T&")) {
            ++cursor_.at;
        }
        const Span marks = cursor_.since(begin);
        if (halfTyped && cursor_.atEnd()) {
            description_.saturation = "T";
            return;
        }
        if (!cursor_.take('J')) {
            fail("J must close the ring description", cursor_.next());
        }
        if (!marks.empty()) {
            description_.saturation = cursor_.text.substr(begin, marks.end - begin);
            add(Sense::Saturation, marks);
        }
        if (!marks.empty() && description_.saturation != "T" && marks.end - begin != ringCount()) {
            fail("there must be one T for all rings, or a T or & for each of the " +
                     std::to_string(ringCount()),
                 marks);
        }
        add(Sense::RingEnd, cursor_.since(marks.end));
    }

    static constexpr int deepestBranch = 100;

    Cursor& cursor_;
    RingDescription description_;
    Locant next_;
    std::optional<Locant> previous_;
    bool previousTakesHydrogen_ = false;
    bool pastSizes_ = false;
};

} // namespace

RingDescription readRingDescription(Cursor& cursor, bool halfTyped) {
    return DescriptionReader(cursor).read(halfTyped);
}

} // namespace locant::wln
