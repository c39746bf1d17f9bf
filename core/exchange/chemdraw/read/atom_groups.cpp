#include "exchange/chemdraw/read/atom_groups.h"

#include "exchange/chemdraw/objects/bracket_names.h"
#include "exchange/chemdraw/objects/extras.h"
#include "exchange/chemdraw/objects/texts.h"
#include "exchange/multiple_groups.h"
#include "molecule/brackets.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

struct StatedGroup {
    AtomGroup group;
    /// Of the graphics and texts that show it.
    std::vector<Id> shownBy;
    /// Where Locant had it in its list.
    int place = 0;
};

class GroupReader {
public:
    GroupReader(const std::vector<FragmentPart>& drawn, const Structures& structures, Sheet& sheet)
        : structures_(structures), sheet_(sheet) {
        for (const FragmentPart& part : drawn) {
            drawnWithId_[part.node->id()] = part.node;
        }
        drawnWithId_.erase(0);
    }

    std::optional<StatedGroup> read(const Node& node) {
        std::optional<StatedGroup> stated = node.name == "bracketedgroup"     ? readBrackets(node)
                                            : node.name == "chemicalproperty" ? readData(node)
                                                                              : readRingFill(node);
        if (stated && sheet_.own) {
            applyExtras(node, stated->group);
            stated->place = node.integer("LocantPlace");
            if (node.has("LocantAtoms")) {
                stated->group.atoms = structures_.atomsOf(node.ids("LocantAtoms"));
            }
        }
        return stated;
    }

private:
    const Node* drawnWith(Id id) const {
        const auto found = drawnWithId_.find(id);
        return found == drawnWithId_.end() ? nullptr : found->second;
    }

    void readBracket(const Node& graphic, AtomGroup& group) const {
        std::string_view type = graphic["BracketType"];
        type.remove_suffix(type.ends_with("Pair") ? 4 : 0);
        group.outline = static_cast<AtomGroup::Outline>(placeIn(outlineNames, type, 1));
        group.colour = sheet_.colourIn(graphic);
        for (const Node& tag : graphic.children) {
            const Node* text = tag.child("t");
            const bool isLabel = tag["Name"] == "bracketusage" || tag["Name"].ends_with("Label");
            if (!sheet_.own && text && isLabel && tag["Visible"] != "no" &&
                group.kind != AtomGroup::Kind::Multiple) {
                const std::string shown = charactersOf(*text, sheet_);
                group.label = shown == subscriptOf(group) ? group.label : shown;
            }
        }
    }

    /// Brackets that mean nothing stay the graphics that they are.
    std::optional<StatedGroup> readBrackets(const Node& node) {
        const int sequence = placeIn(sequenceNames, node["BracketUsage"]);
        const int kind = placeIn(usageNames, sequence > 0 ? "Copolymer" : node["BracketUsage"], -1);
        if (kind < 0) {
            return std::nullopt;
        }
        if (node["PolymerFlipType"] == "Flip") {
            sheet_.lose("that a ladder polymer's units are flipped");
        }
        StatedGroup stated;
        AtomGroup& group = stated.group;
        group.kind = static_cast<AtomGroup::Kind>(kind);
        group.atoms = structures_.atomsOf(node.ids("BracketedObjectIDs"));
        group.label = node["SRULabel"];
        group.sequence = static_cast<AtomGroup::Sequence>(sequence);
        group.repeat =
            static_cast<AtomGroup::Repeat>(placeIn(repeatNames, node["PolymerRepeatPattern"]));
        group.componentNumber = std::clamp(node.integer("ComponentOrder"), 0, INT16_MAX);
        if (group.kind == AtomGroup::Kind::Multiple) {
            group.multiplier = node.integer("RepeatCount", 1);
        }
        for (const Node& attachment : node.children) {
            if (const Node* graphic = drawnWith(attachment.id("GraphicID"))) {
                readBracket(*graphic, group);
                stated.shownBy.push_back(graphic->id());
            }
        }
        return stated;
    }

    std::optional<StatedGroup> readData(const Node& node) {
        if (node.integer("ChemicalPropertyType") != 0) {
            if (node.says("ChemicalPropertyIsActive")) {
                sheet_.lose("the updating of calculated names and properties (their text stays)");
            }
            return std::nullopt;
        }
        StatedGroup stated{{.kind = AtomGroup::Kind::Data,
                            .atoms = structures_.atomsOf(node.ids("BasisObjects")),
                            .fieldName = std::string(node["Name"])}};
        if (const Node* text = drawnWith(node.id("ChemicalPropertyDisplayID"))) {
            stated.group.label = charactersOf(*text, sheet_);
            stated.shownBy = {text->id()};
        }
        return stated;
    }

