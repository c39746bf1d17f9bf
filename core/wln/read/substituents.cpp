#include "wln/read/component_reader.h"

#include <array>

namespace locant::wln {

void ComponentReader::readSpace() {
    const char next = cursor_.peek(1);
    if (next == '0') {
        readPiSubstituent();
    } else if (isDigit(next)) {
        readMultiplier();
    } else if (isLocantLetter(next)) {
        readSubstituent();
    } else if (next == 'X' && !openings_.empty()) {
        fail("locant X means that the position is unknown, so the structure is not defined",
             cursor_.ahead(1).next());
    } else {
        fail("a locant from A to W, a multiplier or & must follow a space",
             next == 0 ? cursor_.next() : cursor_.ahead(1).next());
    }
}

void ComponentReader::readHyphen() {
    if (const std::optional<HyphenatedElement> element = cursor_.element()) {
        readElement(*element);
    } else if (cursor_.ahead(1).atRingEntry()) {
        readLink();
    } else if (cursor_.peek(1) == '&' && cursor_.ahead(2).atRingEntry()) {
        readSpiroLink();
    } else if (atMacrocycleEnd()) {
        readMacrocycleEnd();
    } else if (cursor_.peek(1) == '/' || (bareLocant_ && cursor_.peek(1) == ' ')) {
        readMultipliedPlace();
    } else if (isCapital(cursor_.peek(1)) && isCapital(cursor_.peek(2)) && cursor_.peek(3) == '-') {
        fail("no element has the symbol " + std::string(cursor_.rest().substr(1, 2)),
             cursor_.next(4));
    } else {
        fail("a hyphen must begin an element, as in -SI-, or a link to a ring, as in - BT6NJ",
             cursor_.next());
    }
}

void ComponentReader::enter(const PlacedRings& rings) {
    open({.rings = rings, .spare = spare_});
    tip_ = spare_ = noAtom;
    centreFollows_ = false;
}

void ComponentReader::readBenzene() {
    const Span span = cursor_.next();
    ++cursor_.at;
    findTip(span);
    const bool leads = tip_ == noAtom;
    const PlacedRings ring = addBenzene(draft_, span);
    draft_.traceFrom(Sense::Benzene, span, ring.first);
    attach(ring.first, span);
    enter(ring);
    tip_ = leads ? ring.first : noAtom;
}

void ComponentReader::readFirstRingSystem() {
    const bool ringOfRings = cursor_.peek(1) == '-' && cursor_.ahead(2).atRingSystem();
    if (ringOfRings) {
        draft_.trace(Sense::MacrocycleStart, cursor_.next(2));
        cursor_.at += 2;
    }
    const PlacedRings rings = readRingSystem(cursor_, draft_);
    if (ringOfRings) {
        macrocycle_ = rings;
    }
    enter(rings);
}

/// A locant belongs to the innermost open ring, and abandons the branches left open on that ring.
const PlacedRings& ComponentReader::innermostRings(Span locant) {
    finishLocant();
    if (order_ != BondOrder::Single) {
        fail("U needs an atom on each side", unsaturation_);
    }
    const int outside = unit_ ? unit_->openings : 0;
    while (std::ssize(openings_) > outside && !openings_.back().isRing()) {
        closeInnermost();
    }
    if (std::ssize(openings_) <= outside) {
        fail("a locant needs a ring before it", locant);
    }
    spare_ = noAtom;
    return openings_.back().rings;
}

/// An & or a hyphen belongs to the locant only if the system has such an atom.
Locant ComponentReader::takeSubstituentLocant(const PlacedRings& rings) {
    Locant locant{cursor_.peek() - 'A' + 1};
    ++cursor_.at;
    const auto extend = [&](char mark, Locant longer) {
        const bool there = cursor_.peek() == mark && rings.find(draft_, longer) != noAtom;
        locant = there ? longer : locant;
        cursor_.at += there ? 1 : 0;
        return there;
    };
    const auto hyphenBeginsSymbol = [&] {
        const std::optional<HyphenatedElement> element = cursor_.element();
        return (element && !cursor_.ahead(element->length).atRingEntry() &&
                !cursor_.ahead(element->length - 1).element()) ||
               cursor_.ahead(1).atRingEntry() || cursor_.peek(1) == '/' ||
               (cursor_.peek(1) == '&' && cursor_.ahead(2).atRingEntry());
    };
    while (extend('&', {locant.place + locantLetters})) {
    }
    while (cursor_.peek() == '-' && !hyphenBeginsSymbol() &&
           extend('-', {locant.place, locant.depth + 1})) {
    }
    while (!locant.onPath() && extend('&', {locant.place, locant.depth, locant.fork + 1})) {
    }
    return locant;
}

void ComponentReader::readSubstituent() {
    const int begin = cursor_.at++;
    const PlacedRings& rings = innermostRings(cursor_.next());
    const Locant locant = takeSubstituentLocant(rings);
    tip_ = rings.atomAt(draft_, locant, cursor_.since(begin + 1));
    bareLocant_ = cursor_.since(begin);
    draft_.traceAtom(Sense::Substituent, *bareLocant_, tip_);
}

/// A locant with nothing after it is a methyl.
void ComponentReader::finishLocant() {
    if (!bareLocant_) {
        return;
    }
    const Span letter{bareLocant_->begin + 1, bareLocant_->end};
    const AtomIndex methyl = draft_.addAtom(Element::C, plainCarbon, letter);
    if (draft_.tracing && draft_.pieces.back().sense == Sense::Substituent) {
        draft_.pieces.back().sense = Sense::MethylSubstituent;
        draft_.pieces.back().atoms.push_back(methyl);
    }
    attach(methyl, letter);
    tip_ = methyl;
}

void ComponentReader::readPiSubstituent() {
    const Span zero = cursor_.ahead(1).next();
    const PlacedRings& rings = innermostRings(zero);
    if (!draft_.sites[rings.first].piBonded) {
        fail("the locant zero needs a pi-bonded ring, as in L50J; is the letter O meant?", zero);
    }
    draft_.trace(Sense::PiSubstituent, cursor_.next(2));
    cursor_.at += 2;
    tip_ = noAtom;
    piMetalFollows_ = true;
}

void ComponentReader::readLink() {
    const Span hyphen = cursor_.next();
    findTip(hyphen);
    if (tip_ == noAtom) {
        fail("a link needs an atom before it", hyphen);
    }
    draft_.traceAtom(Sense::Link, hyphen, tip_);
    cursor_.at += 2;
    const int begin = cursor_.at;
    const bool piBonded = cursor_.take('0');
    const Locant entry = piBonded ? Locant{} : cursor_.takeLocant();
    const Span entrySpan = cursor_.since(begin);
    const PlacedRings rings = readRingSystem(cursor_, draft_);
    const AtomIndex atom = rings.atomAt(draft_, entry, entrySpan);
    draft_.traceAtom(Sense::Entry, {begin - 1, entrySpan.end}, piBonded ? noAtom : atom);
    if (!piBonded) {
        attach(atom, entrySpan);
    } else if (isMetal(draft_.elementOf(tip_)) && draft_.sites[atom].piBonded) {
        draft_.sites[tip_].piBonded = true;
    } else {
        fail("the locant zero joins a metal to a pi-bonded ring, as in -FE-- 0L50J", entrySpan);
    }
    enter(rings);
}

void ComponentReader::readSpiroLink() {
    const Span link = cursor_.next(2);
    if (!std::exchange(bareLocant_, std::nullopt) || order_ != BondOrder::Single ||
        cursor_.peek(3) == '0') {
        fail("a spiro link must stand between the two locants of the shared atom", link);
    }
    draft_.traceAtom(Sense::SpiroLink, link, tip_);
    cursor_.at += 3;
    const Locant entry = cursor_.takeLocant();
    draft_.traceAtom(Sense::Entry, cursor_.since(link.end), tip_);
    enter(readRingSystem(cursor_, draft_, tip_, entry));
}

bool ComponentReader::atMacrocycleEnd() const {
    Cursor after = cursor_.ahead(2);
    if (!macrocycle_ || cursor_.peek(1) != ' ') {
        return false;
    }
    if (isLocantLetter(after.peek())) {
        after.takePathLocant();
    } else if (!after.take('0')) {
        return false;
    }
    return after.atLargeRing();
}

/// The chain of rings returns to its first system: "- B-16-J".
void ComponentReader::readMacrocycleEnd() {
    const int begin = cursor_.at;
    findTip(cursor_.next());
    cursor_.at += 2;
    const bool piBonded = cursor_.take('0');
    const Locant locant = piBonded ? Locant{} : cursor_.takePathLocant();
    const AtomIndex atom = macrocycle_->atomAt(draft_, locant, cursor_.since(begin + 2));
    ++cursor_.at;
    const int size = cursor_.takeNumber();
    ++cursor_.at;
    cursor_.take('T');
    if (!cursor_.take('J')) {
        fail("J must close the ring of rings", cursor_.next());
    }
    const Span span = cursor_.since(begin);
    if (unit_ || atom == tip_ || draft_.molecule.bondBetween(atom, tip_) != noBond) {
        fail("the ring of rings cannot return to this atom", span);
    }
    draft_.trace(Sense::MacrocycleEnd, span, std::array{tip_, atom}, size);
    if (!piBonded) {
        attach(atom, span);
    }
    macrocycle_.reset();
    openings_.clear();
    draft_.depth = 0;
    tip_ = spare_ = noAtom;
}

} // namespace locant::wln
