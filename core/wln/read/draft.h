#pragma once

#include "molecule/input_limits.h"
#include "molecule/notation.h"
#include "wln/locant.h"
#include "wln/read/piece.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace locant::wln {

/// The symbols of atoms that have no letter of their own.
constexpr char plainCarbon = '1';
constexpr char hyphenated = '-';
/// The oxygen of V or W.
constexpr char oxo = '=';

/// What the notation says of an atom, beyond what the molecule holds.
struct Site {
    char symbol = plainCarbon;
    Span span;
    /// Those that its symbol has or that are written after it.
    int hydrogens = 0;
    /// The orders of its bonds, and its hydrogens.
    int valence = 0;
    /// Place 0 is outside any ring.
    Locant locant{0};
    /// It takes none of the double bonds that a ring leaves unwritten.
    bool saturated = false;
    /// A citation has settled its charge or its radical.
    bool cited = false;
    /// It is a metal or a ring atom in a pi complex.
    bool piBonded = false;
    /// Where the H mark of a ring atom stands, by which a citation can name it.
    int markAt = -1;

    bool inRing() const { return locant.place > 0; }
    /// A one-letter element between hyphens has only the bonds and hydrogens that are written.
    bool isLiteral() const { return symbol == hyphenated && span.end - span.begin == 3; }
};

/// The two positions of " &3/14", counted from 1; 0 stands for none.
struct Citation {
    int positive = 0;
    int negative = 0;
    Span span;
};

/// A stereo suffix, or a note that holds more than salts.
struct Remark {
    Span span;
    /// What is left of it when the salts are taken out.
    std::string words;
    bool isSuffix = false;
    /// The atoms that it speaks of.
    AtomIndex first = 0;
    AtomIndex end = 0;
};

/// The atoms and bonds from these on were added later than the mark.
struct Mark {
    AtomIndex atom = 0;
    BondIndex bond = 0;
};

/// A structure as written, before its implied bonds, charges and hydrogens are worked out.
struct Draft {
    Molecule molecule;
    std::vector<Site> sites;
    /// The bonds of rings that hold as many double bonds as fit, in rising order.
    std::vector<BondIndex> unsaturatedBonds;
    std::vector<Citation> citations;
    std::vector<Remark> remarks;
    std::vector<Problem> warnings;
    /// Filled only if `tracing`.
    std::vector<TracedPiece> pieces;
    bool tracing = false;
    /// The text is still being typed, so that nothing follows from where it ends.
    bool halfTyped = false;
    int depth = 0;
    /// Read it through `unsettledAtoms`.
    std::optional<std::vector<AtomIndex>> unsettled;
    bool hasCoordinateBonds = false;

    Mark mark() const { return {molecule.atomCount(), molecule.bondCount()}; }
    Element elementOf(AtomIndex atom) const { return molecule.atom(atom).element; }
    int neighbourCount(AtomIndex atom) const {
        return molecule.degree(atom) + sites[atom].hydrogens;
    }
    /// The bonds that the atom lacks for its next usual valence.
    int shortfall(AtomIndex atom) const;
    /// An O, S or N, by that letter, with a single bond and nothing else.
    bool isLone(AtomIndex atom, char symbol) const {
        const Site& site = sites[atom];
        return site.symbol == symbol && site.valence == 1 && molecule.degree(atom) == 1 &&
               !site.cited;
    }
    /// A lone O, or a lone S or Se on an element of the phosphorus group.
    bool isLoneOxo(AtomIndex atom, AtomIndex centre) const;

    AtomIndex addAtom(Element element, char symbol, Span span) {
        if (molecule.atomCount() >= limits::heavyAtoms) {
            failAtLimit(span);
        }
        Site& site = sites.emplace_back();
        site.symbol = symbol;
        site.span = span;
        return molecule.addPlainAtom(element);
    }
    BondIndex addBond(AtomIndex begin, AtomIndex end, BondOrder order = BondOrder::Single) {
        sites[begin].valence += static_cast<int>(order);
        sites[end].valence += static_cast<int>(order);
        return molecule.addBond(begin, end, order);
    }
    /// Adds a chain of plain carbons at the locants from A on, and returns the first.
    AtomIndex addLocantPath(int length, Span span);
    void setOrder(BondIndex bond, BondOrder order);
    void raiseOrder(BondIndex bond, int by) {
        Bond& raised = molecule.bond(bond);
        raised.order = static_cast<BondOrder>(raised.valence() + by);
        sites[raised.begin].valence += by;
        sites[raised.end].valence += by;
    }
    void addHydrogens(AtomIndex atom, int count);
    void addOxo(AtomIndex atom, Span span);
    AtomIndex addMethyl(AtomIndex atom, Span span);
    /// Makes a plain carbon what the letter says, with its hydrogens and the oxygen of V.
    void applyLetter(AtomIndex atom, char letter, Span span);
    /// Copies all between the marks, and returns how far the copy lies from its original. Bonds to
    /// earlier atoms go to `anchor` instead.
    int copy(Mark from, Mark to, AtomIndex anchor, Span multiplier);

    /// Most atoms have just the bonds that their symbol stands for, and imply nothing. The steps
    /// that complete a draft look only at the others, which are listed when first asked for. A step
    /// that changes a settled atom resets the list.
    const std::vector<AtomIndex>& unsettledAtoms() {
        if (!unsettled) {
            listUnsettled();
        }
        return *unsettled;
    }
    void listUnsettled();
    void dropSettled();

    void warn(std::string cause, std::optional<Span> place);
    void trace(Sense sense, Span span, std::span<const AtomIndex> atoms = {}, int number = 0) {
        if (tracing) {
            pieces.push_back({sense, span, span, {atoms.begin(), atoms.end()}, number, depth});
        }
    }
    void traceAtom(Sense sense, Span span, AtomIndex atom, int number = 0) {
        trace(sense, span, {&atom, atom == noAtom ? 0U : 1U}, number);
    }
    /// Traces the atoms from `first` to the last added.
    void traceFrom(Sense sense, Span span, AtomIndex first, int number = 0);
    [[noreturn]] static void failAtLimit(Span span);
};

/// The element of a letter that stands for one atom, V included; `None` for other letters.
Element elementOfLetter(char letter);

} // namespace locant::wln
