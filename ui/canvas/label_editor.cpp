#include "canvas/label_editor.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "edit/atoms.h"

#include <QKeyEvent>

namespace locant {

LabelEditor::LabelEditor(Canvas& canvas) : QLineEdit(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Atom label"));
    setAlignment(Qt::AlignCenter);
    setMaxLength(40);
    QFont larger = font();
    larger.setPixelSize(18);
    setFont(larger);
    hide();
    connect(this, &QLineEdit::textChanged, this, [this] {
        setRefused(false);
        followAtom();
    });
    connect(&canvas, &Canvas::viewportChanged, this, &LabelEditor::followAtom);
}

void LabelEditor::open(AtomIndex atom, Point place) {
    const Molecule& molecule = canvas_.document().molecule();
    atom_ = atom;
    place_ = place;
    open_ = true;
    original_ = atom == noAtom ? "" : QString::fromStdString(edit::labelText(molecule, atom));
    setText(original_);
    setRefused(false);
    selectAll();
    followAtom();
    show();
    setFocus();
    canvas_.showHint(tr("Type an element or a group, such as Cl, 13C, NH3+, OMe or Boc, and press "
                        "Enter."));
}

void LabelEditor::dismiss() {
    if (std::exchange(open_, false)) {
        if (hasFocus()) {
            canvas_.setFocus();
        }
        hide();
    }
}

void LabelEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        dismiss();
        canvas_.showHint(canvas_.usualHint());
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        setRefused(!commit());
    } else {
        QLineEdit::keyPressEvent(event);
    }
    // No key goes on to the canvas, where it would edit the drawing.
    event->accept();
}

void LabelEditor::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    const bool comesBack =
        event->reason() == Qt::PopupFocusReason || event->reason() == Qt::ActiveWindowFocusReason;
    if (open_ && !comesBack) {
        commit();
        dismiss();
    }
}

bool LabelEditor::commit() {
    const QString typed = text().trimmed();
    if (typed.isEmpty() || typed == original_) {
        dismiss();
        canvas_.showHint(canvas_.usualHint());
        return true;
    }
    std::optional<AtomLabel> label = readAtomLabel(typed.toStdString());
    if (!label) {
        label = readAtomLabel((typed.front().toUpper() + typed.mid(1)).toStdString());
    }
    if (!label) {
        canvas_.showHint(tr("“%1” is not an element or a group that Locant knows.").arg(typed));
        return false;
    }
    dismiss();
    canvas_.document().edit(tr("Label Atom"), [&](Molecule& molecule) {
        edit::setLabel(molecule, atom_ != noAtom ? atom_ : molecule.addAtom({.position = place_}),
                       *label);
    });
    return true;
}

void LabelEditor::followAtom() {
    QRect frame(0, 0, std::max(64, fontMetrics().horizontalAdvance(text()) + 28),
                sizeHint().height());
    frame.moveCenter(canvas_.viewport().toWidget(place_).toPoint());
    setGeometry(frame);
}

void LabelEditor::setRefused(bool refused) {
    QPalette colours;
    if (refused) {
        colours.setColor(QPalette::Text, faultColour(canvas_.theme()));
    }
    setPalette(colours);
}

} // namespace locant
