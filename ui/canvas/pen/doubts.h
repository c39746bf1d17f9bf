#pragma once

#include "molecule/atom.h"

#include <string>
#include <vector>

class QPainter;

namespace locant {

class Canvas;

namespace ink {
struct Recognition;
} // namespace ink

/// The handwritten labels that may have been misread. A doubt shows for as long as the document has
/// that very atom with that label, so it follows undo and outlasts edits elsewhere.
class Doubts {
public:
    explicit Doubts(Canvas& canvas) : canvas_(canvas) {}

    /// Takes the doubts of a new reading of the same ink in place of those since `settle`.
    void replaceRecent(const ink::Recognition& found);
    void settle();
    void clear() { doubts_.clear(); }

    bool anyShown() const;
    void paint(QPainter& painter) const;
    /// Opens a menu of readings, if the atom is in doubt.
    void offerReadings(AtomIndex atom);

private:
    struct Doubt {
        Atom atom;
        std::string label;
        std::vector<std::string> readings;
        bool isRecent = true;
    };

    AtomIndex atomOf(const Doubt& doubt) const;
    void choose(const Doubt& doubt, const std::string& reading);

    Canvas& canvas_;
    std::vector<Doubt> doubts_;
};

} // namespace locant
