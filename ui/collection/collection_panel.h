#pragma once

#include "diagram/style.h"
#include "molecule/document.h"

#include <QWidget>

#include <functional>
#include <memory>

class QUndoStack;

namespace locant {

struct Column;
struct UnsavedCollection;

/// What the panel asks of the canvas, when an action needs it.
struct DrawingSource {
    std::function<Document()> document;
    /// Empty if nothing is selected.
    std::function<std::vector<AtomIndex>()> selectedAtoms;
};

/// A file of many records: a grid of diagrams, a table and the permuted index, with one search.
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
    /// Files and folders as one collection, with a record for each structure.
    void openFiles(const QStringList& paths);
    /// Pasted text of several records.
    void openRecords(const QString& text);
    /// Shows the WLN found in running text. If there is none, it changes nothing and gives false.
    bool openNotationsIn(const QString& prose);
    void openExamples();

    /// Offers to save a changed collection. False if the user would rather go on working.
    bool confirmClose();

    QUndoStack* undoStack() const;
    bool isModified() const;
    /// Whether the drawing on the canvas came from a record.
    bool hasRecordOnCanvas() const;
    /// As Save Collection, with what is being typed into a cell. False if there was nothing to
    /// save.
    bool saveChanges();

    /// For autosave; null unless it `isModified`.
    std::shared_ptr<const UnsavedCollection> unsaved() const;
    /// With `reopenRecord`, the record that was on the canvas goes there again.
    void restore(const UnsavedCollection& collection, bool reopenRecord);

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
    /// What `unsaved` gives may have changed.
    void stateChanged();
    /// The drawing is now a record, so the canvas holds nothing that is not in the collection.
    void drawingStored();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Parts;

    void connectRecordActions();
    void connectEditing();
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
    void editCell(int record, const Column& column, const QString& text);
    void noteOnCanvas(int record);

    std::unique_ptr<Parts> parts_;
};

} // namespace locant
