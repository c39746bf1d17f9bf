#pragma once

#include "edit/target.h"
#include "molecule/doubt.h"

#include <QObject>

#include <functional>
#include <optional>
#include <string>
#include <vector>

class QMenu;
class QPainter;

namespace locant {

class Canvas;

namespace ink {
struct Recognition;
} // namespace ink

/// Marks what may have been misread in a sketch or a picture, and offers the other readings. A mark
/// shows for as long as the document has that very label, bond or gap, so it follows undo and
/// outlasts moves and edits elsewhere.
class Doubts : public QObject {
    Q_OBJECT

public:
    /// A way to read the ink at an atom again.
    struct Rereading {
        /// Empty for bonds.
        std::string label;
        std::function<void()> choose;
    };

    explicit Doubts(Canvas& canvas);

    /// The document must have the atoms already; `firstAtom` is the one that the doubts call 0.
    void mark(const std::vector<Doubt>& doubts, AtomIndex firstAtom = 0);
    /// Takes the doubts of a new reading of the same ink in place of those since `settle`.
    void replaceRecent(const ink::Recognition& found);
    void settle();
    void clear();
    void setRereader(std::function<std::vector<Rereading>(AtomIndex)> rereader);

    /// The doubts that have a mark now, with the atoms numbered as in the document.
    std::vector<Doubt> shown() const;
    bool anyShown() const { return !shown().empty(); }
    void paint(QPainter& painter) const;

    /// Opens a menu of readings if a mark is there, and returns whether one is.
    bool offerAt(Point place);
    /// The same if the atom's label is in doubt, or its ink can be read in another way.
    void offerReadings(AtomIndex atom);

signals:
    void changed();

private:
    struct Mark {
        Doubt doubt;
        bool isRecent = false;
        Point place;
        Point otherPlace;
        /// The label or the bond as it was read.
        std::string look;
    };

    void add(const Molecule& molecule, const std::vector<Doubt>& doubts, AtomIndex firstAtom,
             bool isRecent);
    std::optional<Doubt> locate(const Mark& mark) const;
    void followDocument();
    void openMenu(const Doubt& doubt);
    void addLabels(QMenu& menu, const Doubt& doubt);
    void addBonds(QMenu& menu, const Doubt& doubt);
    void addGap(QMenu& menu, const Doubt& doubt);
    void addChoice(QMenu& menu, const QString& text, std::function<void()> choose);
    void addConfirmation(QMenu& menu, const QString& text, const Doubt& doubt);

    Canvas& canvas_;
    std::vector<Mark> marks_;
    /// As it was before the latest change; kept only while there are marks.
    Molecule former_;
    std::function<std::vector<Rereading>(AtomIndex)> rereader_;
};

} // namespace locant
