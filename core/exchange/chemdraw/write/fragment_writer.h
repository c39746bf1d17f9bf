#pragma once

#include "exchange/chemdraw/objects/sheet.h"
#include "page/scheme.h"

namespace locant::exchange::chemdraw {

struct WrittenFragments {
    /// One for each compound, and the group that each lies in.
    std::vector<Node> fragments;
    std::vector<int> groupIds;
    /// For each atom: the place of its fragment, its id, and the id of the node that shows it.
    std::vector<int> fragmentOf;
    std::vector<Id> atomIds;
    std::vector<Id> shownIds;
    std::vector<Id> bondIds;
};

WrittenFragments writeFragments(const Molecule& molecule, const Scheme& scheme, Sheet& sheet,
                                IdSource& ids);

} // namespace locant::exchange::chemdraw
