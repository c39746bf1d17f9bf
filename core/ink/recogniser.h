#pragma once

#include "ink/ruling.h"
#include "molecule/notation.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace locant::ink {

class CharacterReader;

/// A label whose best reading was not far ahead of the others.
struct DoubtfulLabel {
    AtomIndex atom = noAtom;
    /// Best first, the one in the molecule included; `readAtomLabel` takes each.
    std::vector<std::string> readings;
};

struct Recognition {
    /// The existing structure with the sketch added, in the coordinates of the ink.
    Molecule molecule;
    std::vector<Stroke> unread;
    std::vector<DoubtfulLabel> doubtful;
    /// The length of a bond as it was drawn.
    double bondLength = 1;
    /// All that may have been misread; `doubtful` has only the labels among them.
    std::vector<Doubt> doubts;
    /// Arrows and plus signs.
    std::vector<PageObject> objects;
    /// Those before it were there already.
    AtomIndex firstNewAtom = 0;
    /// The atom that each of the draft's became, or `noAtom`.
    std::vector<AtomIndex> atomOf;
    /// Whether each circle of the draft made a ring aromatic.
    std::vector<bool> isCircleRead;
    /// For a sketch: how else the strokes at its atoms may be read, the likeliest first.
    std::vector<Rereading> rereadings;
    /// The places of the labels that were scribbled out.
    std::vector<Point> blanks;
};

/// Brings `doubtful` into line with `doubts`.
void listDoubtfulLabels(Recognition& found);

/// Reads sketches. It remembers the letters of the last one, so a sketch that has grown by a stroke
/// is read quickly; the result is the same as from a new recogniser.
class Recogniser {
public:
    Recogniser();
    ~Recogniser();

    /// Reads `strokes` on top of `existing`. Their order matters only where later ink erases or
    /// replaces earlier ink. `usualBondLength` settles the scale while the ink itself cannot: a
    /// lone loop is an O or a ring by its size.
    Recognition recognise(const std::vector<Stroke>& strokes, const Molecule& existing = {},
                          std::optional<double> usualBondLength = {});
    /// The same, heeding the rulings. It gives up soon after `isUnwanted` says so.
    std::optional<Recognition> recognise(const std::vector<Stroke>& strokes,
                                         const Molecule& existing,
                                         std::optional<double> usualBondLength,
                                         const std::vector<Ruling>& rulings,
                                         const std::function<bool()>& isUnwanted);

private:
    Recognition readAll(const std::vector<Stroke>& strokes, const Molecule& existing,
                        std::optional<double> usualBondLength, const std::vector<Ruling>& rulings);

    std::unique_ptr<CharacterReader> characters_;
};

Recognition recognise(const std::vector<Stroke>& strokes, const Molecule& existing = {});

/// Reads an InkML sketch and scales it to bonds of length 1. Ink that could not be read stays in
/// `Reading::ink`, with a warning; each doubtful label gets a warning too. With `strict`, unread
/// ink is refused. A sketch of which nothing can be read is always refused.
Result<Reading> readSketch(std::string_view inkml, const ReadOptions& options = {});

} // namespace locant::ink
