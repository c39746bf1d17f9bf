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

} // namespace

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
        // The outermost ring stays open, but the atom before it may take one more branch.
        if (spare_ == noAtom && !openings_.empty()) {
            spare_ = openings_.back().spare;
        }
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
