#pragma once

#include "molecule/atom_group.h"

#include <string_view>

namespace locant::exchange::chemdraw {

// ChemDraw's words, each list in the order of its enumeration in `AtomGroup`.
constexpr std::string_view usageNames[] = {"Generic",
                                           "SRU",
                                           "Copolymer",
                                           "Monomer",
                                           "Mer",
                                           "Crosslink",
                                           "Graft",
                                           "Modification",
                                           "Anypolymer",
                                           "MultipleGroup",
                                           "MixtureUnordered",
                                           "MixtureOrdered",
                                           "Component"};
constexpr std::string_view sequenceNames[] = {"Copolymer", "CopolymerAlternating",
                                              "CopolymerRandom", "CopolymerBlock"};
constexpr std::string_view repeatNames[] = {"HeadToTail", "HeadToHead", "EitherUnknown"};
constexpr std::string_view outlineNames[] = {"Square", "Round", "Curly"};

static_assert(std::size(usageNames) == static_cast<std::size_t>(AtomGroup::Kind::Data));

} // namespace locant::exchange::chemdraw
