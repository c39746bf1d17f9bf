#include "canvas/property_menus.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/names.h"
#include "canvas/page_icons.h"
#include "canvas/text/text_commands.h"
#include "canvas/text/text_editor.h"
#include "canvas/tools/tool.h"
#include "edit/brackets.h"
#include "edit/marks.h"
#include "edit/transform.h"
#include "molecule/stereo_groups.h"

#include <QColorDialog>
#include <QMenu>

#include <algorithm>
#include <set>

namespace locant {
namespace {

using PageChange = std::function<void(Document&, const Selection&)>;

/// As one undo step, or with `otherwise` as the hint if nothing comes of it.
void changeChosen(Canvas& canvas, const Chosen& chosen, const QString& step,
                  const PageChange& change, const QString& otherwise) {
    canvas.currentTool().finish();
    EditorDocument& document = canvas.document();
    Document next = document.document();
    change(next, chosen());
    if (document.apply(QString(step).remove(u'&'), std::move(next), document.selection()) ==
        EditorDocument::noStep) {
        canvas.showHint(otherwise);
    }
}

void applyColour(Canvas& canvas, const Chosen& chosen, std::optional<Colour> colour,
                 bool highlights) {
    const QString step = highlights ? Canvas::tr("Highlight") : Canvas::tr("Colour");
    if (!highlights && canvas.textEditor().isVisible()) {
        canvas.textEditor().commands().change(step, [&](TextRun& run) { run.colour = colour; });
        return;
    }
    changeChosen(
        canvas, chosen, step,
        [&](Document& page, const Selection& part) {
            (highlights ? edit::setHighlight : edit::setColour)(page, part, colour);
        },
        Canvas::tr("Select what is to change colour."));
}

/// A submenu of the values of one member, ticked where all that is chosen agrees. `membersIn` gives
/// that member of each chosen thing.
template <typename Value>
void addValueMenu(
    QMenu& menu, Canvas& canvas, const Chosen& chosen, const QString& title,
    const std::vector<std::pair<QString, Value>>& values,
    const std::function<std::vector<Value*>(Molecule&, const Selection&)>& membersIn) {
    QMenu* submenu = menu.addMenu(title);
    for (const auto& named : values) {
        const PageChange change = [membersIn, value = named.second](Document& page,
                                                                    const Selection& part) {
            for (Value* member : membersIn(page.molecule, part)) {
                *member = value;
            }
        };
        submenu
            ->addAction(
                named.first, &canvas,
                [=, &canvas] { changeChosen(canvas, chosen, title, change, canvas.usualHint()); })
            ->setCheckable(true);
    }
    QObject::connect(&menu, &QMenu::aboutToShow, submenu, [=, &canvas] {
        Molecule molecule = canvas.document().molecule();
        const std::vector<Value*> members = membersIn(molecule, chosen());
        submenu->setEnabled(!members.empty());
        for (std::size_t at = 0; at < values.size(); ++at) {
            submenu->actions()
                .at(static_cast<qsizetype>(at))
                ->setChecked(std::ranges::all_of(
                    members, [&](const Value* member) { return *member == values[at].second; }));
        }
    });
}

template <typename Value>
auto ofAtomQueries(Value AtomQuery::* member) {
    return [member](Molecule& molecule, const Selection& part) {
        std::vector<Value*> members;
        members.reserve(part.atoms.size());
        for (const AtomIndex atom : part.atoms) {
            members.push_back(&(molecule.atom(atom).marks.edit().query.edit().*member));
        }
        return members;
    };
}

/// Of the chosen brackets, and of those whose atoms are all chosen.
template <typename Value>
auto ofBrackets(Value AtomGroup::* member, std::optional<AtomGroup::Kind> kind = {}) {
    return [member, kind](Molecule& molecule, const Selection& part) {
        std::vector<Value*> members;
        for (int index = 0; index < std::ssize(molecule.groups); ++index) {
            AtomGroup& group = molecule.groups[index];
            const bool isChosen = edit::includes(part, {.brackets = {index}}) ||
                                  edit::includes(part, edit::selectionOf(molecule, group.atoms));
            if (isChosen && group.hasBrackets() && group.kind == kind.value_or(group.kind)) {
                members.push_back(&(group.*member));
            }
        }
        return members;
    };
}

std::vector<std::pair<QString, std::optional<int>>> counts(std::initializer_list<int> numbers) {
    std::vector<std::pair<QString, std::optional<int>>> values{{Canvas::tr("Any"), std::nullopt}};
    for (const int number : numbers) {
        values.emplace_back(number == AtomQuery::asDrawn ? Canvas::tr("As Drawn")
                                                         : QString::number(number),
                            number);
    }
    return values;
}

void fillStereoGroups(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    using Kind = StereoGroup::Kind;
    const Molecule& molecule = canvas.document().molecule();
    const auto atomsIn = [](const Molecule& of, const Selection& part) {
        return part.empty() ? edit::allAtoms(of) : edit::atomsOf(of, part);
    };
    const auto centres = edit::wedgedCentres(molecule, atomsIn(molecule, chosen()));
    const auto add = [&](const QString& text, StereoGroup group) {
        QAction* action = menu.addAction(text, &canvas, [=, &canvas] {
            changeChosen(
                canvas, chosen, Canvas::tr("Stereo Group"),
                [&](Document& page, const Selection& part) {
                    edit::setStereoGroup(page.molecule, atomsIn(page.molecule, part), group);
                },
                canvas.usualHint());
        });
        action->setEnabled(!centres.empty());
        action->setCheckable(true);
        action->setChecked(!centres.empty() && std::ranges::all_of(centres, [&](AtomIndex atom) {
            return molecule.atom(atom).marks->stereoGroup == group;
        }));
    };
    menu.clear();
    add(Canvas::tr("&None"), {});
    add(Canvas::tr("&Absolute"), {Kind::Absolute});
    add(Canvas::tr("New “And” Group (&Racemic)"), unusedStereoGroup(molecule, Kind::And));
    add(Canvas::tr("New “&Or” Group (Either One)"), unusedStereoGroup(molecule, Kind::Or));
    std::set<std::pair<Kind, int>> present;
    for (const Atom& atom : molecule.atoms()) {
        if (atom.marks->stereoGroup.number > 0) {
            present.emplace(atom.marks->stereoGroup.kind, atom.marks->stereoGroup.number);
        }
    }
    menu.addSeparator();
    for (const auto& [kind, number] : present) {
        add(QString::fromStdString(stereoGroupText({kind, number})).replace("&", "&&"),
            {kind, number});
    }
}

} // namespace

void addColourMenus(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    for (const bool highlights : {false, true}) {
        QMenu* submenu =
            menu.addMenu(highlights ? Canvas::tr("&Highlight") : Canvas::tr("C&olour"));
        for (const NamedColour& named : highlights ? highlightColours() : inkColours()) {
            submenu->addAction(
                icons::swatch(named.colour, highlights), named.title, &canvas,
                [=, &canvas] { applyColour(canvas, chosen, named.colour, highlights); });
        }
        submenu->addAction(Canvas::tr("Other…"), &canvas, [=, &canvas] {
            if (const QColor other = QColorDialog::getColor(Qt::red, &canvas); other.isValid()) {
                const auto byte = [](int level) { return static_cast<std::uint8_t>(level); };
                applyColour(canvas, chosen,
                            Colour{byte(other.red()), byte(other.green()), byte(other.blue())},
                            highlights);
            }
        });
    }
}

void addStereoGroupMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    QMenu* submenu = menu.addMenu(Canvas::tr("&Stereo Group"));
    const auto fill = [=, &canvas] { fillStereoGroups(*submenu, canvas, chosen); };
    QObject::connect(&menu, &QMenu::aboutToShow, submenu, fill);
    fill();
}

void addQueryMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    using Count = std::optional<int>;
    constexpr int asDrawn = AtomQuery::asDrawn;
    QMenu& query = *menu.addMenu(Canvas::tr("&Query"));
    addValueMenu<Count>(query, canvas, chosen, Canvas::tr("Hydrogens, at Least"),
                        counts({0, 1, 2, 3}), ofAtomQueries(&AtomQuery::hydrogens));
    addValueMenu<Count>(query, canvas, chosen, Canvas::tr("Substituents"),
                        counts({asDrawn, 0, 1, 2, 3, 4}), ofAtomQueries(&AtomQuery::substituents));
    addValueMenu<Count>(query, canvas, chosen, Canvas::tr("Ring Bonds"),
                        counts({asDrawn, 0, 2, 3, 4}), ofAtomQueries(&AtomQuery::ringBonds));
    addValueMenu<bool>(query, canvas, chosen, Canvas::tr("Saturation"),
                       {{Canvas::tr("Any"), false}, {Canvas::tr("Unsaturated"), true}},
                       ofAtomQueries(&AtomQuery::unsaturated));
    addValueMenu<Topology>(query, canvas, chosen, Canvas::tr("Bond Lies In"),
                           {{Canvas::tr("Ring or Chain"), Topology::Either},
                            {Canvas::tr("Ring"), Topology::Ring},
                            {Canvas::tr("Chain"), Topology::Chain}},
                           [](Molecule& molecule, const Selection& part) {
                               std::vector<Topology*> members;
                               members.reserve(part.bonds.size());
                               for (const BondIndex bond : part.bonds) {
                                   members.push_back(&molecule.bond(bond).query.topology);
                               }
                               return members;
                           });
}

