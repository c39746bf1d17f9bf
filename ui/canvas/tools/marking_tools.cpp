// The tools that mark atoms and bonds: brackets, maps, queries, bond styles and colour.

#include "canvas/canvas.h"
#include "canvas/names.h"
#include "canvas/page_icons.h"
#include "canvas/tools/bond_tool.h"
#include "canvas/tools/choice_tool.h"
#include "canvas/tools/page_tools.h"
#include "edit/brackets.h"
#include "edit/marks.h"
#include "edit/objects.h"
#include "edit/queries.h"

namespace locant {
namespace {

Result<Selection> bracketed(Document& page, const std::vector<AtomIndex>& atoms,
                            const AtomGroup& pattern) {
    if (const std::optional<Problem> problem = edit::addBracket(page.molecule, atoms, pattern)) {
        return *problem;
    }
    return Selection{.brackets = {static_cast<int>(page.molecule.groups.size()) - 1}};
}

ToolChoice bracketChoice(const QString& name, const QString& subscript, const AtomGroup& pattern) {
    return {name,
            icons::brackets(subscript),
            Tool::tr("Drag round the atoms, or click a structure. Click brackets to type their "
                     "count or charge."),
            [pattern](Document& page, const PageGesture& gesture) -> Result<Selection> {
                const Point from = gesture.start.position;
                const Point to = gesture.end.position;
                const Selection inside =
                    gesture.isDrag()
                        ? edit::enclosedBy(page, {from, {to.x, from.y}, to, {from.x, to.y}})
                        : edit::structuresWith(page.molecule,
                                               edit::atomsOf(page.molecule, gesture.item));
                if (inside.atoms.empty() && gesture.isDrag() &&
                    pattern.kind == AtomGroup::Kind::Generic) {
                    return edit::addObject(
                        page, {.body = Figure{Figure::Kind::SquareBrackets, {from, to}}});
                }
                return bracketed(page, edit::withSideRings(page.molecule, inside.atoms), pattern);
            },
            [pattern](Document& page, const Selection& selection) -> Result<Selection> {
                if (selection.atoms.empty()) {
                    return selection;
                }
                return bracketed(page, selection.atoms, pattern);
            },
            [](Canvas& canvas, const PageGesture& gesture) {
                return !gesture.isDrag() && canvas.editWordsOf(gesture.item);
            }};
}

ToolChoice bondChoice(const QString& name, const QIcon& icon, edit::BondKind kind) {
    return {name, icon,
            kind.style == BondStyle::Dative
                ? Tool::tr("Drag from the donor to the acceptor. A click turns the bond round.")
                : Tool::tr("Click a bond to change it, or drag from atom to atom."),
            [kind](Document& page, const PageGesture& gesture) {
                drawBondBy(page.molecule, gesture, kind);
                return Selection{};
            }};
}

ToolChoice styleChoice(const QString& name, BondStyle style, BondOrder order = BondOrder::Single) {
    return bondChoice(name, icons::styledBond(style), {.order = order, .style = style});
}

ToolChoice queryBondChoice(const QString& name, const char* letters, BondClass bondClass) {
    return bondChoice(name, icons::queryBond(QString::fromLatin1(letters)),
                      {.bondClass = bondClass});
}

ToolChoice queryAtomChoice(const QString& name, AtomClass atomClass) {
    const AtomQuery query{.atomClass = atomClass};
    return {name, icons::letters(QString::fromStdString(edit::queryLabel(query))),
            Tool::tr("Click the atom that is to match a class of elements in Find Drawing."),
            [query](Document& page, const PageGesture& gesture) {
                if (!gesture.start.target.isBond()) {
                    edit::setAtomQuery(page.molecule, startAtom(page.molecule, gesture), query);
                }
                return Selection{};
            }};
}

ToolChoice atomListChoice() {
    return {Tool::tr("Atom List"),
            icons::letters(QStringLiteral("[,]")),
            Tool::tr("Click an atom and type its elements: [C,N], or ![N,O] for all but those."),
            [](Document&, const PageGesture&) { return Selection{}; },
            {},
            [](Canvas& canvas, const PageGesture& gesture) {
                if (gesture.start.target.isAtom()) {
                    canvas.editLabel(gesture.start.target.atom, QStringLiteral("["));
                }
                return true;
            }};
}

ToolChoice colourChoice(const NamedColour& named, bool highlights) {
    const auto paint = [colour = named.colour, highlights](Document& page, const Selection& part) {
        (highlights ? edit::setHighlight : edit::setColour)(page, part, colour);
        return part;
    };
    return {named.title, icons::swatch(named.colour, highlights),
            highlights ? Tool::tr("Click or drag over atoms and bonds, or click inside a ring.")
                       : Tool::tr("Click or drag over what is to take the colour."),
            [paint, colour = named.colour, highlights](Document& page, const PageGesture& gesture) {
                if (highlights && gesture.item.empty()) {
                    edit::fillRingAt(page.molecule, gesture.start.position, colour);
                }
                paint(page, gesture.item);
                return Selection{};
            },
            paint};
}

} // namespace

Tool* bracketTool(Canvas& canvas) {
    using Kind = AtomGroup::Kind;
    return new ChoiceTool(
        canvas, {.id = "bracket", .name = Tool::tr("Brackets"), .shortcut = Qt::Key_B},
        {bracketChoice(Tool::tr("Repeat Unit"), "n", {.kind = Kind::RepeatUnit}),
         bracketChoice(Tool::tr("Copolymer"), "co", {.kind = Kind::Copolymer}),
         bracketChoice(Tool::tr("Multiple Group"), "2", {.kind = Kind::Multiple, .multiplier = 2}),
         bracketChoice(Tool::tr("Mixture"), "mix", {.kind = Kind::Mixture}),
         bracketChoice(Tool::tr("Component"), "c", {.kind = Kind::Component}),
         bracketChoice(Tool::tr("Plain Brackets"), "±", {})},
        ChoiceTool::Trace::Box);
}

Tool* mapTool(Canvas& canvas) {
    return new ChoiceTool(
        canvas, {.id = "map", .name = Tool::tr("Atom Map"), .shortcut = Tool::tr("Shift+M")},
        {{Tool::tr("Map Atoms"),
          icons::atomMap(),
          Tool::tr("Drag from an atom of a reactant to the same atom of a product, or click an "
                   "atom to type its number."),
          [](Document& page, const PageGesture& gesture) {
              if (gesture.start.target.isAtom() && gesture.end.target.isAtom()) {
                  edit::mapAtoms(page.molecule, gesture.start.target.atom, gesture.end.target.atom);
              }
              return Selection{};
          },
          {},
          [](Canvas& on, const PageGesture& gesture) {
              const bool asks = !gesture.isDrag() && gesture.start.target.isAtom();
              if (asks) {
                  on.editMapNumber(gesture.start.target.atom);
              }
              return asks;
          }}},
        ChoiceTool::Trace::Line);
}

Tool* queryTool(Canvas& canvas) {
    return new ChoiceTool(
        canvas, {.id = "query", .name = Tool::tr("Query"), .shortcut = Tool::tr("Shift+Q")},
        {queryAtomChoice(Tool::tr("Any Atom"), AtomClass::Any),
         queryAtomChoice(Tool::tr("Any Atom or Hydrogen"), AtomClass::AnyOrHydrogen),
         queryAtomChoice(Tool::tr("Any Heteroatom"), AtomClass::Hetero),
         queryAtomChoice(Tool::tr("Any Halogen"), AtomClass::Halogen),
         queryAtomChoice(Tool::tr("Any Metal"), AtomClass::Metal), atomListChoice(),
         queryBondChoice(Tool::tr("Any Bond"), "any", BondClass::Any),
         queryBondChoice(Tool::tr("Aromatic Bond"), "ar", BondClass::Aromatic),
         queryBondChoice(Tool::tr("Single or Double"), "S/D", BondClass::SingleOrDouble),
         queryBondChoice(Tool::tr("Single or Aromatic"), "S/A", BondClass::SingleOrAromatic),
         queryBondChoice(Tool::tr("Double or Aromatic"), "D/A", BondClass::DoubleOrAromatic)});
}

Tool* bondStyleTool(Canvas& canvas) {
    return new ChoiceTool(
        canvas,
        {.id = "bond-style", .name = Tool::tr("Other Bonds"), .shortcut = Tool::tr("Shift+B")},
        {styleChoice(Tool::tr("Bold Bond"), BondStyle::Bold),
         styleChoice(Tool::tr("Dashed Bond"), BondStyle::Dashed),
         styleChoice(Tool::tr("Evenly Hashed Bond"), BondStyle::Hashed),
         styleChoice(Tool::tr("Dative Bond"), BondStyle::Dative, BondOrder::Coordinate),
         styleChoice(Tool::tr("Hydrogen Bond"), BondStyle::Hydrogen, BondOrder::Coordinate)});
}

Tool* colourTool(Canvas& canvas) {
    std::vector<ToolChoice> choices;
    for (const bool highlights : {false, true}) {
        for (const NamedColour& named : highlights ? highlightColours() : inkColours()) {
            choices.push_back(colourChoice(named, highlights));
        }
    }
    return new ChoiceTool(
        canvas, {.id = "colour", .name = Tool::tr("Colour and Highlight"), .shortcut = Qt::Key_K},
        std::move(choices), ChoiceTool::Trace::Brush, static_cast<int>(inkColours().size()));
}

} // namespace locant
