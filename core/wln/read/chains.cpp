#include "wln/read/component_reader.h"

#include "wln/branching.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// How many neighbours are an O (or, on phosphorus, an S) that will take a double bond.
int loneOxygens(const Draft& draft, AtomIndex atom, AtomIndex ignored = noAtom) {
    int count = 0;
    for (const Neighbour& neighbour : draft.molecule.neighbours(atom)) {
        count += neighbour.atom != ignored && draft.isLoneOxo(neighbour.atom, atom) ? 1 : 0;
    }
    return count;
}

/// A nitrogen beside C is doubly bonded to it, unless that C is a nitrile's.
bool isImineOfC(const Draft& draft, AtomIndex nitrogen, AtomIndex ignored) {
    const auto isTerminalNitrogen = [&](Neighbour next) { return draft.isLone(next.atom, 'N'); };
    return std::ranges::any_of(draft.molecule.neighbours(nitrogen), [&](Neighbour next) {
        return draft.sites[next.atom].symbol == 'C' && next.atom != ignored &&
               std::ranges::none_of(draft.molecule.neighbours(next.atom), isTerminalNitrogen);
    });
}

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

/// An & ends the innermost thing that is open: a branch, a branch symbol or a ring.
void ComponentReader::readBranchEnd() {
    const Span span = cursor_.next();
    ++cursor_.at;
    if (order_ != BondOrder::Single) {
        fail("U needs an atom on each side", unsaturation_);
    }
    if (!started()) {
        fail("& ends a branch, but none has begun", span);
    }
    finishLocant();
    closeFinishedNitrogens();
    closeFullSymbols();
    if (tipIsWaiting() && isOneOf(draft_.sites[tip_].symbol, "XYK")) {
        const AtomIndex methyl = draft_.addAtom(Element::C, plainCarbon, span);
        draft_.traceAtom(Sense::ContractedMethyl, span, methyl);
        attach(methyl, span);
    } else if (tipIsWaiting()) {
        draft_.traceAtom(Sense::BranchSymbolEnd, span, openings_.back().atom);
        closeInnermost();
    } else if (openings_.size() > 1 && openings_.back().isRing()) {
        closeInnermost();
        draft_.trace(Sense::RingClosed, span);
    } else {
        draft_.traceAtom(Sense::BranchEnd, span,
                         openings_.empty() ? noAtom : openings_.back().atom);
    }
    resume();
}

/// The nitrogens of CN, NO, NN and NNN have all their bonds, though not all are written, and need
/// no & of their own.
void ComponentReader::closeFinishedNitrogens() {
    const auto innermostIsNitrogenBeside = [this](AtomIndex atom) {
        const AtomIndex innermost = openings_.empty() ? noAtom : openings_.back().atom;
        return innermost != noAtom && draft_.sites[innermost].symbol == 'N' &&
               draft_.molecule.degree(innermost) == 2 &&
               draft_.molecule.bondBetween(innermost, atom) != noBond;
    };
    if (tip_ == noAtom) {
        return;
    }
    AtomIndex end = tip_;
    int nitrogens = draft_.isLone(end, 'O') ? 1 : draft_.isLone(end, 'N') ? 2 : 0;
    if (tipIsWaiting() && draft_.sites[end].symbol == 'N') {
        closeInnermost();
    }
    for (; nitrogens > 0 && innermostIsNitrogenBeside(end); --nitrogens) {
        end = openings_.back().atom;
        closeInnermost();
    }
}

/// Makes `tip_` the atom that the symbol bonds to; it stays `noAtom` only for the first symbol.
void ComponentReader::findTip(Span symbol) {
    if (piMetalFollows_) {
        fail("a metal between hyphens must follow the locant zero", symbol);
    }
    if (tip_ != noAtom && !bareLocant_ && order_ == BondOrder::Single && !hasRoom(tip_)) {
        resume();
    }
    if (tip_ != noAtom || !started()) {
        return;
    }
    tip_ = spare_ != noAtom && spareHasRoom() ? spare_ : noAtom;
    if (tip_ == noAtom) {
        fail(openings_.empty() ? "the structure is already complete, so this has nothing to bond to"
                               : "a ring substituent needs a space and a locant before it",
             symbol);
    }
}

bool ComponentReader::spareHasRoom() const {
    const Site& site = draft_.sites[spare_];
    if (site.symbol == 'O') {
        // Only a counter-ion or a citation can show that an oxygen is meant to have three bonds.
        return site.valence == 2 && cursor_.rest().find(" &") != std::string_view::npos;
    }
    return site.symbol == hyphenated || site.valence < (isOneOf(site.symbol, "BN") ? 4 : 6);
}

