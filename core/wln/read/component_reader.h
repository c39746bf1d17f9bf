#pragma once

#include "wln/read/cursor.h"
#include "wln/read/draft.h"
#include "wln/read/ring_system.h"

#include <optional>
#include <vector>

namespace locant::wln {

/// Reads the symbols of one component into a draft, from left to right and without recursion.
/// Its functions lie in four files, named below.
class ComponentReader {
public:
    ComponentReader(Cursor& cursor, Draft& draft);

    /// Leaves the cursor at the end of the text, or at the " &" or " -" after the component.
    void read();

private:
    /// A branch symbol that waits for more branches, or a ring system that may get substituents.
    struct Opening {
        AtomIndex atom = noAtom;
        PlacedRings rings;
        /// The `spare_` from before the ring was entered.
        AtomIndex spare = noAtom;

        bool isRing() const { return atom == noAtom; }
    };

    /// The part after a slash, which a multiplier repeats.
    struct Unit {
        Mark start;
        AtomIndex anchor = noAtom;
        int openings = 0;
        Span slash;
        /// It goes to every free place of the ring.
        bool everywhere = false;
    };

    // chains.cpp
    void readSymbol();
    void readCarbonChain();
    void readLetter();
    void readElement(HyphenatedElement element);
    void readHydrogen();
    void readDioxo();
    void readUnsaturation();
    void readOpenBond();
    void finish();
    bool started() const { return draft_.molecule.atomCount() > start_.atom; }

    // branches.cpp
    void readBranchEnd();
    void findTip(Span symbol);
    bool spareHasRoom() const;
    void attach(AtomIndex atom, Span symbol);
    void continueFrom(AtomIndex atom);
    void resume();
    bool tipIsWaiting() const;
    bool isBranchSymbol(AtomIndex atom) const;
    bool isFull(AtomIndex atom) const;
    bool hasRoom(AtomIndex atom) const;
    void closeFinishedNitrogens();
    void closeFullSymbols();
    void open(const Opening& opening);
    void closeInnermost();

    // substituents.cpp
    void readSpace();
    void readHyphen();
    void readBenzene();
    void readFirstRingSystem();
    void readSubstituent();
    void readPiSubstituent();
    void readLink();
    void readSpiroLink();
    void readMacrocycleEnd();
    bool atMacrocycleEnd() const;
    const PlacedRings& innermostRings(Span locant);
    Locant takeSubstituentLocant(const PlacedRings& rings);
    void finishLocant();
    void enter(const PlacedRings& rings);

    // multipliers.cpp
    void readSlash();
    void readMultipliedPlace();
    void readMultiplier();
    int takeCount();
    void repeatInLine();
    void multiplyUnit(int count, Span multiplier);
    void multiplyLeadingUnit(int count, Span multiplier);
    void readBenzeneCentre();
    bool countsWholeComponent(int count) const;
    std::vector<AtomIndex> freePlaces(const PlacedRings& rings) const;
    void joinArmsTo(AtomIndex centre);
    void joinLastArm();

    Cursor& cursor_;
    Draft& draft_;
    Mark start_;
    std::vector<Opening> openings_;
    /// The atom to which the next symbol bonds, and by what bond.
    AtomIndex tip_ = noAtom;
    BondOrder order_ = BondOrder::Single;
    Span unsaturation_;
    /// The latest atom that counts as closed but could take one more branch: a sulfonium S, say.
    AtomIndex spare_ = noAtom;
    /// A W that begins the component, and so waits for its atom.
    std::optional<Span> leadingDioxo_;
    /// A locant that has no substituent yet.
    std::optional<Span> bareLocant_;
    /// The next symbol is the metal under a pi-bonded ring.
    bool piMetalFollows_ = false;
    /// The first system of a ring of rings that has not been closed.
    std::optional<PlacedRings> macrocycle_;
    std::optional<Span> polymerSlash_;
    std::optional<Unit> unit_;
    /// The ring atoms cited with a hyphen, as places for a multiplied unit.
    std::vector<AtomIndex> places_;
    /// The open ends of the copies of a leading unit, which wait for their centre.
    std::vector<AtomIndex> arms_;
    BondOrder armOrder_ = BondOrder::Single;
    Span multiplier_;
    bool centreFollows_ = false;
};

} // namespace locant::wln
