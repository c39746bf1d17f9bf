#pragma once

#include "panels/parts/drawing_panel.h"
#include "wln/rings/analysis.h"

class QComboBox;
class QLabel;
class QTreeWidget;

namespace locant {

class Canvas;
class SubjectLabel;

/// Bowman's analysis of each ring system of the drawing, and the rule that chose its locant path.
class RingsPanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit RingsPanel(Canvas& canvas, QWidget* parent = nullptr);

    /// Empty while the panel is out of sight or behind the drawing.
    std::vector<wln::RingAnalysis> systemsOnShow() const;

signals:
    void systemsOnShowChanged();

protected:
    void refresh() override;
    bool event(QEvent* event) override;

private:
    void setSystems(std::vector<wln::RingAnalysis> systems, const QString& otherwise);
    void showSystem(int index);
    void lightOnHover(QTreeWidget* list,
                      std::vector<AtomIndex> (*atomsOfRow)(const wln::RingAnalysis&, int));

    Canvas& canvas_;
    SubjectLabel* subject_;
    std::vector<wln::RingAnalysis> systems_;
    int analysedRevision_ = -1;
    QComboBox* chooser_;
    QLabel* description_;
    QLabel* summary_;
    QTreeWidget* rings_;
    QTreeWidget* atoms_;
};

} // namespace locant
