#pragma once

#include "canvas/underlay.h"
#include "canvas/viewport.h"
#include "diagram/style.h"
#include "edit/selection.h"

#include <QWidget>

#include <memory>
#include <optional>

namespace locant {

class Commands;
class Diagram;
class Doubts;
class EditorDocument;
class LabelEditor;
class PointerInput;
class Scene;
class TextEditor;
class Tool;

/// Shows a document and lets its tools work on it. Its colours come from its palette.
class Canvas : public QWidget {
    Q_OBJECT

public:
    /// The document must outlive the canvas.
    explicit Canvas(EditorDocument& document, QWidget* parent = nullptr);
    ~Canvas() override;

    EditorDocument& document() const { return document_; }
    Commands& commands() const { return *commands_; }
    TextEditor& textEditor() const { return *textEditor_; }

    /// In the order of the tool bar; the first is chosen at the start.
    const QList<Tool*>& tools() const { return tools_; }
    /// By `ToolInfo::id`, such as "pen", "select" or "benzene"; null if there is none.
    Tool* tool(const QString& id) const;
    Tool& currentTool() const { return *currentTool_; }
    /// The pen works a selection as the Select tool does, so it need not be put down for that.
    bool holdsPen() const;
    /// The tool need not be one of `tools`, but must live until another is set.
    void setTool(Tool& tool);

    const Viewport& viewport() const { return viewport_; }
    void setViewport(const Viewport& viewport);
    void zoomToFit();
    /// Moves the view, and zooms out if need be, only if part of the document is out of sight.
    void bringIntoView();

    const Style& drawingStyle() const;
    void setDrawingStyle(const Style& style);
    const ViewOptions& viewOptions() const;
    void setViewOptions(const ViewOptions& options);
    Theme theme() const;
    /// What is on the screen now.
    const Diagram& diagram() const;
    /// The marks on what may have been misread.
    Doubts& doubts() const { return *doubts_; }

    // These three name atoms by index, so any change to the molecule clears them.
    void setHighlightedAtoms(const std::vector<AtomIndex>& atoms);
    /// A small label beside each atom that has one; an empty list shows none.
    void setLocants(const std::vector<std::string>& labelOfAtom);
    /// An arrow along each list of atoms.
    void setLocantPaths(const std::vector<std::vector<AtomIndex>>& paths);

    /// What lies at a place in the drawing. A label counts over all its width.
    Target targetAt(Point position) const;
    /// The atom, object, bracket or bond at a place, or else the ink there.
    Selection itemAt(Point position) const;
    Target hovered() const { return hovered_; }
    /// Where the pointer is, if it is over the canvas.
    std::optional<Point> pointer() const { return pointer_; }

    /// Shows this in place of the document, until it is cleared or the document changes. A faint
    /// preview is an offer: the document is drawn over it as usual.
    void setPreview(Document preview, bool faint = false);
    void clearPreview();
    /// It stays until it is replaced; an empty one shows nothing. Fitting the view takes it in.
    void setUnderlay(Underlay underlay);

    /// Opens a field at the atom, in which to type an element or a group, or to go on from `typed`.
    void editLabel(AtomIndex atom, const QString& typed = {});
    /// The same for an atom that is yet to be made.
    void editNewLabel(Point place);
    /// The same for an atom's map number, and for the text of a place in `Molecule::groups`.
    void editMapNumber(AtomIndex atom);
    void editBracket(int bracket);
    /// Takes up the text tool and opens a text, or one that is yet to be made.
    void editText(ObjectIndex text);
    void editNewText(Point place);
    /// Opens the one text or bracket that this is, and returns whether it is one.
    bool editWordsOf(const Selection& item);

    /// The sentence for the status line: what is wrong under the pointer, or what the tool does.
    QString hint() const { return hint_; }
    /// Shows this as the hint until the pointer meets something else or the document changes.
    void showHint(const QString& text);
    /// The hint when there is no news.
    QString usualHint() const;

    QSize sizeHint() const override;

signals:
    void toolChanged();
    void hintChanged(const QString& hint);
    /// `noAtom` when the pointer leaves it.
    void hoveredAtomChanged(int atom);
    void viewportChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void followDocument();
    void setPointer(std::optional<Point> position);
    QString faultUnderPointer() const;
    void takeUpTextTool();

    EditorDocument& document_;
    Viewport viewport_;
    std::unique_ptr<Scene> scene_;
    QList<Tool*> tools_;
    Tool* currentTool_ = nullptr;
    PointerInput* input_ = nullptr;
    LabelEditor* labelEditor_ = nullptr;
    TextEditor* textEditor_ = nullptr;
    Commands* commands_ = nullptr;
    Doubts* doubts_ = nullptr;
    std::optional<Point> pointer_;
    Target hovered_;
    QString hint_;
    /// A fitted view is fitted again when the canvas changes size, until the user draws or pans.
    bool keepInView_ = false;
};

} // namespace locant