    std::optional<StatedGroup> readRingFill(const Node& node) const {
        std::multimap<AtomIndex, AtomIndex> next;
        for (const Id id : node.ids("BasisObjects")) {
            if (const auto bond = structures_.bondWithId.find(id);
                bond != structures_.bondWithId.end()) {
                next.emplace(bond->second.first, bond->second.second);
                next.emplace(bond->second.second, bond->second.first);
            }
        }
        StatedGroup stated{
            {.kind = AtomGroup::Kind::RingFill, .colour = sheet_.colourIn(node, "bgcolor")}};
        for (AtomIndex atom = next.empty() ? noAtom : next.begin()->first; atom != noAtom;) {
            stated.group.atoms.push_back(atom);
            const auto [first, last] = next.equal_range(atom);
            const auto onward = std::find_if(first, last, [&](const auto& step) {
                return step.second != atom && next.contains(step.second);
            });
            const AtomIndex reached = onward == last ? noAtom : onward->second;
            next.erase(atom);
            atom = reached;
        }
        return stated;
    }

    const Structures& structures_;
    Sheet& sheet_;
    std::unordered_map<Id, const Node*> drawnWithId_;
};

} // namespace

void readAttachments(Structures& structures, Sheet& sheet) {
    Molecule& molecule = structures.table.molecule;
    for (AtomIndex index = 0; index < std::ssize(structures.sources); ++index) {
        const Node& node = *structures.sources[index].node;
        if (molecule.atom(index).placeholder != Placeholder::MultiCentre) {
            continue;
        }
        AtomGroup group{.kind = node["NodeType"] == "VariableAttachment"
                                    ? AtomGroup::Kind::VariableAttachment
                                    : AtomGroup::Kind::MultiCentre,
                        .atoms = structures.atomsOf(node.ids("Attachments"))};
        std::erase(group.atoms, index);
        if (group.atoms.empty()) {
            molecule.atom(index).placeholder = Placeholder::AttachmentPoint;
            sheet.lose("a bond to a ring that names no atoms (read as an open bond)");
        } else {
            group.atoms.insert(group.atoms.begin(), index);
            molecule.groups.push_back(std::move(group));
        }
    }
}

std::set<Id> readAtomGroups(const std::vector<const Node*>& elements,
                            const std::vector<FragmentPart>& drawn, const Structures& structures,
                            Molecule& molecule, Sheet& sheet) {
    GroupReader reader(drawn, structures, sheet);
    std::vector<StatedGroup> groups;
    for (const Node* element : elements) {
        if (auto stated = reader.read(*element)) {
            groups.push_back(*std::move(stated));
        }
    }
    // From the inside out, so that a multiple group copies what it holds.
    std::ranges::stable_sort(groups, {}, [](const StatedGroup& stated) {
        return std::pair(stated.group.atoms.size(), stated.place);
    });
    std::vector<std::pair<int, int>> order; // the place and the index of each group
    for (const AtomGroup& attachment : molecule.groups) {
        const bool stated = attachment.atoms[0] < std::ssize(structures.sources);
        order.emplace_back(
            stated ? structures.sources[attachment.atoms[0]].node->integer("LocantPlace") : 0,
            order.size());
    }
    std::set<Id> replaced;
    for (const StatedGroup& stated : groups) {
        if (addDrawnGroup(molecule, stated.group)) {
            replaced.insert(stated.shownBy.begin(), stated.shownBy.end());
        } else if (stated.group.kind == AtomGroup::Kind::Multiple) {
            sheet.lose("the count of a multiple group that is no simple chain (read as one copy)");
        }
        while (order.size() < molecule.groups.size()) {
            order.emplace_back(stated.place, order.size());
        }
    }
    std::ranges::sort(order);
    std::vector<AtomGroup> unsorted = std::exchange(molecule.groups, {});
    for (const auto& [place, index] : order) {
        molecule.groups.push_back(std::move(unsorted[index]));
    }
    return replaced;
}

void readAtomMaps(const std::vector<const Node*>& steps, const Structures& structures,
                  Molecule& molecule) {
    int count = 0;
    for (const Node* step : steps) {
        const std::vector<Id> ids = step->ids("ReactionStepAtomMap");
        for (std::size_t at = 0; at + 1 < ids.size(); at += 2) {
            const std::vector<AtomIndex> pair = structures.atomsOf({ids[at], ids[at + 1]});
            if (pair.size() == 2) {
                int& number = molecule.atom(pair[0]).marks.edit().mapNumber;
                number = number > 0 ? number : ++count;
                molecule.atom(pair[1]).marks.edit().mapNumber = number;
            }
        }
    }
}

} // namespace locant::exchange::chemdraw
