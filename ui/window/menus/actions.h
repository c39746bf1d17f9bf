#pragma once

#include <QString>

#include <functional>

class QAction;
class QMenu;

namespace locant {

class EditorDocument;

/// Gives a checkable action the state that it last had, and keeps that under `key`.
void remember(QAction& action, const QString& key);

/// A checkable action that is remembered under `key`. `apply` is called at once, and on each
/// change.
QAction* addRememberedSwitch(QMenu& menu, const QString& text, const QString& key, bool usually,
                             const std::function<void(bool)>& apply);

/// Keeps the action disabled while the page is blank.
void enableWithDrawing(QAction* action, EditorDocument& document);

} // namespace locant
