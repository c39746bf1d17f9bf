#include "exchange/chemdraw/read/page_reader.h"

#include "exchange/chemdraw/objects/objects.h"
#include "exchange/chemdraw/objects/texts.h"
#include "exchange/chemdraw/read/atom_groups.h"
#include "exchange/chemdraw/read/labels.h"
#include "exchange/chemdraw/read/measures.h"
#include "exchange/chemdraw/read/stated_stereo.h"
#include "exchange/completion.h"
#include "molecule/input_limits.h"
#include "molecule/limit_faults.h"
#include "molecule/parts.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

/// Elements that only set out a document for printing or for the screen.
constexpr std::string_view unseenElements[] = {
    "colortable", "fonttable", "splitter", "templategrid", "border", "represent", "s"};
/// Marks that Locant too draws from the structure. R and S, which it shows only on request, stay
/// texts.
constexpr std::string_view calculatedTags[] = {"enhancedstereo", "query"};

/// The elements of a document, by what will become of them.
class Contents {
public:
    Contents(const Node& root, Sheet& sheet) : sheet_(sheet) { sort(root, 0); }

    std::vector<FragmentPart> parts;
    std::vector<FragmentPart> drawn;
    std::vector<const Node*> atomGroups;
    std::vector<const Node*> steps;
    std::vector<Field> fields;

    /// The texts that are tied to an object, and the data that is.
    void addTagsOf(const Node& owner, int groupId) {
        for (const Node& child : owner.children) {
            if (child.name == "objecttag") {
                addTag(child, groupId);
            } else if (child.name == "annotation") {
                sheet_.lose("annotations of single atoms, bonds and graphics");
            }
        }
    }

private:
    void sort(const Node& parent, int groupId) {
        for (const Node& node : parent.children) {
            const std::string& name = node.name;
            if (name == "page") {
                if (!node["Header"].empty() || !node["Footer"].empty()) {
                    sheet_.lose("the header and footer for printing");
                }
                sort(node, groupId);
            } else if (name == "group") {
                sort(node, groupId != 0 ? groupId : newGroupId(node));
            } else if (!node.finished || placeIn(unseenElements, name, -1) >= 0) {
                // Half a fragment would be another compound.
                continue;
            } else if (name == "fragment" || name == "scheme") {
                sort(node, groupId);
            } else if (name == "n" || name == "b") {
                if (parent.finished) {
                    parts.push_back({&node, &parent, groupId});
                    addTagsOf(node, groupId);
                }
            } else if (name == "bracketedgroup") {
                addBrackets(node);
            } else if (name == "chemicalproperty" || name == "ColoredMolecularArea") {
                atomGroups.push_back(&node);
            } else if (name == "step") {
                steps.push_back(&node);
            } else if (name == "annotation") {
                fields.push_back({std::string(node["Keyword"]), std::string(node["Content"])});
            } else if (name == "objecttag") {
                addTag(node, groupId);
            } else {
                drawn.push_back({&node, &parent, groupId});
            }
        }
    }

    int newGroupId(const Node& group) {
        return sheet_.own ? std::max(0, group.integer("LocantGroup")) : ++groupCount_;
    }

    void addBrackets(const Node& node) {
        atomGroups.push_back(&node);
        for (const Node& inner : node.children) {
            if (inner.name == "bracketedgroup") {
                addBrackets(inner);
            }
        }
    }

    void addTag(const Node& tag, int groupId) {
        const Node* text = tag.child("t");
        if (placeIn(calculatedTags, tag["Name"], -1) >= 0) {
            return;
        }
        if (text && tag["Visible"] != "no") {
            drawn.push_back({text, &tag, groupId});
        } else if (!tag["Value"].empty() && tag["Name"] != "stereo") {
            fields.push_back({std::string(tag["Name"]), std::string(tag["Value"])});
        }
    }

    Sheet& sheet_;
    int groupCount_ = 0;
};

bool hasPlaces(const Molecule& molecule) {
    return molecule.atomCount() == 1 ||
           std::ranges::any_of(molecule.atoms(), [&](const Atom& atom) {
               return atom.position != molecule.atom(0).position;
           });
}

/// What Locant wrote needs no guessing, and must come back as it was.
Result<Reading> completeOwn(Structures& structures, const ReadOptions& options) {
    Reading reading;
    reading.molecule = std::move(structures.table.molecule);
    Molecule& molecule = reading.molecule;
    for (const std::vector<AtomIndex>& part : connectedParts(molecule)) {
        const auto heavy = std::ranges::count_if(
            part, [&](AtomIndex atom) { return molecule.atom(atom).element != Element::H; });
        if (auto problem = limits::sizeFault(heavy)) {
            return *problem;
        }
    }
    kekulise(molecule, structures.table.aromaticBonds);
    for (AtomIndex atom = 0; atom < molecule.atomCount(); ++atom) {
        const std::optional<int> stated = molecule.atom(atom).fixedHydrogens;
        if (stated && !structures.sources[atom].node->says("LocantFixed")) {
            setHydrogenCount(molecule, atom, *stated);
        }
    }
    if (auto problem = reportValenceFaults(reading, 0, options)) {
        return *problem;
    }
    molecule.abbreviations = structures.abbreviations;
    return reading;
}

