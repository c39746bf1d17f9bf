#pragma once

#include "diagram/style.h"
#include "molecule/document.h"

#include <QWidget>

#include <functional>
#include <memory>

namespace locant {

/// What the panel asks of the canvas, when an action needs it.
struct DrawingSource {
    std::function<Document()> document;
    /// Empty if nothing is selected.
    std::function<std::vector<AtomIndex>()> selectedAtoms;
};

/// A file of many records: a grid of diagrams with search and filters, and the permuted index.
/// Whatever would drop unsaved changes to the collection asks first.
class CollectionPanel : public QWidget {
    Q_OBJECT

public:
    explicit CollectionPanel(DrawingSource drawing, QWidget* parent = nullptr);
    ~CollectionPanel() override;

    /// For the Collection menu, separators included. They enable themselves.
    QList<QAction*> menuActions() const;
    void setAppearance(const Style& style, const ViewOptions& view);

    /// Loads in the background, and shows any failure in place.
    void openFile(const QString& path);
    /// Pasted text of several records.
    void openRecords(const QString& text);
    /// Shows the WLN found in running text. If there is none, it changes nothing and gives false.
    bool openNotationsIn(const QString& prose);
    void openExamples();

    /// Offers to save a changed collection. False if the user would rather go on working.
    bool confirmClose();

signals:
    /// The panel has something to show, or no longer has.
    void openChanged(bool open);
    /// The user wants this record on the canvas. It has a layout.
    void recordOpened(const locant::Document& document);
    /// The user wants to mend a refused or repaired record: put `text` in the notation bar, as the
    /// format of this name. The panel's "Put Drawing Back" action then replaces the record.
    void mendingRequested(const QString& text, const QString& formatName);
    /// For the status bar.
    void message(const QString& text);

private:
    struct Parts;

    void connectRecordActions();
    void connectSearchActions();
    void connectFileActions();
    void enableActions();
    /// Clears the way for another collection, if the user agrees.
    bool makeWay();
    void openRecord(int record);
    void mendRecord(int record);
    void putDrawingBack();
    void addDrawing();
    void removeSelection();

    std::unique_ptr<Parts> parts_;
};

} // namespace locant