void fillBracketMenu(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    using Shape = AtomGroup::Outline;
    using Repeat = AtomGroup::Repeat;
    using Sequence = AtomGroup::Sequence;
    addValueMenu<Shape>(menu, canvas, chosen, Canvas::tr("Bracket Shape"),
                        {{Canvas::tr("Square"), Shape::Square},
                         {Canvas::tr("Round"), Shape::Round},
                         {Canvas::tr("Curly"), Shape::Curly}},
                        ofBrackets(&AtomGroup::outline));
    addValueMenu<Repeat>(menu, canvas, chosen, Canvas::tr("Units Repeat"),
                         {{Canvas::tr("Head to Tail"), Repeat::HeadToTail},
                          {Canvas::tr("Head to Head"), Repeat::HeadToHead},
                          {Canvas::tr("Either Way"), Repeat::Either}},
                         ofBrackets(&AtomGroup::repeat, AtomGroup::Kind::RepeatUnit));
    addValueMenu<Sequence>(menu, canvas, chosen, Canvas::tr("Copolymer Sequence"),
                           {{Canvas::tr("Unspecified"), Sequence::Unspecified},
                            {Canvas::tr("Alternating"), Sequence::Alternating},
                            {Canvas::tr("Random"), Sequence::Random},
                            {Canvas::tr("Block"), Sequence::Block}},
                           ofBrackets(&AtomGroup::sequence, AtomGroup::Kind::Copolymer));
}

void addAtomGroupEntries(QMenu& menu, Canvas& canvas, const Chosen& chosen) {
    const auto add = [&](const QString& text, const QString& otherwise, const PageChange& change) {
        menu.addAction(text, &canvas,
                       [=, &canvas] { changeChosen(canvas, chosen, text, change, otherwise); });
    };
    const auto bonding = [](AtomGroup::Kind kind) {
        return [kind](Document& page, const Selection& part) {
            if (const auto atoms = edit::atomsOf(page.molecule, part); atoms.size() > 1) {
                edit::addBondToMiddle(page.molecule, atoms, kind);
            }
        };
    };
    const QString select = Canvas::tr("First select the atoms of the ring or π system.");
    add(Canvas::tr("Add &Multi-Centre Bond"), select, bonding(AtomGroup::Kind::MultiCentre));
    add(Canvas::tr("Add Variable Attachment"), select,
        bonding(AtomGroup::Kind::VariableAttachment));
    add(Canvas::tr("Clear Atom Ma&ps"), Canvas::tr("There are no atom maps to clear."),
        [](Document& page, const Selection& part) {
            for (const AtomIndex atom : part.empty() ? edit::allAtoms(page.molecule) : part.atoms) {
                page.molecule.atom(atom).marks.edit().mapNumber = 0;
            }
        });
}

} // namespace locant
