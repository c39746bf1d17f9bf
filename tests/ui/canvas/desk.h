#pragma once

#include "canvas/canvas.h"
#include "canvas/commands.h"
#include "canvas/editor_document.h"
#include "canvas/tool_bar.h"

#include <QEvent>
#include <QMainWindow>
#include <QPointingDevice>

namespace locant::test {

/// A canvas with its tool bar in a window, worked as a user would. Places are in the drawing.
class Desk {
public:
    explicit Desk(const char* smiles = nullptr);

    EditorDocument document;
    QMainWindow window;
    Canvas& canvas;
    ToolBar& toolBar;

    const Molecule& molecule() const { return document.molecule(); }
    std::string smiles() const;
    int steps() const;
    Point atom(AtomIndex index) const { return molecule().atom(index).position; }
    Point bond(BondIndex index) const;
    QColor colourAt(Point place) const;

    /// Clicks the tool's button.
    void choose(const QString& toolId) const;
    /// Clicks the button of that name in the picker that is open.
    static void pick(const QString& name);

    void hover(Point place) const;
    void press(Point place, Qt::KeyboardModifiers modifiers = {}) const;
    void moveTo(Point place, Qt::KeyboardModifiers modifiers = {}) const;
    void release(Point place, Qt::KeyboardModifiers modifiers = {}) const;
    void click(Point place, Qt::KeyboardModifiers modifiers = {}) const;
    void doubleClick(Point place) const;
    void drag(const std::vector<Point>& path, Qt::KeyboardModifiers modifiers = {}) const;
    void mouse(QEvent::Type type, Point place, Qt::MouseButton button, Qt::MouseButtons held,
               Qt::KeyboardModifiers modifiers = {}) const;
    void stylus(QEvent::Type type, Point place,
                QPointingDevice::PointerType end = QPointingDevice::PointerType::Pen) const;

    /// To whichever widget has the focus.
    void type(const QString& text) const;
    void key(Qt::Key key) const;
};

} // namespace locant::test
