#include "canvas/commands.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/tools/tool.h"
#include "edit/arrange.h"
#include "edit/groups.h"
#include "edit/objects.h"
#include "edit/transform.h"
#include "layout/layout.h"
#include "molecule/hydrogens.h"
#include "molecule/input_limits.h"
#include "molecule/limit_faults.h"
#include "molecule/parts.h"
#include "page/geometry.h"
#include "page/scheme_layout.h"

#include <QAction>

#include <algorithm>

namespace locant {
namespace {

using Atoms = std::vector<AtomIndex>;
using edit::Axis;

constexpr double zoomStep = 1.25;

bool looksTheSame(const Document& first, const Document& second) {
    constexpr double unseen = 1e-3;
    return first.molecule.bonds() == second.molecule.bonds() &&
           std::ranges::equal(first.molecule.atoms(), second.molecule.atoms(),
                              [](const Atom& a, const Atom& b) {
                                  return distance(a.position, b.position) < unseen;
                              }) &&
           std::ranges::equal(first.objects, second.objects, [](const auto& a, const auto& b) {
               const Box one = objectBounds(a);
               const Box other = objectBounds(b);
               return distance(one.centre(), other.centre()) < unseen &&
                      std::abs(one.size() - other.size()) < unseen;
           });
}

auto flipping(Axis axis) {
    return [axis](Document& page, const Selection& chosen) { edit::flip(page, chosen, axis); };
}

auto aligning(Axis axis, double edge) {
    return [=](Document& page, const Selection& chosen) { edit::align(page, chosen, axis, edge); };
}

auto spacing(Axis axis) {
    return [=](Document& page, const Selection& chosen) { edit::spaceEvenly(page, chosen, axis); };
}

/// Redraws the chosen atoms, and then sets out the scheme that is chosen.
Result<Document> cleanedUp(Document page, const Selection& chosen) {
    if (const Atoms atoms = edit::atomsOf(page.molecule, chosen); !atoms.empty()) {
        const Result<Molecule> tidy = layout::cleanUp(page.molecule, atoms);
        if (!tidy) {
            return tidy.problem();
        }
        edit::redraw(page, *tidy);
    }
    edit::setOut(page, chosen);
    return page;
}

} // namespace

Commands::Commands(Canvas& canvas)
    : QObject(&canvas),
      selectAll(command(tr("Select &All"), QKeySequence::SelectAll,
                        [this] {
                            if (!canvas_.holdsPen()) {
                                canvas_.setTool(*canvas_.tool(QStringLiteral("select")));
                            }
                            canvas_.document().select(
                                edit::everything(canvas_.document().document()));
                        })),
      deleteSelection(command(
          tr("&Delete"), {}, [this] { canvas_.document().erase(canvas_.document().selection()); })),
      cleanUp(command(tr("&Clean Up"), tr("Ctrl+Shift+K"), [this] { startCleanUp(); })),
      flipHorizontally(
          pageCommand(tr("Flip &Horizontally"), tr("Ctrl+Shift+H"), flipping(Axis::Horizontal))),
      flipVertically(
          pageCommand(tr("Flip &Vertically"), tr("Ctrl+Shift+J"), flipping(Axis::Vertical))),
      expandAbbreviations(
          editCommand(tr("&Expand Abbreviations"), tr("Ctrl+]"), edit::expandGroups)),
      contractAbbreviations(
          editCommand(tr("Con&tract to Abbreviations"), tr("Ctrl+["), edit::contractGroups)),
      arrange(arrangeCommands()),
      zoomIn(zoomCommand(tr("Zoom &In"), QKeySequence::ZoomIn, [] { return zoomStep; })),
      zoomOut(zoomCommand(tr("Zoom &Out"), QKeySequence::ZoomOut, [] { return 1 / zoomStep; })),
      actualSize(zoomCommand(tr("&Normal Size"), tr("Ctrl+0"),
                             [this] { return 1 / canvas_.viewport().zoom(); })),
      zoomToFit(command(tr("Zoom to &Fit"), tr("Ctrl+9"), [this] { canvas_.zoomToFit(); })),
      duplicate(command(tr("D&uplicate"), tr("Ctrl+D"),
                        [this] {
                            const Document& page = canvas_.document().document();
                            insert(tr("Duplicate"),
                                   edit::excerpt(page, edit::withFollowers(page, chosen())));
                        })),
      numberStructures(
          pageCommand(tr("&Number Structures"), tr("Ctrl+Shift+N"),
                      [](Document& page, const Selection&) { locant::numberStructures(page); })),
      group(pageCommand(tr("&Group"), tr("Ctrl+G"), edit::group)),
      ungroup(pageCommand(tr("&Ungroup"), tr("Ctrl+Shift+G"), edit::ungroup)),
      bringToFront(restackCommand(tr("Bring to &Front"), true)),
      sendToBack(restackCommand(tr("Send to Bac&k"), false)), canvas_(canvas) {
    // The layout is of the document as it was, so any change makes it worthless.
    connect(&canvas.document(), &EditorDocument::changed, &cleaning_, &BackgroundJob::abandon);
    zoomIn->setShortcuts({zoomIn->shortcut(), tr("Ctrl+=")});
    connect(&canvas.document(), &EditorDocument::changed, this, &Commands::enableActions);
    connect(&canvas.document(), &EditorDocument::selectionChanged, this, &Commands::enableActions);
    enableActions();
}

void Commands::insert(const QString& text, const Molecule& molecule, std::optional<Point> centre) {
    insert(text, Document{.molecule = molecule}, centre);
}

void Commands::insert(const QString& text, const Document& page, std::optional<Point> centre) {
    canvas_.currentTool().finish();
    Document next = canvas_.document().document();
    std::optional<Problem> fault =
        limits::sizeFault(heavyAtomCount(next.molecule) + heavyAtomCount(page.molecule));
    if (std::ssize(next.objects) + std::ssize(page.objects) > limits::pageObjects) {
        fault = Problem{"a page holds at most " + std::to_string(limits::pageObjects) + " objects"};
    }
    if (fault) {
        canvas_.showHint(tr("Nothing was added: %1.").arg(QString::fromStdString(fault->cause)));
        return;
    }
    const bool alone = next.isBlank();
    if (!centre) {
        centre = alone ? canvas_.viewport().toDrawing(QRectF(canvas_.rect()).center())
                       : edit::placeBeside(next, page);
    }
    next.style = alone ? page.style : next.style;
    const Selection added = edit::insert(next, page, centre);
    canvas_.document().apply(text, next, alone ? Selection{} : added);
    if (!alone) {
        canvas_.setTool(*canvas_.tool(QStringLiteral("select")));
    }
    canvas_.bringIntoView();
}

QAction* Commands::command(const QString& text, const QKeySequence& shortcut,
                           const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, run] {
        canvas_.currentTool().finish();
        run();
    });
    return action;
}

