#include "panels/parts/subject.h"

#include "canvas/editor_document.h"
#include "panels/parts/start_atom.h"
#include "panels/parts/wording.h"

#include <algorithm>

namespace locant {
namespace {

QString structureTitle(const EditorDocument& document) {
    constexpr int longestCaption = 24;
    const std::vector<PageStructure>& all = document.scheme().structures;
    const std::vector<int>& chosen = document.subject().structures;
    if (all.size() < 2) {
        return {};
    }
    if (chosen.size() != 1) {
        return chosen.size() == all.size()
                   ? QObject::tr("All %1 structures").arg(all.size())
                   : QObject::tr("%1 of %2 structures").arg(chosen.size()).arg(all.size());
    }
    const QString place = QObject::tr("Structure %1 of %2").arg(chosen.front() + 1).arg(all.size());
    const QString caption = shown(captionOf(document.document(), all[chosen.front()]));
    return caption.isEmpty() ? place
                             : place + ": " + caption.left(longestCaption) +
                                   (caption.size() > longestCaption ? "…" : "");
}

} // namespace

SubjectLabel::SubjectLabel() {
    setAccessibleName(tr("Subject"));
    setTextFormat(Qt::PlainText);
    setForegroundRole(QPalette::PlaceholderText);
    setToolTip(tr("What is selected, or else was last edited"));
    hide();
}

void SubjectLabel::follow(const EditorDocument& document, bool tellsOfArrow) {
    setText(tellsOfArrow && document.subject().arrow != noObject ? reactionTitle(document)
                                                                 : structureTitle(document));
    setVisible(!text().isEmpty());
}

QString reactionTitle(const EditorDocument& document) {
    const std::vector<ReactionStep> steps = reactionsOf(document.document(), document.scheme());
    const auto step = std::ranges::find(steps, document.subject().arrow, &ReactionStep::arrow);
    return steps.size() < 2
               ? QObject::tr("Reaction")
               : QObject::tr("Reaction %1 of %2").arg(step - steps.begin() + 1).arg(steps.size());
}

AtomIndex startAtomIn(const EditorDocument& document) {
    const std::vector<AtomIndex>& atoms = document.subject().atoms;
    const auto start = std::ranges::find(atoms, startAtomOf(document.selection()));
    return start == atoms.end() ? noAtom : static_cast<AtomIndex>(start - atoms.begin());
}

} // namespace locant
