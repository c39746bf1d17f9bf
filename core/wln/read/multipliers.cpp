#include "wln/read/component_reader.h"

#include <algorithm>

namespace locant::wln {
namespace {

bool namesMetal(Cursor cursor) {
    for (; !cursor.atEnd(); ++cursor.at) {
        const std::optional<HyphenatedElement> element = cursor.element();
        if (element && isMetal(element->element)) {
            return true;
        }
    }
    return false;
}

} // namespace

void ComponentReader::readSlash() {
    const Span slash = cursor_.next();
    ++cursor_.at;
    if (unit_) {
        draft_.trace(Sense::UnitEnd, slash);
        repeatInLine();
    } else if (!started() && !polymerSlash_) {
        polymerSlash_ = slash;
        draft_.trace(Sense::PolymerSlash, slash, {}, 1);
    } else if (polymerSlash_ && cursor_.atComponentEnd()) {
        finishLocant();
        draft_.trace(Sense::PolymerSlash, slash);
        const auto sites = std::span(draft_.sites).subspan(start_.atom);
        if (std::ranges::count(sites, '*', &Site::symbol) == 0) {
            draft_.warn("this is a polymer; only its monomer is shown",
                        Span{polymerSlash_->begin, slash.end});
        }
        polymerSlash_.reset();
    } else {
        findTip(slash);
        unit_ = {draft_.mark(), tip_, static_cast<int>(openings_.size()), slash};
        draft_.trace(Sense::UnitStart, slash);
    }
}

/// Locant and hyphen name a place for a multiplied unit; "-/" alone names every free place.
void ComponentReader::readMultipliedPlace() {
    const Span hyphen = cursor_.next();
    ++cursor_.at;
    const bool everywhere = !bareLocant_;
    if (unit_ || (everywhere && (openings_.empty() || !openings_.back().isRing()))) {
        fail(unit_ ? "one multiplied unit cannot stand inside another"
                   : "-/ fills the free places of a ring, but no ring is open",
             hyphen);
    }
    if (everywhere) {
        places_ = freePlaces(openings_.back().rings);
    } else {
        places_.push_back(tip_);
    }
    if (places_.empty()) {
        fail("this ring has no free place", hyphen);
    }
    draft_.trace(Sense::MultipliedPlace, hyphen,
                 std::span(places_).last(everywhere ? places_.size() : 1), everywhere ? 1 : 0);
    bareLocant_.reset();
    if (cursor_.peek() == '/') {
        tip_ = places_.front();
        readSlash();
        // The slash may have closed a polymer instead.
        if (unit_) {
            unit_->everywhere = everywhere;
        }
    }
}

/// Each ring atom, as often as it has a hydrogen to give up.
std::vector<AtomIndex> ComponentReader::freePlaces(const PlacedRings& rings) const {
    std::vector<AtomIndex> places;
    for (AtomIndex atom = rings.first; atom < rings.first + rings.count; ++atom) {
        bool unsaturated = false;
        bool multiple = false;
        for (const Neighbour& neighbour : draft_.molecule.neighbours(atom)) {
            unsaturated |= std::ranges::binary_search(draft_.unsaturatedBonds, neighbour.bond);
            multiple |= draft_.molecule.bond(neighbour.bond).valence() > 1;
        }
        const bool takesDoubleBond = unsaturated && !multiple && !draft_.sites[atom].saturated;
        const int free = draft_.shortfall(atom) - (takesDoubleBond ? 1 : 0);
        places.insert(places.end(), std::max(0, free), atom);
    }
    return places;
}

/// Counts from ten have a space before each digit.
int ComponentReader::takeCount() {
    constexpr int mostDigits = 4;
    const int begin = cursor_.at + 1;
    int count = 0;
    for (int digits = 0; digits < mostDigits && cursor_.peek() == ' ' && isDigit(cursor_.peek(1));
         ++digits) {
        count = count * 10 + cursor_.peek(1) - '0';
        cursor_.at += 2;
    }
    if (count < 2) {
        fail("a space and a multiplier of at least 2 must stand here",
             cursor_.at < begin ? cursor_.next() : cursor_.since(begin));
    }
    return count;
}

void ComponentReader::readMultiplier() {
    const int begin = cursor_.at;
    const int count = takeCount();
    const Span multiplier = cursor_.since(begin);
    finishLocant();
    if (!started() || leadingDioxo_ || piMetalFollows_ || macrocycle_) {
        fail("a multiplier needs a whole unit before it", multiplier);
    }
    const AtomIndex first = draft_.molecule.atomCount();
    if (unit_) {
        multiplyUnit(count, multiplier);
    } else {
        multiplyLeadingUnit(count, multiplier);
    }
    draft_.traceFrom(Sense::Multiplier, multiplier, first, count);
}

/// "/O2/ 3": the unit three times, head to tail.
void ComponentReader::repeatInLine() {
    const Unit unit = *std::exchange(unit_, std::nullopt);
    const int begin = cursor_.at;
    const int count = takeCount();
    const Span multiplier = cursor_.since(begin);
    const AtomIndex tail = tip_;
    if (tail < unit.start.atom || !places_.empty()) {
        fail("a unit between slashes must be a chain that can go on", multiplier);
    }
    const Mark end = draft_.mark();
    const bool waiting = tipIsWaiting();
    while (std::ssize(openings_) > unit.openings ||
           (!openings_.empty() && openings_.back().atom >= unit.start.atom)) {
        closeInnermost();
    }
    for (int copies = 1; copies < count; ++copies) {
        tip_ = tail + draft_.copy(unit.start, end, tip_, multiplier);
    }
    bareLocant_.reset();
    if (waiting) {
        open({tip_});
    }
    draft_.traceFrom(Sense::Multiplier, multiplier, end.atom, count);
}

/// "/O2 3": the unit three times on the symbol before the slash, or at the places cited.
void ComponentReader::multiplyUnit(int count, Span multiplier) {
    const Unit unit = *std::exchange(unit_, std::nullopt);
    const std::vector<AtomIndex> places = std::exchange(places_, {});
    const Mark end = draft_.mark();
    if (end.atom == unit.start.atom || order_ != BondOrder::Single) {
        fail("a multiplier needs a whole unit before it", multiplier);
    }
    if (!places.empty() && std::ssize(places) != count) {
        fail("the multiplier is " + std::to_string(count) + ", but " +
                 std::to_string(places.size()) +
                 (unit.everywhere ? " places are free" : " places are cited"),
             multiplier);
    }
    for (int copies = 1; copies < count; ++copies) {
        draft_.copy(unit.start, end, places.empty() ? unit.anchor : places[copies], multiplier);
    }
    const auto insideUnit = [&](const Opening& opening) {
        return std::max(opening.atom, opening.rings.first) >= unit.start.atom;
    };
    while (!openings_.empty() && insideUnit(openings_.back())) {
        closeInnermost();
    }
    spare_ = noAtom;
    resume();
}

/// With no centre, only the first component can be doubled by its open end, and not beside a metal.
bool ComponentReader::countsWholeComponent(int count) const {
    if (!cursor_.atComponentEnd() || !places_.empty() || order_ != BondOrder::Single) {
        return false;
    }
    return count != 2 || tip_ == noAtom || !hasRoom(tip_) || start_.atom > 0 ||
           draft_.molecule.bondCount() == 0 || namesMetal(cursor_);
}

/// "F2O 2V": all so far is taken twice, and each copy bonds to the centre that follows.
void ComponentReader::multiplyLeadingUnit(int count, Span multiplier) {
    joinLastArm();
    const bool whole = countsWholeComponent(count);
    if (!whole && (tip_ == noAtom || places_.size() > 1)) {
        fail("the unit before this multiplier must have one open end", multiplier);
    }
    const Mark end = draft_.mark();
    for (int copies = 1; copies < count; ++copies) {
        const int shift = draft_.copy(start_, end, noAtom, multiplier);
        if (!whole) {
            arms_.push_back(tip_ + shift);
        }
    }
    places_.clear();
    openings_.clear();
    draft_.depth = 0;
    spare_ = noAtom;
    armOrder_ = order_;
    multiplier_ = multiplier;
    centreFollows_ = !whole;
    if (!whole && cursor_.peek() == ' ' && isLocantLetter(cursor_.peek(1))) {
        readBenzeneCentre();
    }
}

/// " 3 C ER": the first copy goes to A and the others to the locants before R.
void ComponentReader::readBenzeneCentre() {
    const std::vector<AtomIndex> arms = std::exchange(arms_, {});
    const Cursor locants = cursor_;
    for (std::size_t arm = 0; arm < arms.size(); ++arm, cursor_.at += 2) {
        if (cursor_.peek() != ' ' || !isLocantLetter(cursor_.peek(1))) {
            fail("each further copy needs its locant before R", cursor_.next());
        }
    }
    if (cursor_.peek() != 'R') {
        fail("R must follow the locants of a multiplied unit", cursor_.next());
    }
    readBenzene();
    for (int arm = 0; arm < std::ssize(arms); ++arm) {
        Cursor letter = locants.ahead(2 * arm + 1);
        const Span span = letter.next();
        const AtomIndex atom = openings_.back().rings.atomAt(draft_, letter.takePathLocant(), span);
        draft_.addBond(arms[arm], atom, armOrder_);
        draft_.traceAtom(Sense::Entry, {span.begin - 1, span.end}, atom);
    }
}

void ComponentReader::joinArmsTo(AtomIndex centre) {
    for (const AtomIndex arm : std::exchange(arms_, {})) {
        draft_.addBond(arm, centre, armOrder_);
    }
}

/// A centre that is a chain has the second copy at its far end.
void ComponentReader::joinLastArm() {
    if (arms_.empty()) {
        return;
    }
    if (arms_.size() > 1 || tip_ == noAtom) {
        fail("the centre after this multiplier has no place for every copy", multiplier_);
    }
    armOrder_ = std::max(armOrder_, std::exchange(order_, BondOrder::Single));
    joinArmsTo(tip_);
    tip_ = noAtom;
}

} // namespace locant::wln
