#pragma once

// What the labels in another program's drawing mean.

#include "exchange/chemdraw/read/fragments.h"

namespace locant::exchange::chemdraw {

/// ChemDraw takes DMF for deuterium, any metal and fluorine, and TEA for a compound of tritium.
bool isMisreadAcronym(const Node& node, const std::string& label);

/// ChemDraw takes Y12 for twelve atoms of yttrium, to which no bond can lead.
bool isMisreadGeneric(const Node& node, const std::string& label);

/// Of a node without bonds: whether it is only a text that was typed as a label.
bool isMereCaption(const Node& node, const Atom& atom);

/// Turns the labels that ChemDraw did not interpret into atoms, where Locant can.
void interpretLabels(Structures& structures);

/// ChemDraw makes yttrium of every Y that is typed, and tungsten of every W.
void warnOfDoubtfulElements(Structures& structures);

/// A node marked `NeedsClean` may still state the hydrogens that it had before it got its bonds.
void dropStaleHydrogens(Structures& structures);

/// Spells each nickname with its bond on the left.
void respellNicknames(Molecule& molecule);

} // namespace locant::exchange::chemdraw
