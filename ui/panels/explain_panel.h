#pragma once

#include "molecule/result.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace locant {

class NotationBar;

/// Takes the bar's notation apart in plain words. Pointing at a line lights its symbols and atoms.
class ExplainPanel : public QWidget {
    Q_OBJECT

public:
    explicit ExplainPanel(NotationBar& bar, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void lightRow(int row);
    void selectRowAt(std::optional<Span> place);

    NotationBar& bar_;
    QTreeWidget* list_;
    QLabel* empty_;
};

} // namespace locant
