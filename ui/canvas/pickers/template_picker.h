#pragma once

#include "canvas/pickers/picker.h"
#include "molecule/molecule.h"
#include "molecule/result.h"

#include <vector>

class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace locant {

/// The template library: pictures by family, a search through all of them, and the user's own.
class TemplatePicker : public Picker {
    Q_OBJECT

public:
    TemplatePicker(const QString& name, Canvas& canvas, std::function<void(const Molecule&)> take);

    QSize sizeHint() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Card {
        QToolButton* button;
        QString family;
    };

    void arrange();
    QToolButton* addCard(const QString& name, const QString& family,
                         const std::function<Result<Molecule>()>& structure);
    void readOwnTemplates();
    void showMatches();
    void addSelection();
    void tell(const Problem& problem);

    std::function<void(const Molecule&)> take_;
    QLineEdit* search_;
    QListWidget* families_;
    QScrollArea* scroller_;
    QGridLayout* shelf_;
    QLabel* message_;
    QLineEdit* ownName_;
    QPushButton* add_;
    std::vector<Card> cards_;
};

} // namespace locant
