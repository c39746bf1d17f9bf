#pragma once

#include "edit/focus.h"
#include "edit/selection.h"
#include "molecule/document.h"

#include <QObject>

#include <functional>
#include <optional>

class QUndoStack;

namespace locant {

/// The document being edited, with its selection and its history. Every change goes through here.
class EditorDocument : public QObject {
    Q_OBJECT

public:
    /// Names one step of the history.
    using Step = int;
    static constexpr Step noStep = 0;

    explicit EditorDocument(QObject* parent = nullptr);

    const Document& document() const { return state_.document; }
    const Molecule& molecule() const { return state_.document.molecule; }
    QUndoStack* undoStack() const { return undoStack_; }

    /// Starts afresh, with no history and nothing unsaved.
    void reset(Document document = {});

    /// Makes `next` the document as one undo step called `text`. Its molecule must have a layout.
    /// If nothing differs, there is no step and the answer is `noStep`.
    Step apply(const QString& text, Document next, Selection selection = {});
    /// As `apply`, for a change to the molecule alone.
    Step edit(const QString& text, const std::function<void(Molecule&)>& change);
    /// As `apply`, for removing part of the document.
    Step erase(const Selection& doomed);
    /// As `apply`, but takes the place of `step` if that is still the latest and has not been
    /// saved. Ink that is read again and text that is still being typed thus stay one step.
    Step replace(Step step, const QString& text, Document next, Selection selection = {});
    /// Whether the document is as `step` left it, with nothing done or undone since.
    bool isLatest(Step step) const { return step != noStep && step == revision_; }
    /// Grows with every change, so that the result of slow work can be known to be stale.
    int revision() const { return revision_; }

    const Selection& selection() const { return state_.selection; }
    void select(Selection selection);
    /// The selected atoms as a molecule of their own; the whole molecule if there are none.
    Molecule selectedMolecule() const;
    /// The selection as a page of its own; the whole document if nothing or everything is selected.
    Document selectedDocument() const;

    /// The structures and reactions of the document as it is now.
    const Scheme& scheme() const;
    /// What is selected or was last edited.
    const edit::Subject& subject() const;
    /// Its atom i is `subject().atoms[i]`.
    Molecule subjectMolecule() const;

signals:
    /// After any change to the document, undo and `reset` included.
    void changed();
    /// Follows `changed` when the change came from `reset`.
    void wasReset();
    void selectionChanged();
    /// The selection has made another the subject. So may any change to the document.
    void subjectChanged();

private:
    struct State {
        Document document;
        Selection selection;
        std::vector<AtomIndex> edited;
    };
    class Snapshot;

    void restore(State state);

    State state_;
    QUndoStack* undoStack_;
    int revision_ = 0;
    mutable std::optional<Scheme> scheme_;
    mutable std::optional<edit::Subject> subject_;
};

} // namespace locant
