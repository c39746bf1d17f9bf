#include "exchange/chemdraw/write/group_writer.h"

#include "exchange/chemdraw/objects/bracket_names.h"
#include "exchange/chemdraw/objects/extras.h"
#include "exchange/chemdraw/objects/texts.h"
#include "exchange/multiple_groups.h"
#include "molecule/brackets.h"
#include "molecule/placement.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

constexpr double bracketTextScale = 0.75;

class GroupWriter {
public:
    GroupWriter(const Molecule& molecule, WrittenFragments& written, Node& page, Sheet& sheet,
                IdSource& ids)
        : molecule_(molecule), written_(written), page_(page), sheet_(sheet), ids_(ids) {}

    void write(const AtomGroup& group, int place) {
        Node node = group.hasBrackets()                   ? bracketsNode(group)
                    : group.kind == AtomGroup::Kind::Data ? dataNode(group)
                                                          : ringFillNode(group);
        node.set("LocantPlace", place);
        const std::vector<Id> atoms = idsOf(group.atoms, written_.atomIds);
        if (atoms != node.ids(group.hasBrackets() ? "BracketedObjectIDs" : "BasisObjects")) {
            node.setIds("LocantAtoms", atoms);
        }
        Node& parent = group.kind == AtomGroup::Kind::RingFill ? fragmentOf(group) : page_;
        parent.children.push_back(std::move(node));
    }

private:
    static std::vector<Id> idsOf(const std::vector<AtomIndex>& atoms,
                                 const std::vector<Id>& table) {
        std::vector<Id> list;
        std::set<Id> seen;
        for (const AtomIndex atom : atoms) {
            if (seen.insert(table[atom]).second) {
                list.push_back(table[atom]);
            }
        }
        return list;
    }

    Node& fragmentOf(const AtomGroup& group) {
        return written_.fragments[written_.fragmentOf[group.atoms[0]]];
    }

    Node smallText(const std::string& text, Point position, const AtomGroup& group) {
        const Font font{.size = sheet_.style.labelSize * bracketTextScale};
        Node node = writeText({position, {{text, font}}}, group.colour, sheet_);
        node.set("id", ids_.next()).set("LocantKind", kinds::derived);
        return node;
    }

    Id addBracket(const BracketLine& line, const AtomGroup& group, std::string_view usage) {
        Node& graphic = ids_.add(fragmentOf(group), "graphic");
        sheet_.setPlaces(graphic, "BoundingBox", {line.from, line.to});
        sheet_.setColour(graphic, group.colour);
        graphic.set("GraphicType", "Bracket").set("LipSize", 60).set("LocantKind", kinds::derived);
        graphic.set("BracketType", outlineNames[static_cast<int>(group.outline)]);
        if (usage.empty()) {
            return graphic.id();
        }
        graphic.set("BracketUsage", usage);
        const Point beside{0.2, 0.15};
        if (const std::string subscript = subscriptOf(group); !subscript.empty()) {
            Node& tag = graphic.add("objecttag");
            tag.set("TagType", "String").set("Name", "bracketusage").set("Value", subscript);
            tag.children.push_back(smallText(subscript, line.to + beside, group));
        }
        if (const int charge = std::abs(group.charge); charge != 0) {
            const std::string sign = group.charge > 0 ? "+" : "-";
            Node& tag = graphic.add("objecttag").set("TagType", "Unknown").set("Name", "charge");
            tag.children.push_back(smallText((charge > 1 ? std::to_string(charge) : "") + sign,
                                             line.from + beside, group));
        }
        return graphic.id();
    }

