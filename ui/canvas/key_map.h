#pragma once

#include "edit/target.h"

#include <QString>

#include <functional>
#include <vector>

class QKeyEvent;

namespace locant {

class Canvas;
class EditorDocument;

enum class KeyPlace { Atom, Bond };

/// What a key does to the atom or bond under the pointer, whichever tool is chosen.
struct KeyBinding {
    KeyPlace place;
    /// The character as typed, case included.
    QChar key;
    /// For Help and the Undo menu: "Chlorine".
    QString meaning;
    /// Takes the index of the atom or of the bond.
    std::function<void(Molecule&, int)> apply;
    /// The submenu that holds it, if any.
    QString family;
};

const std::vector<KeyBinding>& keyMap();

/// Null if the key means nothing there.
const KeyBinding* bindingFor(KeyPlace place, QChar key);

/// As one undo step.
void applyBinding(EditorDocument& document, const KeyBinding& binding, int index);

/// A line of Help.
struct KeyHelp {
    /// "Over an atom", "Over a bond", "Tools" or "On the canvas"; rows come grouped by it.
    QString section;
    QString keys;
    QString meaning;
};

/// The key map, the tools' shortcuts and the canvas's own keys.
std::vector<KeyHelp> keyHelp(const Canvas& canvas);

/// Does what the key means at this moment, and returns whether it meant anything.
bool applyKey(Canvas& canvas, const QKeyEvent& event);

} // namespace locant
