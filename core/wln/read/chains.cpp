#include "wln/read/component_reader.h"

namespace locant::wln {
namespace {

[[noreturn]] void failAtStrangeSymbol(const Cursor& cursor) {
    const char symbol = cursor.peek();
    if (symbol == 'J') {
        fail("J closes a ring description, but none is open", cursor.next());
    }
    if (isOneOf(symbol, "LTD")) {
        fail(std::string(1, symbol) +
                 " opens a ring system only at the start, or after a hyphen, " +
                 "a space and a locant, and a ring size must follow",
             cursor.next());
    }
    if (symbol == 'A') {
        fail("A is only a locant, and needs a space before it", cursor.next());
    }
    if (symbol == '#') {
        fail("# stands for an unknown count, so the structure is not defined", cursor.next());
    }
    if (symbol >= 'a' && symbol <= 'z') {
        fail("WLN has no lower-case letters", cursor.next());
    }
    int length = 1;
    while ((cursor.peek(length) & 0xC0) == 0x80) {
        ++length;
    }
    fail("this character is not a WLN symbol", cursor.next(length));
}

} // namespace

ComponentReader::ComponentReader(Cursor& cursor, Draft& draft)
    : cursor_(cursor), draft_(draft), start_(draft.mark()) {}

void ComponentReader::read() {
    while (!cursor_.atComponentEnd()) {
        readSymbol();
    }
    if (!draft_.halfTyped || !cursor_.atEnd()) {
        finish();
    }
    draft_.depth = 0;
}

void ComponentReader::readSymbol() {
    const char symbol = cursor_.peek();
    switch (symbol) {
    case ' ':
        return readSpace();
    case '&':
        return readBranchEnd();
    case '-':
        return readHyphen();
    case '/':
        return readSlash();
    case '*':
        return readOpenBond();
    case 'H':
        return readHydrogen();
    case 'R':
        return readBenzene();
    case 'U':
        return readUnsaturation();
    case 'W':
        return readDioxo();
    default:
        break;
    }
    if (isDigit(symbol)) {
        readCarbonChain();
    } else if (elementOfLetter(symbol) != Element::None) {
        readLetter();
    } else if (isOneOf(symbol, "LTD") && !started()) {
        readFirstRingSystem();
    } else {
        failAtStrangeSymbol(cursor_);
    }
}

void ComponentReader::finish() {
    finishLocant();
    joinLastArm();
    if (order_ != BondOrder::Single) {
        fail("U needs an atom on each side", unsaturation_);
    }
    if (leadingDioxo_) {
        fail("W needs an atom to carry its two oxygens", *leadingDioxo_);
    }
    if (!started()) {
        fail("a structure must stand here", cursor_.next());
    }
    if (unit_ || polymerSlash_) {
        fail(unit_ ? "this slash opens a unit, but no multiplier ends it"
                   : "this slash opens a polymer unit, but none closes it",
             unit_ ? unit_->slash : *polymerSlash_);
    }
    if (!places_.empty() || piMetalFollows_ || macrocycle_) {
        fail(macrocycle_ ? "the ring of rings is not closed" : "a symbol must follow",
             {cursor_.at, cursor_.at});
    }
}

void ComponentReader::readCarbonChain() {
    const int begin = cursor_.at;
    if (cursor_.peek() == '0') {
        fail("a chain cannot have a length of zero; is the letter O meant?", cursor_.next());
    }
    const int length = cursor_.takeNumber();
    const Span span = cursor_.since(begin);
    if (!started() && cursor_.atComponentEnd() && !draft_.halfTyped && !leadingDioxo_) {
        fail("a number alone is not a structure; an alkane ends in H, as 2H does", span);
    }
    findTip(span);
    const AtomIndex first = draft_.addAtom(Element::C, plainCarbon, span);
    attach(first, span);
    AtomIndex last = first;
    for (int count = 1; count < length; ++count) {
        last = draft_.addMethyl(last, span);
    }
    draft_.traceFrom(Sense::Chain, span, first, length);
    centreFollows_ = false;
    tip_ = last;
}

void ComponentReader::readLetter() {
    const Span span = cursor_.next();
    const char letter = cursor_.peek();
    ++cursor_.at;
    findTip(span);
    const bool leads = tip_ == noAtom;
    const AtomIndex atom = draft_.addAtom(Element::C, letter, span);
    draft_.applyLetter(atom, letter, span);
    draft_.traceFrom(Sense::Letter, span, atom);
    attach(atom, span);
    if (!leads && isOneOf(letter, "EFGIQZ")) {
        resume();
    } else {
        continueFrom(atom);
    }
}

void ComponentReader::readElement(HyphenatedElement element) {
    const Span span = cursor_.next(element.length);
    cursor_.at += element.length;
    if (!piMetalFollows_) {
        findTip(span);
    }
    if (!started() && start_.atom > 0 && groupOf(element.element) <= 2 && isDigit(cursor_.peek()) &&
        cursor_.ahead(1).atComponentEnd()) {
        fail("a count needs a space before it", cursor_.next());
    }
    const AtomIndex atom = draft_.addAtom(element.element, hyphenated, span);
    draft_.sites[atom].piBonded = std::exchange(piMetalFollows_, false);
    draft_.traceAtom(Sense::Element, span, atom);
    attach(atom, span);
    continueFrom(atom);
}

void ComponentReader::readOpenBond() {
    const Span span = cursor_.next();
    ++cursor_.at;
    findTip(span);
    const bool leads = tip_ == noAtom;
    const AtomIndex atom = draft_.addAtom(Element::None, '*', span);
    draft_.molecule.atom(atom).placeholder = Placeholder::AttachmentPoint;
    draft_.traceAtom(Sense::OpenBond, span, atom);
    attach(atom, span);
    tip_ = atom;
    if (!leads) {
        resume();
    }
}

void ComponentReader::readHydrogen() {
    const Span span = cursor_.next();
    ++cursor_.at;
    if (!started()) {
        if (!cursor_.atComponentEnd() && cursor_.peek() != 'H' && cursor_.peek() != ' ') {
            fail("H must follow the atom that carries it, as in QH", span);
        }
        tip_ = draft_.addAtom(Element::H, 'H', span);
        draft_.traceAtom(Sense::Hydrogen, span, tip_);
        return;
    }
    findTip(span);
    const AtomIndex atom = tip_;
    if (order_ != BondOrder::Single) {
        fail("hydrogen cannot take a multiple bond", span);
    }
    draft_.traceAtom(Sense::Hydrogen, span, atom);
    draft_.addHydrogens(atom, 1);
    if (std::exchange(bareLocant_, std::nullopt)) {
        draft_.sites[atom].markAt = span.begin;
        tip_ = noAtom;
    } else if (tipIsWaiting()) {
        if (isFull(atom)) {
            closeInnermost();
            resume();
        }
    } else if (atom != start_.atom || !hasRoom(atom)) {
        resume();
    }
}

void ComponentReader::readDioxo() {
    const Span span = cursor_.next();
    ++cursor_.at;
    if (!started() && !leadingDioxo_) {
        leadingDioxo_ = span;
        return;
    }
    if (tip_ == noAtom && started()) {
        findTip(span);
    }
    if (tip_ == noAtom || order_ != BondOrder::Single) {
        fail("W needs an atom to carry its two oxygens", span);
    }
    const AtomIndex atom = tip_;
    const bool waiting = tipIsWaiting();
    const AtomIndex first = draft_.molecule.atomCount();
    draft_.addOxo(atom, span);
    draft_.addOxo(atom, span);
    draft_.traceFrom(Sense::Letter, span, first);
    if (waiting) {
        closeInnermost();
    }
    if (std::exchange(bareLocant_, std::nullopt) || isFull(atom)) {
        resume();
    } else {
        continueFrom(atom);
    }
}

void ComponentReader::readUnsaturation() {
    const int length = cursor_.peek(1) == 'U' ? 2 : 1;
    const Span span = cursor_.next(length);
    cursor_.at += length;
    if (!started() || order_ != BondOrder::Single) {
        fail(started() ? "a bond can be at most triple" : "U needs an atom on each side", span);
    }
    findTip(span);
    order_ = length == 2 ? BondOrder::Triple : BondOrder::Double;
    unsaturation_ = span;
    draft_.traceAtom(Sense::Unsaturation, span, tip_, length + 1);
}

} // namespace locant::wln
