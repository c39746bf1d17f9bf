#pragma once

#include "molecule/atom.h"

#include <QLabel>

namespace locant {

class EditorDocument;

/// Says which structure of several a view speaks of, and hides when there is only one.
class SubjectLabel : public QLabel {
public:
    SubjectLabel();

    /// `tellsOfArrow` is for a view that shows the reaction of a selected arrow.
    void follow(const EditorDocument& document, bool tellsOfArrow = false);
};

/// "Reaction 2 of 3", for the selected arrow.
QString reactionTitle(const EditorDocument& document);

/// As `startAtomOf`, numbered as in `EditorDocument::subjectMolecule`.
AtomIndex startAtomIn(const EditorDocument& document);

} // namespace locant
