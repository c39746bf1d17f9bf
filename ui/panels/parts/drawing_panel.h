#pragma once

#include "job/job.h"

#include <QWidget>

namespace locant {

class EditorDocument;

/// A panel that follows the document's subject, but does no work while it is out of sight.
class DrawingPanel : public QWidget {
    Q_OBJECT

protected:
    DrawingPanel(EditorDocument& document, QWidget* parent);

    /// Starts `job_` on the drawing as it is now.
    virtual void refresh() = 0;
    void invalidate();
    void showEvent(QShowEvent* event) override;

    EditorDocument& document_;
    BackgroundJob job_{this};

private:
    bool stale_ = true;
};

} // namespace locant