void ComponentReader::attach(AtomIndex atom, Span symbol) {
    if (leadingDioxo_) {
        const AtomIndex first = draft_.molecule.atomCount();
        draft_.addOxo(atom, *leadingDioxo_);
        draft_.addOxo(atom, *leadingDioxo_);
        draft_.traceFrom(Sense::Letter, *std::exchange(leadingDioxo_, std::nullopt), first);
    }
    if (tip_ == noAtom) {
        return;
    }
    if (order_ != BondOrder::Single && draft_.tracing) {
        const auto isBond = [&](const TracedPiece& piece) { return piece.span == unsaturation_; };
        std::find_if(draft_.pieces.rbegin(), draft_.pieces.rend(), isBond)->atoms.push_back(atom);
    }
    draft_.addBond(tip_, atom, std::exchange(order_, BondOrder::Single));
    const Site& from = draft_.sites[tip_];
    if (draft_.elementOf(tip_) == Element::C && from.valence > 4) {
        fail(from.inRing() ? "ring carbon " + spelling(from.locant) + " has no bond left for this"
                           : "this would give a carbon more than four bonds",
             bareLocant_ ? Span{bareLocant_->begin + 1, bareLocant_->end} : symbol);
    }
    bareLocant_.reset();
    if (tipIsWaiting() && isFull(tip_)) {
        closeInnermost();
    }
}

void ComponentReader::continueFrom(AtomIndex atom) {
    tip_ = atom;
    if (std::exchange(centreFollows_, false) && cursor_.peek() != 'U' &&
        (isBranchSymbol(atom) || cursor_.peek() == 'W')) {
        joinArmsTo(atom);
    }
    if (isBranchSymbol(atom) && !isFull(atom)) {
        open({atom});
    } else if (isChalcogen(draft_.elementOf(atom)) ||
               (spare_ == noAtom && draft_.sites[atom].symbol == 'O')) {
        spare_ = atom;
    }
}

void ComponentReader::closeFullSymbols() {
    while (!openings_.empty() && !openings_.back().isRing() && isFull(openings_.back().atom)) {
        closeInnermost();
    }
}

/// Goes back to the innermost branch symbol; under a ring, a locant must come next.
void ComponentReader::resume() {
    closeFullSymbols();
    tip_ = openings_.empty() ? noAtom : openings_.back().atom;
}

bool ComponentReader::tipIsWaiting() const {
    return tip_ != noAtom && !openings_.empty() && openings_.back().atom == tip_;
}

/// Sulfur is a link in the chain, unless oxygen or a multiple bond shows a higher valence.
bool ComponentReader::isBranchSymbol(AtomIndex atom) const {
    const Site& site = draft_.sites[atom];
    if (!isChalcogen(draft_.elementOf(atom)) || site.isLiteral()) {
        return isOneOf(site.symbol, "BKNPXY-");
    }
    const bool oxygenFollows = cursor_.peek() == 'O' && cursor_.peek(1) == '&';
    const bool dioxoFollows = isOneOf(cursor_.peek(), "EFGIQZ") && cursor_.peek(1) == 'W';
    return site.valence > 2 || oxygenFollows || dioxoFollows || loneOxygens(draft_, atom) > 0 ||
           cursor_.peek() == 'U';
}

bool ComponentReader::isFull(AtomIndex atom) const {
    const Site& site = draft_.sites[atom];
    const int neighbours = draft_.neighbourCount(atom);
    // A branch that has only begun may go on, so that it settles nothing yet.
    const AtomIndex undecided = tip_ == atom ? draft_.molecule.atomCount() - 1 : noAtom;
    switch (site.symbol) {
    case 'Y':
        return neighbours >= 3 || site.valence >= 4;
    case 'B':
        return site.valence >= 3;
    case 'N':
        return site.valence >= 3 || (neighbours == 2 && isImineOfC(draft_, atom, undecided));
    case 'K':
    case 'X':
        return site.valence >= 4;
    default:
        break;
    }
    const int valence = site.valence + loneOxygens(draft_, atom, undecided);
    return !site.isLiteral() && isFullElement(draft_.elementOf(atom), valence, neighbours);
}

/// Whether the chain can go on from this atom.
bool ComponentReader::hasRoom(AtomIndex atom) const {
    const Site& site = draft_.sites[atom];
    switch (site.symbol) {
    case 'E':
    case 'F':
    case 'G':
    case 'H':
    case 'I':
        return site.valence != 1;
    case 'O':
    case 'Q':
        return site.valence < 2;
    case 'M':
    case 'Z':
        return site.valence < 3;
    case 'N':
        // After UU or W the nitrogen takes one more bond, and the charge that goes with it.
        return site.valence == 3 ? draft_.molecule.degree(atom) == 1 : site.valence < 5;
    case 'V':
        return site.valence < 4;
    default:
        return true;
    }
}

void ComponentReader::open(const Opening& opening) {
    if (openings_.empty()) {
        openings_.reserve(8);
    }
    openings_.push_back(opening);
    ++draft_.depth;
}

void ComponentReader::closeInnermost() {
    const AtomIndex atom = openings_.back().atom;
    if (atom == noAtom) {
        spare_ = openings_.back().spare;
    } else if (isOneOf(draft_.sites[atom].symbol, "BNPS-")) {
        spare_ = atom;
    }
    openings_.pop_back();
    --draft_.depth;
}

} // namespace locant::wln
