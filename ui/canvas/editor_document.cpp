#include "canvas/editor_document.h"

#include "edit/brackets.h"
#include "molecule/parts.h"

#include <QUndoStack>

namespace locant {
namespace {

/// Bounds the memory that snapshots of a large drawing can take.
constexpr int stepsKept = 500;

/// An empty molecule is equal to any other, whichever way it came to be empty.
void markAsDrawn(Molecule& molecule) {
    molecule.hasLayout = !molecule.empty();
}

} // namespace

/// The document before and after one step.
class EditorDocument::Snapshot : public QUndoCommand {
public:
    Snapshot(EditorDocument& owner, const QString& text, State after, bool replacesLast)
        : QUndoCommand(text), owner_(owner), before_(owner.state_), after_(std::move(after)),
          replacesLast_(replacesLast) {}

    void undo() override { owner_.restore(before_); }
    void redo() override { owner_.restore(after_); }
    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Snapshot&>(*command);
        if (next.replacesLast_) {
            after_ = next.after_;
            setText(next.text());
            setObsolete(after_.document == before_.document);
        }
        return next.replacesLast_;
    }

private:
    EditorDocument& owner_;
    State before_;
    State after_;
    bool replacesLast_;
};

EditorDocument::EditorDocument(QObject* parent)
    : QObject(parent), undoStack_(new QUndoStack(this)) {
    undoStack_->setUndoLimit(stepsKept);
}

void EditorDocument::reset(Document document) {
    markAsDrawn(document.molecule);
    undoStack_->clear();
    restore({std::move(document), {}, {}});
    emit wasReset();
}

EditorDocument::Step EditorDocument::apply(const QString& text, Document next,
                                           Selection selection) {
    return replace(noStep, text, std::move(next), std::move(selection));
}

EditorDocument::Step EditorDocument::edit(const QString& text,
                                          const std::function<void(Molecule&)>& change) {
    Document next = document();
    change(next.molecule);
    return apply(text, std::move(next));
}

EditorDocument::Step EditorDocument::erase(const Selection& doomed) {
    Document next = document();
    edit::erase(next, doomed);
    return apply(tr("Delete"), std::move(next));
}

EditorDocument::Step EditorDocument::replace(Step step, const QString& text, Document next,
                                             Selection selection) {
    markAsDrawn(next.molecule);
    // What was said of a compound must not pass to the next one that is drawn.
    if (next.isBlank() && !document().isBlank()) {
        next.name.clear();
        next.notes.clear();
        next.fields.clear();
    }
    const bool replaces = isLatest(step);
    if (next == document()) {
        return replaces ? step : noStep;
    }
    if (!edit::keepGroupsInStep(molecule(), next.molecule)) {
        selection = {};
    }
    std::vector<AtomIndex> edited = edit::editedAtoms(molecule(), next.molecule);
    if (!selection.atoms.empty() && edited.size() == next.molecule.atoms().size()) {
        edited = selection.atoms;
    } else if (edited.empty()) {
        edited = edit::survivingAtoms(molecule(), next.molecule, state_.edited);
    }
    const int stepsBefore = undoStack_->index();
    const Step pushed = revision_ + 1;
    undoStack_->push(new Snapshot(
        *this, text, {std::move(next), std::move(selection), std::move(edited)}, replaces));
    // A replacement that brings back what was there before takes the step away altogether.
    return undoStack_->index() < stepsBefore ? noStep : pushed;
}

void EditorDocument::select(Selection selection) {
    if (selection != state_.selection) {
        const edit::Subject former = subject();
        state_.selection = std::move(selection);
        subject_.reset();
        // A structure stays the subject when it is no longer selected.
        if (!state_.selection.empty() && subject().structures.size() == 1) {
            state_.edited = subject().atoms;
        }
        if (subject() != former) {
            emit subjectChanged();
        }
        emit selectionChanged();
    }
}

Molecule EditorDocument::selectedMolecule() const {
    const std::vector<AtomIndex> atoms = edit::atomsOf(molecule(), selection());
    return atoms.empty() ? molecule() : extracted(molecule(), atoms);
}

Document EditorDocument::selectedDocument() const {
    Document part = edit::excerpt(document(), selection());
    const bool isAll = part.molecule.atomCount() == molecule().atomCount() &&
                       part.objects.size() == document().objects.size();
    return selection().empty() || isAll ? document() : part;
}

const Scheme& EditorDocument::scheme() const {
    if (!scheme_) {
        scheme_ = schemeOf(document());
    }
    return *scheme_;
}

const edit::Subject& EditorDocument::subject() const {
    if (!subject_) {
        subject_ = edit::subjectOf(document(), scheme(), selection(), state_.edited);
    }
    return *subject_;
}

Molecule EditorDocument::subjectMolecule() const {
    return subject().atoms.size() == molecule().atoms().size()
               ? molecule()
               : extracted(molecule(), subject().atoms);
}

void EditorDocument::restore(State state) {
    const bool selectionDiffers = state.selection != state_.selection;
    state_ = std::move(state);
    scheme_.reset();
    subject_.reset();
    ++revision_;
    emit changed();
    if (selectionDiffers) {
        emit selectionChanged();
    }
}

} // namespace locant
