#pragma once

#include "molecule/molecule.h"

#include <string>
#include <vector>

namespace locant {

/// One bracket of a group. Its tips point to the right of the way from `from` to `to`, as seen on
/// the screen, so an opening bracket runs upwards and a closing one downwards.
struct BracketLine {
    Point from;
    Point to;
};

/// The bonds with one end in the group.
std::vector<BondIndex> crossingBonds(const Molecule& molecule, const AtomGroup& group);

/// One across each crossing bond if there are several, or else a pair round the atoms. The last
/// is the closing bracket, which bears the label.
std::vector<BracketLine> bracketsOf(const Molecule& molecule, const AtomGroup& group);

/// The text at the foot of the closing bracket: "n", "co", "mix", "3".
std::string subscriptOf(const AtomGroup& group);

/// The index of the smallest other bracketed group that holds this one, or -1.
int parentGroup(const Molecule& molecule, int group);

/// Adds `multiplier - 1` hidden copies of the atoms and the `Multiple` group that lists them. With
/// two crossing bonds the copies make a chain, and with none they stand apart. Otherwise it changes
/// nothing and returns false.
bool addMultipleGroup(Molecule& molecule, const std::vector<AtomIndex>& atoms, int multiplier);

/// The reverse: removes that group and its hidden copies. Returns the new index of each atom.
std::vector<AtomIndex> removeMultipleGroup(Molecule& molecule, int group);

/// Adds a point in the middle of these atoms, to which a bond can be drawn, and returns it.
AtomIndex addMultiCentre(Molecule& molecule, const std::vector<AtomIndex>& atoms,
                         AtomGroup::Kind kind = AtomGroup::Kind::MultiCentre);

} // namespace locant
