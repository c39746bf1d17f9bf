// What a key press means on the canvas: the key map first, then a tool, then the canvas's own keys.

#include "canvas/canvas.h"
#include "canvas/editor_document.h"
#include "canvas/key_map.h"
#include "canvas/tools/tool.h"
#include "edit/objects.h"
#include "edit/transform.h"

#include <QKeyEvent>

namespace locant {
namespace {

/// What is under the pointer, or else the one atom or bond that is selected.
Target keyTarget(const Canvas& canvas) {
    const Selection& selection = canvas.document().selection();
    if (!canvas.hovered().empty()) {
        return canvas.hovered();
    }
    if (selection.atoms.size() == 1 && selection.bonds.empty()) {
        return {.atom = selection.atoms.front()};
    }
    if (selection.atoms.empty() && selection.bonds.size() == 1) {
        return {.bond = selection.bonds.front()};
    }
    return {};
}

bool typeOverTarget(Canvas& canvas, QChar key) {
    const Target target = keyTarget(canvas);
    if (target.empty()) {
        return false;
    }
    const KeyPlace place = target.isAtom() ? KeyPlace::Atom : KeyPlace::Bond;
    const KeyBinding* binding = bindingFor(place, key);
    if (!binding && elementWithSymbol(QString(key).toStdString())) {
        binding = bindingFor(place, key.toLower());
    }
    if (binding) {
        applyBinding(canvas.document(), *binding, target.isAtom() ? target.atom : target.bond);
        return true;
    }
    if (target.isAtom() && key.isUpper()) {
        canvas.editLabel(target.atom, key);
        return true;
    }
    return false;
}

bool chooseTool(Canvas& canvas, const QKeyEvent& event) {
    // Which signs need Shift depends on the keyboard, so it counts for letters only.
    const bool shifted =
        event.modifiers().testFlag(Qt::ShiftModifier) && event.text().front().isLetter();
    const QKeySequence keys(
        QKeyCombination(shifted ? Qt::ShiftModifier : Qt::NoModifier, Qt::Key(event.key())));
    for (Tool* tool : canvas.tools()) {
        if (tool->info().shortcut == keys) {
            tool->takeUp(QCursor::pos());
            return true;
        }
    }
    return false;
}

/// Moves the selection, or else the view.
void nudge(Canvas& canvas, Point way, bool far) {
    EditorDocument& document = canvas.document();
    if (document.selection().empty()) {
        Viewport viewport = canvas.viewport();
        viewport.pan(QPointF(way.x, way.y) * (far ? -200 : -40));
        canvas.setViewport(viewport);
        return;
    }
    Document next = document.document();
    edit::move(next, edit::withFollowers(next, document.selection()), way * (far ? 0.5 : 0.05));
    edit::stretchCurves(document.document(), next);
    document.apply(Canvas::tr("Move"), next, document.selection());
}

void deleteChosen(Canvas& canvas) {
    EditorDocument& document = canvas.document();
    if (!document.selection().empty()) {
        document.erase(document.selection());
    } else if (canvas.pointer()) {
        document.erase(canvas.itemAt(*canvas.pointer()));
    }
}

bool applyCanvasKey(Canvas& canvas, const QKeyEvent& event) {
    const bool far = event.modifiers().testFlag(Qt::ShiftModifier);
    switch (event.key()) {
    case Qt::Key_Escape:
        canvas.document().select({});
        return true;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        deleteChosen(canvas);
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (const Target target = keyTarget(canvas); target.isAtom()) {
            canvas.editLabel(target.atom);
        } else {
            canvas.editWordsOf(canvas.document().selection());
        }
        return true;
    case Qt::Key_Left:
    case Qt::Key_Right:
        nudge(canvas, {event.key() == Qt::Key_Left ? -1.0 : 1.0, 0}, far);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        nudge(canvas, {0, event.key() == Qt::Key_Up ? -1.0 : 1.0}, far);
        return true;
    default:
        return false;
    }
}

} // namespace

bool applyKey(Canvas& canvas, const QKeyEvent& event) {
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return false;
    }
    const bool isCharacter = event.text().size() == 1 && event.text().front().isPrint();
    if (isCharacter || event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace) {
        canvas.currentTool().finish();
    }
    return isCharacter ? typeOverTarget(canvas, event.text().front()) || chooseTool(canvas, event)
                       : applyCanvasKey(canvas, event);
}

std::vector<KeyHelp> keyHelp(const Canvas& canvas) {
    const QString overAtom = Canvas::tr("Over an atom");
    std::vector<KeyHelp> rows{{overAtom, Canvas::tr("Enter"), Canvas::tr("Type a Label")}};
    for (const KeyBinding& binding : keyMap()) {
        rows.push_back({binding.place == KeyPlace::Atom ? overAtom : Canvas::tr("Over a bond"),
                        binding.key, binding.meaning});
    }
    for (const Tool* tool : canvas.tools()) {
        rows.push_back({Canvas::tr("Tools"),
                        tool->info().shortcut.toString(QKeySequence::NativeText),
                        tool->info().name});
    }
    const auto add = [&](const QString& keys, const QString& meaning) {
        rows.push_back({Canvas::tr("On the canvas"), keys, meaning});
    };
    add(Canvas::tr("Delete"), Canvas::tr("Delete the selection, or what is under the pointer"));
    add(Canvas::tr("Enter"),
        Canvas::tr("Edit the selected text, or the text of selected brackets"));
    add(Canvas::tr("Esc"), Canvas::tr("Give up a drag, or select nothing"));
    add(Canvas::tr("Arrows"), Canvas::tr("Move the selection or the view; further with Shift"));
    add(Canvas::tr("Space+drag"), Canvas::tr("Pan; so do the wheel and the middle button"));
    add(Canvas::tr("Ctrl+wheel"), Canvas::tr("Zoom"));
    return rows;
}

} // namespace locant
