#include "layout/drawable.h"

#include "molecule/drawn_stereo.h"
#include "molecule/hydrogens.h"
#include "molecule/limit_faults.h"

namespace locant::layout {

Result<Molecule> drawable(const Molecule& molecule) {
    if (auto problem = limits::sizeFault(heavyAtomCount(molecule))) {
        return *problem;
    }
    Molecule bare = withoutLayout(molecule);
    dropIdleGeometries(bare);
    return bare;
}

std::optional<Problem> wrongGeometry(const Molecule& bare, const Positions& positions) {
    for (const DoubleBondGeometry& geometry : bare.stereo.doubleBonds) {
        if (!isDrawnRight(positions, geometry)) {
            return Problem{
                "no layout was found that keeps the geometry of the double bond at atom " +
                std::to_string(geometry.chain[1] + 1)};
        }
    }
    return std::nullopt;
}

} // namespace locant::layout
