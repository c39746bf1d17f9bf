#include "window/menus/actions.h"

#include "canvas/editor_document.h"

#include <QMenu>
#include <QSettings>

namespace locant {

void remember(QAction& action, const QString& key) {
    action.setChecked(QSettings().value(key, action.isChecked()).toBool());
    QObject::connect(&action, &QAction::toggled, [key](bool on) { QSettings().setValue(key, on); });
}

QAction* addRememberedSwitch(QMenu& menu, const QString& text, const QString& key, bool usually,
                             const std::function<void(bool)>& apply) {
    QAction* action = menu.addAction(text);
    action->setCheckable(true);
    action->setChecked(usually);
    remember(*action, key);
    apply(action->isChecked());
    QObject::connect(action, &QAction::toggled, action, apply);
    return action;
}

void enableWithDrawing(QAction* action, EditorDocument& document) {
    const auto follow = [action, &document] { action->setEnabled(!document.document().isBlank()); };
    QObject::connect(&document, &EditorDocument::changed, action, follow);
    follow();
}

} // namespace locant
