#include "formats/losses.h"

#include "formats/text.h"

#include <algorithm>
#include <array>

namespace locant {
namespace {

struct Feature {
    Holds flag;
    const char* title;
    bool (*isIn)(const Document& document);
};

template <typename Body>
bool hasObject(const Document& document) {
    return std::ranges::any_of(document.objects,
                               [](const PageObject& object) { return object.as<Body>(); });
}

template <auto test>
bool hasAtom(const Document& document) {
    return std::ranges::any_of(document.molecule.atoms(), test);
}

template <auto test>
bool hasBond(const Document& document) {
    return std::ranges::any_of(document.molecule.bonds(), test);
}

template <auto test>
bool hasGroup(const Document& document) {
    return std::ranges::any_of(document.molecule.groups, test);
}

bool isMapped(const Atom& atom) {
    return atom.marks->mapNumber != 0;
}

/// Without its group, an absolute centre still means the same.
bool isRelative(const Atom& atom) {
    return atom.marks->stereoGroup && atom.marks->stereoGroup.kind != StereoGroup::Kind::Absolute;
}

bool isGeneric(const Atom& atom) {
    return atom.placeholder == Placeholder::RGroup && !atom.marks->label.empty();
}

bool isStyled(const Bond& bond) {
    return bond.style != BondStyle::Plain && bond.style != BondStyle::Dative;
}

bool isData(const AtomGroup& group) {
    return group.kind == AtomGroup::Kind::Data;
}

bool isBracketed(const AtomGroup& group) {
    return group.hasBrackets();
}

bool isAttached(const AtomGroup& group) {
    return group.isAttachment();
}

bool hasElectrons(const Document& document) {
    return hasObject<Electrons>(document) ||
           std::ranges::any_of(document.molecule.atoms(),
                               [](const Atom& atom) { return atom.marks->lonePairs > 0; });
}

const AtomMarks& marksOf(const Atom& atom) {
    return *atom.marks;
}

bool hasQueries(const Document& document) {
    const auto asks = [](const auto& each) { return static_cast<bool>(each.query); };
    return std::ranges::any_of(document.molecule.atoms(), asks, marksOf) ||
           std::ranges::any_of(document.molecule.bonds(), asks);
}

bool hasColours(const Document& document) {
    const auto isMarked = [](const auto& each) { return each.colour || each.highlight; };
    const auto isColoured = [](const auto& each) { return each.colour.has_value(); };
    return std::ranges::any_of(document.molecule.atoms(), isMarked, marksOf) ||
           std::ranges::any_of(document.molecule.bonds(), isMarked) ||
           std::ranges::any_of(document.molecule.groups, isColoured) ||
           std::ranges::any_of(document.objects, isColoured);
}

constexpr std::array<Feature, 17> features{{
    {Holds::Name, "the name", [](const Document& document) { return !document.name.empty(); }},
    {Holds::Arrows, "arrows", hasObject<Arrow>},
    {Holds::PlusSigns, "plus signs", hasObject<PlusSign>},
    {Holds::Texts, "text", hasObject<TextBlock>},
    {Holds::Shapes, "curved arrows", hasObject<CurvedArrow>},
    {Holds::Shapes, "lone pairs and electrons", hasElectrons},
    {Holds::Shapes, "lines and shapes", hasObject<Figure>},
    {Holds::Foreign, "objects from another program", hasObject<ForeignObject>},
    {Holds::Brackets, "brackets", hasGroup<isBracketed>},
    {Holds::Brackets, "data attached to atoms", hasGroup<isData>},
    {Holds::AtomMaps, "atom map numbers", hasAtom<isMapped>},
    {Holds::StereoGroups, "stereo groups", hasAtom<isRelative>},
    {Holds::Labels, "labels of generic groups", hasAtom<isGeneric>},
    {Holds::Queries, "query atoms and bonds", hasQueries},
    {Holds::Attachments, "bonds to several atoms at once", hasGroup<isAttached>},
    {Holds::Colours, "colours", hasColours},
    {Holds::BondStyles, "bold, dashed and hydrogen bonds", hasBond<isStyled>},
}};

} // namespace

std::vector<Problem> notKept(const Document& document, Holds held) {
    std::vector<std::string> lost;
    for (const Feature& feature : features) {
        if (!includes(held, feature.flag) && feature.isIn(document)) {
            lost.emplace_back(feature.title);
        }
    }
    std::vector<Problem> warnings;
    if (!lost.empty()) {
        warnings.push_back({"not kept: " + joined(lost, ", ")});
    }
    if (!includes(held, Holds::Ink) && !document.ink.empty()) {
        warnings.push_back({"ink that has not been read is left out"});
    }
    const bool losesFields = !includes(held, Holds::Fields) && !document.fields.empty();
    if (!includes(held, Holds::Notes) && (!document.notes.empty() || losesFields)) {
        warnings.push_back({"notes and data fields are left out"});
    } else if (losesFields) {
        warnings.push_back({"data fields are left out"});
    }
    return warnings;
}

bool fitsSdRecord(const Document& document) {
    const auto isPlainAtom = [](const Atom& atom) {
        return !atom.marks->font && atom.marks->alignment == LabelAlignment::Automatic &&
               !atom.marks->showsCarbon && atom.marks->groupId == 0;
    };
    const auto isPlainBond = [](const Bond& bond) {
        return bond.style == BondStyle::Plain && bond.side == DoubleBondSide::Automatic &&
               bond.layer == 0;
    };
    return !document.style && notKept(document, heldByMolfile | Holds::Fields).empty() &&
           std::ranges::all_of(document.molecule.atoms(), isPlainAtom) &&
           std::ranges::all_of(document.molecule.bonds(), isPlainBond);
}

} // namespace locant
