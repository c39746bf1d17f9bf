#include "canvas/commands.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/tools/tool.h"
#include "edit/groups.h"
#include "edit/transform.h"
#include "layout/layout.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"
#include "molecule/parts.h"

#include <QAction>
#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <algorithm>

namespace locant {
namespace {

using Atoms = std::vector<AtomIndex>;
using edit::Axis;

constexpr double zoomStep = 1.25;

bool looksTheSame(const Molecule& first, const Molecule& second) {
    return first.bonds() == second.bonds() &&
           std::ranges::equal(first.atoms(), second.atoms(), [](const Atom& a, const Atom& b) {
               return distance(a.position, b.position) < 1e-3;
           });
}

auto flipping(Axis axis) {
    return [axis](Molecule& molecule, const Atoms& atoms) { edit::flip(molecule, atoms, axis); };
}

auto aligning(Axis axis, double edge) {
    return
        [=](Molecule& molecule, const Atoms& atoms) { edit::align(molecule, atoms, axis, edge); };
}

auto spacing(Axis axis) {
    return [axis](Molecule& molecule, const Atoms& atoms) {
        edit::spaceEvenly(molecule, atoms, axis);
    };
}

} // namespace

Commands::Commands(Canvas& canvas)
    : QObject(&canvas),
      selectAll(command(tr("Select &All"), QKeySequence::SelectAll,
                        [this] {
                            canvas_.setTool(*canvas_.tool(QStringLiteral("select")));
                            canvas_.document().select(
                                edit::everything(canvas_.document().document()));
                        })),
      deleteSelection(command(
          tr("&Delete"), {}, [this] { canvas_.document().erase(canvas_.document().selection()); })),
      cleanUp(command(tr("&Clean Up"), tr("Ctrl+Shift+K"), [this] { startCleanUp(); })),
      flipHorizontally(
          editCommand(tr("Flip &Horizontally"), tr("Ctrl+Shift+H"), flipping(Axis::Horizontal))),
      flipVertically(
          editCommand(tr("Flip &Vertically"), tr("Ctrl+Shift+J"), flipping(Axis::Vertical))),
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
      canvas_(canvas) {
    zoomIn->setShortcuts({zoomIn->shortcut(), tr("Ctrl+=")});
    connect(&canvas.document(), &EditorDocument::changed, this, &Commands::enableActions);
    connect(&canvas.document(), &EditorDocument::selectionChanged, this, &Commands::enableActions);
    enableActions();
}

void Commands::insert(const QString& text, const Molecule& molecule, std::optional<Point> centre) {
    canvas_.currentTool().finish();
    Document next = canvas_.document().document();
    if (const std::optional<Problem> fault =
            limits::sizeFault(heavyAtomCount(next.molecule) + heavyAtomCount(molecule))) {
        canvas_.showHint(tr("Nothing was added: %1.").arg(QString::fromStdString(fault->cause)));
        return;
    }
    const bool alone = edit::everything(next).empty();
    if (!centre) {
        centre = alone ? canvas_.viewport().toDrawing(QRectF(canvas_.rect()).center())
                       : edit::placeBeside(next, molecule);
    }
    const Atoms atoms = edit::insert(next.molecule, molecule, *centre);
    canvas_.document().apply(text, next,
                             alone ? Selection{} : edit::selectionOf(next.molecule, atoms));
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
    return command(text, shortcut, [this, edit, name = QString(text).remove('&')] {
        EditorDocument& document = canvas_.document();
        Document next = document.document();
        edit(next.molecule, chosenAtoms());
        if (document.apply(name, next, document.selection()) == EditorDocument::noStep) {
            canvas_.showHint(tr("%1 found nothing to change.").arg(name));
        }
    });
}

QList<QAction*> Commands::arrangeCommands() {
    return {editCommand(tr("Align &Left Edges"), {}, aligning(Axis::Horizontal, 0)),
            editCommand(tr("Align &Centres"), {}, aligning(Axis::Horizontal, 0.5)),
            editCommand(tr("Align &Right Edges"), {}, aligning(Axis::Horizontal, 1)),
            editCommand(tr("Align &Tops"), {}, aligning(Axis::Vertical, 0)),
            editCommand(tr("Align &Middles"), {}, aligning(Axis::Vertical, 0.5)),
            editCommand(tr("Align &Bottoms"), {}, aligning(Axis::Vertical, 1)),
            editCommand(tr("Space Evenly &Across"), {}, spacing(Axis::Horizontal)),
            editCommand(tr("Space Evenly &Down"), {}, spacing(Axis::Vertical))};
}

QAction* Commands::zoomCommand(const QString& text, const QKeySequence& shortcut,
                               const std::function<double()>& factor) {
    return command(text, shortcut, [this, factor] {
        Viewport viewport = canvas_.viewport();
        viewport.zoomBy(factor(), QRectF(canvas_.rect()).center());
        canvas_.setViewport(viewport);
    });
}

Atoms Commands::chosenAtoms() const {
    const EditorDocument& document = canvas_.document();
    return document.selection().empty() ? edit::allAtoms(document.molecule())
                                        : edit::atomsOf(document.molecule(), document.selection());
}

void Commands::startCleanUp() {
    using Outcome = std::optional<Result<Molecule>>;
    EditorDocument& document = canvas_.document();
    auto* watcher = new QFutureWatcher<Outcome>(this);
    // The layout is of the document as it is now, so any change makes it worthless.
    connect(&document, &EditorDocument::changed, watcher, &QFutureWatcherBase::cancel);
    connect(
        watcher, &QFutureWatcherBase::finished, this,
        [this, watcher, &document, revision = document.revision()] {
            watcher->deleteLater();
            if (document.revision() != revision) {
                return;
            }
            const Result<Molecule> tidy = watcher->result().value();
            if (!tidy) {
                canvas_.showHint(
                    tr("Clean Up failed: %1.").arg(QString::fromStdString(tidy.problem().cause)));
            } else if (looksTheSame(*tidy, document.molecule())) {
                canvas_.showHint(tr("Clean Up found nothing to change."));
            } else {
                Document next = document.document();
                next.molecule = *tidy;
                document.apply(tr("Clean Up"), next, document.selection());
                canvas_.bringIntoView();
            }
        });
    canvas_.showHint(tr("Cleaning up…"));
    watcher->setFuture(QtConcurrent::run([molecule = document.molecule(), atoms = chosenAtoms()] {
        return Outcome(layout::cleanUp(molecule, atoms));
    }));
}

void Commands::enableActions() {
    const EditorDocument& document = canvas_.document();
    const Molecule& molecule = document.molecule();
    const Atoms atoms = chosenAtoms();
    selectAll->setEnabled(!molecule.empty() || !document.document().ink.empty());
    deleteSelection->setEnabled(!document.selection().empty());
    for (QAction* action : {cleanUp, flipHorizontally, flipVertically, contractAbbreviations}) {
        action->setEnabled(!atoms.empty());
    }
    const std::vector<bool> chosen = edit::marked(molecule, atoms);
    const auto isChosen = [&](const Atoms& some) {
        return std::ranges::any_of(some, [&](AtomIndex atom) { return chosen[atom]; });
    };
    expandAbbreviations->setEnabled(
        std::ranges::any_of(molecule.abbreviations, isChosen, &Abbreviation::atoms));
    const bool several = std::ranges::count_if(connectedParts(molecule), isChosen) > 1;
    for (QAction* action : arrange) {
        action->setEnabled(several);
    }
}

} // namespace locant
