#pragma once

// Where the pen and the picture reader meet: what each has seen, before chemistry has had its say.

#include "molecule/atom.h"

#include <string>
#include <vector>

namespace locant::ink {

/// Costs are negative natural logarithms of odds, by shape alone. Only their differences count.
struct LabelOption {
    /// As written, with its mass number and charge: "H2N", "13C", "Fe2+". Empty for a bare corner.
    std::string text;
    double cost = 0;
};

/// `Absent` is the reading that there is no bond at all.
enum class BondShape { Absent, Single, Double, Triple, Wedge, Hashed, Wavy, Bold, Dashed };

struct BondOption {
    BondShape shape = BondShape::Single;
    /// Whether the narrow end is at `to`.
    bool reversed = false;
    double cost = 0;
};

struct DraftAtom {
    Point position;
    /// Cheapest first; never empty. A text that is no known label is kept as text.
    std::vector<LabelOption> options{{}};
    /// Of signs that stand by the atom, beside any in its text.
    int charge = 0;
    /// The atom that it is, if it was there before the sketch. An empty text then leaves it as it
    /// is.
    AtomIndex existing = noAtom;
    /// None of the options looks much like what was drawn, so the atom is doubtful in any case.
    bool isUnclear = false;
};

struct DraftBond {
    int from = 0;
    int to = 0;
    /// Cheapest first; never empty.
    std::vector<BondOption> options{{}};
};

struct Draft {
    std::vector<DraftAtom> atoms;
    std::vector<DraftBond> bonds;
    /// The centres of circles drawn in rings.
    std::vector<Point> circles;
    /// In the units of the positions.
    double bondLength = 1;
    /// Every mark was made on purpose, as with the pen, so no letter that stands alone is a speck
    /// or a caption.
    bool isDeliberate = false;
    /// A reading is doubtful if another costs less than this more.
    double safeLead = 2;
};

} // namespace locant::ink
