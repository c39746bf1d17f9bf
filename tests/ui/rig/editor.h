#pragma once

#include "canvas/canvas.h"
#include "panels/bar/notation_bar.h"
#include "panels/bar/notation_edit.h"
#include "panels/parts/notice.h"
#include "window/main_window.h"
#include "window/theme/theme_switch.h"
#include "window/workspace.h"

#include <QTemporaryDir>

class QDialog;

namespace locant::test {

/// The real window, worked as a user would. Each step waits for the work that it started.
class Editor {
public:
    enum Memory { Fresh, Remembered };

    explicit Editor(Memory memory = Fresh);

    /// The visible widget with this accessible name. Its absence ends the test program.
    template <typename Widget = QWidget>
    Widget& widget(const QString& name) const {
        return dynamic_cast<Widget&>(widgetNamed(name));
    }
    bool shows(const QString& name) const;

    EditorDocument& document() const { return window.workspace().document(); }
    Canvas& canvas() const { return window.workspace().canvas(); }
    NotationEdit& field() const { return widget<NotationEdit>("Notation"); }
    QString notation() const { return field().toPlainText(); }
    QString smiles() const;
    /// The line under the bar.
    Notice status() const;
    Notice banner() const;

    void settle() const;
    /// Goes through the menus, as in "View > Theme > Dark".
    void choose(const QString& item) const;
    /// Clicks the button whose text or accessible name starts so, in `within` or the window.
    void click(const QString& label, const QWidget* within = nullptr) const;
    void press(const QKeySequence& keys) const;
    void typeInBar(const QString& text) const;
    void pasteInBar(const QString& text) const;
    void pasteOnCanvas(const QString& text) const;
    void drop(const QMimeData& data, Point place) const;
    void pointAt(QWidget& widget, QPointF pixel) const;
    void pointAtAtom(AtomIndex atom) const;
    void stroke(const std::vector<Point>& corners) const;

    // What the user will do with the dialogs that the next step brings up, in order.
    void willHandle(std::function<void(QDialog&)> handle);
    void willPickFile(const QString& path);
    /// Notes the text in `lastQuestion`.
    void willAnswer(const QString& label);
    bool dialogsPending() const { return !handlers_.empty(); }

    QString path(const QString& name) const { return folder_.filePath(name); }
    QString writeFile(const QString& name, const QByteArray& bytes) const;
    QByteArray readFile(const QString& name) const;
    void open(const QString& name);

private:
    struct Forgetting {
        explicit Forgetting(Memory memory);
    };

    QWidget& widgetNamed(const QString& name) const;
    void handleDialog();

    Forgetting forgetting_;
    QTemporaryDir folder_;
    std::vector<std::function<void(QDialog&)>> handlers_;
    QTimer dialogWatch_;

public:
    ThemeSwitch theme;
    MainWindow window;
    QString lastQuestion;
};

QString canonicalSmiles(const char* smiles);

} // namespace locant::test
