#pragma once

// What Locant asks of RDKit, in Locant's own types. RDKit's headers are slow to compile, so only
// the files beside this one include them. No function here throws.

#include "molecule/molecule.h"
#include "molecule/result.h"

#include <optional>
#include <string>
#include <vector>

namespace locant::bridges {

/// RDKit's rings, ranks and stereo take quadratic time or worse, so it is asked for them only on
/// structures of ordinary size.
bool suitsRdkit(const Molecule& molecule);

/// A connection table just as a file states it. `Atom::fixedHydrogens` holds each stated count.
struct StatedTable {
    Molecule molecule;
    /// Single in `molecule`, for now.
    std::vector<BondIndex> aromaticBonds;
    /// Single atoms that carry a text in place of their symbol.
    std::vector<Abbreviation> aliases;
    /// Atoms marked as having an open bond, once for each such bond.
    std::vector<AtomIndex> openAtoms;
    /// What the file holds and a molecule cannot, each kind once: "atom map numbers".
    std::vector<std::string> losses;
    /// A whole page, already to scale. The limit on atoms holds for each connected part.
    bool isPage = false;
    /// Faults that spare the structure: warnings, or a refusal if reading is strict.
    std::vector<Problem> faults;

    void lose(const std::string& kind);
};

struct OrderedSmiles {
    std::string text;
    std::vector<AtomIndex> atomOrder;
};

/// Of a molecule without a layout, with its atom maps.
Result<OrderedSmiles> canonicalSmiles(const Molecule& molecule);

/// RDKit's layout of a molecule that has none, with bonds of length 1.
std::optional<std::vector<Point>> rdkitPositions(const Molecule& molecule);

double averageMass(Element element);
double commonestIsotopeMass(Element element);
/// 0 if no such isotope is known.
double isotopeMass(Element element, int massNumber);

} // namespace locant::bridges
