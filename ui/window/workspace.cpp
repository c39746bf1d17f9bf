#include "window/workspace.h"

#include "canvas/canvas.h"
#include "canvas/pen/pen_tool.h"
#include "canvas/tool_bar.h"
#include "canvas/tools/tool.h"
#include "collection/collection_panel.h"
#include "panels/bar/notation_bar.h"
#include "panels/explain_panel.h"
#include "panels/locant_overlay.h"
#include "panels/notations_panel.h"
#include "panels/parts/banner.h"
#include "panels/reaction/reaction_panel.h"
#include "panels/rings_panel.h"
#include "panels/tables_panel.h"
#include "window/command_bar.h"

#include <QBoxLayout>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>
#include <QUndoStack>

namespace locant {
namespace {

constexpr auto sideWidthKey = "window/sideWidth";
constexpr auto panelKey = "window/panel";
constexpr int usualSideWidth = 370;
constexpr int collectionWidth = 480;

} // namespace

Workspace::Workspace(QWidget* parent)
    : QWidget(parent), canvas_(new Canvas(document_)), bar_(new NotationBar(*canvas_)),
      banner_(new Banner(*canvas_)), panels_(new QTabWidget),
      collection_(new CollectionPanel(
          {[this] { return settledDocument(); }, [this] { return document_.selection().atoms; }})),
      columns_(new QSplitter), sideColumn_(new QSplitter(Qt::Vertical)) {
    auto* rings = new RingsPanel(*canvas_);
    locants_ = new LocantOverlay(*canvas_, *bar_, *rings, this);
    panels_->setDocumentMode(true);
    panels_->setAccessibleName(tr("Panels"));
    addPanel(new NotationsPanel(document_), tr("Notations"));
    addPanel(new ExplainPanel(*bar_), tr("Explain"));
    addPanel(rings, tr("Rings"));
    addPanel(new TablesPanel(*canvas_), tr("Tables"));
    panels_->setCurrentIndex(QSettings().value(panelKey).toInt());
    addReactionPanel();
    arrange();

    connect(&document_, &EditorDocument::changed, banner_, &Banner::dismiss);
    connect(collection_, &CollectionPanel::message, banner_, &Banner::mention);
    connect(collection_, &CollectionPanel::openChanged, this, [this](bool open) {
        const bool opening = open && collection_->isHidden();
        collection_->setVisible(open);
        fitSideColumn();
        if (opening) {
            const int side = std::max(sideColumn_->width(), collectionWidth);
            columns_->setSizes({columns_->width() - side, side});
            sideColumn_->setSizes({columns_->height() / 4, columns_->height() * 3 / 4});
            canvas_->bringIntoView();
        }
    });
}

Workspace::~Workspace() {
    emit closing();
    // Destroying the history signals that it is clean, when nobody is left to listen.
    document_.undoStack()->blockSignals(true);
    // The views refer to the document and to each other, so they go first, and in this order.
    delete locants_;
    delete sideColumn_;
    delete bar_;
    delete findChild<ToolBar*>();
    delete columns_;
}

void Workspace::addPanel(QWidget* panel, const QString& title) {
    panel->setAccessibleName(title);
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(panel);
    panels_->addTab(scroller, title);
}

void Workspace::addReactionPanel() {
    addPanel(new ReactionPanel(document_), tr("Reaction"));
    const int tab = panels_->count() - 1;
    panels_->setTabVisible(tab, false);
    const auto follow = [this, tab] {
        const bool wanted = document_.subject().arrow != noObject;
        if (wanted && !panels_->isTabVisible(tab)) {
            panelBeforeReaction_ = panels_->currentIndex();
            panels_->setTabVisible(tab, true);
            panels_->setCurrentIndex(tab);
        } else if (!wanted && panels_->isTabVisible(tab)) {
            panels_->setCurrentIndex(usualPanel());
            panels_->setTabVisible(tab, false);
        }
    };
    connect(&document_, &EditorDocument::changed, panels_, follow);
    connect(&document_, &EditorDocument::subjectChanged, panels_, follow);
}

int Workspace::usualPanel() const {
    return panels_->currentWidget()->findChild<ReactionPanel*>() ? panelBeforeReaction_
                                                                 : panels_->currentIndex();
}

void Workspace::arrange() {
    sideColumn_->addWidget(panels_);
    sideColumn_->addWidget(collection_);
    collection_->hide();
    columns_->addWidget(canvas_);
    columns_->addWidget(sideColumn_);
    columns_->setStretchFactor(0, 1);
    const int sideWidth = std::min(usualSideWidth, screen()->availableSize().width() * 3 / 8);
    columns_->setSizes({sideWidth, QSettings().value(sideWidthKey, sideWidth).toInt()});
    for (QSplitter* splitter : {columns_, sideColumn_}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }

    auto* row = new QHBoxLayout;
    row->addWidget(new ToolBar(*canvas_));
    auto* beside = new QVBoxLayout;
    beside->addWidget(new CommandBar);
    beside->addWidget(columns_, 1);
    row->addLayout(beside, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row, 1);
    column->addWidget(bar_);
}

const Document& Workspace::settledDocument() {
    canvas_->currentTool().finish();
    return document_.document();
}

Document Workspace::settledSelection() {
    settledDocument();
    return document_.selectedDocument();
}

PenTool& Workspace::pen() const {
    return *canvas_->findChild<PenTool*>();
}

void Workspace::setPanelsShown(bool shown) {
    panels_->setVisible(shown);
    fitSideColumn();
}

void Workspace::fitSideColumn() {
    sideColumn_->setVisible(!panels_->isHidden() || !collection_->isHidden());
}

void Workspace::rememberLayout() const {
    QSettings settings;
    settings.setValue(panelKey, usualPanel());
    if (sideColumn_->isVisible() && collection_->isHidden()) {
        settings.setValue(sideWidthKey, sideColumn_->width());
    }
}

} // namespace locant
