#include "canvas/label_editor.h"

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/marks.h"
#include "canvas/names.h"
#include "edit/atoms.h"
#include "edit/brackets.h"
#include "edit/objects.h"
#include "molecule/brackets.h"
#include "page/text.h"

#include <QKeyEvent>

namespace locant {
namespace {

/// In empty space, what is no atom or group is text on the page.
void labelAtomOrPlace(Document& page, AtomIndex atom, Point place, const std::string& typed) {
    Molecule molecule = page.molecule;
    const bool isNew = atom == noAtom;
    edit::typeLabel(molecule, isNew ? molecule.addAtom({.position = place}) : atom, typed);
    const Atom& last = molecule.atoms().back();
    if (isNew && last.placeholder == Placeholder::RGroup && !last.marks->label.empty()) {
        edit::setText(page, noObject, textBlock(typed, edit::textAt(page, place).position));
    } else {
        page.molecule = std::move(molecule);
    }
}

} // namespace

LabelEditor::LabelEditor(Canvas& canvas) : QLineEdit(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Atom label"));
    setAlignment(Qt::AlignCenter);
    setMaxLength(200);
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
    ask({tr("Atom label"), tr("Label Atom"),
         tr("Type an element, a group or any label, such as Cl, NH3+, OMe, Ar or [N,O], and press "
            "Enter."),
         place, atom == noAtom ? "" : edit::labelText(canvas_.document().molecule(), atom),
         [atom, place](Document& page, const std::string& typed) {
             if (!typed.empty()) {
                 labelAtomOrPlace(page, atom, place, typed);
             }
             return std::nullopt;
         }});
}

void LabelEditor::openMapNumber(AtomIndex atom) {
    constexpr int greatest = 999;
    const Atom& mapped = canvas_.document().molecule().atom(atom);
    ask({tr("Map number"), tr("Map Atom"),
         tr("Type the atom’s map number, or nothing to remove it."), mapped.position,
         mapped.marks->mapNumber > 0 ? std::to_string(mapped.marks->mapNumber) : "",
         [atom](Document& page, const std::string& typed) -> std::optional<Problem> {
             bool isNumber = false;
             const int number = QString::fromStdString('0' + typed).toInt(&isNumber);
             if (!isNumber || number > greatest) {
                 return Problem{"a map number is a whole number up to " + std::to_string(greatest)};
             }
             page.molecule.atom(atom).marks.edit().mapNumber = number;
             return std::nullopt;
         }});
}

void LabelEditor::openBracket(int bracket) {
    const Molecule& molecule = canvas_.document().molecule();
    const AtomGroup& group = molecule.groups[bracket];
    ask({tr("Bracket text"), tr("Label Brackets"),
         group.kind == AtomGroup::Kind::Generic
             ? tr("Type a charge, such as 2+, or a subscript.")
             : tr("Type the count or subscript of the brackets."),
         bracketsOf(molecule, group).back().to, edit::bracketText(group),
         [bracket](Document& page, const std::string& typed) {
             return edit::setBracketText(page.molecule, bracket, typed);
         }});
}

void LabelEditor::ask(Question question) {
    question_ = std::move(question);
    open_ = true;
    setAccessibleName(question_.name);
    setText(QString::fromStdString(question_.text));
    setRefused(false);
    selectAll();
    followAtom();
    show();
    setFocus();
    canvas_.showHint(question_.hint);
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
    const std::string typed = text().simplified().toStdString();
    Document next = canvas_.document().document();
    if (const std::optional<Problem> problem =
            typed == question_.text ? std::nullopt : question_.take(next, typed)) {
        canvas_.showHint(sentenceOf(*problem));
        return false;
    }
    dismiss();
    canvas_.showHint(canvas_.usualHint());
    canvas_.document().apply(question_.step, std::move(next));
    return true;
}

void LabelEditor::followAtom() {
    QRect frame(0, 0, std::max(64, fontMetrics().horizontalAdvance(text()) + 28),
                sizeHint().height());
    frame.moveCenter(canvas_.viewport().toWidget(question_.place).toPoint());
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
