#pragma once

#include "canvas/editor_document.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace locant {

class Banner;
class Canvas;
class CollectionPanel;
class LocantOverlay;
class NotationBar;
class PenTool;

/// All of the window below its menus: one document, and the views of it.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    EditorDocument& document() { return document_; }
    Canvas& canvas() const { return *canvas_; }
    PenTool& pen() const;
    NotationBar& bar() const { return *bar_; }
    Banner& banner() const { return *banner_; }
    CollectionPanel& collection() const { return *collection_; }
    LocantOverlay& locants() const { return *locants_; }
    QTabWidget& panels() const { return *panels_; }

    /// The document, once the tool has committed what it was holding back.
    const Document& settledDocument();
    /// As `settledDocument`, cut down to the selection if there is one.
    Document settledSelection();

    void setPanelsShown(bool shown);
    void rememberLayout() const;

signals:
    /// It is about to be destroyed, and is still whole.
    void closing();

private:
    void addPanel(QWidget* panel, const QString& title);
    /// It comes to the front while an arrow is selected, and is otherwise hidden.
    void addReactionPanel();
    int usualPanel() const;
    void arrange();
    void fitSideColumn();

    EditorDocument document_;
    Canvas* canvas_;
    NotationBar* bar_;
    Banner* banner_;
    QTabWidget* panels_;
    CollectionPanel* collection_;
    LocantOverlay* locants_ = nullptr;
    QSplitter* columns_;
    QSplitter* sideColumn_;
    int panelBeforeReaction_ = 0;
};

} // namespace locant
