#pragma once

#include "panels/parts/drawing_panel.h"
#include "panels/reaction/weights.h"

#include <array>
#include <map>

class QLabel;
class QTableView;

namespace locant {

class CopyButton;
class WeightsModel;

/// The reaction of the selected arrow: its notations and its table of weights.
class ReactionPanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit ReactionPanel(EditorDocument& document, QWidget* parent = nullptr);

protected:
    void refresh() override;

private:
    struct Row {
        QLabel* value = nullptr;
        CopyButton* copy = nullptr;
    };
    struct Findings;

    void showFindings(const Findings& findings);
    void followTable();

    QLabel* title_;
    std::array<Row, 3> rows_;
    WeightsModel* model_;
    QTableView* table_;
    CopyButton* copyTable_;
    QLabel* advice_;
    /// What was entered for each reaction, by its SMILES, for as long as the page is open.
    std::map<QString, Weights> entered_;
    QString reactionOnShow_;
};

} // namespace locant