    Node bracketsNode(AtomGroup group) {
        const std::vector<BracketLine> lines = bracketsOf(molecule_, group);
        if (isCollapsed(group)) {
            group.kind = AtomGroup::Kind::Multiple;
        }
        const bool copolymer = group.kind == AtomGroup::Kind::Copolymer;
        const std::string_view usage = copolymer ? sequenceNames[static_cast<int>(group.sequence)]
                                                 : usageNames[static_cast<int>(group.kind)];
        Node node{.name = "bracketedgroup"};
        node.set("id", ids_.next())
            .setIds("BracketedObjectIDs", idsOf(group.atoms, written_.shownIds));
        node.set("BracketUsage", usage);
        if (group.repeat != AtomGroup::Repeat::HeadToTail) {
            node.set("PolymerRepeatPattern", repeatNames[static_cast<int>(group.repeat)]);
        }
        if (group.kind == AtomGroup::Kind::Multiple) {
            node.set("RepeatCount", group.multiplier);
        } else if (group.kind == AtomGroup::Kind::RepeatUnit) {
            node.set("SRULabel", subscriptOf(group));
        }
        if (group.componentNumber > 0) {
            node.set("ComponentOrder", group.componentNumber);
        }
        for (const BracketLine& line : lines) {
            const Id graphic = addBracket(line, group, &line == &lines.back() ? usage : "");
            ids_.add(node, "bracketattachment").set("GraphicID", graphic);
        }
        addCrossingBonds(group, lines, node);
        keepExtras(node, group,
                   {.label = std::string(node["SRULabel"]),
                    .sequence = copolymer ? group.sequence : AtomGroup::Sequence::Unspecified,
                    .colour = group.colour});
        return node;
    }

    /// Each goes to the bracket that is nearest to it.
    void addCrossingBonds(const AtomGroup& group, const std::vector<BracketLine>& lines,
                          Node& node) {
        for (const BondIndex index : crossingBonds(molecule_, group)) {
            const Bond& bond = molecule_.bond(index);
            const Point middle = centreOf(molecule_, {bond.begin, bond.end});
            const auto nearest = std::ranges::min_element(lines, {}, [&](const BracketLine& line) {
                return distanceToSegment(middle, line.from, line.to);
            });
            const AtomIndex inner =
                std::ranges::count(group.atoms, bond.begin) > 0 ? bond.begin : bond.end;
            ids_.add(node.children.at(nearest - lines.begin()), "crossingbond")
                .set("BondID", written_.bondIds[index])
                .set("InnerAtomID", written_.shownIds[inner]);
        }
    }

    Node dataNode(const AtomGroup& group) {
        Box box;
        for (const AtomIndex atom : group.atoms) {
            box.include(molecule_.atom(atom).position);
        }
        page_.children.push_back(smallText(group.label, {box.left, box.bottom + 1}, group));
        Node node{.name = "chemicalproperty"};
        node.set("id", ids_.next()).set("ChemicalPropertyDisplayID", page_.children.back().id());
        node.set("Name", group.fieldName).set("ChemicalPropertyType", 0.0);
        node.setIds("BasisObjects", idsOf(group.atoms, written_.shownIds));
        keepExtras(node, group, {.label = group.label, .fieldName = group.fieldName});
        return node;
    }

    Node ringFillNode(const AtomGroup& group) {
        std::vector<Id> bonds;
        AtomIndex previous = group.atoms.back();
        for (const AtomIndex atom : group.atoms) {
            if (const BondIndex bond = molecule_.bondBetween(std::exchange(previous, atom), atom);
                bond != noBond) {
                bonds.push_back(written_.bondIds[bond]);
            }
        }
        Node node{.name = "ColoredMolecularArea"};
        sheet_.setColour(node.set("id", ids_.next()), group.colour, "bgcolor");
        return node.setIds("BasisObjects", bonds);
    }

    const Molecule& molecule_;
    WrittenFragments& written_;
    Node& page_;
    Sheet& sheet_;
    IdSource& ids_;
};

} // namespace

void writeAtomGroups(const Molecule& molecule, WrittenFragments& written, Node& page, Sheet& sheet,
                     IdSource& ids) {
    GroupWriter writer(molecule, written, page, sheet, ids);
    for (int place = 0; place < std::ssize(molecule.groups); ++place) {
        if (const AtomGroup& group = molecule.groups[place];
            !group.isAttachment() && !group.atoms.empty()) {
            writer.write(group, place);
        }
    }
}

} // namespace locant::exchange::chemdraw
