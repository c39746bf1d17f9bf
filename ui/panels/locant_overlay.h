#pragma once

#include "job/job.h"

namespace locant {

class Canvas;
class NotationBar;
class RingsPanel;

/// Decides which locants the canvas shows. While the Rings panel is open they are its own, with
/// the path traced; otherwise, if asked for, those of the WLN in the bar or else the canonical
/// ones.
class LocantOverlay : public QObject {
    Q_OBJECT

public:
    LocantOverlay(Canvas& canvas, NotationBar& bar, RingsPanel& rings, QObject* parent = nullptr);

    void setAlwaysShown(bool shown);
    void refresh();

private:
    Canvas& canvas_;
    NotationBar& bar_;
    RingsPanel& rings_;
    bool alwaysShown_ = false;
    BackgroundJob job_{this};
};

} // namespace locant
