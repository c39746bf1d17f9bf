#pragma once

// What a page means, worked out from where things stand.

#include "page/document.h"

#include <string>
#include <vector>

namespace locant {

/// One compound: a connected part, with the parts that a bond to a ring or a bracket ties to it and
/// the counter-ions beside it.
struct PageStructure {
    /// In rising order.
    std::vector<AtomIndex> atoms;
    Box box;
    /// The text that stands under it.
    ObjectIndex caption = noObject;
    /// Further texts under the caption, such as a yield.
    std::vector<ObjectIndex> notes;
};

/// What stands about one arrow. Structures are places in `Scheme::structures`. The reactants of a
/// retrosynthetic arrow are those at its tip.
struct ReactionStep {
    ObjectIndex arrow = noObject;
    std::vector<int> reactants;
    std::vector<int> agents;
    std::vector<int> products;
    /// Above includes the right of an upright arrow, and below its left.
    std::vector<ObjectIndex> textsAbove;
    std::vector<ObjectIndex> textsBelow;
    std::vector<ObjectIndex> plusSigns;
    /// Texts that a plus sign adds to a side: the water of "A + H2O".
    std::vector<ObjectIndex> textTerms;

    bool isComplete() const { return !reactants.empty() && !products.empty(); }
};

struct Scheme {
    /// In reading order: row by row, from left to right.
    std::vector<PageStructure> structures;
    /// One for each straight arrow, even if a side is empty, in reading order.
    std::vector<ReactionStep> steps;

    /// A place in `structures`, or -1.
    int structureOf(AtomIndex atom) const;
    /// Null if the object is no straight arrow.
    const ReactionStep* stepOf(ObjectIndex arrow) const;
};

/// Without a layout, each connected part is a structure, in the order of the atoms.
Scheme schemeOf(const Document& document);

/// These structures as one molecule.
Molecule moleculeOf(const Document& document, const Scheme& scheme,
                    const std::vector<int>& structures);

/// The steps that are reactions: not resonance, and with a structure on at least one side.
std::vector<ReactionStep> reactionsOf(const Document& document, const Scheme& scheme);

/// The caption on one line; empty if there is none.
std::string captionOf(const Document& document, const PageStructure& structure);

/// A document for each structure, named by its caption or else as the page is, with the page's
/// fields and style.
std::vector<Document> splitPage(const Document& document);

/// The atom to which electrons or the end of a curved arrow at this point belong, or `noAtom`.
AtomIndex atomNear(const Molecule& molecule, Point point);

/// The other objects that move when these atoms and objects do: the captions of whole structures,
/// the texts of arrows, and the electrons and curved arrows beside the atoms.
std::vector<ObjectIndex> followersOf(const Document& document, const std::vector<AtomIndex>& atoms,
                                     const std::vector<ObjectIndex>& objects);

} // namespace locant
