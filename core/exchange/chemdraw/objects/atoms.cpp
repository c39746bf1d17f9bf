#include "exchange/chemdraw/objects/atoms.h"

#include "exchange/chemdraw/objects/extras.h"
#include "exchange/chemdraw/objects/texts.h"
#include "molecule/atom_label.h"
#include "molecule/valence.h"

#include <algorithm>

namespace locant::exchange::chemdraw {
namespace {

// Each in the order of its enumeration.
constexpr std::string_view alignmentNames[] = {"Auto", "Left", "Right", "Center", "Above", "Below"};
constexpr std::string_view stereoGroupNames[] = {"None", "Absolute", "And", "Or"};
constexpr std::string_view classNames[] = {"*", "A", "AH", "Q", "QH", "X", "XH", "M", "MH"};
/// From `AtomQuery::asDrawn` up. No atom has one ring bond.
constexpr std::string_view ringBondNames[] = {"AsDrawn",    "NoRingBonds", "NoRingBonds",
                                              "SimpleRing", "Fusion",      "SpiroOrHigher"};

struct Range {
    const char* attribute;
    int least;
    int most;
};
constexpr Range possibleValues[] = {
    {"Element", 0, elementCount}, {"Charge", -15, 15}, {"Isotope", 0, 999}, {"NumHydrogens", 0, 9}};

void readQuery(const Node& node, Sheet& sheet, Atom& atom) {
    AtomQuery query;
    for (const std::string_view word : wordsOf(node["ElementList"])) {
        if (const double number = numberIn(word).value_or(0);
            number >= 1 && number <= elementCount) {
            query.elements.push_back(static_cast<Element>(static_cast<int>(number)));
        }
    }
    if (!query.elements.empty()) {
        query.negated = node.lists("ElementList", "NOT");
        atom.element = Element::None;
        atom.placeholder = Placeholder::Query;
        atom.marks.edit().label.clear();
    }
    if (const int place = placeIn(ringBondNames, node["RingBondCount"], -1); place >= 0) {
        query.ringBonds = place + AtomQuery::asDrawn;
    }
    if (node.has("SubstituentsExactly")) {
        query.substituents = std::clamp(node.integer("SubstituentsExactly"), 0, 99);
    } else if (node["FreeSites"] == "0") {
        query.substituents = AtomQuery::asDrawn;
    }
    query.unsaturated = node["UnsaturatedBonds"] == "MustBePresent";
    if (node.says("ImplicitHydrogens")) {
        query.hydrogens = 0;
    }
    if (query != AtomQuery{}) {
        atom.marks.edit().query = query;
    }
    const auto states = [&](const char* attribute, std::string_view usual) {
        return node.has(attribute) && node[attribute] != usual;
    };
    if (states("FreeSites", "0") || node.has("SubstituentsUpTo") || node.has("GenericList") ||
        node["UnsaturatedBonds"] == "MustBeAbsent" || states("Translation", "Equal") ||
        states("IsotopicAbundance", "Unspecified") || node["NodeType"] == "LinkNode") {
        sheet.lose("some conditions of query atoms");
    }
    if (node.says("RxnChange") || states("RxnStereo", "Unspecified")) {
        sheet.lose("marks of how an atom reacts");
    }
}

/// Whether only the text says what the node is.
bool isOnlyALabel(const Node& node, const std::string& label) {
    const std::string_view type = node["NodeType"];
    if (!type.empty() && type != "Element") {
        return !label.empty() || (type != "Unspecified" && type != "LinkNode");
    }
    // Argon makes no bonds, so the author meant aryl.
    if (node.has("Element") || label.empty()) {
        return label == "Ar" && node.integer("Element") == atomicNumber(Element::Ar);
    }
    const auto read = readAtomLabel(label);
    return label.find('C') == std::string::npos ||
           (read &&
            (read->fragment.atomCount() > 1 || read->fragment.atom(0).element != Element::C));
}

std::string placeholderText(const Atom& atom) {
    if (atom.placeholder == Placeholder::RGroup) {
        const std::string number = atom.rGroupNumber > 0 ? std::to_string(atom.rGroupNumber) : "";
        return atom.marks->label.empty() ? "R" + number : atom.marks->label;
    }
    std::string list;
    for (const Element element : atom.marks->query->elements) {
        list.append(list.empty() ? "" : ",").append(symbolOf(element));
    }
    if (list.empty()) {
        return std::string(classNames[static_cast<int>(atom.marks->query->atomClass)]);
    }
    return (atom.marks->query->negated ? "[NOT " : "[") + list + "]";
}

void writeQuery(Node& node, const AtomQuery& query) {
    std::string list = query.negated ? "NOT" : "";
    for (const Element element : query.elements) {
        list.append(list.empty() ? "" : " ").append(std::to_string(atomicNumber(element)));
    }
    if (!query.elements.empty()) {
        node.set("NodeType", "ElementList").set("ElementList", list);
    }
    if (query.ringBonds) {
        node.set("RingBondCount", ringBondNames[std::clamp(*query.ringBonds, -1, 4) + 1]);
    }
    if (query.substituents) {
        node.set(*query.substituents < 0 ? "FreeSites" : "SubstituentsExactly",
                 std::max(0, *query.substituents));
    }
    if (query.unsaturated) {
        node.set("UnsaturatedBonds", "MustBePresent");
    }
    if (query.hydrogens == 0) {
        node.set("ImplicitHydrogens", "yes");
    }
}

void writeLook(Node& node, const Atom& atom, Sheet& sheet) {
    sheet.setPlaces(node, "p", {atom.position});
    sheet.setColour(node, atom.marks->colour);
    sheet.setColour(node, atom.marks->highlight, "highlightColor");
    if (atom.marks->alignment != LabelAlignment::Automatic) {
        node.set("LabelDisplay", alignmentNames[static_cast<int>(atom.marks->alignment)]);
    }
    if (!atom.marks->font->family.empty()) {
        node.set("LabelFont", sheet.palette.fontOf(atom.marks->font->family));
    }
    if (atom.marks->font->size > 0) {
        node.set("LabelSize", atom.marks->font->size);
    }
    if (const int face = faceOf(*atom.marks->font); face != 0) {
        node.set("LabelFace", face | faces::formula);
    }
}

/// ChemDraw keeps a label in reading order, and turns it round when it is justified to the right.
void addLabel(Node& node, const Molecule& molecule, AtomIndex index, const std::string& text,
              bool withSuperscripts, Sheet& sheet) {
    const Atom& atom = molecule.atom(index);
    double pull = 0;
    for (const LabelBond& bond : labelBondsOf(molecule, index)) {
        pull += unit(bond.towards).x;
    }
    const bool toTheLeft = atom.marks->alignment == LabelAlignment::Automatic
                               ? pull > 0.1
                               : atom.marks->alignment == LabelAlignment::Right;
    const double size = atom.marks->font->size > 0 ? atom.marks->font->size : sheet.style.labelSize;
    Node& label = node.add("t");
    label.setPoints("p",
                    {sheet.inPoints(atom.position) + Point{toTheLeft ? 0.36 : -0.36, 0.39} * size});
    label.set("LabelJustification", toTheLeft ? "Right" : "Left");
    if (toTheLeft) {
        label.set("Justification", "Right").set("LabelAlignment", "Right");
    }
    const auto addRun = [&](const std::string& characters, int script) {
        const std::string& family = atom.marks->font->family;
        Node& run = label.add("s");
        run.text = characters;
        run.set("font", sheet.palette.fontOf(family.empty() ? sheet.style.labelFamily : family));
        run.set("size", size).set("color", sheet.palette.indexOf(atom.marks->colour));
        run.set("face", faceOf(*atom.marks->font) | script);
    };
    if (withSuperscripts && atom.isotope > 0) {
        addRun(std::to_string(atom.isotope), faces::superscript);
    }
    addRun(text, faces::formula);
    if (const int charge = std::abs(atom.charge); withSuperscripts && charge > 0) {
        addRun((charge > 1 ? std::to_string(charge) : "") + (atom.charge > 0 ? "+" : "-"),
               faces::superscript);
    }
}

void writeElement(Node& node, const Molecule& molecule, AtomIndex index, Sheet& sheet) {
    const Atom& atom = molecule.atom(index);
    const int hydrogens = hydrogenCount(molecule, index);
    if (atom.element != Element::C) {
        node.set("Element", atomicNumber(atom.element));
    }
    if (!atom.marks->label.empty()) {
        node.set("AtomNumber", atom.marks->label);
    }
    if (atom.element != Element::C || atom.marks->showsCarbon || atom.charge != 0 ||
        atom.isotope != 0 || atom.fixedHydrogens || molecule.degree(index) == 0) {
        node.set("NumHydrogens", hydrogens);
        const std::string count = hydrogens > 1 ? std::to_string(hydrogens) : "";
        addLabel(node, molecule, index,
                 std::string(symbolOf(atom.element)) + (hydrogens > 0 ? "H" + count : ""), true,
                 sheet);
    }
    if (atom.fixedHydrogens) {
        const bool usual = hydrogens == usualHydrogens(atom, bondValence(molecule, index));
        node.set(usual ? "LocantFixed" : "AbnormalValence", "yes");
    }
}

} // namespace

std::string labelAt(const Node& node, const Sheet& sheet) {
    const Node* text = node.child("t");
    std::string label = text ? charactersOf(*text, sheet) : std::string(node["GenericNickname"]);
    if (!sheet.own) {
        std::erase(label, '\n');
        label.erase(label.find_last_not_of(' ') + 1);
        label.erase(0, label.find_first_not_of(' '));
    }
    return label;
}

void readLook(const Node& node, const Sheet& sheet, Atom& atom) {
    atom.marks.edit().colour = sheet.colourIn(node);
    atom.marks.edit().highlight = sheet.colourIn(node, "highlightColor");
    atom.marks.edit().alignment =
        static_cast<LabelAlignment>(placeIn(alignmentNames, node["LabelDisplay"]));
    const Node* text = node.child("t");
    const Node* run = text ? text->child("s") : nullptr;
    Font font;
    if (sheet.own) {
        font = fontFrom(sheet.palette.family(node.integer("LabelFont", -1)),
                        node.number("LabelSize"), node.integer("LabelFace"), "", 0);
    } else if (run) {
        const std::string family = sheet.palette.family(run->integer("font", -1));
        font = fontFrom(family == "Symbol" ? "" : family, run->number("size"), run->integer("face"),
                        sheet.style.labelFamily, sheet.style.labelSize);
        // The first letter of t-Bu is no guide to the rest.
        font.italic = font.italic && (text->children.back().integer("face") & faces::italic) != 0;
        atom.marks.edit().colour = run->has("color") ? sheet.colourIn(*run) : atom.marks->colour;
    }
    atom.marks.edit().font = font;
}

Result<Atom> readAtom(const Node& node, Sheet& sheet) {
    for (const auto& [attribute, least, most] : possibleValues) {
        const int value = node[attribute].empty() ? 0 : node.integer(attribute, least - 1);
        if (value < least || value > most) {
            return Problem{std::string("the attribute ") + attribute + " has an impossible value"};
        }
    }
    const auto place = node.point("p");
    if (!place && !node["p"].empty()) {
        return Problem{"a coordinate is not a number, or is far too large"};
    }
    Atom atom{.element = static_cast<Element>(node.integer("Element", atomicNumber(Element::C))),
              .charge = node.integer("Charge"),
              .isotope = node.integer("Isotope"),
              .position = sheet.onPage(place.value_or(Point{}))};
    const std::string_view radical = node["Radical"];
    atom.radicalElectrons = radical == "Doublet" ? 1 : radical.ends_with("let") ? 2 : 0;
    atom.marks.edit().spin = radical == "Singlet"   ? Spin::Singlet
                             : radical == "Triplet" ? Spin::Triplet
                                                    : Spin::Unstated;
    atom.marks.edit().stereoGroup.kind =
        static_cast<StereoGroup::Kind>(placeIn(stereoGroupNames, node["EnhancedStereoType"]));
    if (atom.marks->stereoGroup.kind > StereoGroup::Kind::Absolute) {
        atom.marks.edit().stereoGroup.number =
            std::clamp(node.integer("EnhancedStereoGroupNum"), 1, UINT16_MAX);
    }
    const std::string_view type = node["NodeType"];
    const std::string label = labelAt(node, sheet);
    if (type == "ExternalConnectionPoint" || label == "*") {
        atom.placeholder = Placeholder::AttachmentPoint;
    } else if (type == "MultiAttachment" || type == "VariableAttachment") {
        atom.placeholder = Placeholder::MultiCentre;
    } else if (atom.element == Element::None || isOnlyALabel(node, label)) {
        atom.placeholder = Placeholder::RGroup;
        atom.marks.edit().label = label;
    } else {
        atom.marks.edit().label = wordsOf(node["AtomNumber"]).empty() ? "" : node["AtomNumber"];
        atom.marks.edit().showsCarbon =
            atom.element == Element::C && !label.empty() && atom.charge == 0 && atom.isotope == 0;
        if (!node["NumHydrogens"].empty()) {
            atom.fixedHydrogens = node.integer("NumHydrogens");
        }
    }
    atom.element = atom.placeholder == Placeholder::None ? atom.element : Element::None;
    readQuery(node, sheet, atom);
    readLook(node, sheet, atom);
    return atom;
}

Node writeAtom(const Molecule& molecule, AtomIndex index, bool isHidden, Sheet& sheet) {
    const Atom& atom = molecule.atom(index);
    Node node{.name = "n"};
    writeLook(node, atom, sheet);
    if (atom.element != Element::None) {
        writeElement(node, molecule, index, sheet);
    } else if (atom.placeholder == Placeholder::MultiCentre) {
        node.set("NodeType", "MultiAttachment");
    } else if (atom.placeholder == Placeholder::AttachmentPoint && !isHidden) {
        // Within a nickname this would be taken for the nickname's own connection.
        node.set("NodeType", "ExternalConnectionPoint").set("ExternalConnectionType", "Star");
    } else {
        const std::string text = placeholderText(atom);
        if (atom.marks->query->elements.empty()) {
            node.set("NodeType", "GenericNickname");
            node.set("GenericNickname", atom.rGroupNumber > 0 ? "R" : text)
                .set("NumHydrogens", 0.0);
        }
        addLabel(node, molecule, index, text, false, sheet);
    }
    if (atom.charge != 0) {
        node.set("Charge", atom.charge);
    }
    if (atom.isotope != 0) {
        node.set("Isotope", atom.isotope);
    }
    if (atom.radicalElectrons > 0) {
        node.set("Radical", atom.radicalElectrons == 1          ? "Doublet"
                            : atom.marks->spin == Spin::Singlet ? "Singlet"
                                                                : "Triplet");
    }
    if (atom.marks->stereoGroup) {
        node.set("EnhancedStereoType",
                 stereoGroupNames[static_cast<int>(atom.marks->stereoGroup.kind)]);
    }
    if (atom.marks->stereoGroup.number > 0) {
        node.set("EnhancedStereoGroupNum", atom.marks->stereoGroup.number);
    }
    writeQuery(node, *atom.marks->query);
    if (auto readBack = readAtom(node, sheet)) {
        keepExtras(node, atom, *std::move(readBack));
    }
    return node;
}

Node writeNickname(const Molecule& molecule, const Abbreviation& abbreviation, Sheet& sheet) {
    Node node{.name = "n"};
    writeLook(node, molecule.atom(abbreviation.atoms[0]), sheet);
    node.set("NodeType", "Fragment");
    addLabel(node, molecule, abbreviation.atoms[0], abbreviation.label, false, sheet);
    return node;
}

} // namespace locant::exchange::chemdraw
