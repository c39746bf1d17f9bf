#include "exchange/chemdraw/write/page_writer.h"

#include "exchange/chemdraw/objects/foreign.h"
#include "exchange/chemdraw/objects/objects.h"
#include "exchange/chemdraw/objects/texts.h"
#include "exchange/chemdraw/write/group_writer.h"
#include "exchange/multiple_groups.h"
#include "layout/layout.h"
#include "page/geometry.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

/// The printed part of ChemDraw's usual page, and the room left round a drawing, in points.
constexpr Point paperSize{540, 720};
constexpr double paperMargin = 36;

class PageWriter {
public:
    PageWriter(Document document, Sheet& sheet) : document_(std::move(document)), sheet_(sheet) {}

    Node write() {
        sheet_.style = document_.styleOrDefault();
        openForeignObjects();

        const Box bounds = pageBounds(document_);
        placeOnPaper(bounds);
        Node root = heading();
        page_.set("id", ids_.next());
        const Scheme scheme = schemeOf(document_);
        WrittenFragments written = writeFragments(document_.molecule, scheme, sheet_, ids_);
        Node tail;
        writeAtomGroups(document_.molecule, written, tail, sheet_, ids_);
        std::vector<Node> objects = objectNodes();
        addSteps(scheme, written, objects, tail);
        for (std::size_t at = 0; at < written.fragments.size(); ++at) {
            place(std::move(written.fragments[at]), written.groupIds[at]);
        }
        for (std::size_t at = 0; at < objects.size(); ++at) {
            place(std::move(objects[at]), document_.objects[at].groupId);
        }
        for (const Stroke& stroke : document_.ink) {
            place(writeStroke(stroke, sheet_).set("id", ids_.next()), 0);
        }
        std::ranges::move(tail.children, std::back_inserter(page_.children));
        for (const auto& [name, value] : document_.fields) {
            page_.add("annotation").set("Keyword", name).set("Content", value);
        }
        setPaper(bounds, root);
        sheet_.palette.writeTo(root);
        root.children.push_back(std::move(page_));
        return root;
    }

private:
    /// They keep their ids, and the first its numbers for colours and fonts.
    void openForeignObjects() {
        for (ObjectIndex index = 0; index < std::ssize(document_.objects); ++index) {
            const auto* object = document_.objects[index].as<ForeignObject>();
            if (auto opened = object ? foreignDocument(*object) : std::nullopt) {
                if (foreign_.empty()) {
                    sheet_.palette = Palette(*opened);
                    foreignOrigin_ = opened->point("LocantOrigin").value_or(Point{});
                }
                if (!reserveIds(opened->children.back(), ids_)) {
                    copies_.insert(index);
                }
                foreign_[index] = *std::move(opened);
            }
        }
    }

    /// A drawing stays where it is unless part of it would be off the paper.
    void placeOnPaper(const Box& bounds) {
        sheet_.origin = foreignOrigin_;
        if (bounds.empty()) {
            return;
        }
        const Point corner = sheet_.inPoints({bounds.left, bounds.top});
        const double leeway = foreign_.empty() ? 0 : paperMargin;
        if (std::min(corner.x, corner.y) < -leeway) {
            sheet_.origin +=
                Point{std::round(paperMargin - corner.x), std::round(paperMargin - corner.y)};
        }
    }

    Node heading() {
        const PageStyle& style = sheet_.style;
        const Molecule& molecule = document_.molecule;
        Node root{.name = "CDXML"};
        root.set("CreationProgram", "Locant");
        if (!document_.name.empty()) {
            root.set("Name", document_.name);
        }
        if (!document_.notes.empty()) {
            root.set("Comment", document_.notes);
        }
        root.set("FractionalWidths", "yes").set("InterpretChemically", "yes");
        root.set("ShowAtomQuery", "yes")
            .set("ShowAtomEnhancedStereo", "yes")
            .set("ShowBondQuery", "yes");
        root.set("LabelFont", sheet_.palette.fontOf(style.labelFamily));
        root.set("LabelSize", style.labelSize).set("LabelFace", faces::formula);
        root.set("CaptionFont", sheet_.palette.fontOf(style.textFamily));
        root.set("CaptionSize", style.textSize).set("CaptionFace", 0.0);
        root.set("HashSpacing", style.hashSpacing).set("MarginWidth", style.labelMargin);
        root.set("LineWidth", style.lineWidth).set("BoldWidth", style.boldWidth);
        root.set("BondLength", style.bondLength).set("BondSpacing", style.lineSpacing * 100);
        root.set("ChainAngle", 120)
            .set("LabelJustification", "Auto")
            .set("CaptionJustification", "Left");
        root.set("LocantPage", 1).setPoints("LocantOrigin", {sheet_.origin});
        if (!document_.style) {
            root.set("LocantStyle", "no");
        }
        if (molecule.empty() && molecule.hasLayout) {
            root.set("LocantLayout", "yes");
        }
        if (molecule.chiralFlag) {
            root.set("LocantChiral", *molecule.chiralFlag ? "yes" : "no");
        }
        return root;
    }