QAction* Commands::editCommand(const QString& text, const QKeySequence& shortcut,
                               const std::function<void(Molecule&, const Atoms&)>& edit) {
    return pageCommand(text, shortcut, [edit](Document& page, const Selection& chosen) {
        edit(page.molecule, edit::atomsOf(page.molecule, chosen));
    });
}

QAction* Commands::pageCommand(const QString& text, const QKeySequence& shortcut,
                               const std::function<void(Document&, const Selection&)>& edit) {
    return command(text, shortcut, [this, edit, name = QString(text).remove('&')] {
        EditorDocument& document = canvas_.document();
        Document next = document.document();
        edit(next, chosen());
        edit::stretchCurves(document.document(), next);
        if (document.apply(name, next, document.selection()) == EditorDocument::noStep) {
            canvas_.showHint(tr("%1 found nothing to change.").arg(name));
        }
    });
}

QAction* Commands::restackCommand(const QString& text, bool toFront) {
    return command(text, {}, [this, toFront, name = QString(text).remove('&')] {
        EditorDocument& document = canvas_.document();
        Document next = document.document();
        const Selection moved = edit::restack(next, document.selection(), toFront);
        document.apply(name, next, moved);
    });
}

QList<QAction*> Commands::arrangeCommands() {
    return {pageCommand(tr("Align &Left Edges"), {}, aligning(Axis::Horizontal, 0)),
            pageCommand(tr("Align &Centres"), {}, aligning(Axis::Horizontal, 0.5)),
            pageCommand(tr("Align &Right Edges"), {}, aligning(Axis::Horizontal, 1)),
            pageCommand(tr("Align &Tops"), {}, aligning(Axis::Vertical, 0)),
            pageCommand(tr("Align &Middles"), {}, aligning(Axis::Vertical, 0.5)),
            pageCommand(tr("Align &Bottoms"), {}, aligning(Axis::Vertical, 1)),
            pageCommand(tr("Space Evenly &Across"), {}, spacing(Axis::Horizontal)),
            pageCommand(tr("Space Evenly &Down"), {}, spacing(Axis::Vertical))};
}

