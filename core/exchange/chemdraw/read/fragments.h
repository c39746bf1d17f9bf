#pragma once

#include "bridges/rdkit.h"
#include "exchange/chemdraw/objects/sheet.h"

#include <unordered_map>

namespace locant::exchange::chemdraw {

/// An `n` or a `b` of the page, outside any nickname.
struct FragmentPart {
    const Node* node = nullptr;
    /// The element that holds it.
    const Node* fragment = nullptr;
    int groupId = 0;
};

/// All the structures of a page as one table, with what ties it to the elements.
struct Structures {
    bridges::StatedTable table;
    /// Not yet in the table, whose completion would respell them.
    std::vector<Abbreviation> abbreviations;
    /// For each atom that has one, its own element and its fragment.
    std::vector<FragmentPart> sources;
    /// A nickname has many atoms.
    std::unordered_map<Id, std::vector<AtomIndex>> atomsWithId;
    /// The two atoms of each bond, also under the id that it has inside a nickname.
    std::unordered_map<Id, std::pair<AtomIndex, AtomIndex>> bondWithId;
    /// Nodes that have no bond and only a text which is no formula.
    std::vector<FragmentPart> captions;
    std::vector<Problem> warnings;

    /// Of those ids that are of atoms or nicknames, each once.
    std::vector<AtomIndex> atomsOf(const std::vector<Id>& ids) const;
};

/// A bond to a nickname goes on, through one of its connection points, to an atom inside it.
Result<Structures> joinFragments(const std::vector<FragmentPart>& parts, Sheet& sheet);

} // namespace locant::exchange::chemdraw
