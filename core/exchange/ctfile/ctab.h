#pragma once

// A connection table between its text and a molecule, in the terms that V2000 and V3000 share.

#include "exchange/completion.h"

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace locant::exchange {

struct CtabLine {
    std::string_view text;
    Span place;
};

/// What is known of an atom beside its `Atom`, until the whole table has been read.
struct CtabAtom {
    double z = 0;
    int parity = 0;
    std::optional<int> valence;
    /// A query's count, or on an aromatic atom the true one.
    std::optional<int> hydrogens;
};

struct Sgroup {
    /// "SUP", "SRU", "DAT".
    std::string type;
    std::string subtype;
    /// "HT", "HH", "EU".
    std::string connection;
    std::string label;
    std::string fieldName;
    std::string queryType;
    std::string data;
    std::vector<AtomIndex> atoms;
    /// The copy of a multiple group that is shown.
    std::vector<AtomIndex> shownAtoms;
    /// Numbered as in the file.
    std::vector<int> bonds;
    bool round = false;
    int componentNumber = 0;
};

struct Ctab {
    StatedTable table;
    std::vector<CtabAtom> atoms;
    /// By their numbers in the file.
    std::map<int, BondIndex> bonds;
    std::map<int, Sgroup> sgroups;
    bool chiral = false;

    void reserve(int atomCount);
    /// Adds an atom for the symbol, or says why there is none.
    std::optional<Problem> addAtom(std::string_view symbol, Point position, CtabAtom facts,
                                   Span place);
    /// Null, with a fault, for a bond that is repeated or has one atom at both ends.
    Bond* addBond(int number, AtomIndex begin, AtomIndex end, int type, Span place);
    void fault(std::string cause, Span place);
};

Problem damagedMolfile(const std::string& cause, Span place);

std::optional<int> integerIn(std::string_view text);
std::optional<double> decimalIn(std::string_view text);
std::vector<std::string_view> wordsOf(std::string_view text);

// Each of these takes the number that both versions use.

void setRadical(Atom& atom, int code);
void setSubstituents(Atom& atom, int code);
void setRingBonds(Atom& atom, int code);
void setTopology(Bond& bond, int code);
void setRGroup(Atom& atom, int number);
/// 1 and 2 are one open bond; 3 and -1 are two.
void addOpenBonds(StatedTable& table, AtomIndex atom, int code);

void setAtomList(Atom& atom, std::vector<Element> elements, bool negated);

/// The symbols of `AtomClass`, in its order.
constexpr std::array<std::string_view, 9> atomClassSymbols{"",  "A",  "AH", "Q", "QH",
                                                           "X", "XH", "M",  "MH"};
/// The bond types of `BondClass`, in its order.
constexpr std::array<int, 6> bondClassTypes{0, 8, 4, 5, 6, 7};

/// Each takes the lines from the counts line to `M  END`.
Result<Ctab> readV2000(const std::vector<CtabLine>& lines);
Result<Ctab> readV3000(const std::vector<CtabLine>& lines);

} // namespace locant::exchange