    void setPaper(const Box& bounds, Node& root) {
        const Point far = bounds.empty() ? Point{} : sheet_.inPoints({bounds.right, bounds.bottom});
        if (!bounds.empty()) {
            root.setPoints("BoundingBox", {sheet_.inPoints({bounds.left, bounds.top}), far});
        }
        const double across = std::max(1.0, std::ceil(far.x / paperSize.x));
        const double down = std::max(1.0, std::ceil(far.y / paperSize.y));
        page_.setPoints("BoundingBox", {{0, 0}, {across * paperSize.x, down * paperSize.y}});
        page_.set("WidthPages", across).set("HeightPages", down);
    }

    std::vector<Node> objectNodes() {
        std::vector<Node> nodes;
        int layer = 0;
        for (ObjectIndex index = 0; index < std::ssize(document_.objects); ++index) {
            const PageObject& object = document_.objects[index];
            const auto opened = foreign_.find(index);
            Node node = opened == foreign_.end()
                            ? writeObject(object, sheet_)
                            : writeForeign(*object.as<ForeignObject>(), opened->second, sheet_);
            if (copies_.contains(index)) {
                renumberIds(node, ids_);
            }
            if (node.id() == 0) {
                node.attributes.insert(node.attributes.begin(),
                                       {"id", std::to_string(ids_.next())});
                std::erase(node.attributes, std::pair<std::string, std::string>("id", "0"));
            }
            layer = std::max(layer + 1, node.integer("Z"));
            nodes.push_back(std::move(node.set("Z", layer)));
        }
        return nodes;
    }

    void place(Node node, int groupId) {
        if (groupId == 0) {
            page_.children.push_back(std::move(node));
            return;
        }
        const auto [entry, isNew] = groupPlaces_.emplace(groupId, page_.children.size());
        if (isNew) {
            ids_.add(page_, "group").set("LocantGroup", groupId);
        }
        page_.children[entry->second].children.push_back(std::move(node));
    }

    std::vector<Id> atomMapOf(const ReactionStep& step, const Scheme& scheme,
                              const WrittenFragments& written) const {
        std::map<int, AtomIndex> mapped;
        std::vector<Id> pairs;
        for (const std::vector<int>* side : {&step.reactants, &step.products}) {
            for (const int structure : *side) {
                for (const AtomIndex atom : scheme.structures[structure].atoms) {
                    const int number = document_.molecule.atom(atom).marks->mapNumber;
                    if (number > 0 && side == &step.reactants) {
                        mapped[number] = atom;
                    } else if (mapped.contains(number)) {
                        pairs.insert(pairs.end(),
                                     {written.atomIds[mapped[number]], written.atomIds[atom]});
                    }
                }
            }
        }
        return pairs;
    }

    void addSteps(const Scheme& scheme, const WrittenFragments& written,
                  const std::vector<Node>& objects, Node& parent) {
        const auto idsOf = [&](const std::vector<int>& structures,
                               const std::vector<ObjectIndex>& others) {
            std::vector<Id> list;
            list.reserve(structures.size() + others.size());
            for (const int structure : structures) {
                const AtomIndex atom = scheme.structures[structure].atoms.at(0);
                list.push_back(written.fragments[written.fragmentOf[atom]].id());
            }
            for (const ObjectIndex object : others) {
                list.push_back(objects[object].id());
            }
            return list;
        };
        const std::vector<ReactionStep> steps = reactionsOf(document_, scheme);
        if (steps.empty()) {
            return;
        }
        Node& schemeNode = ids_.add(parent, "scheme");
        for (const ReactionStep& step : steps) {
            const std::vector<Id> atomMap = atomMapOf(step, scheme, written);
            ids_.add(schemeNode, "step")
                .setIds("ReactionStepReactants", idsOf(step.reactants, {}))
                .setIds("ReactionStepProducts", idsOf(step.products, {}))
                .setIds("ReactionStepPlusses", idsOf({}, step.plusSigns))
                .setIds("ReactionStepArrows", idsOf({}, {step.arrow}))
                .setIds("ReactionStepObjectsAboveArrow", idsOf(step.agents, step.textsAbove))
                .setIds("ReactionStepObjectsBelowArrow", idsOf({}, step.textsBelow))
                .setIds("ReactionStepAtomMap", atomMap)
                .setIds("ReactionStepAtomMapManual", atomMap);
        }
    }

    Document document_;
    Sheet& sheet_;
    IdSource ids_;
    Node page_{.name = "page"};
    std::map<ObjectIndex, Node> foreign_;
    /// Foreign objects whose ids another has taken.
    std::set<ObjectIndex> copies_;
    Point foreignOrigin_;
    std::map<int, std::size_t> groupPlaces_;
};

} // namespace

Result<Node> writePage(Document document, std::vector<Problem>& warnings) {
    if (!document.molecule.hasLayout && !document.molecule.empty()) {
        auto drawn = layout::layOut(document.molecule);
        if (!drawn) {
            return drawn.problem();
        }
        document.molecule = *std::move(drawn);
    }
    if (auto loss = collapseMultipleGroups(document.molecule)) {
        warnings.push_back(*std::move(loss));
    }
    Sheet sheet{.own = true};
    Node root = PageWriter(std::move(document), sheet).write();
    for (const std::string& loss : sheet.losses) {
        warnings.push_back({"not kept: " + loss});
    }
    return root;
}

} // namespace locant::exchange::chemdraw
