#pragma once

#include "panels/parts/card.h"

class QToolButton;

namespace locant {

/// What can be done with the picture under the drawing.
class PictureCard : public Card {
    Q_OBJECT

public:
    explicit PictureCard(QWidget& over);

    /// `paged` is for a PDF and the like, from which more structures may be wanted.
    void offer(bool paged);

signals:
    void partWanted();
    void dismissalWanted();

private:
    QToolButton* part_;
};

} // namespace locant
