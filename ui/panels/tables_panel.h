#pragma once

#include "panels/parts/drawing_panel.h"
#include "polish/tables.h"

class QComboBox;
class QLabel;
class QTableView;

namespace locant {

class Canvas;
class CopyButton;
class SubjectLabel;
class TableModel;

/// The drawing as Miller's connection table, or as Hiz's short-form matrix from the selected atom.
class TablesPanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit TablesPanel(Canvas& canvas, QWidget* parent = nullptr);

protected:
    void refresh() override;
    void leaveEvent(QEvent* event) override;

private:
    bool showsMatrix() const;
    void showTable(polish::Table table, const QString& text);

    Canvas& canvas_;
    SubjectLabel* subject_;
    QComboBox* chooser_;
    CopyButton* copy_;
    QLabel* legend_;
    TableModel* model_;
    QTableView* view_;
};

} // namespace locant
