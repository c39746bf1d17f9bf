#pragma once

#include "canvas/editor_document.h"
#include "canvas/pen/doubts.h"
#include "ink/ruling.h"
#include "job/job.h"

#include <memory>

namespace locant {

namespace ink {
struct Recognition;
} // namespace ink

/// Turns the pen's ink into structures: one undo step for the ink, and one for what was read. Until
/// anything else changes the document, the ink is kept and read again with each stroke that
/// follows.
class SketchReader : public QObject {
    Q_OBJECT

public:
    explicit SketchReader(Canvas& canvas);
    ~SketchReader() override;

    /// The strokes of the latest sketch as they were drawn, read or not.
    const std::vector<Stroke>& strokes() const { return sketch_.strokes; }
    /// Whether the document is as the sketch left it.
    bool isCurrent() const;
    /// Whether some strokes await their reading.
    bool isBehind() const { return isBehind_ && isCurrent(); }
    bool isReading() const { return job_.isRunning(); }

    /// Puts the strokes into the document as ink.
    void add(const std::vector<Stroke>& strokes);
    /// Reads the document's ink off the GUI thread.
    void start();
    /// The same, but a sketch of ordinary size is in the document when this returns.
    void readNow();
    void abandon() { job_.abandon(); }

signals:
    void wasRead();
    void refused(const QString& why);

private:
    class SharedRecogniser;

    struct Sketch {
        /// What it was drawn on.
        Molecule base;
        std::vector<PageObject> objects;
        std::vector<Stroke> strokes;
        std::vector<ink::Ruling> rulings;
        std::vector<ink::Rereading> rereadings;
        /// Of the document when the sketch last changed it.
        int revision = -1;
    };

    EditorDocument& document() const;
    void beginIfNeeded();
    double usualBondLength() const;
    void take(ink::Recognition found);
    void fitToStandardBonds(ink::Recognition& found);
    std::vector<Doubts::Rereading> rereadingsAt(AtomIndex atom);
    void obey(const ink::Ruling& ruling);

    Canvas& canvas_;
    std::shared_ptr<SharedRecogniser> recogniser_;
    Sketch sketch_;
    EditorDocument::Step inkStep_ = EditorDocument::noStep;
    bool isBehind_ = false;
    BackgroundJob job_;
};

} // namespace locant
