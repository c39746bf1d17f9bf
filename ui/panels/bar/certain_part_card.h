#pragma once

#include "diagram/diagram.h"
#include "panels/parts/card.h"

namespace locant {

/// Shows what is certain of a half-typed notation, so that the drawing can stay as it was.
class CertainPartCard : public Card {
    Q_OBJECT

public:
    explicit CertainPartCard(QWidget& over);

    /// An empty molecule hides the card.
    void setPart(const Molecule& part);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Diagram diagram_;
};

} // namespace locant