QAction* Commands::zoomCommand(const QString& text, const QKeySequence& shortcut,
                               const std::function<double()>& factor) {
    return command(text, shortcut, [this, factor] {
        Viewport viewport = canvas_.viewport();
        viewport.zoomBy(factor(), QRectF(canvas_.rect()).center());
        canvas_.setViewport(viewport);
    });
}

Selection Commands::chosen() const {
    const EditorDocument& document = canvas_.document();
    return document.selection().empty() ? edit::everything(document.document())
                                        : document.selection();
}

Atoms Commands::chosenAtoms() const {
    return edit::atomsOf(canvas_.document().molecule(), chosen());
}

void Commands::startCleanUp() {
    EditorDocument& document = canvas_.document();
    canvas_.showHint(tr("Cleaning up…"));
    cleaning_.start(
        [page = document.document(), part = chosen()] { return cleanedUp(page, part); },
        [this, &document](const Result<Document>& tidy) {
            if (!tidy) {
                canvas_.showHint(
                    tr("Clean Up failed: %1.").arg(QString::fromStdString(tidy.problem().cause)));
            } else if (looksTheSame(*tidy, document.document())) {
                canvas_.showHint(tr("Clean Up found nothing to change."));
            } else {
                document.apply(tr("Clean Up"), *tidy, document.selection());
                canvas_.bringIntoView();
            }
        });
}

void Commands::enableActions() {
    const EditorDocument& document = canvas_.document();
    const Document& page = document.document();
    const Selection& selection = document.selection();
    const Selection part = chosen();
    const Atoms atoms = chosenAtoms();
    selectAll->setEnabled(!page.isBlank());
    deleteSelection->setEnabled(!selection.empty());
    duplicate->setEnabled(!selection.empty());
    for (QAction* action : {cleanUp, flipHorizontally, flipVertically}) {
        action->setEnabled(!atoms.empty() || !part.objects.empty());
    }
    contractAbbreviations->setEnabled(!atoms.empty());
    numberStructures->setEnabled(!page.molecule.empty());
    const std::vector<bool> marks = edit::marked(page.molecule, atoms);
    const auto isChosen = [&](const Atoms& some) {
        return std::ranges::any_of(some, [&](AtomIndex atom) { return marks[atom]; });
    };
    expandAbbreviations->setEnabled(
        std::ranges::any_of(page.molecule.abbreviations, isChosen, &Abbreviation::atoms));
    const bool several =
        std::ranges::count_if(connectedParts(page.molecule), isChosen) + std::ssize(part.objects) >
        1;
    for (QAction* action : arrange) {
        action->setEnabled(several);
    }
    group->setEnabled(several && !selection.empty());
    ungroup->setEnabled(
        std::ranges::any_of(atoms,
                            [&](AtomIndex at) { return page.molecule.atom(at).marks->groupId; }) ||
        std::ranges::any_of(part.objects,
                            [&](ObjectIndex at) { return page.objects[at].groupId; }));
    bringToFront->setEnabled(!selection.objects.empty());
    sendToBack->setEnabled(!selection.objects.empty());
}

} // namespace locant
