#pragma once

#include "panels/parts/drawing_panel.h"

class QLabel;
class QLineEdit;

namespace locant {

class CopyButton;

/// The name, identifiers, formula and weights of the selection, or else of the whole drawing.
class NotationsPanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit NotationsPanel(EditorDocument& document, QWidget* parent = nullptr);

protected:
    void refresh() override;

private:
    struct Row {
        QLabel* value;
        CopyButton* copy;
    };

    void clear();
    void rename();

    QLineEdit* name_;
    QLabel* scope_;
    QLabel* notes_;
    std::vector<Row> rows_;
};

} // namespace locant