Result<Reading> completeForeign(Structures& structures, const ReadOptions& options) {
    structures.table.molecule.hasLayout = hasPlaces(structures.table.molecule);
    dropStaleHydrogens(structures);
    warnOfDoubtfulElements(structures);
    interpretLabels(structures);
    drawStatedStereo(structures);
    structures.table.isPage = true;
    auto reading = completeDrawing(std::move(structures.table), options);
    if (reading) {
        reading->molecule.abbreviations = structures.abbreviations;
        respellNicknames(reading->molecule);
        groupMarkedFragments(structures, reading->molecule);
    }
    return reading;
}

/// A drawn charge or dot that repeats what its atom states.
bool repeatsItsAtom(const Node& node, const Structures& structures) {
    const Node* represent = node.child("represent");
    // The label of a nickname does not show the charges inside it.
    return represent && node["GraphicType"] == "Symbol" &&
           structures.atomsOf({represent->id("object")}).size() == 1;
}

void addObjects(Contents& contents, std::set<Id> replaced, const Structures& structures,
                Sheet& sheet, Reading& reading) {
    std::set<Id> present;
    for (const FragmentPart& part : contents.drawn) {
        present.insert(part.node->id());
    }
    present.erase(0);
    replaced.erase(0);
    for (const FragmentPart& caption : structures.captions) {
        contents.drawn.push_back({caption.node->child("t"), caption.node, caption.groupId});
    }
    std::vector<std::pair<int, PageObject>> layered;
    // The list grows as tags are found.
    for (std::size_t at = 0; at < contents.drawn.size(); ++at) {
        const FragmentPart part = contents.drawn[at];
        const Node& node = *part.node;
        if (sheet.kindOf(node) == kinds::ink) {
            reading.ink.push_back(readStroke(node, sheet));
        } else if (sheet.kindOf(node) == kinds::derived || replaced.contains(node.id()) ||
                   present.contains(node.id("SupersededBy")) || repeatsItsAtom(node, structures)) {
            continue;
        } else if (auto object = readObject(node, sheet, part.groupId)) {
            if (!object->as<ForeignObject>()) {
                contents.addTagsOf(node, part.groupId);
            }
            layered.emplace_back(node.integer("Z", layered.empty() ? 0 : layered.back().first),
                                 *std::move(object));
        }
    }
    std::ranges::stable_sort(layered, {}, [](const auto& entry) { return entry.first; });
    for (auto& [layer, object] : layered) {
        reading.objects.push_back(std::move(object));
    }
    std::erase(reading.ink, Stroke{});
}

void readHeading(const Node& root, const Sheet& sheet, Reading& reading) {
    reading.notes = root["Comment"];
    if (!sheet.own || root["LocantStyle"] != "no") {
        reading.style = sheet.style;
    }
    // ChemDraw's name for a document is that of its file.
    if (sheet.own) {
        reading.name = root["Name"];
        reading.molecule.hasLayout = !reading.molecule.empty() || root.says("LocantLayout");
        if (root.has("LocantChiral")) {
            reading.molecule.chiralFlag = root.says("LocantChiral");
        }
    }
}

} // namespace

Result<Reading> readPage(Node root, const ReadOptions& options, const std::string& encoding) {
    stackPages(root);
    Sheet sheet = sheetOf(root);
    Contents contents(root, sheet);
    const auto objects = std::ranges::count_if(contents.drawn, [&](const FragmentPart& part) {
        const std::string_view kind = sheet.kindOf(*part.node);
        return kind != kinds::ink && kind != kinds::derived && !part.node->has("SupersededBy");
    });
    if (std::max(objects, std::ssize(contents.atomGroups)) > limits::pageObjects) {
        return Problem{"the page is past the limit of 10,000 objects"};
    }
    auto structures = joinFragments(contents.parts, sheet);
    if (!structures) {
        return Problem{"damaged " + encoding + ": " + structures.problem().cause};
    }
    if (options.strict && !structures->warnings.empty()) {
        return structures->warnings.front();
    }
    readAttachments(*structures, sheet);
    auto reading =
        sheet.own ? completeOwn(*structures, options) : completeForeign(*structures, options);
    if (!reading) {
        return reading;
    }
    if (!sheet.own) {
        readAtomMaps(contents.steps, *structures, reading->molecule);
    }
    const AtomIndex firstCopy = reading->molecule.atomCount();
    std::set<Id> replaced =
        readAtomGroups(contents.atomGroups, contents.drawn, *structures, reading->molecule, sheet);
    if (auto problem = reportValenceFaults(*reading, firstCopy, options)) {
        return *problem;
    }
    addObjects(contents, std::move(replaced), *structures, sheet, *reading);
    if (reading->isBlank() && !sheet.own) {
        return Problem{"this " + encoding + " document holds no structure, nor anything else"};
    }
    readHeading(root, sheet, *reading);
    reading->fields = std::move(contents.fields);
    reading->warnings.insert(reading->warnings.begin(), structures->warnings.begin(),
                             structures->warnings.end());
    StatedTable lost;
    lost.losses = std::move(sheet.losses);
    reportLosses(lost, *reading);
    return reading;
}

} // namespace locant::exchange::chemdraw
