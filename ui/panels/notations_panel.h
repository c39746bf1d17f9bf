#pragma once

#include "panels/parts/drawing_panel.h"

class QLabel;
class QLineEdit;

namespace locant {

class CopyButton;
class SubjectLabel;

/// The name, identifiers, formula and weights of the selection, or else of the document's subject.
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
    SubjectLabel* subject_;
    QLabel* scope_;
    QLabel* notes_;
    std::vector<Row> rows_;
};

} // namespace locant
